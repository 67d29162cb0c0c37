package org.stockscope.observers.internal;

/** Plain loops over rows of weights, which the compiler vectorises. */
public final class Vectors {

    private Vectors() {}

    /** The second may be longer than the first. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    public static void add(double[] sum, double factor, double[] more) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * more[j];
        }
    }

    public static double[] negated(double[] weights) {
        double[] negated = new double[weights.length];
        add(negated, -1, weights);
        return negated;
    }
}
