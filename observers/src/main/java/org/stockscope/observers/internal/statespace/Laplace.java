package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Vectors;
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

    final JointDensity density;
    private final Mode mode;
    private final Batch outer;
    private final int size;
    private final int times;
    private final int[] borderRows;
    private final int[] borderColumns;
    private final int[] borderStates;
    private final int[] borderOffsets;
    private final double[][][] halves;

    /** Room for a column over time for each variable of the stencil. */
    private final double[][] columns;

    private Optional<Last> last = Optional.empty();

    /** It costs as much as all the rest, so it is worked out only when asked for. */
    private Optional<double[][]> curvature = Optional.empty();

    /** The likelihood around some parameters. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and equal only to itself.
    record Point(double[] parameters, double[][] path, double cost, double[] gradient) {}

    /** A point with the path that was found for it, and a column over time for each entry of the border. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Last(Point point, Mode.Point found, double[][] border) {}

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
        halves = BlockSkyline.blocks(times, density.parameters, size);
        columns = BlockSkyline.blocks(1, density.stateVariables, times)[0];
    }

    /** Nothing if the states have no single mode. The other methods are about the point that this last gave. */
    Optional<Point> at(double[] parameters, double[][] start, double tolerance) {
        return at(parameters, start, tolerance, path -> true);
    }

    /** The same, but nothing either if the mode is not wanted. That saves the gradient, which costs more than a step towards the mode. */
    Optional<Point> at(double[] parameters, double[][] start, double tolerance, Predicate<double[][]> wanted) {
        curvature = Optional.empty();
        last = mode.find(parameters, start, tolerance)
                .filter(found -> wanted.test(found.path()))
                .filter(found -> !density.heavyTailed || mode.factorGaussNewton())
                .map(found -> around(found, parameters))
                .filter(found -> Double.isFinite(
                        found.point().cost() + Mode.sum(found.point().gradient())));
        return last.map(Last::point);
    }

    /** Whether the other methods are about this point. */
    boolean isAt(Point point) {
        return last.map(Last::point).equals(Optional.of(point));
    }

    /** What ℓ would still fall from the point's path to the mode. */
    double shortfall() {
        return last.orElseThrow().found().gain();
    }

    /** The way from the point's path to the mode, to first order, once the parameters have changed. */
    double[][] shiftFor(double[] change) {
        Last point = last.orElseThrow();
        Dense.clear(columns);
        for (int e = 0; e < borderRows.length; e++) {
            if (borderColumns[e] < density.stateVariables) {
                Vectors.add(columns[borderColumns[e]], -change[borderRows[e]], point.border()[e]);
            }
        }
        return mode.hessian.solved(Mode.moved(
                density.stencil.gathered(columns, 0, times), -1, point.found().gradient()));
    }

    /** The second derivatives of ℓ at the moving mode; between variance parameters, twice the average information. */
    double[][] curvature() {
        curvature =
                curvature.or(() -> Optional.of(curvatureAlong(last.orElseThrow().border())));
        return curvature.get();
    }

    /** The states given all the data, as if the parameters were known. The last {@code effects} of those are fixed effects. It uses the point up. */
    Smoothed smoothed(Point point, int effects) {
        int parameters = curvature().length;
        mode.hessian.finish(halves);
        double[][][] slopes = BlockSkyline.blocks(times, size, parameters);
        double[][][] conditional = new double[times][][];
        for (int k = 0; k < times; k++) {
            conditional[k] = Dense.copy(mode.hessian.covariance(k));
            for (int j = 0; j < parameters; j++) {
                for (int i = 0; i < size; i++) {
                    slopes[k][i][j] = -halves[k][j][i];
                }
            }
        }
        return new Smoothed(
                Mode.moved(
                        point.path(),
                        -1,
                        mode.hessian.solved(last.orElseThrow().found().gradient())),
                slopes,
                conditional,
                point.parameters(),
                new double[parameters][parameters],
                effects);
    }

    private Last around(Mode.Point found, double[] parameters) {
        mode.hessian.invert(mode.inputs, mode.firstInverse());
        double[][] outputs = outer.at(mode.inputs);
        double logDeterminant = mode.hessian.logDeterminant();
        double[][] tilt = density.stencil.gathered(outputs, 0, times);
        double[] gradient = new double[parameters.length];
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = Mode.sum(outputs[density.stateVariables + i]);
        }
        if (density.heavyTailed) {
            // The mode itself still moves as the exact H says.
            mode.factor();
        }
        double[][] border = Arrays.copyOfRange(outputs, density.stateVariables + parameters.length, outputs.length - 1);

        // The path is only near the mode: the residue of ℓ's gradient carries cost and gradient the rest of the way.
        double[][] adjoint = mode.hessian.solved(Mode.moved(tilt, 1, found.gradient()));
        double cost = found.cost()
                + found.gain()
                - Mode.sum(outputs[outputs.length - 1])
                + logDeterminant / 2
                - times * size * Math.log(2 * Math.PI) / 2;
        for (int k = 0; k < times; k++) {
            cost -= Vectors.dot(found.gradient()[k], adjoint[k]);
        }
        Dense.clear(columns);
        density.stencil.scatter(adjoint, columns);
        for (int e = 0; e < borderRows.length; e++) {
            if (borderColumns[e] < density.stateVariables) {
                gradient[borderRows[e]] -= Vectors.dot(border[e], columns[borderColumns[e]]);
            }
        }
        return new Last(new Point(parameters, found.path(), cost, gradient), found, border);
    }

    private double[][] curvatureAlong(double[][] border) {
        double[][] bends = mode.hessian.products(
                (sides, k) -> {
                    for (int e = 0; e < borderRows.length; e++) {
                        if (borderColumns[e] < density.stateVariables) {
                            sides[borderRows[e]][borderStates[e]] += Stencil.gathered(border[e], borderOffsets[e], k);
                        }
                    }
                },
                halves);
        Arrays.setAll(bends, i -> Vectors.times(bends[i], -1));
        for (int e = 0; e < borderRows.length; e++) {
            int column = borderColumns[e] - density.stateVariables;
            if (column >= 0) {
                bends[borderRows[e]][column] += Mode.sum(border[e]);
                bends[column][borderRows[e]] = bends[borderRows[e]][column];
            }
        }
        return bends;
    }
}
