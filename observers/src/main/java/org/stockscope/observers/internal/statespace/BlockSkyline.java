package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.stockscope.observers.internal.statespace.JointDensity.Entry;

/**
 * A symmetric positive definite matrix H that couples each time's block only with the next. It is factored block by
 * block, so time and memory are linear in the number of times.
 *
 * <p>With B(k) the sparse block between times k and k+1, it keeps the inverse of S(k) = H(k, k) - B(k-1)ᵀ S(k-1)⁻¹ B(k-1)
 * and the gain G(k) = S(k)⁻¹ B(k).
 */
final class BlockSkyline {
    private final int size;
    private final int times;
    private final int[] rows;
    private final int[] columns;

    /** Which entries lie in B, and their row and column there. */
    private final int[] coupling;

    private final int[] from;
    private final int[] to;
    private final double[][] couplings;
    private final double[][][] inverses;
    private final double[][][] gains;
    private final double[][][] covariances;
    private final double[][] work;
    private double logDeterminant;

    /** The entries are those of one step: an index from {@code size} on is in the next time's block. */
    BlockSkyline(int size, int times, List<Entry> entries) {
        this.size = size;
        this.times = times;
        rows = entries.stream().mapToInt(Entry::row).toArray();
        columns = entries.stream().mapToInt(Entry::column).toArray();
        coupling = IntStream.range(0, rows.length)
                .filter(e -> rows[e] >= size && columns[e] < size)
                .toArray();
        from = Arrays.stream(coupling).map(e -> columns[e]).toArray();
        to = Arrays.stream(coupling).map(e -> rows[e] - size).toArray();
        couplings = new double[times][coupling.length];
        inverses = blocks(times, size, size);
        gains = blocks(times, size, size);
        covariances = blocks(times, size, size);
        work = new double[size][size];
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

    /** Factors the matrix whose entries' columns over time start at {@code offset}; false if it is not positive definite. */
    boolean factor(double[][] values, int offset) {
        logDeterminant = 0;
        for (int k = 0; k < times && !Double.isNaN(logDeterminant); k++) {
            assemble(k, values, offset);
            logDeterminant += Dense.invert(inverses[k], work);
            findGain(k);
        }
        return !Double.isNaN(logDeterminant);
    }

    double logDeterminant() {
        return logDeterminant;
    }

    /** H⁻¹ b, for b with a row for each time. */
    double[][] solve(double[][] side) {
        double[][] solution = new double[times][];
        for (int k = 0; k < times; k++) {
            double[] reduced = side[k].clone();
            if (k > 0) {
                reduce(k, reduced, solution[k - 1]);
            }
            solution[k] = Dense.times(inverses[k], reduced);
        }
        finish(solution);
        return solution;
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
            Dense.clear(halves[k]);
            sides.accept(reduced, k);
            for (int side = 0; side < count; side++) {
                if (side < begun) {
                    reduce(k, reduced[side], halves[k - 1][side]);
                } else if (Dense.dot(reduced[side], reduced[side]) != 0) {
                    begun = side + 1;
                }
            }
            Dense.addProduct(halves[k], 1, reduced, begun, inverses[k]);
            Dense.addSymmetricProduct(products, 1, halves[k], reduced, begun);
        }
        return products;
    }

    /** Completes one half-solved side in place. */
    void finish(double[][] half) {
        for (int k = times - 2; k >= 0; k--) {
            Dense.add(half[k], -1, Dense.times(gains[k], half[k + 1]));
        }
    }

    /** Completes many half-solved sides in place. */
    void finish(double[][][] halves) {
        for (int k = times - 2; k >= 0; k--) {
            Dense.addProduct(halves[k], -1, halves[k + 1], halves[k].length, gains[k]);
        }
    }

    /** Writes H⁻¹, wherever H has an entry, into the columns over time that start at {@code offset}. */
    void invert(double[][] values, int offset) {
        double[][] between = new double[size][size];
        for (int k = times - 1; k >= 0; k--) {
            double[][] own = covariances[k];
            for (int i = 0; i < size; i++) {
                System.arraycopy(inverses[k][i], 0, own[i], 0, size);
            }
            Dense.clear(between);
            double[][] next = k + 1 < times ? covariances[k + 1] : between;
            if (k + 1 < times) {
                Dense.addProduct(between, -1, gains[k], size, next);
                Dense.addSymmetricProduct(own, -1, between, gains[k], size);
            }
            for (int e = 0; e < rows.length; e++) {
                int row = rows[e];
                int column = columns[e];
                values[offset + e][k] = row < size
                        ? own[row][column]
                        : column < size ? between[column][row - size] : next[row - size][column - size];
            }
        }
    }

    /** A time's block of H⁻¹, after {@link #invert}. */
    double[][] covariance(int k) {
        return covariances[k];
    }

    private void assemble(int k, double[][] values, int offset) {
        double[][] block = inverses[k];
        Dense.clear(block);
        for (int e = 0; e < rows.length; e++) {
            if (rows[e] < size) {
                block[rows[e]][columns[e]] += values[offset + e][k];
            } else if (columns[e] >= size && k > 0) {
                block[rows[e] - size][columns[e] - size] += values[offset + e][k - 1];
            }
        }
        for (int e = 0; e < coupling.length; e++) {
            couplings[k][e] = values[offset + coupling[e]][k];
            if (k > 0) {
                double[] row = block[to[e]];
                double[] gain = gains[k - 1][from[e]];
                double factor = couplings[k - 1][e];
                for (int j = 0; j <= to[e]; j++) {
                    row[j] -= factor * gain[j];
                }
            }
        }
    }

    private void findGain(int k) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(gains[k][i], 0);
            addCoupled(gains[k][i], 1, couplings[k], inverses[k][i]);
        }
    }

    private void reduce(int k, double[] side, double[] solvedBefore) {
        addCoupled(side, -1, couplings[k - 1], solvedBefore);
    }

    /** target += sign × Bᵀ source. */
    private void addCoupled(double[] target, double sign, double[] entries, double[] source) {
        for (int e = 0; e < entries.length; e++) {
            target[to[e]] += sign * entries[e] * source[from[e]];
        }
    }
}
