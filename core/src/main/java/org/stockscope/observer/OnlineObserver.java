package org.stockscope.observer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;

/** An observer that only looks back, and so can take one observation at a time. */
public interface OnlineObserver extends Observer {
    /** A new tracker that has seen nothing yet. */
    Tracker start(Problem problem);

    @Override
    default Result estimate(Problem problem, Observations data) {
        Tracker tracker = start(problem);
        AtomicReference<Verdict> last = new AtomicReference<>(Verdict.OK);
        Map<Integer, Estimate> limited = new HashMap<>();
        TimeSeries stock = TimeSeries.of(data.times(), problem.classes(), k -> {
            Estimate estimate = tracker.accept(data.at(k));
            last.set(estimate.verdict());
            if (estimate.hasLimits()) {
                limited.put(k, estimate);
            }
            return estimate.stock();
        });
        Function<Function<Estimate, double[]>, TimeSeries> side = limit -> TimeSeries.of(
                data.times(), problem.classes(), k -> limit.apply(limited.getOrDefault(k, Estimate.of(stock.row(k)))));
        return Result.of(
                limited.isEmpty()
                        ? Estimates.of(stock)
                        : Estimates.of(stock, side.apply(Estimate::lower), side.apply(Estimate::upper)),
                tracker.verdict().and(requireNonNull(last.get())));
    }
}
