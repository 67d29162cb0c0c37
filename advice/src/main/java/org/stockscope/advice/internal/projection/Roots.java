package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Finds the roots and the peak of a function of fishing. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 1000;

    private Roots() {}

    /** The ends of some stretches from 0 up to a limit. They are shortest near 0. */
    public static double[] grid(double limit, int stretches) {
        double[] grid = new double[stretches + 1];
        Arrays.setAll(grid, i -> limit * Math.pow((double) i / stretches, 3));
        return grid;
    }

    /** The first root along that grid. */
    public static OptionalDouble first(DoubleUnaryOperator function, double limit, int stretches) {
        double[] grid = grid(limit, stretches);
        double from = 0;
        double before = function.applyAsDouble(0);
        for (int i = 1; i <= stretches; i++) {
            double to = grid[i];
            double after = function.applyAsDouble(to);
            if (Math.signum(before) * Math.signum(after) <= 0 && before != after) {
                return OptionalDouble.of(between(function, from, to));
            }
            from = to;
            before = after;
        }
        return OptionalDouble.empty();
    }

    public static double between(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-13, 1e-300, 0).solve(MOST_EVALUATIONS, function::applyAsDouble, from, to);
    }

    /** Where a function is greatest between two levels, to an accuracy. It halves on the slope, which also finds the edge at which a depensatory stock collapses. */
    public static double peak(DoubleUnaryOperator function, double from, double to, double accuracy) {
        DoubleUnaryOperator slope = slopeOf(function, Math.min(1e5 * accuracy, 1e-3 * to));
        double rising = from;
        double falling = to;
        while (falling - rising > accuracy) {
            double middle = (rising + falling) / 2;
            boolean rises = slope.applyAsDouble(middle) > 0;
            rising = rises ? middle : rising;
            falling = rises ? falling : middle;
        }
        return rising;
    }

    /** No fishing is below 0, so the slope there is from one side. */
    public static DoubleUnaryOperator slopeOf(DoubleUnaryOperator function, double step) {
        return x -> x < step
                ? (4 * function.applyAsDouble(x + step)
                                - 3 * function.applyAsDouble(x)
                                - function.applyAsDouble(x + 2 * step))
                        / (2 * step)
                : (function.applyAsDouble(x + step) - function.applyAsDouble(x - step)) / (2 * step);
    }
}
