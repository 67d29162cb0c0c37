package org.stockscope.engine.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.math.Expr;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.Equilibrium;
import org.stockscope.stock.StockTape;

/** A start for an observer that was given none: a steady stock that would yield the first catch. */
public final class FirstGuess {
    private static final int YEARS_TO_SETTLE = 300;
    private static final int RESCALINGS = 20;

    private FirstGuess() {}

    /** An observer's problem, with a guess from the first catches unless it has a start. */
    public static Problem problemOf(Estimator estimator, Stream<Observation> steps, double period) {
        return estimator.hasStart()
                ? estimator.problem()
                : estimator.problem().withInitialState(of(estimator.problem(), steps, period));
    }

    /** Whether the model gives a catch to guess from. */
    public static boolean isPossible(Problem problem) {
        return problem.catchOf(Expr.variables("x", problem.classes().size()), Expr.variable("effort"))
                .isPresent();
    }

    static double[] of(Problem problem, Stream<Observation> steps, double period) {
        double[] stock = problem.initialState();
        Optional<Observation> first = steps.filter(step -> step.totalCatch() > 0 || step.firstClassCatch() > 0)
                .findFirst();
        if (first.isEmpty() || !isPossible(problem)) {
            return stock;
        }
        Observation step = first.get();
        double during = Efforts.of(problem, step, period);
        Optional<Survival> survival = problem.find(Survival.class);
        Optional<Recruitment> apart = problem.find(Recruitment.class)
                .filter(model -> !model.recruits(
                                Expr.variables("x", problem.classes().size()), Expr.variable("effort"))
                        .is(0));
        if (survival.isPresent() || apart.isPresent()) {
            StockTape recruited = new StockTape(
                    stock.length,
                    (x, effort) -> apart.map(model -> model.joined(model.survivors(x, effort), Expr.ONE))
                            .orElseGet(() -> {
                                List<Expr> next =
                                        new ArrayList<>(survival.orElseThrow().survivors(x, effort));
                                next.set(0, next.get(0).plus(1));
                                return next;
                            }));
            int perYear = problem.stepsPerYear();
            for (int k = 0; k < (YEARS_TO_SETTLE + stock.length) * perYear; k++) {
                stock = recruited.at(step.time() + (double) (k % perYear) / perYear, stock, during);
            }
        }
        if (problem.dynamics().isContinuous()) {
            stock = Equilibrium.of(problem, step.time(), during)
                    .filter(rest -> Arrays.stream(rest).allMatch(fish -> fish > 0))
                    .orElse(stock);
        }
        Expr duration = Expr.of(problem.integratesCatch() ? period : 1);
        StockTape caught = new StockTape(
                stock.length,
                (x, effort) -> problem.inCatchUnit(problem.catchOf(x, effort).orElseThrow()).stream()
                        .map(duration::times)
                        .toList());
        // Once is enough for a catch that is linear in the stock.
        for (int round = 0; round < (survival.isPresent() ? 1 : RESCALINGS); round++) {
            double[] byClass = caught.at(step.time(), stock, during);
            double factor = step.totalCatch() > 0
                    ? step.totalCatch() / Arrays.stream(byClass).sum()
                    : step.firstClassCatch() / byClass[0];
            if (factor > 0 && Double.isFinite(factor)) {
                stock = Arrays.stream(stock).map(fish -> fish * factor).toArray();
            }
        }
        return stock;
    }
}
