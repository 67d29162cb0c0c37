package org.stockscope.internal.distribution;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random numbers that are the same in every release of Java. The JDK's own normal draws have changed in their tails since 17. */
public final class StableRandom implements RandomGenerator {
    private static final int LAYERS = 128;

    /** Where the tail starts, and the area of each layer, from Marsaglia and Tsang (2000). */
    private static final double TAIL = 3.442619855899;

    private static final double AREA = 9.91256303526217e-3;

    /** Each layer's width, from the bottom up. The first stands for the tail too. */
    private static final double[] WIDTHS = widths();

    private final SplittableRandom bits;

    /** A stream that is independent of a {@code SplittableRandom} with the same seed. */
    public StableRandom(long seed) {
        bits = new SplittableRandom(seed).split();
    }

    @Override
    public long nextLong() {
        return bits.nextLong();
    }

    /** By the ziggurat method. */
    @Override
    public double nextGaussian() {
        while (true) {
            long drawn = bits.nextLong();
            int layer = (int) drawn & (LAYERS - 1);
            double x = (double) (drawn >> 11) * 0x1p-52 * WIDTHS[layer];
            if (Math.abs(x) < WIDTHS[layer + 1]) {
                return x;
            }
            if (layer == 0) {
                return Math.copySign(inTail(), x);
            }
            double floor = density(WIDTHS[layer]);
            if (floor + nextDouble() * (density(WIDTHS[layer + 1]) - floor) < density(x)) {
                return x;
            }
        }
    }

    private double inTail() {
        while (true) {
            double beyond = -StrictMath.log(1 - nextDouble()) / TAIL;
            if (-2 * StrictMath.log(1 - nextDouble()) >= beyond * beyond) {
                return TAIL + beyond;
            }
        }
    }

    private static double[] widths() {
        double[] widths = new double[LAYERS + 1];
        widths[0] = AREA / density(TAIL);
        widths[1] = TAIL;
        for (int i = 2; i < LAYERS; i++) {
            widths[i] = Math.sqrt(-2 * StrictMath.log(AREA / widths[i - 1] + density(widths[i - 1])));
        }
        return widths;
    }

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2);
    }
}
