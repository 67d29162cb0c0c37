package org.stockscope.observers.internal.filters;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.stockscope.statespace.Conditional;
import org.stockscope.statespace.Gaussian;
import org.stockscope.statespace.StateSpaceModel;

/**
 * The least squares of some consecutive times, by Gauss and Newton's method. A state that presses against a bound is held
 * there for the step, as in Bertsekas's projected Newton method. Hipparchus has no least squares that meet a bound exactly.
 *
 * @param first the index of the first time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Window(StateSpaceModel model, int first, Gaussian arrival, double[] lower, double[] upper) {
    private static final int MOST_STEPS = 100;
    private static final double SETTLED = 1e-12;

    /** The states of all the times, the belief about the last, and whether a bound holds any of them. */
    record Solution(List<double[]> path, Gaussian last, boolean isBounded) {}

    /** The sum of squares at a point, with half its gradient and half its Gauss-Newton Hessian. */
    private static final class Squares {
        final RealVector gradient;
        final RealMatrix hessian;
        double sum;

        Squares(int size) {
            gradient = MatrixUtils.createRealVector(size);
            hessian = MatrixUtils.createRealMatrix(size, size);
        }

        /** Adds an error, given its slopes in the variables from an offset on. */
        void add(Gaussian distribution, double[] error, double[][] slopes, int offset) {
            double[] white = distribution.standardised(error);
            double[][] columns = IntStream.range(0, error.length == 0 ? 0 : slopes[0].length)
                    .mapToObj(j -> distribution.standardised(
                            Arrays.stream(slopes).mapToDouble(row -> row[j]).toArray()))
                    .toArray(double[][]::new);
            sum += dot(white, white);
            for (int i = 0; i < columns.length; i++) {
                gradient.addToEntry(offset + i, dot(columns[i], white));
                for (int j = 0; j < columns.length; j++) {
                    hessian.addToEntry(offset + i, offset + j, dot(columns[i], columns[j]));
                }
            }
        }

        private static double dot(double[] one, double[] other) {
            double sum = 0;
            for (int i = 0; i < one.length; i++) {
                sum += one[i] * other[i];
            }
            return sum;
        }
    }

    /** From a guess at each time's state. Nothing if the equations have no value there. */
    Optional<Solution> solve(List<double[]> guess) {
        int n = lower.length;
        double[] point = clamped(guess.stream().flatMapToDouble(Arrays::stream).toArray());
        try {
            Squares here = squaresAt(point);
            for (int round = 0; round < MOST_STEPS; round++) {
                double[] step = stepFrom(point, here);
                double gain = -here.gradient.dotProduct(MatrixUtils.createRealVector(step));
                if (!(gain > SETTLED)) {
                    break;
                }
                double[] from = point;
                Squares before = here;
                for (double share = 1; here == before && share > 1e-6; share /= 2) {
                    double[] trial = clamped(MatrixUtils.createRealVector(from)
                            .combine(1, share, MatrixUtils.createRealVector(step))
                            .toArray());
                    Squares there = squaresAt(trial);
                    if (there.sum < before.sum) {
                        point = trial;
                        here = there;
                    }
                }
                if (here == before) {
                    break;
                }
            }
            double[] best = point;
            List<double[]> path = IntStream.range(0, guess.size())
                    .mapToObj(j -> Arrays.copyOfRange(best, j * n, (j + 1) * n))
                    .toList();
            int last = best.length - 1;
            double[][] covariance = solver(here.hessian)
                    .getInverse()
                    .getSubMatrix(last + 1 - n, last, last + 1 - n, last)
                    .getData();
            return Optional.of(new Solution(
                            path,
                            Gaussian.of(path.get(path.size() - 1), covariance),
                            free(best, here).length < best.length))
                    .filter(found -> Double.isFinite(covariance[0][0]));
        } catch (MathRuntimeException singular) {
            return Optional.empty();
        }
    }

    private double[] stepFrom(double[] point, Squares here) {
        int[] free = free(point, here);
        double[] step = new double[point.length];
        if (free.length > 0) {
            RealVector own = solver(here.hessian.getSubMatrix(free, free))
                    .solve(MatrixUtils.createRealVector(Arrays.stream(free)
                            .mapToDouble(here.gradient::getEntry)
                            .toArray()));
            IntStream.range(0, free.length).forEach(i -> step[free[i]] = -own.getEntry(i));
        }
        return step;
    }

    private int[] free(double[] point, Squares here) {
        return IntStream.range(0, point.length)
                .filter(i -> here.gradient.getEntry(i) > 0
                        ? point[i] > lower[i % lower.length] + 1e-9
                        : point[i] < upper[i % upper.length] - 1e-9)
                .toArray();
    }

    private Squares squaresAt(double[] point) {
        int n = lower.length;
        Squares squares = new Squares(point.length);
        squares.add(
                Gaussian.of(new double[n], arrival.covariance()),
                minus(Arrays.copyOf(point, n), arrival.mean()),
                MatrixUtils.createRealIdentityMatrix(n).getData(),
                0);
        for (int offset = 0, k = first; offset < point.length; offset += n, k++) {
            double[] state = Arrays.copyOfRange(point, offset, offset + n);
            Conditional seen = model.observations(k);
            squares.add(seen.error(), minus(seen.mean(state), model.observed(k)), seen.jacobian(state), offset);
            if (offset + n < point.length) {
                Conditional process = model.process(k);
                double[][] slopes = process.jacobian(state);
                for (int i = 0; i < n; i++) {
                    slopes[i] = Arrays.copyOf(slopes[i], 2 * n);
                    slopes[i][n + i] = -1;
                }
                squares.add(
                        process.error(),
                        minus(process.mean(state), Arrays.copyOfRange(point, offset + n, offset + 2 * n)),
                        slopes,
                        offset);
            }
        }
        return squares;
    }

    private double[] clamped(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.max(lower[i % lower.length], Math.min(upper[i % upper.length], point[i])))
                .toArray();
    }

    private static DecompositionSolver solver(RealMatrix hessian) {
        return new CholeskyDecomposition(hessian, 1e-9, 0).getSolver();
    }

    private static double[] minus(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] - other[i])
                .toArray();
    }
}
