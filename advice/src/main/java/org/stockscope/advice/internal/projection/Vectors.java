package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on arrays. */
public final class Vectors {
    private Vectors() {}

    public static double[] times(double[] values, double factor) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> values[i] * factor);
        return products;
    }

    static double[] times(double[] values, double[] factors) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> values[i] * factors[i]);
        return products;
    }

    /** The first, if several are as large. */
    public static int indexOfLargest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    /** The geometric mean of the values whose logs are given; NaN if there are none. */
    public static double expOfMean(double[] logs) {
        return Math.exp(Arrays.stream(logs).average().orElse(Double.NaN));
    }

    /** The variance of a function with these slopes, by the delta method. */
    public static double variance(double[] slopes, double[][] covariance) {
        return IntStream.range(0, slopes.length)
                .mapToDouble(i -> IntStream.range(0, slopes.length)
                        .mapToDouble(j -> slopes[i] * covariance[i][j] * slopes[j])
                        .sum())
                .sum();
    }
}
