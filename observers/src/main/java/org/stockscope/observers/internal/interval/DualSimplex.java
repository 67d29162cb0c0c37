package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;

/**
 * Minimises c·u over the cube from −1 to 1, cut by rows lo ≤ g·u ≤ hi of unit length. It only proposes multipliers:
 * {@link Polytope} turns any multipliers into a rigorous bound.
 *
 * <p>Every constraint has two sides, so every basis is dual feasible once each of its constraints takes the side that the
 * cost prefers. Hence there is no first phase, and each program starts from the basis that the last one ended with.
 */
final class DualSimplex {
    private static final double TOLERANCE = 1e-9;
    private static final int PIVOTS_PER_UNKNOWN = 20;

    private final int size;
    private final double[][] rows;
    private final double[][] columns;

    /** The ends of each constraint: first the cube's faces, then the rows. */
    private final double[] lo;

    private final double[] hi;

    /** The constraints that hold with equality, and whether each does so at its lower end. */
    private final int[] basis;

    private final boolean[] atLower;

    /** The columns of the basis' inverse: edge p moves constraint p by 1, and keeps the others. */
    private final double[][] edges;

    private final double[] prices;
    private final double[] point;
    private final double[] activity;
    private final double[] pivots;

    /**
     * Multipliers of the rows.
     *
     * @param ray other multipliers, which claim that no point meets all rows
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Proposal(double[] multipliers, Optional<double[]> ray, double minimum) {}

    DualSimplex(int size, double[][] rows, double[] rowLo, double[] rowHi) {
        this.size = size;
        this.rows = rows;
        columns = new double[size][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < size; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        lo = IntStream.range(-size, rows.length)
                .mapToDouble(i -> i < 0 ? -1 : rowLo[i])
                .toArray();
        hi = IntStream.range(-size, rows.length)
                .mapToDouble(i -> i < 0 ? 1 : rowHi[i])
                .toArray();
        basis = new int[size];
        atLower = new boolean[size];
        edges = new double[size][size];
        prices = new double[size];
        point = new double[size];
        activity = new double[rows.length];
        pivots = new double[size];
        restart();
    }

    /** Goes back to a corner of the cube, which also clears the rounding that pivots leave. */
    void restart() {
        for (int p = 0; p < size; p++) {
            basis[p] = p;
            Arrays.fill(edges[p], 0);
            edges[p][p] = 1;
        }
    }

    /** Violations up to the tolerance are let pass. */
    Proposal minimise(double[] cost, double tolerance) {
        for (int p = 0; p < size; p++) {
            double price = Vectors.dot(cost, edges[p]);
            atLower[p] = Math.abs(price) < 1e-12 ? atLower[p] : price > 0;
            // Perturb each price by a different tiny amount, so that ties cannot make the pivots cycle.
            prices[p] = price + (atLower[p] ? 1e-10 : -1e-10) * (1 + 0.618034 * p % 1);
        }
        for (int pivot = 0; pivot < PIVOTS_PER_UNKNOWN * size; pivot++) {
            locate();
            int entering = mostViolated(tolerance);
            if (entering < 0) {
                break;
            }
            boolean below = valueOf(entering) < lo[entering];
            for (int p = 0; p < size; p++) {
                pivots[p] = entering < size ? edges[p][entering] : Vectors.dot(rows[entering - size], edges[p]);
            }
            int leaving = leaving(below ? 1 : -1, violation(entering));
            if (leaving < 0) {
                double[] ray = onRows(p -> below ? -pivots[p] : pivots[p]);
                if (entering >= size) {
                    ray[entering - size] += below ? 1 : -1;
                }
                return proposal(cost, Optional.of(ray));
            }
            exchange(leaving, entering, below);
        }
        return proposal(cost, Optional.empty());
    }

    private Proposal proposal(double[] cost, Optional<double[]> ray) {
        return new Proposal(onRows(p -> Vectors.dot(cost, edges[p])), ray, Vectors.dot(cost, point));
    }

    private void locate() {
        Arrays.fill(point, 0);
        for (int p = 0; p < size; p++) {
            Vectors.add(point, atLower[p] ? lo[basis[p]] : hi[basis[p]], edges[p]);
        }
        Arrays.fill(activity, 0);
        for (int j = 0; j < size; j++) {
            Vectors.add(activity, point[j], columns[j]);
        }
    }

    private int mostViolated(double tolerance) {
        int worst = -1;
        double most = tolerance;
        for (int i = 0; i < lo.length; i++) {
            double violation = violation(i);
            if (violation > most && !inBasis(i)) {
                most = violation;
                worst = i;
            }
        }
        return worst;
    }

    /** The long-step ratio test: constraints are passed, by changing their side, for as long as the violation lasts. */
    private int leaving(int sign, double violation) {
        double[] ratios = new double[size];
        for (int p = 0; p < size; p++) {
            double pivot = sign * pivots[p];
            ratios[p] = (atLower[p] ? pivot : -pivot) > TOLERANCE
                    ? Math.max(0, prices[p] / pivot)
                    : Double.POSITIVE_INFINITY;
        }
        double left = violation;
        while (true) {
            int first = 0;
            for (int p = 1; p < size; p++) {
                first = ratios[p] < ratios[first] ? p : first;
            }
            if (!Double.isFinite(ratios[first])) {
                return -1;
            }
            left -= Math.abs(pivots[first]) * (hi[basis[first]] - lo[basis[first]]);
            if (left <= TOLERANCE / 2) {
                return first;
            }
            atLower[first] = !atLower[first];
            ratios[first] = Double.POSITIVE_INFINITY;
        }
    }

    private void exchange(int leaving, int entering, boolean below) {
        double[] edge = edges[leaving];
        for (int j = 0; j < size; j++) {
            edge[j] /= pivots[leaving];
        }
        double price = prices[leaving] / pivots[leaving];
        for (int p = 0; p < size; p++) {
            if (p != leaving && pivots[p] != 0) {
                Vectors.add(edges[p], -pivots[p], edge);
                prices[p] -= price * pivots[p];
            }
        }
        prices[leaving] = price;
        basis[leaving] = entering;
        atLower[leaving] = below;
    }

    private double[] onRows(IntToDoubleFunction ofBasis) {
        double[] multipliers = new double[rows.length];
        for (int p = 0; p < size; p++) {
            if (basis[p] >= size) {
                multipliers[basis[p] - size] = ofBasis.applyAsDouble(p);
            }
        }
        return multipliers;
    }

    private boolean inBasis(int constraint) {
        for (int each : basis) {
            if (each == constraint) {
                return true;
            }
        }
        return false;
    }

    private double valueOf(int constraint) {
        return constraint < size ? point[constraint] : activity[constraint - size];
    }

    private double violation(int constraint) {
        double value = valueOf(constraint);
        return value < lo[constraint] ? lo[constraint] - value : value - hi[constraint];
    }
}
