package org.stockscope.observers.internal.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.stock.Names;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Production;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Filter;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.Limits;
import org.stockscope.observers.internal.statespace.Posterior;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.observers.internal.statespace.StateSpace;

/** A fit as an assessment gives it: stock, F, totals, parameters and residuals. */
final class Tables {
    private Tables() {}

    static Result of(StockModel stock, Fit fit, Posterior posterior, List<Filter.Innovation> innovations) {
        StateEquations dynamics = stock.dynamics();
        List<String> classes = stock.problem().classes();
        Map<String, Expr> constants = new LinkedHashMap<>();
        fit.model().constants().forEach(constant -> constants.put(constant.name(), constant.value()));
        stock.problem().find(Production.class).ifPresent(model -> {
            Optional.ofNullable(constants.remove(CatchRates.EFFORT_PER_F))
                    .ifPresent(inverse -> constants.put(Names.CATCHABILITY, Expr.ONE.div(inverse)));
            constants.putAll(model.referencePoints());
            stock.problem()
                    .get(Cohorts.class)
                    .knownFishing(Expr.ONE)
                    .map(f -> f.get(0))
                    .or(() -> Optional.ofNullable(constants.get(Names.CATCHABILITY)))
                    .ifPresent(q -> constants.put(
                            "effort_msy", requireNonNull(constants.get("fmsy")).div(q)));
        });
        List<Estimates> tables = Limits.of(
                List.of(
                        named(classes, dynamics.stock()),
                        stock.problem().totals(dynamics.stock(), dynamics.fishing(), Optional.of(dynamics.caught())),
                        dynamics.fishing().map(f -> named(classes, f)).orElse(Map.of()),
                        constants),
                fit.model(),
                posterior);
        if (!fit.fixesParameters()) {
            // Limits that took free parameters as known would be far too narrow.
            tables = tables.stream().map(table -> Estimates.of(table.values())).toList();
        }
        Result result = Result.of(tables.get(0), Verdict.OK)
                .withTotals(tables.get(1))
                .withLastState(lastState(stock, fit, posterior))
                .withFitted(fitted(fit.model(), posterior))
                .withParameters(parameters(fit, tables.get(3)))
                .withResiduals(residuals(innovations, fit.model().times()));
        result = result.withVerdict(Diagnosis.of(stock, fit, result));
        return dynamics.fishing().isPresent() ? result.withFishing(tables.get(2)) : result;
    }

    private static List<Result.Parameter> parameters(Fit fit, Estimates constants) {
        List<Result.Parameter> parameters = new ArrayList<>();
        int last = fit.model().times().size() - 1;
        for (int i = 0; i < constants.values().columns().size(); i++) {

            parameters.add(new Result.Parameter(
                    constants.values().columns().get(i),
                    constants.values().get(last, i),
                    constants.lower(last, i),
                    constants.upper(last, i),
                    false));
        }
        for (VarianceParameter spread : fit.model().spreads()) {
            parameters.add(new Result.Parameter(
                    spread.name(),
                    fit.valueOf(spread, 0),
                    fit.valueOf(spread, -Limits.Z95),
                    fit.valueOf(spread, Limits.Z95),
                    !spread.isFree()));
        }
        return parameters;
    }

    private static LastState lastState(StockModel stock, Fit fit, Posterior posterior) {
        Timeline times = fit.model().times();
        int k = Math.min(stock.data().lastCatch() + 1, times.size() - 1);
        StateEquations dynamics = stock.dynamics();
        return new LastState(
                times.at(k),
                fit.model().unknowns(),
                posterior.mean(k),
                posterior.covariance(k),
                dynamics.stock(),
                dynamics.fishing(),
                fit.model().transitions().stream()
                        .limit(dynamics.stock().size())
                        .map(transition -> fit.valueOf(transition.sd()))
                        .toList(),
                fit.model().measurements().stream()
                        .map(each -> new LastState.Gauge(
                                each.series(), each.label(), each.predicted().exp(), fit.valueOf(each.sd())))
                        .toList());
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
