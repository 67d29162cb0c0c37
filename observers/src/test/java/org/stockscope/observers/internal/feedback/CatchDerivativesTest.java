package org.stockscope.observers.internal.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Capability;
import org.stockscope.model.Flow;
import org.stockscope.model.Model;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Formula;

class CatchDerivativesTest {
    /** The 2009 paper's (9), with its parameters. */
    record Stages() implements Model, Flow {
        @Override
        public List<String> classes() {
            return List.of("0", "1", "2");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> rates(List<Expr> x, Expr effort) {
            Map<String, Expr> names = Map.of("a", x.get(0), "b", x.get(1), "c", x.get(2), "E", effort);
            return Stream.of(
                            "-1.3 * a + (5 - 0.1 * a) * (b + c) - 0.2 * a^2",
                            "0.8 * a - (0.9 + 0.07 * E) * b",
                            "0.8 * b - (0.85 + 0.15 * E) * c")
                    .map(rate -> Formula.parse(rate, names))
                    .toList();
        }

        @Override
        public List<Expr> catchRates(List<Expr> x, Expr effort) {
            return Expr.products(x, List.of(Expr.ZERO, effort.times(0.07), effort.times(0.15)));
        }
    }

    private final double[] stock = {21, 20, 15};

    @Test
    void lieDerivativesAreThoseWorkedByHand() {
        List<Expr> x = Expr.variables("x", 3);
        List<Expr> rates = new Stages().rates(x, Expr.of(0.5));
        List<Expr> chain = Stream.iterate(Expr.sum(new Stages().catchRates(x, Expr.of(0.5))), h -> h.along(x, rates))
                .limit(3)
                .toList();
        assertThat(new Tape(x, chain).at(0, stock))
                .containsExactly(new double[] {1.825, 0.092875, -0.591244}, within(1e-6));
    }

    @Test
    void theJacobianAndTheGainAreThoseWorkedByHand() {
        double[][] jacobian =
                new CatchDerivatives(Problem.of(new Stages())).at(0, stock, 0.5).jacobian();
        assertThat(new LUDecomposition(MatrixUtils.createRealMatrix(jacobian)).getDeterminant())
                .isCloseTo(0.001413832, within(1e-9));
        assertThat(new LinearSystem(jacobian).solve(new double[] {3 * 17, 3 * 17 * 17, 17 * 17 * 17}))
                .containsExactly(new double[] {-18513.559, 24016.004, -10527.469}, within(1e-3));
    }
}
