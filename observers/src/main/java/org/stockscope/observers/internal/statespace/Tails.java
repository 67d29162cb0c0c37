package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import org.stockscope.internal.math.Ranks;

/** The 2.5% and 97.5% points of many values. A filter needs them of every quantity at every time, so only the tails are sorted. */
public final class Tails {
    /** The values by which the start of each tail is guessed. */
    private static final int SAMPLE = 250;

    private Tails() {}

    /** The lower and the upper point. The values may be reordered. */
    public static double[] limitsOf(double[] values) {
        int beyond = values.length / 40;
        if (values.length >= 8 * SAMPLE) {
            double[] sample = new double[SAMPLE];
            Arrays.setAll(sample, i -> values[(int) ((long) i * values.length / SAMPLE)]);
            double low = Ranks.select(sample, SAMPLE, SAMPLE / 20);
            double high = Ranks.select(sample, SAMPLE, SAMPLE - 1 - SAMPLE / 20);
            double[] below = new double[values.length / 8];
            double[] above = new double[below.length];
            int lows = 0;
            int highs = 0;
            for (double value : values) {
                if (value < low) {
                    below[Math.min(lows++, below.length - 1)] = value;
                } else if (value > high) {
                    above[Math.min(highs++, above.length - 1)] = value;
                }
            }
            if (low == high && lows <= beyond && highs <= beyond) {
                return new double[] {low, high};
            }
            if (Math.min(lows, highs) > beyond && Math.max(lows, highs) <= below.length) {
                return new double[] {Ranks.select(below, lows, beyond), Ranks.select(above, highs, highs - 1 - beyond)};
            }
        }
        return new double[] {
            Ranks.select(values, values.length, beyond), Ranks.select(values, values.length, values.length - 1 - beyond)
        };
    }
}
