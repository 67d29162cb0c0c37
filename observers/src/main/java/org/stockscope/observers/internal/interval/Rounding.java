package org.stockscope.observers.internal.interval;

import org.stockscope.math.Interval;

/** Widens intervals by a rounding bound, since a simulated truth obeys the model's equations only to within rounding. */
final class Rounding {
    /** The share by which any coefficient may be off. */
    static final double RELATIVE = 1e-13;

    /** What any value may be off by, for a stock that dwindles until it underflows. */
    static final double ABSOLUTE = 1e-250;

    private Rounding() {}

    /** Widens a coefficient by the relative bound, and keeps it from being negative. */
    static Interval ofWeight(Interval weight) {
        return weight.max(Interval.ZERO).times(new Interval(1 - RELATIVE, 1 + RELATIVE));
    }

    /** Widens a value that was worked out from terms no larger than {@code size}. */
    static Interval of(Interval value, double size) {
        double roundingBound = RELATIVE * size + ABSOLUTE;
        return value.plus(new Interval(-roundingBound, roundingBound));
    }

    /** Widens a number of fish by the absolute bound, and keeps it from being negative. */
    static Interval ofFish(Interval fish) {
        return of(fish, 0).max(Interval.ZERO);
    }
}
