package org.stockscope.stock;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.stock.Steps;
import org.stockscope.math.Expr;

/** Each fleet's part of each class's catch, by time. */
public final class FleetShares {
    private FleetShares() {}

    /**
     * For each fleet, a share for each class. Where no fleet has any at a time, the shares are those over all times, and after the last
     * time they stay as they were.
     *
     * @param amounts for each fleet its catch or its F, with a column for each class
     */
    public static List<List<Expr>> of(List<TimeSeries> amounts) {
        return amounts.stream()
                .map(own -> IntStream.range(0, own.columns().size())
                        .mapToObj(i -> shareOf(own, i, amounts))
                        .toList())
                .toList();
    }

    private static Expr shareOf(TimeSeries own, int column, List<TimeSeries> all) {
        Timeline times = own.times();
        double[] part = positive(own, column);
        double[] whole = new double[times.size()];
        for (TimeSeries fleet : all) {
            double[] more = positive(fleet, column);
            Arrays.setAll(whole, k -> whole[k] + more[k]);
        }
        double usual = Arrays.stream(part).sum() / Arrays.stream(whole).sum();
        if (!(usual > 0)) {
            return Expr.of(usual == 0 ? 0 : 1.0 / all.size());
        }
        return Expr.known("share", time -> {
            int k = Math.max(0, Steps.during(times, time));
            return whole[k] > 0 ? part[k] / whole[k] : usual;
        });
    }

    private static double[] positive(TimeSeries table, int column) {
        return Arrays.stream(table.column(column))
                .map(amount -> amount > 0 ? amount : 0)
                .toArray();
    }
}
