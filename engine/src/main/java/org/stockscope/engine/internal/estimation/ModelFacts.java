package org.stockscope.engine.internal.estimation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stockscope.data.Observations;
import org.stockscope.internal.stock.Efforts;
import org.stockscope.internal.stock.Equilibrium;
import org.stockscope.internal.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.model.Confinement;
import org.stockscope.observer.Problem;

/** What {@code check} says of the model itself, whatever the observers. */
public final class ModelFacts {
    private ModelFacts() {}

    public static List<String> of(Problem given, Observations data) {
        if (given.dynamics()
                .rightHandSide(Expr.variables("x", given.classes().size()), Expr.variable("effort"))
                .isEmpty()) {
            return List.of();
        }
        Problem problem = given.withInitialState(
                FirstGuess.of(given, data.steps(), data.times().step()));
        double time = data.times().at(0);
        DoubleSummaryStatistics efforts = Efforts.of(problem, data).summaryStatistics();
        String under = Double.isNaN(efforts.getAverage())
                ? "Under the first year's fishing"
                : (efforts.getMin() == efforts.getMax() ? "Under the effort " : "Under the mean effort, ")
                        + Words.number(efforts.getAverage());
        List<String> facts = new ArrayList<>();
        facts.add(under
                + Equilibrium.of(problem, time, efforts.getAverage())
                        .map(rest -> ", the model has an equilibrium at " + Words.vector(rest) + ".")
                        .orElse(", the model finds no equilibrium above zero from the first catch's stock."));
        problem.find(Confinement.class).ifPresent(model -> facts.add(model.invariantDomain(time, efforts.getMin())));
        return facts;
    }
}
