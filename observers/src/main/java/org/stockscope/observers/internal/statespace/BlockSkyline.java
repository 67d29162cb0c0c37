package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.stockscope.internal.math.Vectors;

/**
 * A symmetric positive definite matrix H with a block for each time, in the shape of a {@link Skyline}. It is factored block by
 * block, so time and memory are linear in the number of times. Without lags it is block tridiagonal.
 *
 * <p>Eliminating the earlier times leaves S(k) of a time's own block, and the sparse B(k) between it and its front. It keeps the
 * inverse of S(k), and the gain G(k) = S(k)⁻¹ B(k).
 */
final class BlockSkyline {
    private final int size;
    private final int times;
    private final Skyline shape;
    private final double[][] couplings;
    private final double[][][] inverses;
    private final double[][][] gains;
    private final double[][][] covariances;

    /** The rows of those two, by their index and then by time. An entry's column over time is copied along these in one loop. */
    private final double[][][] rowsOfInverses;

    private final double[][][] rowsOfCovariances;
    private final double[][] work;
    private double logDeterminant;

    BlockSkyline(Skyline shape, int times) {
        size = shape.size;
        this.times = times;
        this.shape = shape;
        couplings = new double[times][shape.from.length];
        inverses = blocks(times, size, size);
        gains = blocks(times, size, shape.reach);
        covariances = blocks(times, size, size);
        rowsOfInverses = byRow(inverses);
        rowsOfCovariances = byRow(covariances);
        work = Dense.workFor(size);
    }

    /** A matrix for each time. Java makes arrays of one dimension much faster than those of several. */
    static double[][][] blocks(int times, int rows, int columns) {
        double[][][] blocks = new double[times][][];
        for (int k = 0; k < times; k++) {
            blocks[k] = new double[rows][];
            for (int i = 0; i < rows; i++) {
                blocks[k][i] = new double[columns];
            }
        }
        return blocks;
    }

    private double[][][] byRow(double[][][] blocks) {
        double[][][] rows = new double[size][times][];
        for (int k = 0; k < times; k++) {
            for (int i = 0; i < size; i++) {
                rows[i][k] = blocks[k][i];
            }
        }
        return rows;
    }

    /** Factors the matrix whose entries' columns over time start at {@code offset}; false if it is not positive definite. */
    boolean factor(double[][] values, int offset) {
        assemble(values, offset);
        logDeterminant = 0;
        double[][] farRows = new double[shape.width - size][shape.width];
        for (int k = 0; k < times && !Double.isNaN(logDeterminant); k++) {

            farRows = k == 0 ? farRows : eliminateEarlier(k, farRows);
            logDeterminant += Dense.invert(inverses[k], work);
            findGain(k);
        }
        return !Double.isNaN(logDeterminant);
    }

    double logDeterminant() {
        return logDeterminant;
    }

    /** The first half of solving for one side b, into {@code half}. Returns bᵀ H⁻¹ b. */
    double begin(double[][] side, double[][] half) {
        double product = 0;
        for (int k = 0; k < times; k++) {
            double[] reduced = side[k].clone();
            for (int depth = 1; depth <= deepestAt(k); depth++) {
                reduce(reduced, k - depth, depth, half[k - depth]);
            }
            half[k] = Dense.times(inverses[k], reduced);
            product += Vectors.dot(half[k], reduced);
        }
        return product;
    }

    /**
     * The first half of solving for many right-hand sides b, which is enough to give every bᵀ H⁻¹ b.
     *
     * @param sides fills a cleared matrix with a time's part of each side, a row for each
     * @param halves receives the half-solved sides by time, for {@link #finish}
     */
    double[][] products(ObjIntConsumer<double[][]> sides, double[][][] halves) {
        int count = halves[0].length;
        double[][] products = new double[count][count];
        double[][] reduced = new double[count][size];
        // A survey's sides are zero until it starts, and cost nothing until then.
        int begun = 0;
        for (int k = 0; k < times; k++) {
            Dense.clear(reduced);
            sides.accept(reduced, k);
            for (int depth = 1; depth <= deepestAt(k); depth++) {
                addCoupled(
                        reduced,
                        begun,
                        shape.toState,
                        -1,
                        couplings[k - depth],
                        shape.firstOfDepth[depth - 1],
                        shape.firstOfDepth[depth],
                        halves[k - depth]);
            }
            for (int side = begun; side < count; side++) {
                begun = Vectors.dot(reduced[side], reduced[side]) != 0 ? side + 1 : begun;
                Arrays.fill(halves[k][side], 0);
            }
            Dense.multiply(halves[k], Dense.Effect.SET, reduced, begun, inverses[k]);
            Dense.multiplyLower(products, Dense.Effect.ADD, halves[k], reduced, begun);
        }
        Dense.mirror(products, count);
        return products;
    }

