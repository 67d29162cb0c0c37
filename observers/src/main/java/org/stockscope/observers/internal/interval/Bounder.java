package org.stockscope.observers.internal.interval;

import org.stockscope.math.Interval;
import org.stockscope.observer.Verdict;

/** One method of bounding a stock, step by step. */
interface Bounder {
    /**
     * The next step's classes, then its totals, from the catches up to and including its own.
     *
     * @throws NoBounds if there are none
     */
    Interval[] next();

    /** A copy that goes on from here under other assumptions, and leaves this one as it is. */
    Bounder under(Assumptions others);

    /** What the user should know of the bounds so far. */
    default Verdict verdict() {
        return Verdict.OK;
    }
}
