package org.stockscope.observers.internal.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.internal.math.Vectors;
import org.stockscope.observers.internal.statespace.JointDensity.Entry;

/** The block factor against Hipparchus' dense one, on random matrices with and without lags. */
class BlockSkylineTest {
    @ParameterizedTest
    @CsvSource({"1, 0, 1", "1, 0, 7", "4, 0, 9", "4, 1, 9", "5, 2, 8", "3, 4, 12", "3, 4, 3", "1, 3, 6"})
    void solvesInvertsAndGivesTheDeterminantOfTheDenseMatrix(int size, int lags, int times) {
        for (int seed = 0; seed < 10; seed++) {
            check(new Stencil(size, lags), times, new Random(seed));
        }
    }

    private static void check(Stencil stencil, int times, Random random) {
        int size = stencil.size();
        int count = stencil.variables();
        // Each step adds the squares of a few sparse equations, as a model's terms do.
        List<int[]> equations = new ArrayList<>();
        IntStream.range(0, size).forEach(i -> equations.add(new int[] {i}));
        IntStream.range(0, size + 1)
                .forEach(i ->
                        equations.add(random.ints(0, count).limit(4).distinct().toArray()));
        List<Entry> entries = equations.stream()
                .flatMap(used -> Arrays.stream(used)
                        .boxed()
                        .flatMap(a -> Arrays.stream(used).mapToObj(b -> entry(a, b))))
                .distinct()
                .sorted()
                .toList();
        IntBinaryOperator position =
                (variable, step) -> Math.max(0, step + stencil.offsetOf(variable)) * size + stencil.stateOf(variable);
        double[][] values = new double[entries.size()][times];
        RealMatrix dense = MatrixUtils.createRealMatrix(size * times, size * times);
        for (int step = 0; step < times; step++) {
            for (int[] used : equations) {
                if (step < times - 1 || Arrays.stream(used).allMatch(variable -> stencil.offsetOf(variable) < 1)) {
                    double[] slopes = random.doubles(used.length, 0.5, 1.5).toArray();
                    for (int a = 0; a < used.length; a++) {
                        for (int b = 0; b < used.length; b++) {
                            dense.addToEntry(
                                    position.applyAsInt(used[a], step),
                                    position.applyAsInt(used[b], step),
                                    slopes[a] * slopes[b]);
                            values[entries.indexOf(entry(used[a], used[b]))][step] +=
                                    b <= a ? slopes[a] * slopes[b] : 0;
                        }
                    }
                }
            }
        }
        LUDecomposition peer = new LUDecomposition(dense);
        RealMatrix inverse = peer.getSolver().getInverse();
        BlockSkyline matrix = new BlockSkyline(new Skyline(stencil, entries), times);

        assertThat(matrix.factor(values, 0)).isTrue();
        assertThat(matrix.logDeterminant()).isCloseTo(Math.log(peer.getDeterminant()), within(1e-9));

        double[][] side = Stream.generate(() -> random.doubles(size).toArray())
                .limit(times)
                .toArray(double[][]::new);
        double[] solution = inverse.operate(flat(side));
        double[][] solved = new double[side.length][];
        matrix.begin(side, solved);
        matrix.finish(solved);
        assertThat(flat(solved)).containsExactly(solution, within(1e-9));

        double[][][] halves = BlockSkyline.blocks(times, 1, size);
        double[][] products = matrix.products((sides, k) -> Vectors.add(sides[0], 1, side[k]), halves);
        assertThat(products[0][0]).isCloseTo(Vectors.dot(flat(side), solution), within(1e-9));
        matrix.finish(halves);
        assertThat(flat(Arrays.stream(halves).map(half -> half[0]).toArray(double[][]::new)))
                .containsExactly(solution, within(1e-9));

        double[][] found = new double[entries.size()][times];
        matrix.invert(found, 0);
        for (int e = 0; e < entries.size(); e++) {
            for (int step = 0; step < times; step++) {
                int row = position.applyAsInt(entries.get(e).row(), step);
                int column = position.applyAsInt(entries.get(e).column(), step);
                assertThat(found[e][step])
                        .isCloseTo(
                                Math.max(row, column) < size * times ? inverse.getEntry(row, column) : 0, within(1e-9));
            }
        }
    }

    @Test
    void saysWhenTheMatrixIsNotPositiveDefinite() {
        // The matrix [[1, 2], [2, 1]], as two times of one state.
        BlockSkyline matrix =
                new BlockSkyline(new Skyline(new Stencil(1, 0), List.of(new Entry(0, 0), new Entry(1, 0))), 2);

        assertThat(matrix.factor(new double[][] {{1, 1}, {2, 0}}, 0)).isFalse();
    }

    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    private static Entry entry(int a, int b) {
        return new Entry(Math.max(a, b), Math.min(a, b));
    }
}
