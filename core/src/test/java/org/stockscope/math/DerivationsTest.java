package org.stockscope.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.Timeline;

class DerivationsTest {
    private final Derivations derivations = new Derivations();
    private int derived;

    private record Slope(Tape tape) implements Derivations.Derived<Slope> {
        @Override
        public Slope withTapes(UnaryOperator<Tape> change) {
            return new Slope(change.apply(tape));
        }
    }

    /** That in x of an equation in x and y, at x = 2, y = 5 and the time 3. */
    private double slopeOf(BinaryOperator<Expr> equation) {
        List<Expr> variables = Expr.variables("v", 2);
        Expr value = equation.apply(variables.get(0), variables.get(1));
        Tape tape = derivations
                .of(Slope.class, List.of(variables.get(0), variables.get(1), value), () -> {
                    derived++;
                    return new Slope(new Tape(variables, List.of(value.derivative(variables.get(0)))));
                })
                .tape();
        assertThat(new Batch(tape, Timeline.years(3, 3)).at(new double[][] {{2}, {5}})[0])
                .containsExactly(tape.at(3, 2, 5));
        return tape.at(3, 2, 5)[0];
    }

    @Test
    void equationsThatDifferOnlyInTheirDataShareADerivationAndKeepTheirOwnData() {
        assertThat(slopeOf((x, y) -> x.times(x).times(Expr.known("a", time -> time))))
                .isEqualTo(12);
        assertThat(slopeOf((x, y) -> x.times(x).times(Expr.known("b", time -> 10 * time))))
                .isEqualTo(120);
        assertThat(derived).isOne();
    }

    @Test
    void anotherConstantOperationOrOrderOfVariablesIsAnotherForm() {
        assertThat(slopeOf((x, y) -> x.times(3).times(y))).isEqualTo(15);
        assertThat(slopeOf((x, y) -> x.times(4).times(y))).isEqualTo(20);
        assertThat(slopeOf((x, y) -> x.times(4).plus(y))).isEqualTo(4);
        assertThat(slopeOf((x, y) -> y.times(4).plus(x))).isEqualTo(1);
        assertThat(derived).isEqualTo(4);
    }

    @Test
    void oneKnownValueUsedTwiceIsNotTwo() {
        Expr two = Expr.known("a", time -> 2);
        assertThat(slopeOf((x, y) -> x.times(two).times(two))).isEqualTo(4);
        assertThat(slopeOf((x, y) -> x.times(two).times(Expr.TIME))).isEqualTo(6);
    }

    @Test
    void aThreadThatAsksDuringADerivationWaitsForIt() throws InterruptedException, ExecutionException {
        List<Expr> x = Expr.variables("x", 1);
        Slope first = new Slope(new Tape(x, x));
        FutureTask<Slope> second =
                new FutureTask<>(() -> derivations.of(Slope.class, x, () -> new Slope(new Tape(x, x))));
        Thread other = new Thread(second);

        derivations.of(Slope.class, x, () -> {
            other.start();
            while (other.getState() == Thread.State.RUNNABLE) {
                Thread.onSpinWait();
            }
            return first;
        });

        assertThat(second.get()).isSameAs(first);
    }

    @Test
    void onlyTheLatestAreKept() {
        IntStream.range(2, 100)
                .forEach(
                        factor -> assertThat(slopeOf((x, y) -> x.times(factor))).isEqualTo(factor));
        assertThat(slopeOf((x, y) -> x.times(99)) + slopeOf((x, y) -> x.times(2)))
                .isEqualTo(101);
        assertThat(derived).isEqualTo(99);
    }
}
