package org.stockscope.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.spi.Formula;

class ExprTest {
    private final Expr x = Expr.variable("x");
    private final Expr y = Expr.variable("y");

    private double at(Expr equation, double xValue, double yValue) {
        return new Tape(List.of(x, y), List.of(equation)).at(0, xValue, yValue)[0];
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * y - x / y",
                "x ^ y",
                "-exp(x * y) + x * x",
                "log(x * exp(y))",
                "sqrt(x + y)",
                "sin(x) * cos(y)",
                "max(x, y) * min(x, y ^ 3)",
                "abs(x - y)",
                "step(x - y) * x"
            })
    void firstAndSecondDerivativesMatchDifferences(String formula) {
        Expr value = Formula.parse(formula, Map.of("x", x, "y", y));
        Random random = new Random(1);
        double h = 1e-6;
        for (Expr equation : List.of(value, value.derivative(x))) {
            for (int i = 0; i < 20; i++) {
                double a = 0.2 + random.nextDouble();
                double b = 0.2 + random.nextDouble();
                List<Expr> slopes = equation.gradient(List.of(x, y));
                assertThat(at(slopes.get(0), a, b))
                        .isCloseTo((at(equation, a + h, b) - at(equation, a - h, b)) / (2 * h), within(1e-6));
                assertThat(at(slopes.get(1), a, b))
                        .isCloseTo((at(equation, a, b + h) - at(equation, a, b - h)) / (2 * h), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3|7",
                "-2^2|-4",
                "2^3^2|512",
                "2**-1|0.5",
                "8 / 4 / 2|1",
                "1 - 2 - 3|-4",
                "(1 + 2) * 3|9",
                "1.5e2 + .5|150.5",
                "cos(pi)|-1",
                "pow(2, 3) - min(4, 5)|4",
                " ln( exp( 2 ) ) |2"
            })
    void formulasFollowTheUsualPrecedence(String formula, double expected) {
        assertThat(Formula.parse(formula, Map.of()).constant().orElseThrow()).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 x|a product needs its *",
                "0,5|with a point",
                "z + 1|z has no value",
                "foo(1)|no function foo",
                "(1 + 2|expected )",
                "1 +|expected a number",
                "min(1)|takes two values"
            })
    void aBadFormulaNamesItsFault(String formula, String message) {
        assertThatThrownBy(() -> Formula.parse(formula, Map.of("x", x)))
                .hasMessageContaining(message)
                .hasMessageContaining("near character");
    }

    @Test
    void deepNestingIsRefusedButALongSumIsNot() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(50_000) + "1", Map.of()))
                .hasMessageContaining("nested");
        Expr sum = Formula.parse("x" + " + x".repeat(50_000), Map.of("x", x));
        assertThat(at(sum.derivative(x), 1, 0)).isEqualTo(50_001);
    }

    @Test
    void knownValuesFollowTheTime() {
        Tape tape = new Tape(
                List.of(x),
                List.of(x.times(Expr.known("double", time -> 2 * time)).plus(Expr.TIME)));
        assertThat(tape.at(3, 10)).containsExactly(63);
    }

    @Test
    void anUnknownIsItsGuessUntilATapeListsIt() {
        Unknown share = Unknown.of("share", 0.2).between(0, 1);
        assertThat(new Tape(List.of(), List.of(share.value())).at(0)[0]).isCloseTo(0.2, within(1e-15));
        assertThat(new Tape(List.of(share.variable()), List.of(share.value())).at(0, 0))
                .containsExactly(0.5);
        assertThat(Unknown.in(List.of(x.times(share.value())))).containsExactly(share);
    }

    @Test
    void aTapeRefusesAVariableThatItWasNotGiven() {
        assertThatThrownBy(() -> new Tape(List.of(x), List.of(x.plus(y)))).hasMessageContaining("variable y");
    }

    @Test
    void aJacobianKeepsOnlyWhatIsNotZero() {
        List<Partial> partials = Partial.of(List.of(x.times(3), x.times(y)), List.of(x, y));
        assertThat(partials)
                .extracting(each -> each.equation() + "/" + each.variable())
                .containsExactly("0/0", "1/0", "1/1");
        assertThat(new Tape(List.of(x, y), Partial.slopes(partials)).at(0, 5, 7))
                .containsExactly(3, 7, 5);
    }
}
