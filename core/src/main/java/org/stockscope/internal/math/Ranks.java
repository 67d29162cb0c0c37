package org.stockscope.internal.math;

import java.util.Arrays;

/** Hoare's selection. Its inner loop has no branch on the values, which makes it several times faster than Hipparchus' on random ones. */
public final class Ranks {

    /** So few values are sorted. */
    private static final int FEW = 12;

    private Ranks() {}

    /** The value that would have an index if the first {@code count} were sorted, with NaN last. It puts none larger before it, and none smaller after. */
    public static double select(double[] values, int count, int rank) {
        int from = 0;
        int to = withNaNsLast(values, count);
        // Sorting ends a search whose pivots keep failing.
        for (int tries = 0; rank < to && to - from > FEW && tries < 40; tries++) {
            double a = values[from], b = values[(from + to) >>> 1], c = values[to - 1];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
            if (Math.abs(pivot) >= Double.MAX_VALUE) {
                break;
            }
            int split = withSmallerFirst(values, from, to, pivot);
            if (split == from) {
                // The pivot is the least value, so all that equal it are put first.
                split = withSmallerFirst(values, from, to, Math.nextUp(pivot));
                if (rank < split) {
                    return values[rank];
                }
            }
            from = rank < split ? from : split;
            to = rank < split ? split : to;
        }
        Arrays.sort(values, from, to);
        return values[rank];
    }

    private static int withNaNsLast(double[] values, int count) {
        int end = count;
        for (int i = count - 1; i >= 0; i--) {
            if (Double.isNaN(values[i])) {
                values[i] = values[--end];
                values[end] = Double.NaN;
            }
        }
        return end;
    }

    /** Gives the index of the first value that is not below the pivot. */
    private static int withSmallerFirst(double[] values, int from, int to, double pivot) {

        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += (int) (Double.doubleToRawLongBits(value - pivot) >>> 63);
        }
        return split;
    }
}
