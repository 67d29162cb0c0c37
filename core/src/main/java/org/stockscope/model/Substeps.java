package org.stockscope.model;

import java.util.OptionalDouble;
import org.stockscope.math.Expr;

/**
 * One biomass that moves in several Euler steps within each step of the data. A fit gives each of them an F and a process error of
 * its own. The catch of one is F times the biomass at its start, times its length.
 */
public interface Substeps extends Capability {
    /** How many there are in a step. */
    int count();

    /** The biomass one of them later. */
    Expr next(Expr biomass, Expr fishing);

    /** What the season adds to the log of F in the substep of an index. At {@link #count()} that is the first of the next step. */
    Expr season(int substep);

    /** The share of a year that has passed when its F is read for the totals; nothing if its F is the mean. */
    OptionalDouble fishingTiming();
}
