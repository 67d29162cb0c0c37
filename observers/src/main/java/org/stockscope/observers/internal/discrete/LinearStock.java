package org.stockscope.observers.internal.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockscope.data.Observation;
import org.stockscope.math.Expr;
import org.stockscope.math.Partial;
import org.stockscope.math.Tape;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;

/** The matrices of x(k+1) = A(k) x(k) + recruits and y(k) = C(k) x(k), read off a model's {@link Survival}. */
final class LinearStock {
    private final int classes;
    private final int[] rows;
    private final int[] columns;
    private final Tape entries;

    LinearStock(Problem problem, Reading reading) {
        Survival survival = problem.get(Survival.class);
        classes = problem.classes().size();
        List<Expr> stock = Expr.variables("x", classes);
        Expr effort = Expr.variable("effort");
        List<Partial> survivors = Partial.of(survival.survivors(stock, effort), stock);
        rows = survivors.stream().mapToInt(Partial::equation).toArray();
        columns = survivors.stream().mapToInt(Partial::variable).toArray();
        List<Expr> all = new ArrayList<>(reading.predicted(problem.inCatchUnit(survival.caught(stock, effort)))
                .gradient(stock));
        all.addAll(Partial.slopes(survivors));
        if (stock.stream().anyMatch(Expr.sum(all)::dependsOn)) {
            throw new BadInputException("it needs survivors and catches that are linear in the stock, and this model's"
                    + " are not: use smoother or kalman");
        }
        entries = new Tape(List.of(effort), all);
    }

    Matrices at(Observation step) {
        return new Matrices(entries.at(step.time(), step.effort()));
    }

    /** A and C during one step. */
    final class Matrices {
        /** C, then the entries of A that are not zero. */
        private final double[] values;

        private Matrices(double[] values) {
            this.values = values;
        }

        /** A x. */
        double[] survivors(double[] stock) {
            double[] survivors = new double[classes];
            for (int i = 0; i < rows.length; i++) {
                survivors[rows[i]] += values[classes + i] * stock[columns[i]];
            }
            return survivors;
        }

        /** C x. */
        double caught(double[] stock) {
            return values[0] * stock[0] + caughtAfterFirst(stock);
        }

        /** The size of the first class that, with the other classes as they are, gives the catch. */
        double firstClassFor(double observed, double[] stock) {
            return (observed - caughtAfterFirst(stock)) / values[0];
        }

        boolean seesFirstClass() {
            return values[0] > 0;
        }

        boolean sameAs(Matrices other) {
            return Arrays.equals(values, other.values);
        }

        private double caughtAfterFirst(double[] stock) {
            double caught = 0;
            for (int i = 1; i < classes; i++) {
                caught += values[i] * stock[i];
            }
            return caught;
        }
    }
}
