package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;
import org.stockscope.model.Totals;
import org.stockscope.rule.HarvestRule;

/**
 * How uncertain a year's catch is under some fishing: the sd of its log, by the delta method. The errors are those of the last state and the
 * parameters, and all later noise in the stock and in F. The fishing is taken as a multiple of the F that the stock then has, as in SPiCT.
 */
public final class CatchError {
    private static final double STEP = 1e-4;

    /** What the fleets were told in one year, and the levels that meet it in the central future. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record FishedYear(HarvestRule.Advice advice, double[] levels) {}

    private final Basis basis;
    private final Stepper stepper;
    private final Steering steering;
    private final List<FishedYear> years;
    private final double[] mean;
    private final double[] noise;
    private final OptionalDouble recruits;

    /** The sd of a year's step in the log of the fishing. */
    private final double walk;

    private CatchError(Basis basis, List<FishedYear> years) {
        this.basis = basis;
        this.years = years;
        stepper = basis.stepper();
        steering = basis.steering();
        mean = basis.last().mean();
        noise = basis.last().noise().stream().mapToDouble(Double::doubleValue).toArray();
        recruits = stepper.hasLaw()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Vectors.expOfMean(basis.someLogRecruits(Optional.empty())));
        walk = Math.sqrt(varianceOf(
                variables -> Math.log(basis.fishingError(basis.stateOf(variables))),
                basis.last().walk()));
    }

    /** That of the last of some years, which start after the last catch. */
    public static double of(Basis basis, List<FishedYear> years) {
        CatchError error = new CatchError(basis, years);
        double[] none = new double[(years.size() + 1) * (error.noise.length + 1)];
        double later = Arrays.stream(slopes(errors -> error.logCatch(error.mean, errors), none))
                .map(slope -> slope * slope)
                .sum();
        return Math.sqrt(
                later + error.varianceOf(variables -> error.logCatch(variables, none), basis.covarianceToDraw()));
    }

    /** {@code errors} are standard normal: for the end of each year, one for each noise of the stock and one for F. */
    private double logCatch(double[] variables, double[] errors) {
        PrimitiveIterator.OfDouble next = Arrays.stream(errors).iterator();
        Stepper.State state = basis.stateOf(variables);
        double fishing = basis.fishingError(state);
        if (state.time() < basis.firstYear() - 1e-7) {
            state = after(state, basis.fishedStep(state), next);
            fishing *= Math.exp(walk * Math.sqrt(stepper.stepLength()) * next.nextDouble());
        }
        for (FishedYear year : years.subList(0, years.size() - 1)) {
            // A catch that has been taken tells the F of its year.
            double[] levels = year.advice().isCatch()
                    ? steering.levelsNear(state, year.advice(), year.levels())
                    : Vectors.times(year.levels(), fishing);
            double central = Arrays.stream(year.levels()).sum();
            fishing = central > 0 ? Arrays.stream(levels).sum() / central : fishing;
            state = after(state, stepper.year(state, levels), next);
            fishing *= Math.exp(walk * next.nextDouble());
        }
        return Math.log(stepper.year(
                        state, Vectors.times(years.get(years.size() - 1).levels(), fishing))
                .total(Totals.CATCH));
    }

    private Stepper.State after(Stepper.State state, Stepper.ProjectedYear year, PrimitiveIterator.OfDouble errors) {
        return stepper.next(
                state,
                year,
                recruits,
                Arrays.stream(noise)
                        .map(sd -> Math.exp(sd * errors.nextDouble()))
                        .toArray());
    }

    private double varianceOf(ToDoubleFunction<double[]> function, double[][] covariance) {
        double[] slopes = covariance.length == 0 ? new double[0] : slopes(function, mean);
        return Vectors.variance(slopes, covariance);
    }

    private static double[] slopes(ToDoubleFunction<double[]> function, double[] point) {
        double there = function.applyAsDouble(point);
        return IntStream.range(0, point.length)
                .mapToDouble(i -> {
                    double[] moved = point.clone();
                    moved[i] += STEP;
                    return (function.applyAsDouble(moved) - there) / STEP;
                })
                .toArray();
    }
}
