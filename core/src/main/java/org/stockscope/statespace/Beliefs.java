package org.stockscope.statespace;

import org.stockscope.observer.Result;

/** Collects what a filter believes at each time, and makes a result of that. It belongs to one thread. */
public interface Beliefs {
    /** Adds the belief about the next time's state, given the observations up to then. */
    void add(Belief belief);

    /**
     * The stock, F and the totals with their limits, the residuals, and the last state for a forecast. The limits of particles are their
     * quantiles. All limits are widened by the uncertainty of what was fitted. Times without a belief have no estimate, and make the status {@code diverged}.
     */
    Result result();
}
