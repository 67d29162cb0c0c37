package org.stockscope.engine.internal.simulation;

import org.stockscope.stock.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.advice.Basis;
import org.stockscope.engine.internal.advice.Stepper;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** What a fit says of a stock and of how it is observed. It never changes, so all replicates share it. */
final class FittedStock {
    /** A series that has no value in so many last years is taken to have ended. */
    private static final int RECENT_YEARS = 3;

    private final Problem problem;
    private final Observations history;
    private final Basis basis;
    private final LastState last;
    private final List<LastState.Gauge> gauges;
    private final Tape measured;
    private final Tape scales;

    FittedStock(Plan origin) {
        if (origin.estimators().isEmpty()) {
            throw new BadInputException("it has no observer. Add smoother");
        }
        Basis.check(origin.problem());
        Plan.Evidence evidence = origin.evidence(Integer.MAX_VALUE);
        Runner.Run run = new Runner(origin.estimators().get(0), evidence).run();
        Verdict verdict = run.result().verdict();
        problem = run.problem();
        if (verdict.status() != Status.OK) {
            throw new BadInputException(
                    "its fit is " + verdict.status() + ". " + verdict.warnings().get(0));
        }
        last = run.result()
                .lastState()
                .filter(state -> problem.find(Cohorts.class).isPresent()
                        && state.gauges().stream().anyMatch(FittedStock::isOfCatch)
                        && (state.fishing().isPresent()
                                || state.gauges().stream().allMatch(FittedStock::isOfCatch)))
                .orElseThrow(
                        () -> new BadInputException(
                                "its first observer must state its uncertainty, on a model that speaks of F: put smoother first"));
        history = evidence.data().first(evidence.data().lastCatch() + 1);
        basis = new Basis(problem, evidence.data(), run.result(), 1);
        gauges = last.gauges().stream()
                .filter(gauge -> goesOn(gauge, run.result()))
                .toList();

        List<Expr> stock = Expr.variables("x", problem.classes().size());
        List<Expr> fishing = Expr.variables("F", stock.size());
        measured = new Tape(
                Stream.of(stock, fishing, last.variables())
                        .flatMap(List::stream)
                        .toList(),
                gauges.stream().map(gauge -> measure(gauge, stock, fishing)).toList());
        scales = new Tape(
                last.variables(),
                gauges.stream()
                        .map(gauge -> isOfCatch(gauge)
                                ? Expr.ONE
                                : gauge.expected()
                                        .div(measure(
                                                gauge,
                                                last.stock(),
                                                last.fishing().orElseThrow())))
                        .toList());
    }

    Problem problem() {
        return problem;
    }

    /** The data up to the last catch. */
    Observations history() {
        return history;
    }

    Basis basis() {
        return basis;
    }

    List<LastState.Gauge> gauges() {
        return gauges;
    }

    /** Each gauge's value without error. A drawn stock has catchabilities of its own, so that its series go on without a jump. */
    double[] expected(Stepper.State state, double level) {
        double[] values = measured.at(
                state.time(),
                Stream.of(
                                state.stock(),
                                Arrays.stream(state.selection())
                                        .map(share -> share * level)
                                        .toArray(),
                                state.parameters())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        double[] scale = scales.at(last.time(), state.parameters());
        Arrays.setAll(values, i -> values[i] * scale[i]);
        return values;
    }

    Noise noise() {
        return new Noise(
                0,
                gauges.stream()
                        .filter(FittedStock::isOfCatch)
                        .findFirst()
                        .orElseThrow()
                        .noise(),
                last.noise().get(0),
                last.noise().get(last.noise().size() - 1),
                0,
                0);
    }

    private boolean goesOn(LastState.Gauge gauge, Result result) {
        int end = history.times().size();
        return isOfCatch(gauge)
                || result.fitted().stream()
                        .filter(each -> each.series().equals(gauge.series()))
                        .map(Result.Fitted::observed)
                        .anyMatch(values -> IntStream.range(Math.max(0, end - RECENT_YEARS), end)
                                .anyMatch(k -> values.get(k, values.columns().indexOf(gauge.label())) > 0));
    }

    private Expr measure(LastState.Gauge gauge, List<Expr> stock, List<Expr> fishing) {
        Cohorts model = problem.get(Cohorts.class);
        int index = problem.classes().indexOf(gauge.label());
        if (isOfCatch(gauge)) {
            return index < 0
                    ? Expr.sum(problem.inCatchUnit(model.caught(stock, fishing)))
                    : model.caught(stock, fishing).get(index);
        }
        // What is neither the catch nor a survey is the effort of one biomass.
        return history.surveys().stream()
                .filter(survey -> survey.name().equals(gauge.series()))
                .findFirst()
                .map(survey -> index >= 0
                        ? model.alive(stock, fishing, survey.timing()).get(index)
                        : Indices.of(
                                        survey,
                                        problem,
                                        stock,
                                        Optional.of(fishing),
                                        () -> model.alive(stock, fishing, survey.timing()))
                                .orElseThrow())
                .orElse(fishing.get(0));
    }

    private static boolean isOfCatch(LastState.Gauge gauge) {
        return gauge.series().equals(Totals.CATCH);
    }
}
