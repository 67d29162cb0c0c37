package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;

/** Draws from normal distributions. */
final class Normals {
    private Normals() {}

    /** The covariance may be singular. */
    static Supplier<double[]> around(double[] mean, double[][] covariance, Random random) {
        if (IntStream.range(0, covariance.length).noneMatch(i -> covariance[i][i] > 1e-9)) {
            return () -> mean;
        }
        RealMatrix root =
                new RectangularCholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-9).getRootMatrix();
        return () -> {
            double[] values = root.operate(standard(root.getColumnDimension(), random));
            Arrays.setAll(values, i -> mean[i] + values[i]);
            return values;
        };
    }

    static double[] standard(int count, Random random) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }
}
