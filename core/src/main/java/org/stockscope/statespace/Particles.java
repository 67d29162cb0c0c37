package org.stockscope.statespace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockscope.math.Tape;

/** Vectors of equal weight. They are kept as a column for each component, so that work on all of them is quick. They never change. */
public final class Particles implements Belief {
    private final int count;
    private final double[][] columns;

    /** It is worked out when first asked for. */
    private volatile double @Nullable [] mean;

    private Particles(int count, double[][] columns) {
        this.count = count;
        this.columns = columns;
    }

    /** Some vectors of one length, of which there is at least one. */
    public static Particles of(double[]... vectors) {
        double[][] columns = new double[vectors[0].length][vectors.length];
        IntStream.range(0, columns.length).forEach(i -> Arrays.setAll(columns[i], p -> vectors[p][i]));
        return new Particles(vectors.length, columns);
    }

    /** It takes the columns over. */
    static Particles of(int count, double[][] columns) {
        return new Particles(count, columns);
    }

    /** How many there are. */
    public int count() {
        return count;
    }

    /** One of them. */
    public double[] get(int index) {
        return Arrays.stream(columns).mapToDouble(column -> column[index]).toArray();
    }

    /** A copy of one component of them all. */
    public double[] column(int component) {
        return columns[component].clone();
    }

    /** The values of some equations at each particle, whose components are the tape's variables. */
    public Particles through(Tape equations, double time) {
        return new Particles(count, equations.atEach(time, count, columns));
    }

    /** Only some of the components. */
    public Particles components(int... kept) {
        return new Particles(
                count, Arrays.stream(kept).mapToObj(i -> columns[i]).toArray(double[][]::new));
    }

    /** Those of some indices, which may repeat, as after resampling. */
    public Particles select(int[] indices) {
        double[][] chosen = new double[columns.length][indices.length];
        for (int i = 0; i < columns.length; i++) {
            for (int p = 0; p < indices.length; p++) {
                chosen[i][p] = columns[i][indices[p]];
            }
        }
        return new Particles(indices.length, chosen);
    }

    /** Each with an error of its own, drawn around 0. */
    public Particles disturbed(Gaussian error, RandomGenerator random) {
        double[][] moved = Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
        error.addErrors(moved, count, random);
        return new Particles(count, moved);
    }

    @Override
    public double[] mean() {
        double[] known = mean;
        if (known == null) {
            known = Arrays.stream(columns).mapToDouble(this::meanOf).toArray();
            mean = known;
        }
        return known.clone();
    }

    private double meanOf(double[] column) {
        double even = 0;
        double odd = count % 2 * column[count - 1];
        for (int p = 0; p + 1 < count; p += 2) {
            even += column[p];
            odd += column[p + 1];
        }
        return (even + odd) / count;
    }

    @Override
    public double[][] covariance() {
        double[] mean = mean();
        double[][] covariance = new double[mean.length][mean.length];
        for (int i = 0; i < mean.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = meanProduct(columns[i], mean[i], columns[j], mean[j]);
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    /** Of two columns, each less a centre. Two sums side by side keep the processor twice as busy as one. */
    private double meanProduct(double[] one, double centre, double[] other, double otherCentre) {
        double even = 0;
        double odd = count % 2 * (one[count - 1] - centre) * (other[count - 1] - otherCentre);
        for (int p = 0; p + 1 < count; p += 2) {
            even += (one[p] - centre) * (other[p] - otherCentre);
            odd += (one[p + 1] - centre) * (other[p + 1] - otherCentre);
        }
        return (even + odd) / count;
    }

    /** Sets to −∞ the value of each particle that is no state any more, as when a class has gone below 0. */
    void ruleOutBroken(double[] logs) {
        for (double[] column : columns) {
            for (int p = 0; p < count; p++) {
                logs[p] = Double.isFinite(column[p]) ? logs[p] : Double.NEGATIVE_INFINITY;
            }
        }
    }
}