    /** H⁻¹ b, for a side with a row for each time. */
    double[][] solved(double[][] side) {
        double[][] solution = new double[times][];
        begin(side, solution);
        finish(solution);
        return solution;
    }

    /** A normal draw whose covariance is H⁻¹. Given its front, a time's states have the covariance S(k)⁻¹. */
    double[][] draw(RandomGenerator random) {
        double[][] draw = new double[times][];
        for (int k = 0; k < times; k++) {
            draw[k] = new CholeskyDecomposition(new Array2DRowRealMatrix(inverses[k]), 1e-9, 0)
                    .getL()
                    .operate(DoubleStream.generate(random::nextGaussian)
                            .limit(size)
                            .toArray());
        }
        finish(draw);
        return draw;
    }

    /** Completes one half-solved side in place. */
    void finish(double[][] half) {
        for (int k = times - 2; k >= 0; k--) {
            Vectors.add(half[k], -1, Dense.times(gains[k], frontOf(k, time -> half[time])));
        }
    }

    /** Completes many half-solved sides in place. */
    void finish(double[][][] halves) {
        for (int k = times - 2; k >= 0; k--) {
            double[][] fronts = new double[halves[k].length][];
            for (int side = 0; side < fronts.length; side++) {
                int own = side;
                fronts[side] = frontOf(k, time -> halves[time][own]);
            }
            Dense.multiply(halves[k], Dense.Effect.SUBTRACT, fronts, fronts.length, gains[k]);
        }
    }

    /** Writes H⁻¹, wherever H has an entry, into the columns over time that start at {@code offset}. */
    void invert(double[][] values, int offset) {
        double[][] between = new double[size][shape.reach];
        double[][] ofFront = new double[shape.width][shape.width];
        for (int k = times - 1; k >= 0; k--) {
            double[][] own = covariances[k];
            for (int i = 0; i < size; i++) {
                System.arraycopy(inverses[k][i], 0, own[i], 0, size);
            }
            // This is minus the covariance of the time with its front.
            if (k + 1 < times) {
                Dense.multiply(between, Dense.Effect.SET, gains[k], size, Arrays.copyOf(ofFront, shape.reach));
                Dense.multiplyLower(own, Dense.Effect.ADD, between, gains[k], size);
                Dense.mirror(own, size);
            }
            for (Skyline.Cell cell : shape.betweenBlocks) {
                if (k >= cell.firstTime() && k < cell.endTime(times)) {
                    values[offset + cell.entry()][k + cell.shift()] = -between[cell.column()][cell.row()];
                }
            }
            ofFront = shape.width == size ? own : ofFrontBefore(own, between, ofFront);
        }
        for (Skyline.Cell cell : shape.inBlocks) {
            double[] entry = values[offset + cell.entry()];
            double[][] rows = rowsOfCovariances[cell.row()];
            int column = cell.column(), shift = cell.shift(), end = cell.endTime(times);
            for (int k = cell.firstTime(); k < end; k++) {
                entry[k + shift] = rows[k][column];
            }
        }
    }

    /** A time's block of H⁻¹, after {@link #invert}. */
    double[][] covariance(int k) {
        return covariances[k];
    }

    private void assemble(double[][] values, int offset) {
        Dense.clear(couplings);
        for (double[][] block : inverses) {
            Dense.clear(block);
        }
        for (Skyline.Cell cell : shape.inBlocks) {
            add(rowsOfInverses[cell.row()], cell.column(), cell, values[offset + cell.entry()]);
        }
        for (Skyline.Cell cell : shape.betweenBlocks) {
            add(couplings, cell.slot(), cell, values[offset + cell.entry()]);
        }
    }

    /** Adds an entry to one column of a row for each time. */
    private void add(double[][] rows, int column, Skyline.Cell cell, double[] entry) {
        int shift = cell.shift(), end = cell.endTime(times);
        double count = cell.count();
        for (int k = cell.firstTime(); k < end; k++) {
            rows[k][column] += count * entry[k + shift];
        }
    }

