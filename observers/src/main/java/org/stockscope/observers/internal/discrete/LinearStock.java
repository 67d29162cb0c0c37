package org.stockscope.observers.internal.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Expr;
import org.stockscope.math.Partial;
import org.stockscope.math.Tape;
import org.stockscope.model.Harvest;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The matrices of x(k+1) = A(k) x(k) + Λ × recruits and y(k) = C(k) x(k): (9) of the 2010 paper, where A is Γ and C is θ. */
final class LinearStock {
    private final int classes;
    private final int[] rows;
    private final int[] columns;
    private final Tape entries;
    private final boolean joinsFirstClass;

    LinearStock(Problem problem, Reading reading) {
        classes = problem.classes().size();
        List<Expr> stock = Expr.variables("x", classes);
        Expr effort = Expr.variable("effort");
        Optional<Recruitment> spread = problem.find(Recruitment.class)
                .filter(model -> problem.find(Survival.class).isEmpty()
                        && problem.find(Harvest.class).isPresent());
        joinsFirstClass = spread.isEmpty();
        List<Expr> left = spread.map(model -> model.survivors(stock, effort))
                .orElseGet(() -> problem.get(Survival.class).survivors(stock, effort));
        List<Expr> caught =
                (joinsFirstClass ? problem.get(Survival.class) : problem.get(Harvest.class)).caught(stock, effort);
        List<Partial> survivors = Partial.of(left, stock);
        rows = survivors.stream().mapToInt(Partial::equation).toArray();
        columns = survivors.stream().mapToInt(Partial::variable).toArray();
        List<Expr> all =
                new ArrayList<>(reading.predicted(problem.inCatchUnit(caught)).gradient(stock));
        all.addAll(spread.map(Recruitment::shares)
                .orElseGet(() -> IntStream.range(0, classes)
                        .mapToObj(i -> i == 0 ? Expr.ONE : Expr.ZERO)
                        .toList()));
        all.addAll(Partial.slopes(survivors));
        if (!joinsFirstClass
                && (stock.stream().anyMatch(Expr.sum(all)::dependsOn)
                        || hasConstantTerm(
                                Stream.concat(left.stream(), caught.stream()).toList(), stock, effort))) {
            throw problem.lacking(Survival.class);
        }
        if (stock.stream().anyMatch(Expr.sum(all)::dependsOn)) {
            throw new BadInputException(
                    Message.of(
                            "error-needs-linear-survivors",
                            "it needs survivors and catches that are linear in the stock, and this model's are not: use smoother or kalman"));
        }
        entries = new Tape(List.of(effort), all);
    }

    /** Whether an empty stock gives anything but 0. The time, the effort and each table take 0.618, which is unlikely to make a term vanish. */
    private static boolean hasConstantTerm(List<Expr> equations, List<Expr> stock, Expr effort) {
        List<Expr> empty = Expr.substitute(equations, stock, Collections.nCopies(stock.size(), Expr.ZERO));
        return Arrays.stream(
                        new Tape(List.of(effort), Expr.withKnownValues(empty, known -> time -> 0.618)).at(0.618, 0.618))
                .anyMatch(value -> value != 0);
    }

    /** Whether Λ is the first class alone, as in a {@link Survival}. */
    boolean joinsFirstClass() {
        return joinsFirstClass;
    }

    Matrices at(Observation step) {
        return new Matrices(entries.at(step.time(), step.effort()));
    }

    /** A, Λ and C during one step. */
    final class Matrices {
        /** C, Λ, then the entries of A that are not zero. */
        private final double[] values;

        private Matrices(double[] values) {
            this.values = values;
        }

        /** A x. */
        double[] survivors(double[] stock) {
            double[] survivors = new double[classes];
            for (int i = 0; i < rows.length; i++) {
                survivors[rows[i]] += values[2 * classes + i] * stock[columns[i]];
            }
            return survivors;
        }

        /** C x. */
        double caught(double[] stock) {
            return Vectors.dot(stock, values);
        }

        /** Λ. */
        double[] direction() {
            return Arrays.copyOfRange(values, classes, 2 * classes);
        }

        /** Whether the catch shows recruits that came in along a direction: whether θΛ is more than rounding. */
        boolean sees(double[] direction) {
            double gross = 0;
            for (int i = 0; i < classes; i++) {
                gross += Math.abs(values[i] * direction[i]);
            }
            return Math.abs(caught(direction)) > 1e-12 * gross;
        }

        boolean sameAs(Matrices other) {
            return Arrays.equals(values, other.values);
        }
    }
}
