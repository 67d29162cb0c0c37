package org.stockscope.observers.internal.statespace;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Restricted maximum likelihood: the fixed effects are integrated out like the states, which adds ½ log det of their curvature to
 * the cost. Without it, fixed effects that can soak up a short series' errors leave its noises far too small.
 */
final class Reml {
    private static final double STEP = 0.01;

    private final Laplace laplace;
    private final int variances;

    /** The parameters that are not integrated out. */
    private final boolean[] leftOut;

    Reml(StateSpace model, Laplace laplace) {
        this.laplace = laplace;
        variances = model.freeVariances().size();
        leftOut = model.allButFreeEffects();
    }

    /** The slopes of that term in the variance parameters; nothing if the data do not fix the fixed effects. */
    Optional<double[]> slopes(Laplace.Point point) {
        double[] slopes = IntStream.range(0, variances)
                .mapToDouble(i -> (term(point, i, STEP) - term(point, i, -STEP)) / (2 * STEP))
                .toArray();
        return Optional.of(slopes).filter(all -> Double.isFinite(Mode.sum(all)));
    }

    private double term(Laplace.Point point, int moved, double change) {
        double[] parameters = point.parameters().clone();
        parameters[moved] += change;
        return laplace.at(parameters, point.path(), 1e-10)
                .map(near ->
                        Dense.invert(Dense.without(leftOut, laplace.curvature()), Dense.workFor(leftOut.length)) / 2)
                .orElse(Double.NaN);
    }
}
