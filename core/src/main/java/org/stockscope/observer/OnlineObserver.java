package org.stockscope.observer;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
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
        TimeSeries stock = TimeSeries.of(data.times(), problem.classes(), k -> {
            Estimate estimate = tracker.accept(data.at(k));
            last.set(estimate.verdict());
            return estimate.stock();
        });
        return Result.of(Estimates.of(stock), tracker.verdict().and(requireNonNull(last.get())));
    }
}
