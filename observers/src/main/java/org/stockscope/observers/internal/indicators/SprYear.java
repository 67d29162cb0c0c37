package org.stockscope.observers.internal.indicators;

import java.util.List;

/**
 * What one year's sample gives.
 *
 * @param k the index of its time
 * @param fish how many were measured; NaN if the counts do not tell
 */
record SprYear(int k, double time, double fish, RPackageFit.Found fit, SprLimits.Found limits) {
    static final List<String> QUANTITIES = List.of("spr", "f_over_m", "sl50", "sl95");

    // Positions among the quantities.
    static final int SPR = 0;
    static final int F_OVER_M = 1;
    static final int SL50 = 2;

    double value(int quantity) {
        return new double[] {
                    fit.spr(),
                    fit.fishing().fOverM(),
                    fit.fishing().sl50(),
                    fit.fishing().sl95()
                }
                [quantity];
    }

    /** The limits are stretched to hold the package's estimate. */
    double lower(int quantity) {
        return Math.min(value(quantity), limits.lower()[quantity]);
    }

    double upper(int quantity) {
        return Math.max(value(quantity), limits.upper()[quantity]);
    }

    /** A quantity through the samples, by the package's Kalman smoother of a random walk. All but SPR are rounded first, as there. */
    static double[] smoothed(List<SprYear> years, int quantity) {
        double step = 0.1;
        double[] means = new double[years.size()];
        double[] variances = new double[years.size()];
        for (int i = 0; i < means.length; i++) {
            double value = years.get(i).value(quantity);
            double expected = i == 0 ? 0 : means[i - 1];
            double variance = i == 0 ? 100 : variances[i - 1] + step;
            variances[i] = variance / (variance + 1);
            means[i] = expected + variances[i] * ((quantity == SPR ? value : Math.rint(100 * value) / 100) - expected);
        }
        for (int i = means.length - 2; i >= 0; i--) {
            means[i] += variances[i] / (variances[i] + step) * (means[i + 1] - means[i]);
        }
        return means;
    }
}
