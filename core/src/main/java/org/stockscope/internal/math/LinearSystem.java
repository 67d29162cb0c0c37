package org.stockscope.internal.math;

import java.util.Arrays;

/** A small square system, factored by Gaussian elimination with partial pivoting. */
public final class LinearSystem {
    private final double[][] factors;
    private final int[] order;
    private double sign = 1;

    /** Factors the matrix in place, so the caller must not use it again. */
    public LinearSystem(double[][] matrix) {
        factors = matrix;
        int size = matrix.length;
        order = new int[size];
        Arrays.setAll(order, i -> i);
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int row = column + 1; row < size; row++) {
                best = Math.abs(matrix[row][column]) > Math.abs(matrix[best][column]) ? row : best;
            }
            double[] pivot = matrix[best];
            matrix[best] = matrix[column];
            matrix[column] = pivot;
            int original = order[best];
            order[best] = order[column];
            order[column] = original;
            sign *= Math.signum(pivot[column]) * (best == column ? 1 : -1);
            for (int row = column + 1; row < size && pivot[column] != 0; row++) {
                matrix[row][column] /= pivot[column];
                for (int j = column + 1; j < size; j++) {
                    matrix[row][j] -= matrix[row][column] * pivot[j];
                }
            }
        }
    }

    /** A square matrix from its rows, laid end to end from {@code offset} on. */
    public static double[][] matrix(double[] entries, int offset, int size) {
        double[][] matrix = new double[size][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(entries, offset + i * size, offset + (i + 1) * size));
        return matrix;
    }

    /** The sign of the determinant: 0 if the matrix is singular. */
    public double sign() {
        return sign;
    }

    /** The solution, which is not finite if the matrix is singular. */
    public double[] solve(double[] side) {
        double[] solution = new double[order.length];
        for (int i = 0; i < solution.length; i++) {
            solution[i] = side[order[i]];
            for (int j = 0; j < i; j++) {
                solution[i] -= factors[i][j] * solution[j];
            }
        }
        for (int i = solution.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < solution.length; j++) {
                solution[i] -= factors[i][j] * solution[j];
            }
            solution[i] /= factors[i][i];
        }
        return solution;
    }
}
