package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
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

    private Tables() {}

    static Result of(StockModel stock, Fit fit, Posterior posterior, List<Filter.Innovation> innovations) {
        StateEquations equations = stock.equations();
        List<String> classes = stock.formulation().problem().classes();
        Map<String, Expr> effects = new LinkedHashMap<>();
        fit.model().effects().forEach(effect -> effects.put(effect.name(), effect.value()));
        ObservationModel seen = equations.seen();
        List<Map<String, Expr>> groups = new ArrayList<>(List.of(
                named(classes, equations.stock()),
                seen.totals(),
                seen.fishing().map(f -> named(classes, f)).orElse(Map.of()),
                stock.formulation().reported(effects)));
        int firstOfFleets = groups.size();
        List<String> fleets = seen.fleets();
        for (String fleet : fleets) {
            groups.addAll(List.of(
                    seen.totalsOf(fleet),
                    seen.ofFleet(fleet).fishing().map(f -> named(classes, f)).orElse(Map.of())));
        }
        Set<Expr> signed = stock.unknowns().stream()
                .filter(Unknown::isSigned)
                .map(Unknown::value)
                .collect(Collectors.toSet());
        // Limits that took free parameters as known would be far too narrow.
        List<Estimates> tables = Limits.of(groups, signed, fit.model(), posterior).stream()
                .map(table -> fit.fixesParameters() ? table : Estimates.of(table.values()))
                .toList();

        Result result = Result.of(tables.get(0), Verdict.OK)
                .withTotals(tables.get(1))
                .withFleets(IntStream.range(0, fleets.size())
                        .mapToObj(i -> new Result.OfFleet(
                                fleets.get(i),
                                tables.get(firstOfFleets + 2 * i),
                                tables.get(firstOfFleets + 2 * i + 1)))
                        .toList())
                .withLastState(lastState(stock, fit, posterior))
                .withFitted(fitted(fit.model(), posterior))
                .withParameters(parameters(fit, tables.get(3)))
                .withResiduals(residuals(innovations, fit.model().times()));
        result = result.withVerdict(Diagnosis.of(stock, fit, result));
        return equations.seen().fishing().isPresent() ? result.withFishing(tables.get(2)) : result;
    }

    private static List<Result.Parameter> parameters(Fit fit, Estimates reported) {
        List<Result.Parameter> parameters = new ArrayList<>();
        List<String> held = fit.model().effects().stream()
                .filter(FixedEffect::held)
                .map(FixedEffect::name)
                .toList();
        int last = fit.model().times().size() - 1;
        for (int i = 0; i < reported.values().columns().size(); i++) {

            parameters.add(new Result.Parameter(
                    reported.values().columns().get(i),
                    reported.values().get(last, i),
                    reported.lower(last, i),
                    reported.upper(last, i),
                    held.contains(reported.values().columns().get(i))));
        }
        for (VarianceParameter variance : fit.model().variances()) {
            parameters.add(new Result.Parameter(
                    variance.name(),
                    fit.valueOf(variance, 0),
                    fit.valueOf(variance, -Limits.Z95),
                    fit.valueOf(variance, Limits.Z95),
                    !variance.isFree()));
        }
        return parameters;
    }

    private static LastState lastState(StockModel stock, Fit fit, Posterior posterior) {
        Timeline times = fit.model().times();
        int k = Math.min(stock.formulation().data().lastCatch() + 1, times.size() - 1);
        StateEquations equations = stock.equations();
        return new LastState(
                times.at(k),
                fit.model().unknowns(),
                posterior.mean(k),
                posterior.covariance(k),
                equations.stock(),
                equations.seen().fishing(),
                stock.classNoises().stream().map(fit::valueOf).toList(),
                gauges(stock, fit, times.at(k), posterior.mean(k)));
    }

    /** A noise that follows the whole stock, as that of a catch total does, is held at its value of that time. */
    private static List<LastState.Gauge> gauges(StockModel stock, Fit fit, double time, double[] point) {
        List<Measurements.Used> columns = stock.columns();
        List<Expr> wanted = columns.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.sd().sd().apply(each.measurement().predicted())), each.correlations().stream()))
                .toList();
        PrimitiveIterator.OfDouble values = Arrays.stream(
                        new Tape(fit.model().unknowns(), fit.estimated(wanted)).at(time, point))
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
                                    : fit.estimated(List.of(each.sd().sd().apply(predicted)))
                                            .get(0),
                            fit),
                    Stream.generate(values::nextDouble)
                            .limit(each.correlations().size())
                            .toList()));
        }
        return gauges;
    }

    private static List<Result.Fitted> fitted(StateSpace model, Posterior posterior) {
        Timeline times = model.times();
        List<StateSpace.Measurement> all = model.measurements();
        Tape tape = new Tape(
                model.unknowns(),
                all.stream().map(StateSpace.Measurement::predicted).toList());
        List<double[]> logs = IntStream.range(0, times.size())
                .mapToObj(k -> tape.at(times.at(k), posterior.mean(k)))
                .toList();
        return all.stream()
                .map(StateSpace.Measurement::series)
                .distinct()
                .map(series -> {
                    int[] own = IntStream.range(0, all.size())
                            .filter(i -> all.get(i).series().equals(series))
                            .toArray();
                    List<String> labels =
                            Arrays.stream(own).mapToObj(i -> all.get(i).label()).toList();
                    TimeSeries observed = TimeSeries.of(
                            times,
                            labels,
                            k -> Arrays.stream(own)
                                    .mapToDouble(
                                            i -> Math.exp(all.get(i).observed().applyAsDouble(k)))
                                    .toArray());
                    return new Result.Fitted(
                            series,
                            observed,
                            TimeSeries.of(
                                    times,
                                    labels,
                                    k -> IntStream.range(0, own.length)
                                            .mapToDouble(i -> Double.isNaN(observed.get(k, i))
                                                    ? Double.NaN
                                                    : Math.exp(logs.get(k)[own[i]]))
                                            .toArray()));
                })
                .toList();
    }

    private static List<Result.Residual> residuals(List<Filter.Innovation> innovations, Timeline times) {
        Map<String, List<Result.Residual>> bySeries = new LinkedHashMap<>();
        for (Filter.Innovation each : innovations) {
            StateSpace.Measurement source = each.measurement();
            double observed = source.observed().applyAsDouble(each.k());
            bySeries.computeIfAbsent(source.series(), series -> new ArrayList<>())
                    .add(new Result.Residual(
                            source.series(),
                            times.at(each.k()),
                            source.label(),
                            Math.exp(observed),
                            Math.exp(each.predicted()),
                            (observed - each.predicted()) / each.sd()));
        }
        return bySeries.values().stream().flatMap(List::stream).toList();
    }

    private static Map<String, Expr> named(List<String> names, List<Expr> values) {
        Map<String, Expr> named = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> named.put(names.get(i), values.get(i)));
        return named;
    }
}
