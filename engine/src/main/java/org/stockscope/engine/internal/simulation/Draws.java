package org.stockscope.engine.internal.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;

/** Seeded random errors. Each source of noise splits off a stream of its own, so adding one leaves the others as they were. */
public final class Draws {
    private final SplittableRandom seeds;

    /** Its algorithm is part of Java's specification, so a seed gives the same draws on every JDK. */
    private final Random random;

    public Draws(long seed) {
        seeds = new SplittableRandom(seed);
        random = new Random(seeds.nextLong());
    }

    public Draws split() {
        return new Draws(seed());
    }

    /** For a stream that another generator makes. */
    public long seed() {
        return seeds.nextLong();
    }

    /** A factor with an error in its log, times a uniform one within a relative bound. */
    public double factor(Distribution logError, double bound) {
        return StrictMath.exp(logError.draw(random)) * (bound > 0 ? 1 + bound * (2 * random.nextDouble() - 1) : 1);
    }

    /** Each value times the exponential of one of some errors that are drawn together, and times a uniform factor within a relative bound. */
    public double[] disturb(
            double[] values, JointDistribution logErrors, ToDoubleFunction<Expr> valueOf, double bound) {
        double[] errors = logErrors.draw(random, valueOf);
        double[] disturbed = new double[values.length];
        Arrays.setAll(disturbed, i -> values[i] * StrictMath.exp(errors[i]) * factor(Normal.of(0), bound));
        return disturbed;
    }

    /** The same for normal errors of one sd, with a correlation between neighbours. */
    public double[] disturb(double[] values, double sd, double correlation, double bound) {
        return correlation == 0
                ? disturb(values, Normal.of(sd), bound)
                : disturb(
                        values,
                        JointDistribution.autoregressive(
                                Collections.nCopies(values.length, Normal.of(sd)), Expr.of(correlation)),
                        parameter -> parameter.constant().orElseThrow(),
                        bound);
    }

    /** Each value times a factor of its own. */
    public double[] disturb(double[] values, Distribution logError, double bound) {
        double[] disturbed = new double[values.length];
        Arrays.setAll(disturbed, i -> values[i] * factor(logError, bound));
        return disturbed;
    }
}
