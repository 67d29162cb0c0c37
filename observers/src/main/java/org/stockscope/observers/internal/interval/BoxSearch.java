package org.stockscope.observers.internal.interval;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.math.Interval;

/** A way to find the boxes at a window's start that agree with its catches. */
interface BoxSearch {
    /** The images of those boxes at the window's end; how many boxes were tried; and whether the search was cut short. */
    record Found(List<Interval[]> ends, int tried, boolean isCapped) {}

    /** Splits a box until its parts are no wider than a tolerance, or so many have been tried. */
    Found in(Interval[] start, List<YearEquations> window, double tolerance, int mostBoxes);

    /** Whether the true stock is always among what it finds. */
    boolean keepsTruth();

    /** The two halves of a box, across its widest side. */
    static List<Interval[]> halves(Interval[] box) {
        int widest = widest(box);
        Interval side = box[widest];
        return Stream.of(new Interval(side.lo(), side.middle()), new Interval(side.middle(), side.hi()))
                .map(half -> {
                    Interval[] part = box.clone();
                    part[widest] = half;
                    return part;
                })
                .toList();
    }

    static double widthOf(Interval[] box) {
        return box[widest(box)].width();
    }

    private static int widest(Interval[] box) {
        int widest = 0;
        for (int i = 1; i < box.length; i++) {
            widest = box[i].width() > box[widest].width() ? i : widest;
        }
        return widest;
    }
}
