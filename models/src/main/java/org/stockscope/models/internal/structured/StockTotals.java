package org.stockscope.models.internal.structured;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.model.Totals;
import org.stockscope.spi.PerClass;

/** Biomass, spawning stock, recruitment and mean F, as far as the keys allow. */
record StockTotals(LifeCycle cycle) implements Totals {

    @Override
    public Map<String, Expr> of(List<Expr> stock, Optional<List<Expr>> fishing) {
        Map<String, Expr> totals = new LinkedHashMap<>();
        stockWeight().ifPresent(weight -> totals.put(BIOMASS, Expr.dot(stock, weight.values())));
        fishing.flatMap(f -> cycle.biology().matureWeight().map(weight -> Expr.dot(cycle.atSpawning(stock, f), weight)))
                .ifPresent(spawners -> totals.put(SSB, spawners));
        // A first stage that keeps some of its fish holds more than recruits.
        if (cycle.shareStaying(0).is(0)) {
            totals.put(RECRUITMENT, stock.get(0));
        }
        fishing.ifPresent(f -> totals.put(FBAR, mean(f)));
        return totals;
    }

    @Override
    public Optional<PerClass> stockWeight() {
        return cycle.biology().stockWeight();
    }

    @Override
    public Optional<PerClass> catchWeight() {
        return cycle.biology().catchWeight().or(this::stockWeight);
    }

    @Override
    public Optional<PerClass> landedFraction() {
        return cycle.biology().landedFraction();
    }

    @Override
    public Optional<PerClass> landedWeight() {
        return cycle.biology().landedWeight();
    }

    private Expr mean(List<Expr> fishing) {
        List<Expr> averaged =
                cycle.biology().averaged().stream().map(fishing::get).toList();
        return Expr.sum(averaged).div(averaged.size());
    }
}
