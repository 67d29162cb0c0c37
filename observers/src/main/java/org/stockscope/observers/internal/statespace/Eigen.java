package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** What the eigenvectors of a symmetric matrix tell. */
final class Eigen {
    private Eigen() {}

    /** The direction of the least eigenvalue, of length 1; all zeros if the matrix is not finite. */
    static double[] ofLeast(double[][] matrix) {
        return of(matrix).map(parts -> parts.getEigenvector(0).toArray()).orElse(new double[matrix.length]);
    }

    /** The matrix with each eigenvalue's sign dropped, so that Newton's step goes downhill at a saddle too. */
    static double[][] madePositive(double[][] matrix) {
        return of(matrix)
                .map(parts -> parts.getV()
                        .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getEigenvalues())
                                .map(Math::abs)
                                .toArray()))
                        .multiply(parts.getVT())
                        .getData())
                .orElse(matrix);
    }

    private static Optional<EigenDecompositionSymmetric> of(double[][] matrix) {
        if (matrix.length == 0
                || !Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        RealMatrix given = MatrixUtils.createRealMatrix(matrix);
        return Optional.of(
                new EigenDecompositionSymmetric(given.add(given.transpose()).scalarMultiply(0.5), 1e-12, false));
    }
}
