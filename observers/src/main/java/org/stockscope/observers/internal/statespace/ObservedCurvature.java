package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;

/**
 * Corrects the parameters' covariance where it matters for the states' limits. The average information can be a third
 * off the observed curvature, but measuring all of that costs a gradient for each parameter. The states depend on only
 * a few directions, so only those are measured.
 */
final class ObservedCurvature {

    /** A state's variance may owe this share to directions that were not measured. */
    private static final double NEGLIGIBLE = 0.025;

    /** The step of a difference, in standard errors. */
    private static final double STEP = 0.02;

    private static final double ACCURACY = 1e-3;
    private static final int TIMES_LOOKED_AT = 9;

    /** Below this share of the expected curvature, the likelihood is too far from a parabola to go by. */
    private static final double LEAST_CURVATURE = 0.1;

    private final double[][] measured;
    private final double[][] rest;

    /** For each state that is looked at: its slopes in the parameters, the variance that it owes to the rest, and all its other variance. */
    private final double[][] slopes;

    private final double[] open;
    private final double[] settled;

    private ObservedCurvature(Smoothed states) {
        rest = Dense.copy(states.ofParameters());
        measured = new double[rest.length][rest.length];
        int[] times = IntStream.range(0, TIMES_LOOKED_AT)
                .map(look -> look * (states.modes().length - 1) / (TIMES_LOOKED_AT - 1))
                .toArray();
        slopes = Arrays.stream(times)
                .boxed()
                .flatMap(k -> Arrays.stream(states.slopes()[k]))
                .toArray(double[][]::new);
        open = Arrays.stream(slopes)
                .mapToDouble(own -> Vectors.dot(own, Dense.times(rest, own)))
                .toArray();
        settled = Arrays.stream(times)
                .mapToObj(k -> states.conditional()[k])
                .flatMapToDouble(
                        covariance -> IntStream.range(0, covariance.length).mapToDouble(i -> covariance[i][i]))
                .toArray();
    }

    /** The covariance of the parameters at an optimum, whose states hold the covariance by the average information. */
    static double[][] covariance(Laplace laplace, Scoring scoring, Laplace.Point best, Smoothed states) {
        ObservedCurvature parts = new ObservedCurvature(states);
        for (int round = 0; round < parts.rest.length; round++) {
            Optional<double[]> slopes = parts.mostAffected();
            if (slopes.isEmpty()) {

                break;
            }
            double[] along = Dense.times(parts.rest, slopes.get());
            double scale = STEP / Math.sqrt(Vectors.dot(along, slopes.get()));
            double[] step = Vectors.times(along, scale);

            parts.learn(
                    step,
                    laplace.at(Vectors.sum(best.parameters(), step), states.modeAfter(step), ACCURACY)
                            .map(near -> scoring.gradientChange(best, near))
                            .filter(seen -> Vectors.dot(seen, step) > LEAST_CURVATURE * STEP * STEP)
                            .orElseGet(() -> Vectors.times(slopes.get(), scale)));
        }
        Arrays.setAll(parts.measured, i -> Vectors.sum(parts.measured[i], parts.rest[i]));
        return parts.measured;
    }

    /** The slopes of the state whose variance owes most to what is not measured yet, unless that is negligible. */
    private Optional<double[]> mostAffected() {
        Optional<double[]> worst = Optional.empty();
        double largest = NEGLIGIBLE;
        for (int i = 0; i < slopes.length; i++) {
            double share = open[i] / (open[i] + settled[i]);
            if (share > largest) {
                largest = share;
                worst = Optional.of(slopes[i]);
            }
        }
        return worst;
    }

    /** The BFGS update of an inverse, with its two terms kept apart. {@code seen} is the gradient's change over the step. */
    private void learn(double[] step, double[] seen) {
        double along = Vectors.dot(step, seen);
        double[] through = Dense.times(rest, seen);
        double back = Vectors.dot(seen, through) / along;
        for (int i = 0; i < step.length; i++) {
            Vectors.add(rest[i], -step[i] / along, through);
            Vectors.add(rest[i], (back * step[i] - through[i]) / along, step);
            Vectors.add(measured[i], step[i] / along, step);
        }
        double[] withStep = Dense.times(slopes, step);
        double[] withThrough = Dense.times(slopes, through);
        for (int i = 0; i < slopes.length; i++) {
            open[i] += withStep[i] * (back * withStep[i] - 2 * withThrough[i]) / along;
            settled[i] += withStep[i] * withStep[i] / along;
        }
    }
}
