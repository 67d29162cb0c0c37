package org.stockscope.stock;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/** Equations in the stock and the effort, ready to evaluate. */
public final class StockTape {
    private final Tape tape;

    /** Flattens the equations that a function writes for a stock of so many classes. */
    public StockTape(int classes, BiFunction<List<Expr>, Expr, List<Expr>> equations) {
        List<Expr> variables = Expr.variables("x", classes + 1);
        Expr effort = variables.get(classes);
        List<Expr> written = equations.apply(variables.subList(0, classes), effort);
        tape = new Tape(variables, written);
    }

    /** Their values at a time. */
    public double[] at(double time, double[] stock, double effort) {
        double[] values = Arrays.copyOf(stock, stock.length + 1);
        values[stock.length] = effort;
        return tape.at(time, values);
    }
}
