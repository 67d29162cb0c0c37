package org.stockscope.stock;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stockscope.data.Survey;
import org.stockscope.math.Expr;
import org.stockscope.model.Production;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;

/** What a survey that is not by class is proportional to. */
public final class Indices {
    private Indices() {}

    public static boolean isCatchRate(Survey survey) {
        return survey.measures() == Survey.Measure.FISHABLE_BIOMASS;
    }

    /**
     * Nothing if the model cannot tell it.
     *
     * @param alive the fish that are alive at the survey's timing
     */
    public static Optional<Expr> of(
            Survey survey,
            Problem problem,
            List<Expr> stock,
            Optional<List<Expr>> fishing,
            Supplier<List<Expr>> alive) {
        Optional<Production> biomass = problem.find(Production.class);
        if (biomass.isPresent()) {
            return Optional.of(
                    isCatchRate(survey)
                            ? biomass.get()
                                    .mean(stock.get(0), fishing.orElseThrow().get(0))
                            : alive.get().get(0));
        }
        Optional<Totals> totals = problem.find(Totals.class);
        return switch (survey.measures()) {
            case SSB -> totals.map(model -> model.of(stock, fishing).get(Totals.SSB));
            case BIOMASS -> totals.flatMap(Totals::stockWeight).map(weight -> Expr.dot(alive.get(), weight.values()));
            case FISHABLE_BIOMASS ->
                totals.flatMap(Totals::catchWeight)
                        .flatMap(weight -> fishing.map(f -> Expr.dot(Expr.products(alive.get(), f), weight.values())
                                .div(Expr.sum(f).max(Expr.of(1e-100)))));
            case NUMBERS -> Optional.of(Expr.sum(alive.get()));
        };
    }
}
