package org.stockscope.observers.internal.discrete;

import java.util.function.UnaryOperator;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Follows the product of the error matrices, rescaled so that it neither overflows nor vanishes. */
final class ErrorGrowth {
    /** Squaring a matrix this often lets Gelfand's formula give its spectral radius to about ten digits. */
    private static final int SQUARINGS = 40;

    /** Row i is what has become of a unit error in class i. */
    private final double[][] errors;

    private double logScale;
    private int steps;
    private double logSurge;
    private int surgeSteps;
    private double spectralRadius = Double.NaN;

    ErrorGrowth(int classes) {
        errors = MatrixUtils.createRealIdentityMatrix(classes).getData();
    }

    /** Multiplies by one more error matrix, given as what it does to an error. */
    void step(UnaryOperator<double[]> errorMatrix) {
        for (int i = 0; i < errors.length; i++) {
            errors[i] = errorMatrix.apply(errors[i]);
        }
        double logGrowth = rescale(errors);
        logScale += logGrowth;
        logSurge = Math.max(0, logSurge + logGrowth);
        surgeSteps = logSurge > 0 ? surgeSteps + 1 : 0;
        if (++steps == 1) {
            spectralRadius = Math.exp(logScale + logSpectralRadius(errors));
        }
    }

    /** The most that an error has grown from any earlier step to the last. */
    double surge() {
        return Math.exp(logSurge);
    }

    /** The number of steps over which the {@link #surge()} built up. */
    int surgeSteps() {
        return surgeSteps;
    }

    /** The growth in the long run, if every step is like the first. */
    double ofFirstStepRepeated() {
        return spectralRadius;
    }

    /** The Kth root of the 2-norm of the product of the K matrices so far. */
    double soFar() {
        if (!Double.isFinite(logScale)) {
            return logScale < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double norm = new SingularValueDecomposition(MatrixUtils.createRealMatrix(errors)).getNorm();
        return Math.exp((logScale + Math.log(norm)) / steps);
    }

    /** Gelfand's formula by repeated squaring, which unlike an eigenvalue search cannot fail to converge. */
    private static double logSpectralRadius(double[][] matrix) {
        double[][] power = matrix;
        double log = 0;
        for (int i = 1; i <= SQUARINGS; i++) {
            RealMatrix factor = MatrixUtils.createRealMatrix(power);
            power = factor.multiply(factor).getData();
            log += Math.scalb(rescale(power), -i);
        }
        return log;
    }

    /** Divides by the largest entry, and gives that entry's log. */
    private static double rescale(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        double factor = largest > 0 ? 1 / largest : 0;
        for (double[] row : matrix) {
            for (int j = 0; j < row.length; j++) {
                row[j] *= factor;
            }
        }
        return Math.log(largest);
    }
}
