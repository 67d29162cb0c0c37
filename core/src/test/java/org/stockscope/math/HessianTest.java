package org.stockscope.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HessianTest {
    private static final List<BinaryOperator<Expr>> OPERATIONS = List.of(
            Expr::plus,
            Expr::minus,
            Expr::times,
            Expr::max,
            (a, b) -> a.div(positive(b)),
            (a, b) -> positive(a).pow(b.sin()),
            (a, b) -> positive(a).pow(1.7),
            (a, b) -> Expr.of(2).pow(b.cos()),
            (a, b) -> a.sin().exp(),
            (a, b) -> positive(a).log(),
            (a, b) -> positive(a).sqrt(),
            (a, b) -> a.negate().times(Expr.TIME),
            (a, b) -> a.step().times(b));

    private final List<Expr> variables = Expr.variables("x", 3);
    private final Expr x = variables.get(0), y = variables.get(1), z = variables.get(2);
    private final double[] point = {0.3, -0.7, 1.1};

    @Test
    void equalsTheGradientsOfTheGradientOnRandomEquations() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Expr> parts = new ArrayList<>(variables);
            while (parts.size() < 15) {
                parts.add(OPERATIONS
                        .get(random.nextInt(OPERATIONS.size()))
                        .apply(parts.get(random.nextInt(parts.size())), parts.get(random.nextInt(parts.size()))));
            }
            Expr equation = Expr.sum(parts.subList(9, 15));
            Hessian hessian = Hessian.of(equation, variables, List.of());
            for (int i = 0; i < 3; i++) {
                Expr slope = equation.derivative(variables.get(i));
                assertSame(hessian.gradient().get(i), slope);
                for (int j = 0; j <= i; j++) {
                    assertSame(hessian.rows().get(i).getOrDefault(j, Expr.ZERO), slope.derivative(variables.get(j)));
                }
            }
        }
    }

    @Test
    void leavesOutWhatIsZeroByItsFormOrBetweenVariablesSetApart() {
        Hessian hessian = Hessian.of(x.times(y).times(z.exp()), variables, List.of(y, z));

        assertThat(hessian.rows())
                .map(row -> List.copyOf(row.keySet()))
                .containsExactly(List.of(), List.of(0), List.of(0));
        assertSame(hessian.rows().get(2).getOrDefault(0, Expr.ZERO), y.times(z.exp()));
    }

    @Test
    void squaresLeaveOutHowTheErrorsBend() {
        Hessian squares =
                Hessian.ofSquares(List.of(x.times(y), y.exp(), Expr.ONE), List.of(z, Expr.of(3), z), List.of(x, y));

        List<Expr> found = IntStream.range(0, 2)
                .boxed()
                .flatMap(i -> squares.rows().get(i).values().stream())
                .toList();
        assertThat(found).hasSize(3);
        assertSame(found.get(0), z.times(y).times(y));
        assertSame(found.get(1), z.times(x).times(y));
        assertSame(found.get(2), z.times(x).times(x).plus(y.times(2).exp().times(3)));
    }

    private void assertSame(Expr found, Expr expected) {
        double[] both = new Tape(variables, List.of(found, expected)).at(0.9, point);
        assertThat(both[0]).isCloseTo(both[1], within(1e-11 * (1 + Math.abs(both[1]))));
    }

    private static Expr positive(Expr any) {
        return any.times(any).plus(0.5);
    }
}
