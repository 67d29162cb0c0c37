package org.stockscope.advice.internal.projection;

import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaNStrategy;

/** Those of a sample, as R gives them. */
public final class Quantiles {
    private final Percentile sample =
            new Percentile().withEstimationType(Percentile.EstimationType.R_7).withNaNStrategy(NaNStrategy.MAXIMAL);

    private Quantiles(double[] values) {
        sample.setData(values);
    }

    public static Quantiles of(double[] values) {
        return new Quantiles(values);
    }

    public double median() {
        return at(0.5);
    }

    public double at(double share) {
        return sample.evaluate(100 * share);
    }
}
