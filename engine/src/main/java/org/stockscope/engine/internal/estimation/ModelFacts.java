package org.stockscope.engine.internal.estimation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stockscope.data.Observations;
import org.stockscope.math.Expr;
import org.stockscope.model.Confinement;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.Equilibrium;

/** What {@code check} says of the model itself, whatever the observers. */
public final class ModelFacts {
    private ModelFacts() {}

    public static List<Message> of(Problem given, Observations data) {
        if (given.dynamics()
                .rightHandSide(Expr.variables("x", given.classes().size()), Expr.variable("effort"))
                .isEmpty()) {
            return List.of();
        }
        Problem problem = given.withInitialState(
                FirstGuess.of(given, data.steps(), data.times().step()));
        double time = data.times().at(0);
        DoubleSummaryStatistics efforts = Efforts.of(problem, data).summaryStatistics();
        Message under = (Double.isNaN(efforts.getAverage())
                        ? Message.of("under-first-fishing", "Under the first year's fishing")
                        : efforts.getMin() == efforts.getMax()
                                ? Message.of("under-effort", "Under the effort {effort}")
                                : Message.of("under-mean-effort", "Under the mean effort, {effort}"))
                .with("effort", efforts.getAverage());
        List<Message> facts = new ArrayList<>();
        facts.add(Equilibrium.of(problem, time, efforts.getAverage())
                .map(rest -> Message.of("has-equilibrium", "{under}, the model has an equilibrium at {stock}.")
                        .with("stock", rest))
                .orElse(Message.of(
                        "has-no-equilibrium",
                        "{under}, the model finds no equilibrium above zero from the first catch's stock."))
                .with("under", under));
        problem.find(Confinement.class)
                .ifPresent(model -> facts.add(Message.ofText(model.invariantDomain(time, efforts.getMin()))));
        return facts;
    }
}
