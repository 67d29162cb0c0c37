package org.stockscope.advice.internal.eqsim;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.stockscope.advice.internal.points.StochasticKeys;
import org.stockscope.internal.distribution.StableRandom;

/** The random numbers that every F of the grid shares, by year and replicate, apart from those of the recruits. */
final class Draws {
    static final int YEARS = 200;

    /** The last years, which the statistics pool. */
    static final int KEPT = 50;

    final short[][] biology;
    final short[][] selection;

    /** A second draw of each, for what a caught fish yields. */
    final short[][] weights;

    final short[][] shares;

    /** The realised F over the intended one. */
    final float[][] errors;

    final double largestError;

    Draws(StochasticKeys keys, int biologyYears, int selectionYears) {
        RandomGenerator random = new StableRandom(~keys.seed());
        int count = keys.replicates();
        biology = indices(random, YEARS, count, biologyYears);
        selection = indices(random, YEARS, count, selectionYears);
        weights = indices(random, KEPT, count, biologyYears);
        shares = indices(random, KEPT, count, selectionYears);
        double sd = keys.fcv() / Math.sqrt(1 - keys.fphi() * keys.fphi());
        errors = autoregressive(
                random,
                DoubleStream.generate(() -> sd).limit(count).toArray(),
                DoubleStream.generate(keys::fphi).limit(count).toArray(),
                Double.POSITIVE_INFINITY);
        double largest = 1;
        for (float[] year : errors) {
            for (float error : year) {
                largest = Math.max(largest, error);
            }
        }
        largestError = largest;
    }

    /** The exponentials of a stationary AR(1) series for each replicate, clipped afterwards to so many sds. */
    static float[][] autoregressive(RandomGenerator random, double[] sds, double[] correlations, double clip) {
        float[][] factors = new float[YEARS][sds.length];
        for (int i = 0; i < sds.length; i++) {
            double fresh = Math.sqrt(Math.max(0, 1 - correlations[i] * correlations[i]));
            double error = random.nextGaussian();
            for (int year = 0; year < YEARS; year++) {
                factors[year][i] = (float) Math.exp(sds[i] * Math.max(-clip, Math.min(clip, error)));
                error = correlations[i] * error + fresh * random.nextGaussian();
            }
        }
        return factors;
    }

    private static short[][] indices(RandomGenerator random, int years, int count, int choices) {
        short[][] indices = new short[years][count];
        for (short[] year : indices) {
            for (int i = 0; i < count; i++) {
                year[i] = (short) random.nextInt(choices);
            }
        }
        return indices;
    }
}
