package org.stockscope.observers.internal.statespace;

import java.util.SortedMap;
import org.stockscope.distribution.Distribution;
import org.stockscope.math.Expr;

/**
 * One independent error of a time step. The likelihood is a product of these.
 *
 * @param present 1 at the times when it counts, else 0
 * @param sensitivity for each free variance parameter, by its index, this error's entry in that parameter's working variate: the
 *     vector whose products give the average information (Gilmour, Thompson and Cullis 1995)
 */
record Term(Expr error, Distribution distribution, Expr present, SortedMap<Integer, Expr> sensitivity) {

    boolean isNormal() {
        return distribution.isNormal();
    }

    /** One over the variance, or 0 when absent. */
    Expr weight() {
        return present.times(distribution.precisionAt(error));
    }

    /** The negative log of its density, or 0 when absent. */
    Expr cost() {
        return present.times(distribution.logDensity(error).negate());
    }
}
