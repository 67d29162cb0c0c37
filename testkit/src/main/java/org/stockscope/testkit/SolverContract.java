package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.Solution;
import org.stockscope.data.Timeline;
import org.stockscope.solver.Solver;

/** What a {@link Solver} must do. */
public interface SolverContract extends PluginContract {
    /** The error that it may leave on the logistic equation, with these keys. */
    default double tolerance() {
        return 1e-6;
    }

    /** At times that are not its own steps. */
    @Test
    default void meetsItsToleranceOnTheLogisticEquation() {
        Timeline times = Timeline.of(0, 0.137, 60);
        Solution path = Subject.of(this)
                .as(Solver.class)
                .solve((time, x) -> new double[] {x[0] * (1 - x[0])}, new double[] {0.1}, times);
        assertThat(path.brokeDownAt()).as("the breakdown").isEmpty();
        assertThat(path.states().stream().mapToDouble(state -> state[0]).toArray())
                .as("the solution")
                .containsExactly(
                        IntStream.range(0, times.size())
                                .mapToDouble(k -> 1 / (1 + 9 * Math.exp(-times.at(k))))
                                .toArray(),
                        within(tolerance()));
    }

    /** The solution of x' = x² from 1 has no value after time 1. */
    @Test
    default void reportsABreakdown() {
        Solution path = Subject.of(this)
                .as(Solver.class)
                .solve((time, x) -> new double[] {x[0] * x[0]}, new double[] {1}, Timeline.of(0, 0.3, 10));
        assertThat(path.brokeDownAt().orElse(Double.NaN))
                .as("the time of the breakdown")
                .isCloseTo(1, within(0.3));
        assertThat(path.states()).as("the states up to then").hasSize(4);
    }
}
