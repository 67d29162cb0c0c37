package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import org.stockscope.data.Timeline;
import org.stockscope.math.Batch;
import org.stockscope.observers.internal.statespace.JointDensity.Entry;

/**
 * The negative log-likelihood of the parameters, with the states integrated out by Laplace's approximation:
 * ℓ + ½ log det H at the mode. Its gradient is exact.
 *
 * <p>Under heavy tails the exact H turns singular wherever a value is about to become an outlier, and the approximation would be drawn to
 * those places. There the determinant and the states' covariance come from Gauss-Newton's H.
 */
final class Laplace {
    /** The right-hand sides that are solved for: ℓ's gradient, that of ½ log det H, then one for each parameter. */
    private static final int RESIDUE = 0;

    private static final int TILT = 1;
    private static final int FIRST_PARAMETER = 2;

    private final JointDensity density;
    private final Mode mode;
    private final Batch outer;
    private final int size;
    private final int times;
    private final int[] borderRows;
    private final int[] borderColumns;
    private final int[] borderStates;
    private final int[] borderOffsets;
    private final double[][][] halves;

    /**
     * The likelihood around some parameters.
     *
     * @param curvature the second derivatives of ℓ at the moving mode; between variance parameters, twice the average information
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Point(double[] parameters, double[][] path, double cost, double[] gradient, double[][] curvature) {}

    Laplace(JointDensity density, Timeline timeline) {
        this.density = density;
        mode = new Mode(density, timeline);
        outer = new Batch(density.outer, timeline);
        size = density.stencil.size();
        times = timeline.size();
        borderRows = density.border.stream()
                .mapToInt(entry -> entry.row() - density.stateVariables)
                .toArray();
        borderColumns = density.border.stream().mapToInt(Entry::column).toArray();
        borderStates =
                Arrays.stream(borderColumns).map(density.stencil::stateOf).toArray();
        borderOffsets =
                Arrays.stream(borderColumns).map(density.stencil::offsetOf).toArray();
        halves = BlockSkyline.blocks(times, FIRST_PARAMETER + density.parameters, size);
    }

    /** Nothing if the states have no single mode. The other methods are about the point that this last gave. */
    Optional<Point> at(double[] parameters, double[][] start, double tolerance) {
        return mode.find(parameters, start, tolerance)
                .filter(found -> !density.heavyTailed || mode.factorAt(found.path(), false))
                .map(found -> around(found, parameters))
                .filter(point -> Double.isFinite(point.cost() + Mode.sum(point.gradient())));
    }

    /** The way from the point's path to the mode, to first order, once the parameters have changed. */
    double[][] shiftFor(double[] change) {
        double[][] shift = new double[times][];
        for (int k = 0; k < times; k++) {
            shift[k] = new double[size];
            Dense.add(shift[k], -1, halves[k][RESIDUE]);
            for (int i = 0; i < change.length; i++) {
                Dense.add(shift[k], -change[i], halves[k][FIRST_PARAMETER + i]);
            }
        }
        mode.hessian.finish(shift);
        return shift;
    }

    /** The states given all the data, as if the parameters were known. The last {@code effects} of those are fixed effects. It uses the point up. */
    Smoothed smoothed(Point point, int effects) {
        mode.hessian.finish(halves);
        int parameters = density.parameters;
        double[][] modes = Dense.copy(point.path());
        double[][][] slopes = BlockSkyline.blocks(times, size, parameters);
        double[][][] conditional = new double[times][][];
        for (int k = 0; k < times; k++) {
            Dense.add(modes[k], -1, halves[k][RESIDUE]);
            conditional[k] = Dense.copy(mode.hessian.covariance(k));
            for (int j = 0; j < parameters; j++) {
                for (int i = 0; i < size; i++) {
                    slopes[k][i][j] = -halves[k][FIRST_PARAMETER + j][i];
                }
            }
        }
        return new Smoothed(
                modes, slopes, conditional, point.parameters(), new double[parameters][parameters], effects);
    }

    private Point around(Mode.Point found, double[] parameters) {
        mode.hessian.invert(mode.inputs, mode.firstInverse());
        double[][] first = outer.at(mode.inputs);
        int firstBorder = density.stateVariables + parameters.length;
        double logDeterminant = mode.hessian.logDeterminant();
        double[][] slopes = density.heavyTailed ? Dense.copy(first) : first;
        if (density.heavyTailed) {
            // The mode itself still moves as the exact H says.
            mode.factorAt(found.path(), true);
        }
        double[][] outputs = density.heavyTailed ? outer.at(mode.inputs) : first;
        double[][] products = mode.hessian.products(
                (sides, k) -> {
                    Dense.add(sides[RESIDUE], 1, found.gradient()[k]);
                    density.stencil.gather(sides[TILT], slopes, 0, k);
                    for (int e = 0; e < borderRows.length; e++) {
                        if (borderColumns[e] < density.stateVariables) {
                            sides[FIRST_PARAMETER + borderRows[e]][borderStates[e]] +=
                                    Stencil.gathered(outputs[firstBorder + e], borderOffsets[e], k);
                        }
                    }
                },
                halves);

        // The path is only near the mode: the terms in RESIDUE carry cost and gradient the rest of the way.
        double cost = found.cost()
                - Mode.sum(outputs[outputs.length - 1])
                + logDeterminant / 2
                - products[RESIDUE][RESIDUE] / 2
                - products[RESIDUE][TILT]
                - times * size * Math.log(2 * Math.PI) / 2;
        double[] gradient = new double[parameters.length];
        double[][] curvature = new double[parameters.length][parameters.length];
        for (int i = 0; i < gradient.length; i++) {
            double[] own = products[FIRST_PARAMETER + i];
            gradient[i] = Mode.sum(slopes[density.stateVariables + i]) - own[RESIDUE] - own[TILT];
            Arrays.setAll(curvature[i], j -> -own[FIRST_PARAMETER + j]);
        }
        for (int e = 0; e < borderRows.length; e++) {
            int column = borderColumns[e] - density.stateVariables;
            if (column >= 0) {
                curvature[borderRows[e]][column] += Mode.sum(outputs[firstBorder + e]);
                curvature[column][borderRows[e]] = curvature[borderRows[e]][column];
            }
        }
        return new Point(parameters, found.path(), cost, gradient, curvature);
    }
}
