package org.stockscope.advice.internal.eqsim;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.StochasticKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.PerClass;

/** What becomes of one fish of each age, in each of the years that a simulation draws from. It all comes from the model's own equations. */
final class Life {

    final int ages;

    /** Whether the last age keeps its survivors. */
    final boolean plusGroup;

    /** By year of biology and age: the SSB of an unfished fish, and what a caught one that is landed weighs. */
    final double[][] spawners;

    final double[][] weights;

    /** By year of selection and age: the F at a mean F of 1, and the share of the catch that counts. */
    final double[][] selections;

    final double[][] shares;

    private final Timeline biologyYears;

    /** From each age's F: the fish that are left, those caught, and the SSB, each for one fish of an age. */
    private final Tape fate;

    private final Map<List<Double>, Fates> tables = new HashMap<>();

    /**
     * A fish's fate against the mean F, as rows of ages at even steps. Between two rows it is taken as linear.
     *
     * @param spawning the share that fishing leaves until spawning; empty if that is all
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Fates(double[] left, double[] caught, double[] spawning) {
        /** That of the mean F. The error of a survival is then below 2·10⁻⁵ times the square of the selection. */
        static final double STEP = 0.0125;
    }

    Life(Basis basis, StochasticKeys keys) {
        Problem problem = basis.problem();
        Cohorts model = problem.get(Cohorts.class);
        ages = problem.classes().size();
        List<Expr> stock = Expr.variables("x", ages);
        List<Expr> fishing = Expr.variables("F", ages);
        List<Expr> ones = Collections.nCopies(ages, Expr.ONE);
        plusGroup = model.survivors(stock, fishing).get(ages - 1).dependsOn(stock.get(ages - 1));
        Totals totals = problem.get(Totals.class);
        List<Expr> perFish = Expr.substitute(
                requireNonNull(totals.of(stock, Optional.of(fishing)).get(Totals.SSB))
                        .gradient(stock),
                stock,
                ones);
        fate = new Tape(
                fishing,
                basis.atEstimate(Stream.of(model.alive(ones, fishing, 1), model.caught(ones, fishing), perFish)
                        .flatMap(List::stream)
                        .toList()));
        biologyYears = yearsOf(keys.biologyYears(), basis);
        Timeline selectionYears = yearsOf(keys.selectionYears(), basis);
        double[][] stockWeights = byYear(
                basis, biologyYears, totals.stockWeight().map(PerClass::values).orElse(ones));
        spawners = withoutZeros(
                IntStream.range(0, biologyYears.size())
                        .mapToObj(k -> part(fate.at(biologyYears.at(k), new double[ages]), 2))
                        .toArray(double[][]::new),
                stockWeights);
        boolean landed = keys.maximise() == StochasticKeys.Yield.LANDINGS;
        // Each fleet lands its own share, so with several of them shares and weights come from one year.
        Optional<List<Expr>> share = totals.landedFraction()
                .map(PerClass::values)
                .filter(unused -> landed && problem.fleets().size() < 2);
        Map<String, Expr> yields = problem.totals(stock, Optional.empty(), Optional.of(stock));
        List<Expr> weight = share.isPresent()
                ? totals.landedWeight()
                        .map(PerClass::values)
                        .or(problem::meanCatchWeights)
                        .orElse(ones)
                : yields.getOrDefault(landed ? Totals.LANDINGS : Totals.CATCH, requireNonNull(yields.get(Totals.CATCH)))
                        .gradient(stock);
        double[][] given = byYear(basis, biologyYears, Expr.substitute(weight, stock, ones));
        weights = share.isPresent() || !landed || !yields.containsKey(Totals.LANDINGS)
                ? withoutZeros(given, given)
                : given;
        shares = byYear(basis, selectionYears, share.orElse(ones));
        selections = IntStream.range(0, selectionYears.size())
                .mapToObj(k -> basis.selectionIn(selectionYears.at(k)))
                .toArray(double[][]::new);
    }

    /** Those of a year of biology and one of selection, up to a mean F. Years with the same mortality share them. */
    Fates fates(int biology, int selection, double highest) {
        double time = biologyYears.at(biology);
        double[] probe = row(time, selections[selection], 1);
        double[] unfished = row(time, selections[selection], 0);
        IntStream.range(2 * ages, probe.length).forEach(i -> probe[i] = unfished[i] > 0 ? probe[i] / unfished[i] : 1);
        int rows = (int) (highest / Fates.STEP) + 2;
        return tables.compute(
                Arrays.stream(probe).mapToObj(value -> (double) (float) value).toList(),
                (unused, known) -> known != null && known.left().length >= rows * ages
                        ? known
                        : table(time, selections[selection], rows));
    }

    private Fates table(double time, double[] selection, int rows) {
        double[][] parts = new double[3][rows * ages];
        for (int k = 0; k < rows; k++) {
            double[] row = row(time, selection, k * Fates.STEP);
            for (int part = 0; part < parts.length; part++) {
                System.arraycopy(row, part * ages, parts[part], k * ages, ages);
            }
        }
        double[] unfished = Arrays.copyOf(parts[2], ages);
        Arrays.setAll(parts[2], i -> unfished[i % ages] > 0 ? parts[2][i] / unfished[i % ages] : 1);
        return new Fates(
                parts[0], parts[1], Arrays.stream(parts[2]).allMatch(share -> share == 1) ? new double[0] : parts[2]);
    }

    private double[] row(double time, double[] selection, double level) {
        double[] fishing = new double[ages];
        Arrays.setAll(fishing, i -> selection[i] * level);
        return fate.at(time, fishing);
    }

    private double[] part(double[] row, int index) {
        return Arrays.copyOfRange(row, index * ages, (index + 1) * ages);
    }

    private static Timeline yearsOf(Optional<AgeRange> given, Basis basis) {
        AgeRange years = given.orElse(Basis.usualYearsUpTo((int) Math.rint(basis.lastCatch())));
        return Timeline.years(
                (int) Math.max(basis.result().stock().values().times().at(0), years.first()), years.last());
    }

    private static double[][] byYear(Basis basis, Timeline years, List<Expr> values) {
        Tape tape = new Tape(List.of(), basis.atEstimate(values));
        return IntStream.range(0, years.size())
                .mapToObj(k -> tape.at(years.at(k)))
                .toArray(double[][]::new);
    }

    /** A weight of 0 means that no such fish was weighed, so its age's mean over the other years stands in. */
    private static double[][] withoutZeros(double[][] values, double[][] weights) {
        return IntStream.range(0, values.length)
                .mapToObj(year -> IntStream.range(0, values[year].length)
                        .mapToDouble(age -> weights[year][age] > 0
                                ? values[year][age]
                                : IntStream.range(0, values.length)
                                        .filter(k -> weights[k][age] > 0)
                                        .mapToDouble(k -> values[k][age])
                                        .average()
                                        .orElse(0))
                        .toArray())
                .toArray(double[][]::new);
    }
}
