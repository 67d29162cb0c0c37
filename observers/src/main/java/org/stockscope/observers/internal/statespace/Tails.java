package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import org.hipparchus.util.KthSelector;

/** The 2.5% and 97.5% points of many values. A filter needs them of every quantity at every time, so only the tails are sorted. */
public final class Tails {
    /** The values by which the start of each tail is guessed. */
    private static final int SAMPLE = 200;

    private Tails() {}

    /** The lower and the upper point. The values may be reordered. */
    public static double[] limitsOf(double[] values) {
        int beyond = values.length / 40;
        if (values.length >= 10 * SAMPLE) {
            double[] sample = new double[SAMPLE];
            Arrays.setAll(sample, i -> values[(int) ((long) i * values.length / SAMPLE)]);
            Arrays.sort(sample);
            double low = sample[SAMPLE / 16];
            double high = sample[SAMPLE - 1 - SAMPLE / 16];
            if (low == high) {
                return Arrays.stream(values).allMatch(value -> value == low)
                        ? new double[] {low, high}
                        : ofAll(values, beyond, values.length);
            }
            int kept = 0;
            int below = 0;
            for (int p = 0; p < values.length; p++) {
                double value = values[p];
                if (value <= low || value >= high) {
                    below += value <= low ? 1 : 0;
                    values[p] = values[kept];
                    values[kept++] = value;
                }
            }
            if (below > beyond && kept - below > beyond) {
                return ofAll(values, beyond, kept);
            }
        }
        return ofAll(values, beyond, values.length);
    }

    private static double[] ofAll(double[] values, int beyond, int count) {
        double[] part = Arrays.copyOf(values, count);
        KthSelector selector = new KthSelector();
        return new double[] {selector.select(part, null, beyond), selector.select(part, null, count - 1 - beyond)};
    }
}
