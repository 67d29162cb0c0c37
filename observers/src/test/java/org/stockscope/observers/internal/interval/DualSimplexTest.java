package org.stockscope.observers.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.Combinations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A linear program has its minimum at a vertex, and no vertex if it is infeasible. Small ones have few enough to try all. */
class DualSimplexTest {
    private static final double TOLERANCE = 1e-9;
    private static final double HALF_ROOT = Math.sqrt(0.5);

    /** Whole weights give ties, parallel rows, and vertices at which more faces meet than are needed. */
    @ParameterizedTest(name = "whole weights: {0}")
    @ValueSource(booleans = {false, true})
    void itFindsTheBestVertexOrProvesThatThereIsNone(boolean whole) {
        int infeasible = 0;
        int cut = 0;
        for (int seed = 0; seed < 250; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Program program = new Program(random, whole);
            List<RealVector> vertices = program.vertices();
            infeasible += vertices.isEmpty() ? 1 : 0;
            // One solver takes all the costs, since each starts from the basis of the last.
            DualSimplex solver = new DualSimplex(program.size, program.rows, program.lo, program.hi);
            for (int turn = 0; turn < 6; turn++) {
                if (turn == 4) {
                    solver.restart();
                }
                RealVector cost = direction(program.size, random, whole);
                DualSimplex.Proposal proposal = solver.minimise(cost.toArray(), TOLERANCE);
                String which = "seed " + seed + ", turn " + turn;
                assertThat(proposal.ray().isPresent()).as(which).isEqualTo(vertices.isEmpty());
                if (vertices.isEmpty()) {
                    // No point can have 0·u above 0.
                    assertThat(program.bound(
                                    new ArrayRealVector(program.size),
                                    proposal.ray().orElseThrow()))
                            .as(which)
                            .isGreaterThan(TOLERANCE);
                } else {
                    double least = vertices.stream()
                            .mapToDouble(cost::dotProduct)
                            .min()
                            .orElseThrow();
                    assertThat(proposal.minimum()).as(which).isCloseTo(least, within(1e-7));
                    assertThat(program.bound(cost, proposal.multipliers()))
                            .as(which)
                            .isCloseTo(least, within(1e-7));
                    cut += least > 1e-6 - cost.getL1Norm() ? 1 : 0;
                }
            }
        }
        // Both outcomes must be common, and the rows must matter.
        assertThat(infeasible).isBetween(25, 125);
        assertThat(cut).isGreaterThan(500);
    }

    @Test
    void withoutRowsTheBestCornerWins() {
        DualSimplex solver = new DualSimplex(3, new double[0][], new double[0], new double[0]);
        assertThat(solver.minimise(new double[] {0.6, 0, -0.8}, TOLERANCE).minimum())
                .isCloseTo(-1.4, within(1e-12));
    }

    /** With x + y ≥ 0, the least of 0.6 x + 0.8 y is at (1, −1), and the row's price is 0.6 to 0.8 for each of x + y. */
    @Test
    void aRowMovesTheMinimumToAnotherCorner() {
        DualSimplex solver =
                new DualSimplex(2, new double[][] {{HALF_ROOT, HALF_ROOT}}, new double[] {0}, new double[] {1});
        DualSimplex.Proposal proposal = solver.minimise(new double[] {0.6, 0.8}, TOLERANCE);
        assertThat(proposal.minimum()).isCloseTo(-0.2, within(1e-12));
        assertThat(proposal.multipliers()[0] * HALF_ROOT).isBetween(0.6 - 1e-12, 0.8 + 1e-12);
    }

    @Test
    void aRowThatMissesTheCubeByLessThanTheToleranceIsLetPass() {
        double[] cost = {-1};
        DualSimplex solver = new DualSimplex(1, new double[][] {{1}}, new double[] {1 + 1e-7}, new double[] {2});
        assertThat(solver.minimise(cost, 1e-6).ray()).isEmpty();
        assertThat(solver.minimise(cost, 1e-8).ray()).isPresent();
    }

    private static RealVector direction(int size, Random random, boolean whole) {
        RealVector direction = new ArrayRealVector(size);
        while (direction.getNorm() == 0) {
            direction.mapToSelf(unused -> whole ? random.nextInt(3) - 1 : random.nextGaussian());
        }
        return direction.unitVector();
    }

    /** Rows of unit length over the cube from −1 to 1. Most hold one point, and some are equations. */
    private static final class Program {
        final int size;
        final double[][] rows;
        final double[] lo;
        final double[] hi;

        Program(Random random, boolean whole) {
            size = 1 + random.nextInt(4);
            rows = new double[1 + random.nextInt(5)][];
            lo = new double[rows.length];
            hi = new double[rows.length];
            RealVector point = new ArrayRealVector(size)
                    .map(unused -> whole ? random.nextInt(3) - 1 : 2 * random.nextDouble() - 1);
            for (int i = 0; i < rows.length; i++) {
                RealVector row = direction(size, random, whole);
                rows[i] = row.toArray();
                double middle = random.nextInt(4) == 0 ? 3 * random.nextDouble() - 1.5 : row.dotProduct(point);
                lo[i] = middle - (random.nextInt(3) == 0 ? 0 : 0.5 * random.nextDouble());
                hi[i] = middle + (random.nextInt(3) == 0 ? 0 : 0.5 * random.nextDouble());
            }
        }

        /** Every point at which as many faces meet as there are unknowns, and which breaks no constraint. */
        List<RealVector> vertices() {
            List<RealVector> vertices = new ArrayList<>();
            for (int[] chosen : new Combinations(size + rows.length, size)) {
                DecompositionSolver faces = new LUDecomposition(MatrixUtils.createRealMatrix(Arrays.stream(chosen)
                                .mapToObj(i -> normal(i).toArray())
                                .toArray(double[][]::new)))
                        .getSolver();
                for (int sides = 0; sides < 1 << size && faces.isNonSingular(); sides++) {
                    RealVector ends = new ArrayRealVector(size);
                    for (int p = 0; p < size; p++) {
                        ends.setEntry(p, ((sides >> p) & 1) == 0 ? lower(chosen[p]) : upper(chosen[p]));
                    }
                    vertices.add(faces.solve(ends));
                }
            }
            return vertices.stream().filter(this::holds).toList();
        }

        /** By weak duality, no feasible point costs less than this, whatever the multipliers are. */
        double bound(RealVector cost, double[] multipliers) {
            RealVector rest = cost;
            double sum = 0;
            for (int i = 0; i < rows.length; i++) {
                sum += multipliers[i] * (multipliers[i] > 0 ? lo[i] : hi[i]);
                rest = rest.subtract(normal(size + i).mapMultiply(multipliers[i]));
            }
            return sum - rest.getL1Norm();
        }

        private boolean holds(RealVector point) {
            return IntStream.range(0, size + rows.length).allMatch(i -> {
                double value = normal(i).dotProduct(point);
                return lower(i) - TOLERANCE <= value && value <= upper(i) + TOLERANCE;
            });
        }

        private RealVector normal(int constraint) {
            return constraint < size
                    ? MatrixUtils.createRealIdentityMatrix(size).getRowVector(constraint)
                    : new ArrayRealVector(rows[constraint - size]);
        }

        private double lower(int constraint) {
            return constraint < size ? -1 : lo[constraint - size];
        }

        private double upper(int constraint) {
            return constraint < size ? 1 : hi[constraint - size];
        }
    }
}
