package org.stockscope.engine.internal.management;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.simulation.Draws;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.GaugeErrors;
import org.stockscope.stock.ObservationModel;

/** What a fit says of a stock and of how it is observed. It never changes, so all replicates share it. */
final class FittedStock {
    /** A series that has no value in so many last years is taken to have ended. */
    private static final int RECENT_YEARS = 3;

    private final Problem problem;
    private final Observations history;
    private final Basis basis;
    private final Steering steering;
    private final LastState last;
    private final List<Column> columns;
    private final Tape measured;
    private final Tape scalesAndPowers;
    private final GaugeErrors errors;

    /** One column of a series that goes on, with what the fit says of it. */
    record Column(Series series, int index, LastState.Gauge gauge) {
        boolean isOfCatch() {
            return series.kind().isCatch();
        }
    }

    FittedStock(Estimator estimator, Evidence evidence) {
        Run run = new Runner(estimator, evidence).run();
        Verdict verdict = run.result().verdict();
        problem = run.problem();
        if (verdict.status() != Status.OK) {
            throw new BadInputException(Message.of("error-origin-fit-not-ok", "its fit is {status}. {why}")
                    .with("status", verdict.status().word())
                    .with("why", verdict.warningMessages().get(0)));
        }
        history = evidence.data().first(evidence.data().lastCatch() + 1);
        List<Column> fitted = run.result().lastState().stream()
                .flatMap(state -> state.gauges().stream())
                .flatMap(this::columnOf)
                .toList();
        last = run.result()
                .lastState()
                .filter(state -> problem.find(Cohorts.class).isPresent()
                        && fitted.stream().anyMatch(Column::isOfCatch)
                        && (state.fishing().isPresent() || fitted.stream().allMatch(Column::isOfCatch)))
                .orElseThrow(
                        () -> new BadInputException(
                                Message.of(
                                        "error-origin-without-uncertainty",
                                        "its first observer must state its uncertainty, on a model that speaks of F: put smoother first")));
        basis = new Basis(problem, evidence.data(), run.result(), 1);
        Steering own = basis.steering();
        steering = new Steering(own.stepper(), own.usual(), Stepper.MOST_FISHING, own.levelOfEffort());
        columns = fitted.stream().filter(column -> goesOn(column, run.result())).toList();
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        List<Expr> fishing = new ArrayList<>();
        Map<String, List<Expr>> byFleet = new LinkedHashMap<>();
        basis.stepper().fleets().forEach(fleet -> byFleet.put(fleet, Expr.variables("F", stock.size())));
        byFleet.values().forEach(fishing::addAll);
        ObservationModel later = ObservationModel.underFleets(basis.problem(), stock, byFleet);
        measured = new Tape(
                Stream.of(stock, fishing, last.variables())
                        .flatMap(List::stream)
                        .toList(),
                columns.stream()
                        .map(column -> later.expected(column.series()).get(column.index()))
                        .toList());
        Optional<ObservationModel> now =
                last.fishing().map(f -> ObservationModel.underFishing(basis.problem(), last.stock(), f));
        scalesAndPowers = new Tape(
                last.variables(),
                columns.stream()
                        .flatMap(column -> Stream.of(
                                column.isOfCatch()
                                        ? Expr.ONE
                                        : column.gauge()
                                                .expected()
                                                .div(now.orElseThrow()
                                                        .expected(column.series())
                                                        .get(column.index())
                                                        .pow(column.gauge().power())),
                                column.gauge().power()))
                        .toList());
        errors = new GaugeErrors(columns.stream().map(Column::gauge).toList(), last.gauges());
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

    Steering steering() {
        return steering;
    }

    List<Column> columns() {
        return columns;
    }

    /** Each column as it is observed. A drawn stock has catchabilities of its own, so that its series go on without a jump. */
    double[] observed(Stepper.State state, double[] stock, double[] fishing, Draws draws) {
        double[] values = measured.at(
                state.time(),
                Stream.of(stock, fishing, state.parameters())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        double[] pairs = scalesAndPowers.at(last.time(), state.parameters());
        Arrays.setAll(values, i -> pairs[2 * i] * Math.pow(values[i], pairs[2 * i + 1]));
        return draws.disturb(values, errors.distribution(), errors.parametersAt(state.time(), values), 0);
    }

    Noise noise() {
        return new Noise(
                0,
                columns.stream()
                        .filter(Column::isOfCatch)
                        .findFirst()
                        .orElseThrow()
                        .gauge()
                        .noise(),
                last.noise().get(0),
                last.noise().get(last.noise().size() - 1),
                0,
                0);
    }

    private Stream<Column> columnOf(LastState.Gauge gauge) {
        return gauge.seriesIn(history).stream()
                .map(series -> new Column(series, series.labels().indexOf(gauge.label()), gauge));
    }

    private boolean goesOn(Column column, Result result) {
        int end = history.times().size();
        return column.isOfCatch()
                || result.fitted().stream()
                        .filter(each -> each.series().equals(column.series().name()))
                        .map(Result.Fitted::observed)
                        .anyMatch(values -> IntStream.range(Math.max(0, end - RECENT_YEARS), end)
                                .anyMatch(k -> values.get(
                                                k,
                                                values.columns()
                                                        .indexOf(column.gauge().label()))
                                        > 0));
    }
}
