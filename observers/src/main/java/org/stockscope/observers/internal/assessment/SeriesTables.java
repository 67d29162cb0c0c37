package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Tape;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observers.internal.statespace.Filter;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.Posterior;
import org.stockscope.observers.internal.statespace.ProcessErrors;
import org.stockscope.observers.internal.statespace.StateSpace;

/** A fit beside its series: the fitted values and the residuals, as far as they are wanted. */
record SeriesTables(StockModel stock) {
    List<Result.Fitted> fitted(Posterior posterior) {
        if (!wants(Result.Part.FITTED) && !wants(Result.Part.PREDICTIONS)) {
            return List.of();
        }
        StateSpace model = stock.stateSpace();
        Timeline times = model.times().first(stock.observedTimes());
        List<StateSpace.Measurement> all = model.measurements();
        Tape tape = new Tape(
                stock.variables(),
                all.stream().map(StateSpace.Measurement::predicted).toList());
        double[][] logs = IntStream.range(0, times.size())
                .mapToObj(k -> tape.at(times.at(k), posterior.mean(k)))
                .toArray(double[][]::new);
        boolean everywhere = wants(Result.Part.PREDICTIONS);
        return all.stream()
                .map(StateSpace.Measurement::series)
                .distinct()
                .map(series -> {
                    int[] own = IntStream.range(0, all.size())
                            .filter(i -> all.get(i).series().equals(series))
                            .toArray();
                    List<String> labels =
                            Arrays.stream(own).mapToObj(i -> all.get(i).label()).toList();
                    TimeSeries observed = TimeSeries.of(times, labels, k -> {
                        double[] row = new double[own.length];
                        Arrays.setAll(
                                row, i -> Math.exp(all.get(own[i]).observed().applyAsDouble(k)));
                        return row;
                    });
                    return new Result.Fitted(series, observed, TimeSeries.of(times, labels, k -> {
                        double[] row = new double[own.length];
                        Arrays.setAll(
                                row,
                                i -> everywhere || !Double.isNaN(observed.get(k, i))
                                        ? Math.exp(logs[k][own[i]])
                                        : Double.NaN);
                        return row;
                    }));
                })
                .toList();
    }

    List<Result.Residual> residuals(List<Filter.Innovation> innovations) {
        Map<String, List<Result.Residual>> bySeries = new LinkedHashMap<>();
        for (Filter.Innovation each : innovations) {
            StateSpace.Measurement source = each.measurement();
            double observed = source.observed().applyAsDouble(each.k());
            bySeries.computeIfAbsent(source.series(), series -> new ArrayList<>())
                    .add(new Result.Residual(
                            source.series(),
                            stock.stateSpace().times().at(each.k()),
                            source.label(),
                            Math.exp(observed),
                            Math.exp(each.predicted()),
                            (observed - each.predicted()) / each.sd()));
        }
        return bySeries.values().stream().flatMap(List::stream).toList();
    }

    /** A state of F has the label of the first class that it is for. */
    List<Result.Residual> processResiduals(Fit fit) {
        if (!wants(Result.Part.PROCESS_RESIDUALS)) {
            return List.of();
        }
        record Name(String series, String label) {}
        Problem problem = stock.formulation().problem();
        List<Name> names = new ArrayList<>();
        problem.classes()
                .forEach(label -> names.add(new Name("stock", problem.dynamics().hasClasses() ? label : "")));
        for (FleetFishing fleet : stock.equations().fleets()) {
            String own = fleet.caught().fleet();
            IntStream.range(0, fleet.logs().size())
                    .forEach(state -> names.add(new Name(
                            "fishing" + FleetFishing.suffixOf(own),
                            fleet.logs().size() == 1
                                    ? ""
                                    : problem.classes().get(fleet.indices().indexOf(state)))));
        }
        stock.equations().deviations().forEach(unused -> names.add(new Name("recruitment", "")));
        return ProcessErrors.of(fit, problem.random(), stock.equations().substeps()).stream()
                .filter(step -> step.k() < stock.observedTimes())
                .sorted(Comparator.comparingInt(ProcessErrors.Step::state))
                .map(step -> new Result.Residual(
                        names.get(step.state()).series(),
                        stock.stateSpace().times().at(step.k()),
                        names.get(step.state()).label(),
                        Math.exp(step.drawn()),
                        Math.exp(step.expected()),
                        step.standardised()))
                .toList();
    }

    private boolean wants(Result.Part part) {
        return stock.formulation().problem().wants(part);
    }
}
