package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.internal.math.Limits95;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Filter;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.Limits;
import org.stockscope.observers.internal.statespace.Posterior;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.stock.ObservationModel;

/** A fit as an assessment gives it: stock, F, totals, parameters and residuals. */
final class Tables {

    // The positions among the groups.
    private static final int STOCK = 0;
    private static final int TOTALS = 1;
    private static final int FISHING = 2;
    private static final int PARAMETERS = 3;
    private static final int FIRST_OF_FLEETS = 4;

    private final StockModel stock;
    private final StateSpace model;

    /** Nothing if the model leaves nothing to estimate. */
    private final Optional<Fit> fit;

    /** The stock, the totals, F and the parameters, then each fleet's totals and F. */
    private final List<Map<String, Expr>> groups;

    Tables(StockModel stock, Optional<Fit> fit) {
        this.stock = stock;
        this.fit = fit;
        model = stock.stateSpace();
        StateEquations equations = stock.equations();
        List<String> classes = stock.formulation().problem().classes();
        Map<String, Expr> effects = new LinkedHashMap<>();
        model.effects().forEach(effect -> effects.put(effect.name(), effect.value()));
        ObservationModel seen = equations.seen();
        groups = new ArrayList<>(List.of(
                named(classes, equations.stock()),
                equations.shown().totals(),
                seen.fishing().map(f -> named(classes, f)).orElse(Map.of()),
                stock.formulation().reported(effects)));
        for (String fleet : seen.fleets()) {
            groups.addAll(List.of(
                    seen.totalsOf(fleet),
                    seen.ofFleet(fleet).fishing().map(f -> named(classes, f)).orElse(Map.of())));
        }
    }

    static Result of(StockModel stock, Fit fit, Posterior posterior, List<Filter.Innovation> innovations) {
        Tables tables = new Tables(stock, Optional.of(fit));
        return tables.result(posterior, tables.limits(posterior, k -> Optional.empty()), innovations)
                .withSearch(fit.search());
    }

    /** All that has limits, in the order of {@link #limits}. */
    List<Expr> quantities() {
        return groups.stream().flatMap(group -> group.values().stream()).toList();
    }

    /** The index of the time from which a forecast starts. */
    int lastIndex() {
        return Math.min(
                stock.formulation().data().lastCatch() + 1, model.times().size() - 1);
    }

    double valueOf(VarianceParameter variance) {
        return fit.map(found -> found.valueOf(variance)).orElseGet(variance::guess);
    }

    List<Estimates> limits(Posterior posterior, IntFunction<Optional<double[][]>> quantiles) {

        Problem problem = stock.formulation().problem();
        int last = stock.observedTimes() - 1;
        List<Limits.Group> wanted = IntStream.range(0, groups.size())
                .mapToObj(i -> new Limits.Group(
                        groups.get(i),
                        i == PARAMETERS || (isByClass(i) && !problem.wants(Result.Part.CLASS_LIMITS)) ? last : 0))
                .toList();
        return limitsOf(wanted, last + 1, posterior, quantiles);
    }

    private List<Estimates> limitsOf(
            List<Limits.Group> wanted, int times, Posterior posterior, IntFunction<Optional<double[][]>> quantiles) {
        Set<Expr> signed = stock.unknowns().stream()
                .filter(Unknown::isSigned)
                .map(Unknown::value)
                .collect(Collectors.toSet());
        // Limits that took free parameters as known would be far too narrow.
        return Limits.of(
                        wanted,
                        signed,
                        model.times().first(times),
                        stock.variables(),
                        stock.formulation().problem().derivations(),
                        posterior,
                        quantiles)
                .stream()
                .map(table -> fit.map(Fit::fixesParameters).orElse(true) ? table : Estimates.of(table.values()))
                .toList();
    }

    private static boolean isByClass(int group) {
        return group < FIRST_OF_FLEETS ? group == STOCK || group == FISHING : (group - FIRST_OF_FLEETS) % 2 == 1;
    }

    Result result(Posterior posterior, List<Estimates> tables, List<Filter.Innovation> innovations) {
        List<String> fleets = stock.equations().seen().fleets();
        SeriesTables series = new SeriesTables(stock);
        Result bare = Result.of(tables.get(STOCK), Verdict.OK)
                .withTotals(tables.get(TOTALS))
                .withFleets(IntStream.range(0, fleets.size())
                        .mapToObj(i -> new Result.OfFleet(
                                fleets.get(i),
                                tables.get(FIRST_OF_FLEETS + 2 * i),
                                tables.get(FIRST_OF_FLEETS + 2 * i + 1)))
                        .toList())
                .withLastState(lastState(posterior))
                .withFitted(series.fitted(posterior))
                .withParameters(parameters(tables.get(PARAMETERS), posterior))
                .withResiduals(series.residuals(innovations))
                .withProcessResiduals(fit.map(series::processResiduals).orElse(List.of()));
        Result result = bare.withVerdict(fit.map(found -> Diagnosis.of(stock, found, bare))
                .orElseGet(() -> stock.verdict().and(Diagnosis.ofEstimates(stock, bare))));
        return stock.equations().seen().fishing().isPresent() ? result.withFishing(tables.get(FISHING)) : result;
    }

