package org.stockscope.internal.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on arrays. The common operations are plain loops, which the compiler vectorises. */
public final class Vectors {
    private Vectors() {}

    /** The second may be longer than the first. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** target += factor × source, as far as both reach. */
    public static void add(double[] target, double factor, double[] source) {
        int length = Math.min(target.length, source.length);
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static double[] sum(double[] a, double[] b) {
        return sum(a, 1, b);
    }

    /** a + factor × b. */
    public static double[] sum(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
    }

    public static double[] times(double[] values, double factor) {
        double[] products = new double[values.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = values[i] * factor;
        }
        return products;
    }

    public static double[] times(double[] values, double[] factors) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> values[i] * factors[i]);
        return products;
    }

    /** The columns of a matrix with at least one row. */
    public static double[][] transposed(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][];
        for (int j = 0; j < transposed.length; j++) {
            transposed[j] = new double[matrix.length];
            for (int i = 0; i < matrix.length; i++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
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
