package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import org.stockscope.internal.math.Vectors;

/**
 * The states given all the data. Their covariance holds the parameters' uncertainty, through the way the mode moves
 * with them (Kass and Steffey 1989).
 *
 * @param modes the mode of the states at each time
 * @param slopes for each time and state, its derivative in each parameter
 * @param conditional for each time, the states' covariance if the parameters were known
 * @param effects how many of the parameters, from the end, are fixed effects and follow the states in a mean
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Smoothed(
        double[][] modes,
        double[][][] slopes,
        double[][][] conditional,
        double[] parameters,
        double[][] ofParameters,
        int effects)
        implements Posterior {

    /** With a covariance of the parameters. */
    Smoothed under(double[][] covariance) {
        return new Smoothed(modes, slopes, conditional, parameters, covariance, effects);
    }

    /** All of this, to first order, once the parameters have changed. */
    Smoothed after(double[] change) {
        return new Smoothed(
                modeAfter(change), slopes, conditional, Vectors.sum(parameters, change), ofParameters, effects);
    }

    /** The mode, to first order, once the parameters have changed. */
    double[][] modeAfter(double[] change) {
        double[][] moved = Dense.copy(modes);
        for (int k = 0; k < moved.length; k++) {
            Vectors.add(moved[k], 1, Dense.times(slopes[k], change));
        }
        return moved;
    }

    @Override
    public double[] mean(int k) {
        return mean(k, ofEffects(0));
    }

    @Override
    public double[][] covariance(int k) {
        return covariance(k, ofEffects(0));
    }

    /** The same with one more variable after the effects: the parameter of an index, or at −1 a constant. */
    Posterior with(int parameter, double constant) {
        int[] shown = ofEffects(1);
        shown[effects] = parameter;
        return new Posterior() {
            @Override
            public double[] mean(int k) {
                double[] mean = Smoothed.this.mean(k, shown);
                mean[mean.length - 1] += parameter < 0 ? constant : 0;
                return mean;
            }

            @Override
            public double[][] covariance(int k) {
                return Smoothed.this.covariance(k, shown);
            }
        };
    }

    /** Their indices among the parameters, with room for some more. */
    private int[] ofEffects(int room) {
        int[] indices = new int[effects + room];
        for (int i = 0; i < effects; i++) {
            indices[i] = parameters.length - effects + i;
        }
        return indices;
    }

    private double[] mean(int k, int[] shown) {
        double[] mean = Arrays.copyOf(modes[k], modes[k].length + shown.length);
        for (int c = 0; c < shown.length; c++) {
            mean[modes[k].length + c] = shown[c] < 0 ? 0 : parameters[shown[c]];
        }
        return mean;
    }

    private double[][] covariance(int k, int[] shown) {
        int size = modes[k].length;
        double[][] withParameters = BlockSkyline.blocks(1, size, parameters.length)[0];
        Dense.multiply(withParameters, Dense.Effect.SET, slopes[k], size, ofParameters);
        double[][] all = new double[size + shown.length][];
        for (int i = 0; i < all.length; i++) {
            all[i] = i < size ? Arrays.copyOf(conditional[k][i], all.length) : new double[all.length];
        }
        Dense.multiplyLower(all, Dense.Effect.ADD, withParameters, slopes[k], size);
        Dense.mirror(all, size);
        for (int c = 0; c < shown.length && shown[c] >= 0; c++) {
            for (int i = 0; i <= size + c; i++) {
                all[i][size + c] = i < size ? withParameters[i][shown[c]] : ofParameters[shown[i - size]][shown[c]];
                all[size + c][i] = all[i][size + c];
            }
        }
        return all;
    }
}
