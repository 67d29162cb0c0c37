package org.stockscope.observers.internal.assessment;

import java.util.List;
import org.stockscope.observer.Result;
import org.stockscope.observers.internal.statespace.Filter;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Type;

@Type(
        name = "smoother",
        summary = "For real stocks: every year from all the data, with 95% limits",
        source = "with catch at age, the model of Nielsen and Berg (2014), Fisheries Research 158, 96-101")
record Smoother(@Inline Settings settings) implements StatisticalObserver {

    @Override
    public Result report(StockModel stock, Fit fit) {
        boolean needed = stock.formulation().problem().wants(Result.Part.RESIDUALS) || stock.hasSetNoises(fit);
        return Tables.of(stock, fit, stock.posteriorOf(fit), needed ? Filter.innovationsOf(fit) : List.of());
    }
}
