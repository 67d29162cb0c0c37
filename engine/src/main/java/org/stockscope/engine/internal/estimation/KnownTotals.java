package org.stockscope.engine.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Expr;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;

/** Totals of a stock that has none of its own. */
public final class KnownTotals {
    private KnownTotals() {}

    /** Those of an observer that gives only the stock, under the model's known fishing. */
    public static Estimates of(Problem problem, TimeSeries stock, Observations data) {
        return Estimates.of(of(
                stock,
                data,
                (x, effort) -> ObservationModel.underEffort(problem, x, effort).totals()));
    }

    /** Named equations in the stock and the effort, at each time of the stock. */
    public static TimeSeries of(
            TimeSeries stock, Observations data, BiFunction<List<Expr>, Expr, Map<String, Expr>> equations) {
        List<String> names = new ArrayList<>();
        StockTape totals = new StockTape(stock.columns().size(), (x, effort) -> {
            Map<String, Expr> quantities = equations.apply(x, effort);
            names.addAll(quantities.keySet());
            return List.copyOf(quantities.values());
        });
        return TimeSeries.of(
                stock.times(),
                names,
                k -> totals.at(
                        stock.times().at(k),
                        stock.row(k),
                        k < data.times().size() ? data.at(k).effort() : Double.NaN));
    }
}
