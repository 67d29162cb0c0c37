package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.projection.BaseYear;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.DrawnFutures;
import org.stockscope.advice.internal.projection.Futures;
import org.stockscope.advice.internal.projection.MedianFutures;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.math.Unknown;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** One estimate's forecast: the path of each option, and the tables made of them. */
final class Projection {
    private final Forecast keys;
    private final Assessment fit;
    private final PointKeys pointKeys;
    private final LazyPoints points;
    private final Basis basis;
    private final Supplier<Futures> futures;

    /** The index of the advice year among the forecast's. */
    private final int adviceYear;

    private final List<Scenario> scenarios = new ArrayList<>();
    private Optional<Scenario> advised = Optional.empty();
    private boolean lowered;
    private Verdict verdict;

    Projection(Forecast keys, Assessment fit) {
        this.keys = keys;
        this.fit = fit;
        pointKeys = ReferencePoints.keysAmong(fit.setup().analyses());
        points = new LazyPoints(
                fit.problem(),
                fit.data(),
                fit.result(),
                pointKeys,
                fit.setup().analysis(ReferencePoints.class).isPresent()
                        ? pointKeys.inUse(fit.result().verdict())
                        : Map.of());
        adviceYear = keys.interim().isPresent() ? 1 : 0;
        if (keys.method().isPresent()) {
            basis = Basis.ices(fit.problem(), fit.data(), fit.result(), keys.yearsToAverage());
            BaseYear base = new BaseYear(
                    basis,
                    new BaseYear.Choices(
                            keys.ices().baseYear(),
                            keys.recruitmentYears(),
                            keys.ices().selectionYears(),
                            keys.ices().replaceRecruits().orElse(0),
                            keys.isDeterministic() ? 0 : keys.futures(),
                            keys.seed()));
            futures = new MedianFutures(base)::copy;
            verdict = keys.isDeterministic() ? Verdict.OK : withoutLimits();
        } else {
            basis = new Basis(fit.problem(), fit.data(), fit.result(), keys.yearsToAverage());
            futures = () -> new DrawnFutures(basis, keys.recruitmentYears(), keys.futures(), keys.seed());
            verdict = heldParameters().and(withoutLimits());
        }
    }

    AnalysisResult result() {
        for (Option option : keys.options()) {
            if (option.empiricalRule().isPresent()) {
                verdict = verdict.and(keys.passingOver(option, fit));
            } else if (option.table().isEmpty()) {
                pathOf(option)
                        .ifPresentOrElse(
                                path -> add(option, path, Message.ofText(option.label())), () -> leaveOut(option));
            } else if (keys.obstacleTo(option, step -> step.obstacle(basis.problem(), pointKeys))
                    .isEmpty()) {
                addTable();
            } else {
                leaveOut(option);
            }
        }
        verdict = verdict.withWarnings(Stream.of(
                        UnitCheck.doubt("last_advice", keys.lastAdvice(), basis.lastAmount()),
                        UnitCheck.doubt("last_tac", keys.lastTac(), basis.lastAmount()))
                .flatMap(Optional::stream)
                .toList());
        if (scenarios.isEmpty()) {
            return AnalysisResult.of(verdict);
        }
        CatchOptions table = new CatchOptions(scenarios, adviceYear, keys.lastAdvice(), keys.lastTac());
        Map<String, Double> marks =
                new HashMap<>(Map.of(Chart.INTERIM_YEARS, (double) adviceYear, Chart.LAST_CATCH, basis.lastAmount()));
        keys.lastAdvice().ifPresent(amount -> marks.put(Chart.LAST_ADVICE, amount));
        keys.lastTac().ifPresent(amount -> marks.put(Chart.LAST_TAC, amount));
        advised.ifPresent(option -> marks.put(Chart.ADVISED, (double) scenarios.indexOf(option)));
        return AnalysisResult.of(verdict.and(advised.map(option -> table.figuresOf(option, lowered, basis.lastAmount()))
                        .orElse(Verdict.OK)))
                .withTable(Scenario.table(
                        "forecast",
                        "option",
                        fit.observer(),
                        scenarios.stream().map(this::asAsked).toList()))
                .withTable(table.table(fit.observer()))
                .withChart(Chart.of(
                                Chart.CATCH_OPTIONS,
                                Message.of("report-last-years-then-each", "The last years, then each option."),
                                scenarios)
                        .withMarks(marks));
    }

