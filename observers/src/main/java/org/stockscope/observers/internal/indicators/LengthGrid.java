package org.stockscope.observers.internal.indicators;

import java.util.stream.IntStream;

/**
 * The classes of a sample, with empty ones added down to 0 and up to some length.
 *
 * @param offset how many are added below
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record LengthGrid(double[] midpoints, double width, int offset) {
    static LengthGrid of(Samples samples, double reach) {
        double width = samples.width();
        double first = samples.labels()[0];
        int below = (int) Math.floor(first / width + 1e-9);
        int count = below + Math.max(samples.labels().length, (int) Math.ceil((reach - first) / width + 0.5 - 1e-9));
        return new LengthGrid(
                IntStream.range(0, count)
                        .mapToDouble(i -> Math.max(0, first + (i - below) * width))
                        .toArray(),
                width,
                below);
    }

    /** A sample's counts on these classes. */
    double[] padded(double[] counts) {
        double[] all = new double[midpoints.length];
        System.arraycopy(counts, 0, all, offset, counts.length);
        return all;
    }
}
