package org.stockscope.observers.internal.interval;

import java.util.List;
import org.stockscope.math.Interval;

/** A way to find the boxes at a window's start that agree with its catches. */
interface BoxSearch {
    /** The images of those boxes at the window's end; how many boxes were tried; and whether the search was cut short. */
    record Found(List<Interval[]> ends, int tried, boolean isCapped) {}

    /** Splits a box until its parts are no wider than the tolerance, or {@code mostBoxes} have been tried. */
    Found in(Interval[] start, List<YearEquations> window, double tolerance, int mostBoxes);

    /** Whether the true stock is always among what it finds. */
    boolean keepsTruth();
}