    private List<Result.Parameter> parameters(Estimates reported, Posterior posterior) {
        List<Result.Parameter> parameters = new ArrayList<>(lastRowOf(reported));
        Map<String, Expr> atStart = stock.formulation().reportedAtStart(stock.equations());
        if (!atStart.isEmpty()) {
            parameters.addAll(
                    lastRowOf(limitsOf(List.of(new Limits.Group(atStart, 0)), 1, posterior, k -> Optional.empty())
                            .get(0)));
        }
        for (VarianceParameter variance : model.variances()) {
            DoubleUnaryOperator limit =
                    errors -> fit.map(found -> found.valueOf(variance, errors)).orElse(Double.NaN);
            parameters.add(new Result.Parameter(
                    variance.name(),
                    valueOf(variance),
                    limit.applyAsDouble(-Limits95.Z),
                    limit.applyAsDouble(Limits95.Z),
                    !variance.isFree()));
        }
        return parameters;
    }

    private List<Result.Parameter> lastRowOf(Estimates reported) {
        List<String> held = model.effects().stream()
                .filter(FixedEffect::held)
                .map(FixedEffect::name)
                .toList();
        List<String> names = reported.values().columns();
        int last = reported.values().times().size() - 1;
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Result.Parameter(
                        names.get(i),
                        reported.values().get(last, i),
                        reported.lower(last, i),
                        reported.upper(last, i),
                        held.contains(names.get(i))))
                .toList();
    }

    private LastState lastState(Posterior posterior) {
        int k = lastIndex();
        double[][] walk = walk();
        LastState last = stateAt(k, posterior, gauges(model.times().at(k), posterior.mean(k)))
                .withWalk(walk);
        return k > stock.formulation().data().lastCatch() && k > 0
                ? last.withBefore(stateAt(k - 1, posterior, List.of()).withWalk(walk))
                : last;
    }

    private LastState stateAt(int k, Posterior posterior, List<LastState.Gauge> gauges) {
        StateEquations equations = stock.equations();
        return new LastState(
                model.times().at(k),
                stock.variables(),
                posterior.mean(k),
                posterior.covariance(k),
                equations.stock(),
                equations.seen().fishing(),
                stock.classNoises().stream().map(this::valueOf).toList(),
                gauges);
    }

    /** The process' covariance over a year, among the Fs alone. */
    private double[][] walk() {
        int first = stock.equations().logStock().size();
        int count = stock.equations().logFishing().size();
        if (count == 0) {
            return new double[0][];
        }
        JointDistribution steps = new JointDistribution(model.process().links().subList(first, first + count));
        List<Expr> parts = steps.links().stream()
                .flatMap(link -> Stream.concat(
                        link.coefficients().stream(),
                        Stream.of(link.innovation().sd())))
                .toList();
        double[] values = new Tape(List.of(), estimated(parts)).at(0);
        double[][] own = steps.covariance(part -> values[parts.indexOf(part)]);
        double[][] walk = new double[stock.variables().size()][stock.variables().size()];
        // The Fs of all substeps take a year's step together.
        int substeps = stock.equations().substeps();
        IntUnaryOperator position = i -> i / count * (first + count) + first + i % count;
        for (int i = 0; i < count * substeps; i++) {
            for (int j = 0; j < count * substeps; j++) {
                walk[position.applyAsInt(i)][position.applyAsInt(j)] =
                        own[i % count][j % count] * substeps / model.times().step();
            }
        }
        return walk;
    }

    /** A noise that follows the whole stock, as that of a catch total does, is held at its value of that time. */
    private List<LastState.Gauge> gauges(double time, double[] point) {
        List<Measurements.Used> columns = stock.columns();
        List<Expr> wanted = columns.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.sd().at().apply(each.measurement().predicted())), each.correlations().stream()))
                .toList();
        PrimitiveIterator.OfDouble values = Arrays.stream(
                        new Tape(stock.variables(), estimated(wanted)).at(time, point))
                .iterator();
        List<LastState.Gauge> gauges = new ArrayList<>();
        for (Measurements.Used each : columns) {
            double noise = values.nextDouble();
            gauges.add(new LastState.Gauge(
                    each.series().name(),
                    each.measurement().label(),
                    each.measurement().predicted().exp(),
                    noise,
                    each.column().power(),
                    predicted -> stock.errorOf(
                            each.sd().noise().isEmpty() && each.sd().followsState()
                                    ? Expr.of(noise)
                                    : estimated(List.of(each.sd().at().apply(predicted)))
                                            .get(0),
                            this::valueOf),
                    Stream.generate(values::nextDouble)
                            .limit(each.correlations().size())
                            .toList()));
        }
        return gauges;
    }

    private List<Expr> estimated(List<Expr> equations) {
        return fit.map(found -> found.estimated(equations)).orElse(equations);
    }

    private static Map<String, Expr> named(List<String> names, List<Expr> values) {
        Map<String, Expr> named = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> named.put(names.get(i), values.get(i)));
        return named;
    }
}
