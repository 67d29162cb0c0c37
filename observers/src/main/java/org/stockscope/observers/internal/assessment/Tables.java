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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.distribution.JointDistribution;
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
                seen.totals(),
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
        Set<Expr> signed = stock.unknowns().stream()
                .filter(Unknown::isSigned)
                .map(Unknown::value)
                .collect(Collectors.toSet());
        // Limits that took free parameters as known would be far too narrow.
        Problem problem = stock.formulation().problem();
        int last = model.times().size() - 1;
        List<Limits.Group> wanted = IntStream.range(0, groups.size())
                .mapToObj(i -> new Limits.Group(
                        groups.get(i),
                        i == PARAMETERS || (isByClass(i) && !problem.wants(Result.Part.CLASS_LIMITS)) ? last : 0))
                .toList();
        return Limits.of(wanted, signed, model, problem.derivations(), posterior, quantiles).stream()
                .map(table -> fit.map(Fit::fixesParameters).orElse(true) ? table : Estimates.of(table.values()))
                .toList();
    }

    private static boolean isByClass(int group) {
        return group % 2 == (group < FIRST_OF_FLEETS ? 0 : 1);
    }

    Result result(Posterior posterior, List<Estimates> tables, List<Filter.Innovation> innovations) {
        List<String> fleets = stock.equations().seen().fleets();
        Result bare = Result.of(tables.get(0), Verdict.OK)
                .withTotals(tables.get(1))
                .withFleets(IntStream.range(0, fleets.size())
                        .mapToObj(i -> new Result.OfFleet(
                                fleets.get(i),
                                tables.get(FIRST_OF_FLEETS + 2 * i),
                                tables.get(FIRST_OF_FLEETS + 2 * i + 1)))
                        .toList())
                .withLastState(lastState(posterior))
                .withFitted(new SeriesTables(stock).fitted(posterior))
                .withParameters(parameters(tables.get(PARAMETERS)))
                .withResiduals(new SeriesTables(stock).residuals(innovations))
                .withProcessResiduals(
                        fit.map(new SeriesTables(stock)::processResiduals).orElse(List.of()));
        Result result = bare.withVerdict(fit.map(found -> Diagnosis.of(stock, found, bare))
                .orElseGet(() -> stock.verdict().and(Diagnosis.ofEstimates(stock, bare))));
        return stock.equations().seen().fishing().isPresent() ? result.withFishing(tables.get(2)) : result;
    }

    private List<Result.Parameter> parameters(Estimates reported) {
        List<Result.Parameter> parameters = new ArrayList<>();
        List<String> held = model.effects().stream()
                .filter(FixedEffect::held)
                .map(FixedEffect::name)
                .toList();
        int last = model.times().size() - 1;
        for (int i = 0; i < reported.values().columns().size(); i++) {

            parameters.add(new Result.Parameter(
                    reported.values().columns().get(i),
                    reported.values().get(last, i),
                    reported.lower(last, i),
                    reported.upper(last, i),
                    held.contains(reported.values().columns().get(i))));
        }
        for (VarianceParameter variance : model.variances()) {
            DoubleUnaryOperator limit =
                    errors -> fit.map(found -> found.valueOf(variance, errors)).orElse(Double.NaN);
            parameters.add(new Result.Parameter(
                    variance.name(),
                    valueOf(variance),
                    limit.applyAsDouble(-Limits.Z95),
                    limit.applyAsDouble(Limits.Z95),
                    !variance.isFree()));
        }
        return parameters;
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
                model.unknowns(),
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
        double[][] walk = new double[model.unknowns().size()][model.unknowns().size()];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                walk[first + i][first + j] = own[i][j] / model.times().step();
            }
        }
        return walk;
    }

    /** A noise that follows the whole stock, as that of a catch total does, is held at its value of that time. */
    private List<LastState.Gauge> gauges(double time, double[] point) {
        List<Measurements.Used> columns = stock.columns();
        List<Expr> wanted = columns.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.sd().sd().apply(each.measurement().predicted())), each.correlations().stream()))
                .toList();
        PrimitiveIterator.OfDouble values = Arrays.stream(new Tape(model.unknowns(), estimated(wanted)).at(time, point))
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
                                    : estimated(List.of(each.sd().sd().apply(predicted)))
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
