package org.stockscope.statespace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;

/** A normal distribution of a vector. It never changes. */
public final class Gaussian implements Belief {
    /** A variance that is left at less than this share of itself is rounding. */
    private static final double DEPENDENT = 1e-12;

    private final double[] mean;
    private final double[][] covariance;

    /** Cholesky's factor, with a zero column for a component that follows from those before it. */
    private final double[][] root;

    private Gaussian(double[] mean, double[][] covariance) {
        this.mean = mean.clone();
        this.covariance = copyOf(covariance);
        root = new double[mean.length][];
        for (int i = 0; i < root.length; i++) {
            root[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double left = covariance[i][j];
                for (int l = 0; l < j; l++) {
                    left -= root[i][l] * root[j][l];
                }
                root[i][j] = j < i
                        ? (root[j][j] == 0 ? 0 : left / root[j][j])
                        : left <= DEPENDENT * covariance[i][i] ? 0 : Math.sqrt(left);
            }
        }
    }

    /** That with a mean and a covariance, which may be singular. */
    public static Gaussian of(double[] mean, double[][] covariance) {
        return new Gaussian(mean, covariance);
    }

    @Override
    public double[] mean() {
        return mean.clone();
    }

    @Override
    public double[][] covariance() {
        return copyOf(covariance);
    }

    /** Independent draws. */
    public Particles draw(int count, RandomGenerator random) {
        double[][] columns = new double[mean.length][count];
        IntStream.range(0, mean.length).forEach(i -> Arrays.fill(columns[i], mean[i]));
        addErrors(columns, count, random);
        return Particles.of(count, columns);
    }

    /** The log of the density at a point. The covariance must not be singular. */
    public double logDensity(double[] point) {
        return logDensities(Particles.of(point))[0];
    }

    /** How far each component of a point lies from what those before it foretell, in standard deviations. */
    public double[] standardised(double[] point) {
        return Arrays.stream(whitened(Particles.of(point), mean))
                .mapToDouble(column -> column[0])
                .toArray();
    }

    /** The sd of each component, given those before it. */
    public double[] conditionalSds() {
        return IntStream.range(0, root.length).mapToDouble(i -> root[i][i]).toArray();
    }

    private double[] logDensities(Particles points) {
        return logDensities(points, mean);
    }

    /** At each point, if the mean were another. */
    double[] logDensities(Particles points, double[] centre) {
        double[] logs = new double[points.count()];
        Arrays.fill(
                logs,
                -Arrays.stream(conditionalSds())
                        .map(sd -> Math.log(sd * Math.sqrt(2 * Math.PI)))
                        .sum());
        for (double[] column : whitened(points, centre)) {
            for (int p = 0; p < logs.length; p++) {
                logs[p] -= column[p] * column[p] / 2;
            }
        }
        return logs;
    }

    /** Adds to each particle of some columns a draw around 0. */
    void addErrors(double[][] columns, int count, RandomGenerator random) {
        double[] normals = new double[count];
        for (int j = 0; j < root.length; j++) {
            fill(normals, random);
            for (int i = j; i < root.length; i++) {
                add(columns[i], root[i][j], normals);
            }
        }
    }

    private static void fill(double[] normals, RandomGenerator random) {
        for (int p = 0; p < normals.length; p++) {
            normals[p] = random.nextGaussian();
        }
    }

    private double[][] whitened(Particles points, double[] centre) {
        double[][] white = new double[root.length][];
        for (int i = 0; i < root.length; i++) {
            double[] column = points.column(i);
            for (int j = 0; j < i; j++) {
                add(column, -root[i][j], white[j]);
            }
            double scale = 1 / root[i][i];
            for (int p = 0; p < column.length; p++) {
                column[p] = (column[p] - centre[i]) * scale;
            }
            white[i] = column;
        }
        return white;
    }

    private static void add(double[] target, double factor, double[] values) {
        if (factor != 0) {
            Vectors.add(target, factor, values);
        }
    }

    private static double[][] copyOf(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }
}
