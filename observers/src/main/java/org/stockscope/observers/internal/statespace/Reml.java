package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Restricted likelihood: the constants are integrated out like the states, which adds ½ log det of their curvature to the cost.
 * Without it, constants that can soak up a short series' errors leave its noises far too small.
 */
final class Reml {
    private static final double STEP = 0.01;

    private Reml() {}

    /** The slopes of that term in the spreads; nothing if the data do not fix the constants. */
    static Optional<double[]> slopes(Laplace laplace, Laplace.Point point, int spreads) {
        double[] slopes = IntStream.range(0, spreads)
                .mapToDouble(i ->
                        (term(laplace, point, spreads, i, STEP) - term(laplace, point, spreads, i, -STEP)) / (2 * STEP))
                .toArray();
        return Optional.of(slopes).filter(all -> Double.isFinite(Mode.sum(all)));
    }

    private static double term(Laplace laplace, Laplace.Point point, int spreads, int moved, double change) {
        double[] parameters = point.parameters().clone();
        parameters[moved] += change;
        return laplace.at(parameters, point.path(), 1e-10)
                .map(near -> {
                    double[][] block = Arrays.stream(near.curvature())
                            .skip(spreads)
                            .map(row -> Arrays.copyOfRange(row, spreads, row.length))
                            .toArray(double[][]::new);
                    return Dense.invert(block, new double[block.length][block.length]) / 2;
                })
                .orElse(Double.NaN);
    }
}
