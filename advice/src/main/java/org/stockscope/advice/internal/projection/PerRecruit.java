package org.stockscope.advice.internal.projection;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.internal.math.Vectors;

/** The steady stock that one recruit a year builds up under a mean F, and with a law the steady stock itself. */
public final class PerRecruit {
    private static final double LEAST_RECRUITS = 1e-9;
    private static final int DOUBLINGS = 80;

    private final Stepper stepper;
    private final Stepper.State state;

    /** The state's time must be one at which biology is averaged. */
    public PerRecruit(Stepper stepper, Stepper.State state) {
        this.stepper = stepper;
        this.state = state;
    }

    public Stepper.ProjectedYear at(double fishing) {
        return yearOf(stock(fishing), 1, fishing);
    }

    /** The steady stock under the law, if that holds it within bounds; an empty one if it dies out. */
    public Optional<Stepper.ProjectedYear> renewed(double fishing) {
        double[] one = stock(fishing);
        DoubleUnaryOperator surplus = recruits -> yearOf(one, recruits, fishing).recruits() / recruits - 1;
        double most = Math.scalb(LEAST_RECRUITS, DOUBLINGS);
        if (surplus.applyAsDouble(most) > 0) {
            return Optional.empty();
        }
        // From above, since a depensatory law also has a lower, unstable root.
        return Optional.of(yearOf(
                one,
                DoubleStream.iterate(most / 2, recruits -> recruits > LEAST_RECRUITS, recruits -> recruits / 2)
                        .filter(recruits -> surplus.applyAsDouble(recruits) > 0)
                        .map(recruits -> Roots.between(surplus, recruits, 2 * recruits))
                        .findFirst()
                        .orElse(0),
                fishing));
    }

    private Stepper.ProjectedYear yearOf(double[] one, double recruits, double fishing) {
        return stepper.year(
                stepper.state(state.time(), Vectors.times(one, recruits), state.selection(), state.parameters()),
                fishing);
    }

    /** Solves (I − A) x = (1, 0, ..., 0), reading A off the survivors of one fish in each class. */
    private double[] stock(double fishing) {
        int classes = state.stock().length;
        double[][] matrix = new double[classes][classes];
        for (int j = 0; j < classes; j++) {
            double[] survivors = yearOf(unit(classes, j), 1, fishing).survivors();
            for (int i = 0; i < classes; i++) {
                matrix[i][j] = (i == j ? 1 : 0) - survivors[i];
            }
        }
        return new LinearSystem(matrix).solve(unit(classes, 0));
    }

    private static double[] unit(int size, int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }
}
