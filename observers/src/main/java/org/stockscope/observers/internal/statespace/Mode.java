package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Batch;

/** The most probable path of the states for given parameters, by Newton's method with a backtracking line search. */
final class Mode {
    private static final int MOST_STEPS = 200;
    private static final double LONGEST_STEP = 2;
    private static final double SHORTEST_FRACTION = 1e-6;

    /** The Hessian at the path that was last found, factored. */
    final BlockSkyline hessian;

    /** A column over time for each variable of {@link JointDensity#outer}; those of the inner tape are kept current. */
    final double[][] inputs;

    private final JointDensity density;
    private final Batch inner;
    private final Timeline timeline;

    private final int times;
    private double[][] outputs = {};

    /** Most searches from a good start never need it. */
    private Optional<Batch> gaussNewton = Optional.empty();

    /**
     * A path close to the mode.
     *
     * @param path a row for each time
     * @param cost ℓ there
     * @param gradient ℓ's, in the same shape
     * @param gain what ℓ would still fall at the mode
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Point(double[][] path, double cost, double[][] gradient, double gain) {}

    Mode(JointDensity density, Timeline timeline) {
        this.density = density;

        this.timeline = timeline;
        times = timeline.size();
        inner = new Batch(density.inner, timeline);
        hessian = new BlockSkyline(density.skyline, times);
        inputs = BlockSkyline.blocks(1, firstInverse() + density.hessian.size(), times)[0];
    }

    /** The index among {@link #inputs} of the first entry of the Hessian's inverse. */
    int firstInverse() {
        return density.stateVariables + density.parameters;
    }

    /**
     * Nothing if there is no single mode to be found from this start.
     *
     * @param tolerance how much of ℓ may be left to gain
     */
    Optional<Point> find(double[] parameters, double[][] start, double tolerance) {
        for (int i = 0; i < parameters.length; i++) {
            Arrays.fill(inputs[density.stateVariables + i], parameters[i]);
        }
        double[][] path = start;
        double cost = costAt(path);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(cost); step++) {
            double[][] gradient = density.stencil.gathered(outputs, 1, times);
            boolean exact = factor();
            if (!exact && !factorGaussNewton()) {
                return Optional.empty();
            }
            double[][] newton = new double[times][];
            double gain = hessian.begin(gradient, newton) / 2;
            if (exact && gain < tolerance) {
                return Optional.of(new Point(path, cost, gradient, gain));
            }
            hessian.finish(newton);
            double longest = Dense.largest(newton);
            double[][] before = path;
            double limit = cost + 1e-12 * Math.abs(cost);
            double fraction = Math.min(1, LONGEST_STEP / longest);
            do {
                path = moved(before, -fraction, newton);
                cost = costAt(path);
                fraction /= 2;
            } while (!(cost <= limit) && fraction * longest > SHORTEST_FRACTION);
            if (!(cost <= limit)) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Factors the exact Hessian at the last path. False if it is not positive definite. */
    boolean factor() {
        return hessian.factor(outputs, 1 + density.stateVariables);
    }

    /** The same for Gauss-Newton's. */
    boolean factorGaussNewton() {
        gaussNewton = gaussNewton.or(() -> Optional.of(new Batch(density.gaussNewton, timeline)));
        return hessian.factor(gaussNewton.get().at(inputs), 0);
    }

    /** A new path: {@code path + fraction × direction}. */
    static double[][] moved(double[][] path, double fraction, double[][] direction) {
        double[][] moved = Dense.copy(path);
        for (int k = 0; k < moved.length; k++) {
            Vectors.add(moved[k], fraction, direction[k]);
        }
        return moved;
    }

    private double costAt(double[][] path) {
        density.stencil.scatter(path, inputs);

        outputs = inner.at(inputs);
        return sum(outputs[0]);
    }

    static double sum(double[] column) {
        double sum = 0;
        for (double value : column) {
            sum += value;
        }
        return sum;
    }
}
