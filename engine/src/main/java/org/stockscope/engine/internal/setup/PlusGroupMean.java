package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.math.Expr;

/** Folds the values of several ages into that of their plus group. */
record PlusGroupMean(List<Table> catches) {
    /** Their mean, weighted by each age's catch. Without a catch it is the youngest age's, which has most fish. */
    Expr of(List<Expr> values, List<String> ages) {
        if (values.size() <= 1 || catches.isEmpty()) {
            return values.isEmpty() ? Expr.ZERO : values.get(0);
        }
        List<DoubleUnaryOperator> caught = ages.stream().map(this::caughtAt).toList();
        Expr mean = values.get(0);
        for (int i = 1; i < values.size(); i++) {
            DoubleUnaryOperator own = caught.get(i);
            Expr share = Expr.known("share of age " + ages.get(i), time -> {
                double all = caught.stream()
                        .mapToDouble(age -> age.applyAsDouble(time))
                        .sum();
                return all > 0 ? own.applyAsDouble(time) / all : 0;
            });
            mean = mean.plus(values.get(i).minus(values.get(0)).times(share));
        }
        return mean;
    }

    /** The catch of an age in all fleets, by time. */
    private DoubleUnaryOperator caughtAt(String age) {
        int[] columns = catches.stream().mapToInt(table -> table.columnOf(age)).toArray();
        return time -> IntStream.range(0, columns.length)
                .mapToDouble(i -> caughtIn(catches.get(i), time, columns[i]))
                .sum();
    }

    private static double caughtIn(Table caught, double time, int column) {
        int row = caught.rowAtOrBefore(time);
        return row >= 0 && column >= 0 && caught.get(row, column) > 0 ? caught.get(row, column) : 0;
    }
}
