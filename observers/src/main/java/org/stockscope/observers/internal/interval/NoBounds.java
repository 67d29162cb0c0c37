package org.stockscope.observers.internal.interval;

import org.stockscope.math.Interval;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Ends a run: no stock fits the data, or nothing bounds the next one. */
final class NoBounds extends RuntimeException {
    private final boolean empty;

    private NoBounds(boolean empty) {
        super(null, null, false, false);
        this.empty = empty;
    }

    static NoBounds empty() {
        return new NoBounds(true);
    }

    static NoBounds infinite() {
        return new NoBounds(false);
    }

    /** The intersection of two bounds on one value. If it is empty, the assumptions are wrong and the run ends. */
    static Interval intersect(Interval one, Interval other) {
        return one.meet(other).orElseThrow(NoBounds::empty);
    }

    Verdict at(double time) {
        return empty
                ? Verdict.OK
                        .withFigure("inconsistent_at", time)
                        .withStatus(
                                Status.INCONSISTENT,
                                Message.of(
                                                "no-stock-fits",
                                                "No stock fits the catches up to time {time,time} within the stated errors, so there are no bounds from then on, and any earlier ones may be wrong too. Raise catch_error or the law's recruitment_error, enlarge domain, check the model, or leave a doubtful catch empty.")
                                        .with("time", time))
                : Verdict.OK
                        .withFigure("diverged_at", time)
                        .withStatus(
                                Status.DIVERGED,
                                Message.of(
                                                "recruits-unbounded",
                                                "The recruits of time {time,time} have no finite bound. Write the law so that it is finite for every x from 0 up, or leave it out for this observer with model: {recruitment: null} and a domain.")
                                        .with("time", time));
    }
}
