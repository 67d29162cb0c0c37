package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;

/**
 * The few operations on small dense matrices, as arrays of rows, in which a fit spends most of its time. They work in
 * place and in registers, which Hipparchus' matrices do not.
 */
final class Dense {
    /** A pivot that has lost this many digits is taken as zero. */
    private static final double SINGULAR = 1e-13;

    private Dense() {}

    /** What a product does to the matrix that receives it. */
    enum Effect {
        SET,
        ADD,
        SUBTRACT
    }

    /** Gives c the product a bᵀ, for the first {@code rows} rows of a and all rows of b. */
    static void multiply(double[][] c, Effect effect, double[][] a, int rows, double[][] b) {
        multiply(c, effect, a, rows, b, b.length, false);
    }

    /** The same on the first {@code size} rows of a and b, for a product known to be symmetric. It holds only in the lower half, until {@link #mirror}. */
    static void multiplyLower(double[][] c, Effect effect, double[][] a, double[][] b, int size) {
        multiply(c, effect, a, size, b, size, true);
    }

    /** Copies the lower half of the first rows to the upper half. */
    static void mirror(double[][] matrix, int size) {
        for (int i = 1; i < size; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                matrix[j][i] = row[j];
            }
        }
    }

    /**
     * Replaces a symmetric matrix, of which only the lower half is read, by its inverse. It sweeps on one pivot after the other (Goodnight 1979),
     * and changes the matrix once for every three.
     *
     * @param work from {@link #workFor}
     * @return the log of its determinant; NaN if it is not positive definite
     */
    static double invert(double[][] matrix, double[][] work) {
        int size = matrix.length;
        double[] u = work[0], v = work[1], diagonal = work[3], scales = work[4];
        for (int i = 0; i < size; i++) {
            diagonal[i] = matrix[i][i];
        }
        double logDeterminant = 0;
        double product = 1;
        for (int p = 0; p < size; p++) {
            // The pivot's column leaves the matrix, and gets the sweeps that are still held back.
            int held = p % 3;
            double[] column = work[held], row = matrix[p];
            double s = held > 0 ? scales[0] * u[p] : 0, t = held > 1 ? scales[1] * v[p] : 0;
            for (int j = 0; j < p; j++) {
                column[j] = row[j] - s * u[j] - t * v[j];
                row[j] = 0;
            }
            for (int j = p; j < size; j++) {
                column[j] = matrix[j][p] - s * u[j] - t * v[j];
                matrix[j][p] = 0;
            }
            double pivot = column[p];
            if (!(pivot > SINGULAR * diagonal[p]) || pivot == Double.POSITIVE_INFINITY) {
                // What is not finite must not reach the next matrix.
                clear(work);
                return Double.NaN;
            }
            product *= pivot;
            if (product > 1e100 || product < 1e-100) {
                logDeterminant += Math.log(product);
                product = 1;
            }
            scales[held] = 1 / pivot;
            u[p] = 0;
            v[p] = 0;
            column[p] = -1;
            if (held == 2 || p == size - 1) {
                subtractSquares(matrix, work, scales[0], held > 0 ? scales[1] : 0, held > 1 ? scales[2] : 0);
            }
        }
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                row[j] = -row[j];
                matrix[j][i] = row[j];
            }
        }
        return logDeterminant + Math.log(product);
    }

    /** Room to invert a matrix of a size. */
    static double[][] workFor(int size) {
        return new double[5][Math.max(3, size)];
    }

    /** The inverse of a symmetric matrix, if it is positive definite. */
    static Optional<double[][]> inverseOf(double[][] matrix) {
        double[][] inverse = copy(matrix);
        return Double.isNaN(invert(inverse, workFor(matrix.length))) ? Optional.empty() : Optional.of(inverse);
    }

    /** The inverse over the rows and columns that are not left out, with zeros for the others. */
    static Optional<double[][]> inverseWithout(boolean[] leftOut, double[][] matrix) {
        return inverseOf(without(leftOut, matrix)).map(inverse -> {
            IntStream.range(0, leftOut.length).filter(i -> leftOut[i]).forEach(i -> inverse[i][i] = 0);
            return inverse;
        });
    }

    /** A copy with the identity's rows and columns in the place of some. */
    static double[][] without(boolean[] leftOut, double[][] matrix) {
        double[][] kept = copy(matrix);
        for (int i = 0; i < leftOut.length; i++) {
            for (int j = 0; j < leftOut.length; j++) {
                kept[i][j] = leftOut[i] || leftOut[j] ? (i == j ? 1 : 0) : kept[i][j];
            }
        }
        return kept;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        int i = 0;
        // Three sums at once do not wait for each other.
        for (; i + 2 < product.length; i += 3) {
            double[] a = matrix[i], b = matrix[i + 1], c = matrix[i + 2];
            double first = 0, second = 0, third = 0;
            for (int k = 0; k < a.length; k++) {
                first += a[k] * vector[k];
                second += b[k] * vector[k];
                third += c[k] * vector[k];
            }
            product[i] = first;
            product[i + 1] = second;
            product[i + 2] = third;
        }
        for (; i < product.length; i++) {
            product[i] = Vectors.dot(matrix[i], vector);
        }
        return product;
    }

    /** The largest size of an entry. */
    static double largest(double[]... rows) {
        double largest = 0;
        for (double[] row : rows) {
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        return largest;
    }

    static void clear(double[][] matrix) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
    }

    static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }

    /** Takes d u uᵀ + e v vᵀ + f w wᵀ from the lower half. */
    private static void subtractSquares(double[][] matrix, double[][] columns, double d, double e, double f) {
        double[] u = columns[0], v = columns[1], w = columns[2];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            double a = d * u[i], b = e * v[i], c = f * w[i];
            for (int j = 0; j <= i; j++) {
                row[j] -= a * u[j] + b * v[j] + c * w[j];
            }
        }
    }

    /** Nine dot products at once: each number that is loaded serves three. At an edge the last row stands in for those lacking, and its cells are written twice. */
    private static void multiply(
            double[][] c, Effect effect, double[][] a, int rows, double[][] b, int columns, boolean lower) {
        double sign = effect == Effect.SUBTRACT ? -1 : 1;
        for (int i = 0; i < rows; i += 3) {
            int i1 = Math.min(i + 1, rows - 1), i2 = Math.min(i + 2, rows - 1);
            double[] a0 = a[i], a1 = a[i1], a2 = a[i2], c0 = c[i], c1 = c[i1], c2 = c[i2];
            int end = lower ? i + 1 : columns;
            for (int j = 0; j < end; j += 3) {
                int j1 = Math.min(j + 1, columns - 1), j2 = Math.min(j + 2, columns - 1);
                double[] b0 = b[j], b1 = b[j1], b2 = b[j2];
                double s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
                for (int k = 0; k < a0.length; k++) {
                    double x0 = a0[k], x1 = a1[k], x2 = a2[k], y0 = b0[k], y1 = b1[k], y2 = b2[k];
                    s00 += x0 * y0;
                    s01 += x0 * y1;
                    s02 += x0 * y2;
                    s10 += x1 * y0;
                    s11 += x1 * y1;
                    s12 += x1 * y2;
                    s20 += x2 * y0;
                    s21 += x2 * y1;
                    s22 += x2 * y2;
                }
                if (effect != Effect.SET) {
                    s00 = c0[j] + sign * s00;
                    s01 = c0[j1] + sign * s01;
                    s02 = c0[j2] + sign * s02;
                    s10 = c1[j] + sign * s10;
                    s11 = c1[j1] + sign * s11;
                    s12 = c1[j2] + sign * s12;
                    s20 = c2[j] + sign * s20;
                    s21 = c2[j1] + sign * s21;
                    s22 = c2[j2] + sign * s22;
                }
                c0[j] = s00;
                c0[j1] = s01;
                c0[j2] = s02;
                c1[j] = s10;
                c1[j1] = s11;
                c1[j2] = s12;
                c2[j] = s20;
                c2[j1] = s21;
                c2[j2] = s22;
            }
        }
    }
}
