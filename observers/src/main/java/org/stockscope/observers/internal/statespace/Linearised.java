package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Batch;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;
import org.stockscope.math.Partial;
import org.stockscope.math.Tape;

/** Equations with their sparse Jacobian, ready to evaluate at any point. */
final class Linearised implements Derivations.Derived<Linearised> {
    private final int equations;
    private final int[] starts;
    private final int[] variables;
    private final Tape tape;

    /** Differentiates in the first {@code moving} of the variables. */
    Linearised(List<Expr> values, List<Expr> all, int moving) {
        equations = values.size();
        List<Partial> partials = Partial.of(values, all.subList(0, moving));
        variables = partials.stream().mapToInt(Partial::variable).toArray();
        starts = new int[equations + 1];
        partials.forEach(partial -> starts[partial.equation() + 1]++);
        Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + starts[i]);
        tape = new Tape(
                all,
                Stream.concat(values.stream(), Partial.slopes(partials).stream())
                        .toList());
    }

    private Linearised(Linearised other, Tape tape) {
        equations = other.equations;
        starts = other.starts;
        variables = other.variables;
        this.tape = tape;
    }

    /** In all the variables. It is derived once for all equations of one form. */
    static Linearised of(List<Expr> values, List<Expr> all, Derivations derivations) {
        return derivations.of(
                Linearised.class,
                Stream.of(all, List.of(Expr.of(all.size())), values)
                        .flatMap(List::stream)
                        .toList(),
                () -> new Linearised(values, all, all.size()));
    }

    @Override
    public Linearised withTapes(UnaryOperator<Tape> change) {
        return new Linearised(this, change.apply(tape));
    }

    /** The lines at each time's index, through a point for each. */
    IntFunction<At> along(Timeline times, double[][] points) {
        double[][] columns = new Batch(tape, times).at(Vectors.transposed(points));
        return k -> {
            double[] numbers = new double[columns.length];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = columns[i][k];
            }
            return new At(numbers, points[k]);
        };
    }

    At at(double time, double[] point) {
        return new At(tape.at(time, point), point);
    }

    /** The equations as straight lines through one point. */
    final class At {
        private final double[] numbers;
        private final double[] point;

        private At(double[] numbers, double[] point) {
            this.numbers = numbers;
            this.point = point;
        }

        double value(int equation) {
            return numbers[equation];
        }

        /** The line's value at another point. */
        double value(int equation, double[] other) {
            return numbers[equation] + slopeTimes(equation, other) - slopeTimes(equation, point);
        }

        double slopeTimes(int equation, double[] vector) {
            double sum = 0;
            for (int e = starts[equation]; e < starts[equation + 1]; e++) {
                sum += numbers[equations + e] * vector[variables[e]];
            }
            return sum;
        }

        /** target += factor × the equation's slopes. */
        void addSlopes(int equation, double factor, double[] target) {
            for (int e = starts[equation]; e < starts[equation + 1]; e++) {
                target[variables[e]] += factor * numbers[equations + e];
            }
        }

        /** The covariance of an equation with each variable. */
        double[] covarianceOf(int equation, double[][] covariance) {
            double[] product = new double[covariance.length];
            for (int e = starts[equation]; e < starts[equation + 1]; e++) {
                Vectors.add(product, numbers[equations + e], covariance[variables[e]]);
            }
            return product;
        }

        double varianceOf(int equation, double[][] covariance) {
            double sum = 0;
            for (int e = starts[equation]; e < starts[equation + 1]; e++) {
                sum += numbers[equations + e] * slopeTimes(equation, covariance[variables[e]]);
            }
            return sum;
        }
    }
}
