package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's search for the fishing that fits a sample best. It moves the logs of SL50 ÷ linf, (SL95 − SL50) ÷ linf and F/M. */
final class NelderMead {
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_EVALUATIONS = 3000;

    /** The logs stay within this, where all is finite. */
    private static final double FURTHEST = 15;

    private NelderMead() {}

    /** A simplex can collapse short of the least value, so the search starts again until it gains nothing. */
    static GrowthGroups.Fishing least(
            ToDoubleFunction<GrowthGroups.Fishing> cost, GrowthGroups.Fishing start, double linf) {
        MultivariateFunction ofLogs = logs -> {
            double value = Arrays.stream(logs).allMatch(log -> Math.abs(log) <= FURTHEST)
                    ? cost.applyAsDouble(fishingAt(logs, linf))
                    : Double.NaN;
            return Double.isNaN(value) ? Double.MAX_VALUE : value;
        };
        double[] best = DoubleStream.of(start.sl50() / linf, (start.sl95() - start.sl50()) / linf, start.fOverM())
                .map(Math::log)
                .toArray();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = ofLogs.value(best);
            // The library's own limit on the steps does not stop this search.
            AtomicInteger evaluations = new AtomicInteger();
            SimpleValueChecker still = new SimpleValueChecker(1e-11, 0);
            PointValuePair found = new SimplexOptimizer((step, one, next) ->
                            evaluations.get() > MOST_EVALUATIONS || still.converged(step, one, next))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(logs -> {
                                evaluations.incrementAndGet();
                                return ofLogs.value(logs);
                            }),
                            GoalType.MINIMIZE,
                            new InitialGuess(best),
                            new NelderMeadSimplex(best.length, 0.2));
            best = found.getPoint();
            if (before - found.getValue() <= 1e-9 * Math.abs(before)) {
                break;
            }
        }
        return fishingAt(best, linf);
    }

    private static GrowthGroups.Fishing fishingAt(double[] logs, double linf) {
        double half = linf * Math.exp(logs[0]);
        return new GrowthGroups.Fishing(half, half + linf * Math.exp(logs[1]), Math.exp(logs[2]));
    }
}
