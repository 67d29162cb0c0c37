package org.stockscope.observers.internal.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.math.Expr;
import org.stockscope.model.Flow;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;

/** The map Φ = (h, ḣ, ..., h⁽ⁿ⁻¹⁾) from a stock to its catch rate's derivatives, and Φ's Jacobian J. The effort is taken as constant. */
final class CatchDerivatives {
    /** Beyond this, J is singular to working precision for any stock model. */
    static final int MOST_CLASSES = 10;

    private final int size;
    private final StockTape tape;

    CatchDerivatives(Problem problem) {
        size = problem.classes().size();
        if (size > MOST_CLASSES) {
            throw new BadInputException(Message.of(
                            "error-too-many-classes-for-derivatives",
                            "one catch cannot tell {classes,whole} classes apart by its derivatives (at most {most,whole}): use kalman")
                    .with("classes", size)
                    .with("most", MOST_CLASSES));
        }
        Flow flow = problem.get(Flow.class);
        tape = new StockTape(size, (stock, effort) -> {
            List<Expr> rates = flow.rates(stock, effort);
            List<Expr> all = new ArrayList<>(rates);
            Expr derivative = ObservationModel.totalOf(problem, flow.catchRates(stock, effort));
            for (int order = 0; order < size; order++) {
                derivative = order == 0 ? derivative : derivative.along(stock, rates);
                all.addAll(derivative.gradient(stock));
            }
            return all;
        });
    }

    At at(double time, double[] stock, double effort) {
        return new At(tape.at(time, stock, effort));
    }

    /** The model's rates and J at one stock. */
    final class At {
        /** The rates, then J row by row. */
        private final double[] values;

        private At(double[] values) {
            this.values = values;
        }

        double[] rates() {
            return Arrays.copyOf(values, size);
        }

        /** φ, the catch rate's nth derivative: that of Φ's last component along the rates. */
        double lastDerivative() {
            return IntStream.range(0, size)
                    .mapToDouble(i -> values[size * size + i] * values[i])
                    .sum();
        }

        double[][] jacobian() {
            return LinearSystem.matrix(values, size, size);
        }
    }
}
