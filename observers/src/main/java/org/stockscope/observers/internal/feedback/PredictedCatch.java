package org.stockscope.observers.internal.feedback;

import java.util.List;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Expr;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;

/** The catch that an estimate itself would give, and whether it has caught up with the observed one. */
final class PredictedCatch {
    /** The share by which the estimate's own catch may differ from an exact catch at the end of the run. */
    private static final double EXACT_MISFIT = 0.01;

    /** The same for sampled catches, which may be noisy and do not give the rate between the samples. */
    private static final double SAMPLED_MISFIT = 0.3;

    private PredictedCatch() {}

    /** The total catch that a stock gives: a rate for a continuous model. */
    static StockTape tape(Problem problem) {
        return new StockTape(problem.classes().size(), (stock, effort) -> List.of(of(problem, stock, effort)));
    }

    static Expr of(Problem problem, List<Expr> stock, Expr effort) {
        return ObservationModel.totalOf(problem, problem.catchOf(stock, effort).orElseThrow());
    }

    /** Gives the status {@code not-converged} if, at the end of the run, the estimate still does not give the observed catch. */
    static Verdict againstObserved(Problem problem, Observations data, TimeSeries stock, Message remedy) {
        StockTape output = tape(problem);
        boolean exact = data.exactCatch().isPresent();
        double period = problem.integratesCatch() ? data.times().step() : 0;
        int last = stock.times().size() - (period > 0 ? 2 : 1);
        double observed = 0;
        double expected = 0;
        // The end of the run is its last quarter, up to 50 steps.
        for (int k = Math.max(0, last - Math.min(50, last / 4)); k <= last; k++) {
            Observation step = data.at(k);
            double effort = Efforts.of(problem, step, period);
            double rate = output.at(step.time(), stock.row(k), effort)[0];
            if (!Double.isNaN(step.totalCatch())) {
                observed += step.totalCatch();
                // Just before the next sample, at which a table's next row starts.
                double end = step.time() + period * (1 - 1e-5);
                expected += period == 0 ? rate : period * (rate + output.at(end, stock.row(k + 1), effort)[0]) / 2;
            }
        }
        double misfit = Math.abs(expected / observed - 1);
        // The trapezoid above is only good for short periods.
        return misfit > (exact && period <= 0.1 ? EXACT_MISFIT : SAMPLED_MISFIT)
                ? Verdict.OK.withStatus(
                        Status.NOT_CONVERGED,
                        Message.of(
                                        "catch-misfit",
                                        "At the end of the run the estimate's own catch is still {misfit,percent} off the observed one. {remedy}")
                                .with("misfit", misfit)
                                .with("remedy", remedy))
                : Verdict.OK;
    }
}
