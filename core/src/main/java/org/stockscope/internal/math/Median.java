package org.stockscope.internal.math;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The middle of some values; NaN if there are none. */
public final class Median {
    private Median() {}

    /** That of all the values. */
    public static double of(DoubleStream values) {
        double[] all = values.toArray();
        return ofFirst(all.length, all);
    }

    /** The sd of normal errors around zero, as the median of their sizes gives it. A few outliers do not move it. */
    public static double sd(DoubleStream errors) {
        return 1.4826 * of(errors.map(Math::abs));
    }

    /** That of an array's first values. It reorders them, since a copy of ten million would be a sixth of a small heap. */
    public static double ofFirst(int count, double[] values) {
        if (count == 0) {
            return Double.NaN;
        }
        double upper = Ranks.select(values, count, count / 2);
        return count % 2 == 1
                ? upper
                : (Arrays.stream(values, 0, count / 2).max().orElseThrow() + upper) / 2;
    }
}
