package org.stockscope.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.Timeline;

/** Whole columns at once against a tape, which goes time by time and shares no memory between results. */
class BatchTest {
    private static final Expr X = Expr.variable("x");
    private static final Expr Y = Expr.variable("y");

    @Test
    void randomGraphsGiveTheTapesValuesCallAfterCall() {
        Set<Operation> used = EnumSet.noneOf(Operation.class);
        int finite = 0;
        int all = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            List<Expr> variables = Expr.variables("v", 1 + random.nextInt(4));
            Tape tape = new Tape(variables, randomEquations(variables, random));
            used.addAll(List.of(tape.operations));
            Timeline times = Timeline.of(random.nextInt(5), 0.5, 1 + random.nextInt(20));
            Batch batch = new Batch(tape, times);
            for (int call = 0; call < 3; call++) {
                double[][] values = randomColumns(variables.size(), times.size(), random);
                double[][] given = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
                double[][] results = batch.at(given);
                assertThat(given).as("the inputs of seed %d", seed).isDeepEqualTo(values);
                for (int k = 0; k < times.size(); k++) {
                    double[] expected = tape.at(times.at(k), row(values, k));
                    // Adding 0 takes the sign from a zero.
                    assertThat(Arrays.stream(row(results, k))
                                    .map(value -> value + 0.0)
                                    .toArray())
                            .as("seed %d, call %d, step %d", seed, call, k)
                            .isEqualTo(Arrays.stream(expected)
                                    .map(value -> value + 0.0)
                                    .toArray());
                    finite += (int)
                            Arrays.stream(expected).filter(Double::isFinite).count();
                    all += expected.length;
                }
            }
        }
        // Graphs that gave only NaN, or left an operation out, would agree too.
        assertThat(finite).isGreaterThan(3 * all / 4);
        assertThat(used).containsAll(EnumSet.range(Operation.PLUS, Operation.IMPULSE));
    }

    @Test
    void knownValuesFollowTheTime() {
        Expr square = Expr.known("square", time -> time * time);
        Tape tape = new Tape(List.of(X, Y), List.of(X.times(square).plus(Y), square.minus(Expr.TIME), Y, Expr.of(7)));
        assertThat(new Batch(tape, Timeline.of(1, 0.5, 3)).at(new double[][] {{1, 2, 3}, {10, 20, 30}}))
                .isDeepEqualTo(new double[][] {{11, 24.5, 42}, {0, 0.75, 2}, {10, 20, 30}, {7, 7, 7}});
    }

    @Test
    void columnsThatAreChangedInPlaceAreReadAgain() {
        Batch batch = new Batch(new Tape(List.of(X), List.of(X.sqrt().plus(Expr.TIME))), Timeline.years(1, 3));
        double[][] values = {{4, 4, 9}};
        assertThat(batch.at(values)[0]).containsExactly(3, 4, 6);
        values[0][1] = 25;
        assertThat(batch.at(values)[0]).containsExactly(3, 7, 6);
    }

    @Test
    void furtherColumnsAreIgnored() {
        Batch batch = new Batch(new Tape(List.of(X), List.of(X.times(3))), Timeline.years(1, 2));
        assertThat(batch.at(new double[][] {{1, 2}, {100, 200}})[0]).containsExactly(3, 6);
    }

    @Test
    void aParameterThatIsNotAVariableHasItsGuess() {
        Tape tape = new Tape(List.of(X), List.of(X.times(Unknown.of("q", 0.25).value())));
        assertThat(new Batch(tape, Timeline.years(1, 2)).at(new double[][] {{4, 8}})[0])
                .containsExactly(new double[] {1, 2}, within(1e-14));
    }

    /** Any node may be read again, or be an equation, which is where a column could be handed on too early. */
    private static List<Expr> randomEquations(List<Expr> variables, Random random) {
        List<Expr> nodes = new ArrayList<>(
                List.of(Expr.TIME, Expr.known("steps", Math::floor), Expr.known("wave", Math::cos), Expr.of(1.5)));
        nodes.addAll(variables);
        for (int left = 5 + random.nextInt(40); left > 0; left--) {
            Expr a = nodes.get(nodes.size() - 1 - random.nextInt(4));
            Expr b = nodes.get(random.nextInt(nodes.size()));
            nodes.add(
                    switch (random.nextInt(14)) {
                        case 0 -> a.plus(b);
                        case 1 -> a.minus(b);
                        case 2 -> a.times(b);
                        case 3 -> a.times(a);
                        case 4 -> a.div(b.abs().plus(0.1));
                        case 5 -> a.abs().plus(0.1).pow(b.sin());
                        case 6 -> a.max(b);
                        case 7 -> a.min(b);
                        case 8 -> a.negate();
                        case 9 -> a.cos().exp();
                        case 10 -> a.abs().plus(0.1).log();
                        case 11 -> a.plus(1).sqrt();
                        case 12 -> a.sin();
                        default -> a.step().plus(b);
                    });
        }
        Expr last = nodes.get(nodes.size() - 1);
        List<Expr> equations = new ArrayList<>(List.of(last));
        random.ints(4, 0, nodes.size()).mapToObj(nodes::get).forEach(equations::add);
        equations.addAll(last.gradient(variables));
        return equations;
    }

    /** Values often repeat, since a batch then copies the result before. */
    private static double[][] randomColumns(int count, int size, Random random) {
        double[][] columns = new double[count][size];
        for (double[] column : columns) {
            for (int k = 0; k < size; k++) {
                column[k] = k > 0 && random.nextBoolean() ? column[k - 1] : 3 * random.nextDouble() - 1;
            }
        }
        return columns;
    }

    private static double[] row(double[][] columns, int k) {
        return IntStream.range(0, columns.length)
                .mapToDouble(i -> columns[i][k])
                .toArray();
    }
}
