package org.stockscope.advice.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Tape;
import org.stockscope.observer.LastState;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * Where a forecast by ICES's method starts, with all its random numbers. Every option shares them.
 * The steps are those of SAM's forecast (Nielsen and Berg 2014, stockassessment 0.12).
 */
public final class BaseYear {

    private final Basis basis;
    private final LastState base;
    private final Random random;
    private final boolean noisy;
    private final double[] logRecruits;
    private final Optional<double[]> selection;
    private final List<Stepper.State> states;
    private final Supplier<double[]> walk;
    private final List<List<Shock>> shocks = new ArrayList<>();

    /**
     * A working group's choices.
     *
     * @param futures how many; 0 for one without any noise
     * @param replaced how many of the last estimates of recruitment give way to the geometric mean
     */
    public record Choices(
            Optional<Integer> year,
            Optional<AgeRange> recruitmentYears,
            Optional<AgeRange> selectionYears,
            int replaced,
            int futures,
            long seed) {}

    /** The random part of one future at the turn of a year: its recruits, and a factor on each class and on each F. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Shock(double recruits, double[] stock, double[] fishing) {}

    public BaseYear(Basis basis, Choices choices) {
        this.basis = basis;
        random = new Random(choices.seed());
        base = stateIn(basis, choices.year());
        noisy = choices.futures() > 0 && base.mean().length > 0;
        int year = (int) Math.rint(base.time());
        logRecruits =
                basis.someLogRecruits(choices.recruitmentYears().or(() -> Optional.of(Basis.usualYearsUpTo(year))));
        selection = choices.selectionYears().map(this::selectionOf);
        Supplier<double[]> drawn = !noisy
                ? base::mean
                : base.draws().isEmpty()
                        ? Normals.around(base.mean(), base.covariance(), random)
                        : () -> base.draws().get(random.nextInt(base.draws().size()));
        Tape stock = new Tape(base.variables(), base.stock());
        double[] factors = replacing(choices.replaced());
        states = Stream.generate(drawn)
                .limit(noisy ? choices.futures() : 1)
                .map(variables -> basis.stepper()
                        .state(
                                base.time(),
                                Vectors.times(stock.at(base.time(), variables), factors),
                                fishing(variables),
                                base.mean()))
                .toList();
        walk = Normals.around(base.mean(), noisy && selection.isEmpty() ? base.walk() : new double[0][], random);
    }

    /** By default the year of the last catch, if the observer tells its belief then. */
    private static LastState stateIn(Basis basis, Optional<Integer> wanted) {
        List<LastState> known = Stream.concat(basis.last().before().stream(), Stream.of(basis.last()))
                .toList();
        return known.stream()
                .filter(state ->
                        wanted.map(year -> Math.abs(year - state.time()) < 1e-6).orElse(true))
                .findFirst()
                .orElseThrow(() -> BadInputException.about(
                        "base_year",
                        (known.size() == 1
                                        ? Message.of(
                                                "error-base-year-not-last",
                                                "this estimate cannot start a forecast in {year,whole}: set base_year to {last,time}")
                                        : Message.of(
                                                        "error-base-year-not-of-last-two",
                                                        "this estimate cannot start a forecast in {year,whole}: set base_year to {before,time} or {last,time}")
                                                .with("before", known.get(0).time()))
                                .with("year", wanted.orElseThrow())
                                .with("last", basis.last().time())));
    }

    private double[] selectionOf(AgeRange years) {
        double[] mean = basis.past().meanOver(Timeline.years(years.first(), years.last()));
        Stepper.State any = basis.stateOf(basis.last().mean());
        if (!(basis.stepper().levelOf(any, mean) > 0)) {
            throw BadInputException.about(
                    "selection_years",
                    Message.of(
                            "error-no-fishing-in-selection-years",
                            "there was no fishing in selection_years: choose other years"));
        }
        return basis.stepper().selecting(any, mean).selection();
    }

    /** A cohort keeps what has happened to it since it was recruited. */
    private double[] replacing(int count) {
        TimeSeries estimate = basis.result().stock().values();
        int k = estimate.times().indexOf(base.time());
        return IntStream.range(0, base.stock().size())
                .mapToDouble(age -> age < count && age <= k ? meanRecruits() / estimate.get(k - age, 0) : 1)
                .toArray();
    }

    private double meanRecruits() {
        return Vectors.expOfMean(logRecruits);
    }

    /** Known fishing ends with the last catch. */
    private double[] fishing(double[] variables) {
        double[] own = basis.past().at(base.time(), variables);
        return Arrays.stream(own).allMatch(Double::isFinite)
                ? own
                : basis.past().at(basis.lastCatch(), variables);
    }

    Basis basis() {
        return basis;
    }

    /** The selection of each is its F. */
    List<Stepper.State> states() {
        return states;
    }

    /** With a mean F of 1; nothing if each future keeps its own. */
    Optional<double[]> selection() {
        return selection;
    }

    public boolean isNoisy() {
        return noisy;
    }

    /** Those of each future at the end of a year, counted from the base year's 0. They are drawn in the order of the years. */
    List<Shock> shocks(int year) {
        while (shocks.size() <= year) {
            double[] central = fishing(base.mean());
            shocks.add(states.stream().map(unused -> shock(central)).toList());
        }
        return shocks.get(year);
    }

    private Shock shock(double[] central) {
        double[] stepped = fishing(walk.get());
        return new Shock(
                noisy ? Math.exp(logRecruits[random.nextInt(logRecruits.length)]) : meanRecruits(),
                IntStream.range(0, base.stock().size())
                        .mapToDouble(i -> noisy && i > 0 ? Math.exp(base.noise().get(i) * random.nextGaussian()) : 1)
                        .toArray(),
                IntStream.range(0, central.length)
                        .mapToDouble(i -> central[i] > 0 ? stepped[i] / central[i] : 1)
                        .toArray());
    }
}
