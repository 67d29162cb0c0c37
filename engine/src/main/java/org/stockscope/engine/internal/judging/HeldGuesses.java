package org.stockscope.engine.internal.judging;

import java.util.ArrayList;
import java.util.List;
import org.stockscope.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Flow;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;

/** Warns of parameters that the user asked to have estimated, by an observer that does not estimate them. */
public final class HeldGuesses {
    private HeldGuesses() {}

    public static Verdict of(Problem problem, Result result) {
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        Expr effort = Expr.variable("effort");
        List<Expr> equations = new ArrayList<>();
        problem.find(Survival.class).ifPresent(model -> equations.addAll(model.survivors(stock, effort)));
        problem.find(Step.class).ifPresent(model -> equations.addAll(model.next(stock, effort)));
        problem.find(Flow.class).ifPresent(model -> equations.addAll(model.rates(stock, effort)));
        List<String> estimated =
                result.parameters().stream().map(Result.Parameter::name).toList();
        List<String> held = Unknown.in(equations).stream()
                .map(Unknown::name)
                .filter(name -> !estimated.contains(name))
                .toList();
        return held.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withWarning(
                        "It does not estimate " + Words.some(held) + ": where it needs a value, it takes the guess.");
    }
}
