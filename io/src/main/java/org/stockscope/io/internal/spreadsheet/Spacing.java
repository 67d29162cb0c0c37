package org.stockscope.io.internal.spreadsheet;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The even grid that a table's times lie on: whole years, or else the spacing that the times themselves show. */
record Spacing(double origin, double step) {
    /** Times are often written rounded, as 2001.083 for February. They may be this share of a step off. */
    private static final double ROUNDING = 0.1;

    /** For times in order, without repeats. */
    static Spacing of(double[] times) {
        if (times.length < 2 || Arrays.stream(times).allMatch(time -> time == Math.rint(time))) {
            return new Spacing(times[0], 1);
        }
        double shortest = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .min()
                .orElseThrow();
        double rough = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(gap -> gap < 1.5 * shortest)
                .average()
                .orElseThrow();
        double steps = IntStream.range(1, times.length)
                .mapToDouble(i -> Math.rint((times[i] - times[i - 1]) / rough))
                .sum();
        Spacing measured = new Spacing(times[0], (times[times.length - 1] - times[0]) / steps);
        // Months, quarters and days are exact fractions of a year, however they were rounded.
        double fraction = 1 / Math.rint(1 / measured.step);
        Spacing calendar = new Spacing(Math.rint(2 * times[0] / fraction) * fraction / 2, fraction);
        return Arrays.stream(times).allMatch(calendar::holds) ? calendar : measured;
    }

    boolean holds(double time) {
        return Math.abs(time - nearest(time)) <= ROUNDING * step;
    }

    double nearest(double time) {
        return origin + Math.rint((time - origin) / step) * step;
    }
}