    /** Rows that the stock cannot reach are left out, as on an advice sheet. */
    private void addTable() {
        IcesOptions table = IcesOptions.under(
                fit.setup().analysis(ReferencePoints.class).isPresent()
                        ? pointKeys.forAdvice(fit.result().verdict())
                        : points);
        verdict = verdict.and(table.verdict(pointKeys.stochastic().isEmpty()
                && Obstacles.toStochastic(fit.problem()).isEmpty()));
        List<String> unreachable = new ArrayList<>();
        double size = Double.NaN;
        for (Option row : table.rows()) {
            if (IcesOptions.isScaled(row) && size >= points.getOrDefault("btrigger", Double.NaN)) {
                continue;
            }
            Optional<OptionPath> path = pathOf(row);
            if (path.isEmpty()) {
                leaveOut(row);
            } else if (row.ssb().isPresent() && path.get().isOutOfReachIn(adviceYear)) {
                unreachable.add(row.label());
            } else {
                add(row, path.get(), IcesOptions.titleOf(row.label()));
                size = path.get().sizeSeenIn(adviceYear);
            }
        }
        if (!unreachable.isEmpty()) {
            verdict = verdict.withNote(
                    Message.of("rows-out-of-reach", "The table leaves out {rows,all}, which no fishing can reach.")
                            .with("rows", unreachable));
        }
    }

    private Optional<OptionPath> pathOf(Option option) {
        return OptionPath.of(
                basis, futures.get(), keys, option, points, pointKeys.blim().orElseGet(this::stochasticBlim));
    }

    private double stochasticBlim() {
        return fit.result().verdict().figure(Verdict.STOCHASTIC_POINTS + "blim");
    }

    /** The first option with a rule is the advice. */
    private void add(Option option, OptionPath path, Message title) {
        Scenario scenario = path.scenario().withTitle(title);
        scenarios.add(scenario);
        verdict = verdict.withWarnings(path.warnings());
        if (option.rule().isPresent() && scenario.isOk() && advised.isEmpty()) {
            advised = Optional.of(scenario);
            lowered = path.decisions().get(adviceYear).lowered();
        }
    }

    private void leaveOut(Option option) {
        verdict = verdict.withWarning(option.leftOut(keys.obstacleTo(
                        option,
                        step -> step.obstacle(basis.problem(), pointKeys)
                                .or(() -> points.obstacleTo(step.allLevels()))
                                .or(() -> Optional.of(Obstacles.NO_LINK)
                                        .filter(why -> step.target() == Option.Target.EFFORT
                                                && Double.isNaN(basis.levelOfEffort(1)))))
                .orElse(Controller.NO_ADVICE)));
    }

    /** Without the year that was added. The landings' F is a row only under a method. */
    private Scenario asAsked(Scenario option) {
        Estimates totals = option.totals().first(keys.years());
        return new Scenario(
                option.label(),
                keys.method().isPresent() ? totals : totals.only(name -> !name.equals(Names.FBAR_LANDINGS)),
                option.status());
    }

    private Verdict heldParameters() {
        List<String> held = basis.openParameters().stream().map(Unknown::name).toList();
        return held.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "forecast-holds-parameters",
                                "The forecast holds {parameters} at the estimate, which the data leave open. Its limits and risk leave that doubt out: trust them only while the stock stays within its past sizes.")
                        .with("parameters", held));
    }

    private Verdict withoutLimits() {
        return fit.result().lastState().isPresent()
                ? Verdict.OK
                : Verdict.OK.withNote(
                        Message.of(
                                "forecast-without-limits",
                                "The forecast runs the model on from the last estimate (2008, section 4). This observer states no uncertainty to carry, so it has no limits and no risk."));
    }
}
