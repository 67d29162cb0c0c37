package org.stockscope.engine.internal.judging;

import java.util.ArrayList;
import java.util.List;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Warns of parameters that the user asked to have estimated, by an observer that does not estimate them. */
public final class HeldGuesses {
    private HeldGuesses() {}

    public static Verdict of(Problem problem, Result result) {
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        Expr effort = Expr.variable("effort");
        List<Expr> equations = new ArrayList<>();
        problem.find(Survival.class).ifPresent(model -> equations.addAll(model.survivors(stock, effort)));
        problem.dynamics().rightHandSide(stock, effort).ifPresent(equations::addAll);
        List<String> estimated =
                result.parameters().stream().map(Result.Parameter::name).toList();
        List<String> held = Unknown.in(equations).stream()
                .map(Unknown::name)
                .filter(name -> !estimated.contains(name))
                .toList();
        return held.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "guesses-held",
                                "It does not estimate {parameters}: where it needs a value, it takes the guess.")
                        .with("parameters", held));
    }
}