    /**
     * Subtracts Bᵀ G of the time before from its front, in the lower half. The front's first rows are this time's block. Its far
     * rows are given back, since part of them belongs to later times.
     */
    private double[][] eliminateEarlier(int k, double[][] farRowsBefore) {
        double[][] farRows = new double[farRowsBefore.length][shape.width];
        for (int a = 0; a < farRows.length; a++) {
            for (int b = 0; b <= a; b++) {
                int row = Math.max(shape.shifted[a], shape.shifted[b]);
                (row < size ? inverses[k][row] : farRows[row - size])[Math.min(shape.shifted[a], shape.shifted[b])] +=
                        farRowsBefore[a][size + b];
            }
        }
        double[][] gain = gains[k - 1];
        double[] entries = couplings[k - 1];
        for (int e = 0; e < shape.from.length; e += 3) {
            int to = shape.to[e];
            double[] row = to < size ? inverses[k][to] : farRows[to - size];
            double[] x = gain[shape.from[e]], y = gain[shape.from[e + 1]], z = gain[shape.from[e + 2]];
            double a = entries[e], b = entries[e + 1], c = entries[e + 2];
            for (int j = 0; j <= to; j++) {
                row[j] -= a * x[j] + b * y[j] + c * z[j];
            }
        }
        for (int a = 0; a < farRows.length; a++) {
            for (int i = 0; i < size; i++) {
                couplings[k][shape.fill[a][i]] += farRows[a][i];
            }
        }
        return farRows;
    }

    private void findGain(int k) {
        Dense.clear(gains[k]);
        addCoupled(gains[k], size, shape.to, 1, couplings[k], 0, shape.from.length, inverses[k]);
    }

    /** How many earlier times are coupled with this one. */
    private int deepestAt(int k) {
        return Math.min(k, shape.firstOfDepth.length - 1);
    }

    /** Takes from a side what an earlier time's solution contributes to it. */
    private void reduce(double[] side, int earlier, int depth, double[] solved) {
        int[] from = shape.from;
        double[] entries = couplings[earlier];
        for (int e = shape.firstOfDepth[depth - 1]; e < shape.firstOfDepth[depth]; e += 3) {
            side[shape.toState[e]] -= entries[e] * solved[from[e]]
                    + entries[e + 1] * solved[from[e + 1]]
                    + entries[e + 2] * solved[from[e + 2]];
        }
    }

    /** target += sign × Bᵀ source for the first rows of two matrices, and for some of the couplings. */
    private void addCoupled(
            double[][] targets,
            int rows,
            int[] to,
            double sign,
            double[] entries,
            int first,
            int end,
            double[][] sources) {
        int[] from = shape.from;
        for (int e = first; e < end; e += 3) {
            int x = from[e], y = from[e + 1], z = from[e + 2], target = to[e];
            double a = sign * entries[e], b = sign * entries[e + 1], c = sign * entries[e + 2];
            for (int row = 0; row < rows; row++) {
                double[] source = sources[row];
                targets[row][target] += a * source[x] + b * source[y] + c * source[z];
            }
        }
    }

    /** A vector's values on a time's front, given its row for each time. */
    private double[] frontOf(int k, IntFunction<double[]> rows) {
        double[] front = shape.width == size ? rows.apply(k + 1) : Arrays.copyOf(rows.apply(k + 1), shape.width);
        for (int a = 0; a < shape.farDepths.length; a++) {
            front[size + a] =
                    k + shape.farDepths[a] < times ? rows.apply(k + shape.farDepths[a])[shape.farStates[a]] : 0;
        }
        return shape.reach < front.length ? Arrays.copyOf(front, shape.reach) : front;
    }

    /** H⁻¹ over the front of the time before: this time's block, then part of its own front. */
    private double[][] ofFrontBefore(double[][] own, double[][] between, double[][] ofFront) {
        double[][] before = new double[shape.width][shape.width];
        for (int a = 0; a < shape.width; a++) {
            for (int b = 0; b <= a; b++) {
                before[a][b] = a < size
                        ? own[a][b]
                        : b < size
                                ? -between[b][shape.shifted[a - size]]
                                : ofFront[shape.shifted[a - size]][shape.shifted[b - size]];
                before[b][a] = before[a][b];
            }
        }
        return before;
    }
}
