package org.stockscope.math;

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

    /** That of an array's first values. It reorders them, since a copy of ten million would be a sixth of a small heap. */
    public static double ofFirst(int count, double[] values) {
        Arrays.sort(values, 0, count);
        return count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
