package org.stockscope.observers.internal.statespace;

import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/**
 * A parameter of the means, such as a catchability.
 *
 * @param variable what the estimator moves freely
 * @param value the parameter, which rises with the variable
 * @param held whether it stays at its start
 */
public record FixedEffect(String name, Expr variable, double start, Expr value, boolean held) {
    /** The exponential of a variable further out than this would soon overflow. */
    private static final double WIDEST = 300;

    /** The variable at which it has a value, if it can have it. */
    public OptionalDouble variableAt(double wanted) {
        Tape tape = new Tape(List.of(variable), List.of(value));
        UnivariateFunction excess = x -> tape.at(0, x)[0] - wanted;
        return excess.value(-WIDEST) < 0 && excess.value(WIDEST) > 0
                ? OptionalDouble.of(new BisectionSolver(1e-13).solve(1000, excess, -WIDEST, WIDEST))
                : OptionalDouble.empty();
    }

    /** Its value at a distance from a position. One that is its own variable has no unit of distance but its size. */
    double valueAt(double position, double distance) {
        double unit = value.equals(variable) ? Math.max(0.1, Math.abs(position)) : 1;
        return new Tape(List.of(variable), List.of(value)).at(0, position + unit * distance)[0];
    }

    /** This parameter, held where its variable has a value. */
    public FixedEffect heldAt(double position) {
        return new FixedEffect(name, variable, position, value, true);
    }
}
