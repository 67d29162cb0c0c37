package org.stockscope.engine.internal.estimation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Expr;
import org.stockscope.model.Harvest;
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

    /** Each fleet's part of them. A continuous model's catch does not follow from its stock at one time, so it has none. */
    public static Map<String, Estimates> byFleet(Problem problem, TimeSeries stock, Observations data) {
        Map<String, Estimates> all = new LinkedHashMap<>();
        problem.fleets().stream()
                .filter(fleet -> problem.find(Harvest.class).isPresent())
                .forEach(fleet -> all.put(
                        fleet.name(),
                        Estimates.of(of(
                                stock,
                                data,
                                (x, effort) -> ObservationModel.underEffort(problem, x, effort)
                                        .totalsOf(fleet.name())))));
        return all;
    }

    /** Fleets' totals, scaled to add up to an observer's own, which need not be those of its stock. */
    public static Map<String, Estimates> scaledTo(Estimates whole, Map<String, Estimates> fleets) {
        Map<String, Estimates> scaled = new LinkedHashMap<>();
        fleets.forEach((fleet, own) -> {
            TimeSeries part = own.values();
            scaled.put(
                    fleet,
                    Estimates.of(TimeSeries.of(
                            part.times(),
                            part.columns(),
                            k -> IntStream.range(0, part.columns().size())
                                    .mapToDouble(i -> {
                                        int column = whole.values()
                                                .columns()
                                                .indexOf(part.columns().get(i));
                                        double sum = fleets.values().stream()
                                                .mapToDouble(
                                                        each -> each.values().get(k, i))
                                                .sum();
                                        return column < 0
                                                        || !(sum > 0)
                                                        || k
                                                                >= whole.values()
                                                                        .times()
                                                                        .size()
                                                ? part.get(k, i)
                                                : part.get(k, i)
                                                        * whole.values().get(k, column)
                                                        / sum;
                                    })
                                    .toArray())));
        });
        return scaled;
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
