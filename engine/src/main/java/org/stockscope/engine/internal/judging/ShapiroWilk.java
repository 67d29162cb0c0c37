package org.stockscope.engine.internal.judging;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.special.Erf;
import org.stockscope.internal.math.Vectors;

/** The test of normality of Shapiro and Wilk, by the approximations of Royston (1992), Statistics and Computing 2, 117-119. */
final class ShapiroWilk {
    /** The approximations hold from 12 values to so many. */
    static final int MOST = 5000;

    private static final double[] OF_LAST = {0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056};
    private static final double[] OF_NEXT = {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633};
    private static final double[] MEAN = {-1.5861, -0.31082, -0.083751, 0.0038915};
    private static final double[] LOG_SD = {-0.4803, -0.082676, 0.0030302};

    private ShapiroWilk() {}

    /** The standard normal quantile of the test's statistic. It is large if the sample is far from normal. */
    private static double score(double[] sample) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        double[] scores = new double[n];
        for (int i = 0; i < n / 2; i++) {
            scores[i] = Math.sqrt(2) * Erf.erfInv(2 * (i + 0.625) / (n + 0.25) - 1);
            scores[n - 1 - i] = -scores[i];
        }
        double squares = Vectors.dot(scores, scores);
        double last = scores[n - 1] / Math.sqrt(squares) + polynomial(OF_LAST, 1 / Math.sqrt(n));
        double next = scores[n - 2] / Math.sqrt(squares) + polynomial(OF_NEXT, 1 / Math.sqrt(n));
        double scale = Math.sqrt((squares - 2 * scores[n - 1] * scores[n - 1] - 2 * scores[n - 2] * scores[n - 2])
                / (1 - 2 * last * last - 2 * next * next));
        double sum = last * (sorted[n - 1] - sorted[0])
                + next * (sorted[n - 2] - sorted[1])
                + IntStream.range(2, n - 2)
                                .mapToDouble(i -> scores[i] * sorted[i])
                                .sum()
                        / scale;
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double w = sum
                * sum
                / Arrays.stream(sorted)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
        return (Math.log1p(-w) - polynomial(MEAN, Math.log(n))) / Math.exp(polynomial(LOG_SD, Math.log(n)));
    }

    static double pValue(double[] sample) {
        return Erf.erfc(score(sample) / Math.sqrt(2)) / 2;
    }

    private static double polynomial(double[] coefficients, double x) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
