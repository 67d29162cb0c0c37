package org.stockscope.engine.internal.refits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Result;
import org.stockscope.stock.GaugeErrors;

/** New data like those of a fit: each observation is its fitted value with a fresh error. The stock stays the estimated one, and a gap stays a gap. */
final class Resimulation {
    private final Observations data;
    private final List<Column> columns;
    private final GaugeErrors errors;

    /** A column of a series, and of its fitted values. */
    private record Column(LastState.Gauge gauge, Series series, Result.Fitted fitted) {
        double expectedAt(int k) {
            int column = fitted.values().columns().indexOf(gauge.label());
            return k < fitted.observed().times().size() && fitted.observed().get(k, column) > 0
                    ? fitted.values().get(k, column)
                    : Double.NaN;
        }
    }

    private Resimulation(Observations data, List<Column> columns, List<LastState.Gauge> all) {
        this.data = data;
        this.columns = columns;
        errors = new GaugeErrors(columns.stream().map(Column::gauge).toList(), all);
    }

    /** Nothing unless the result says how each series is observed. */
    static Optional<Resimulation> of(Result result, Observations data) {
        List<LastState.Gauge> gauges = result.lastState().map(LastState::gauges).orElse(List.of());
        List<Column> columns = gauges.stream()
                .flatMap(gauge -> gauge.seriesIn(data).stream()
                        .flatMap(series -> result.fitted().stream()
                                .filter(fitted -> fitted.series().equals(gauge.series())
                                        && fitted.values().columns().contains(gauge.label()))
                                .limit(1)
                                .map(fitted -> new Column(gauge, series, fitted))))
                .toList();
        return columns.isEmpty() ? Optional.empty() : Optional.of(new Resimulation(data, columns, gauges));
    }

    Observations draw(RandomGenerator random) {
        Timeline times = data.times();
        double[][] drawn = new double[times.size()][];
        for (int k = 0; k < drawn.length; k++) {
            int now = k;
            double[] expected = columns.stream()
                    .mapToDouble(column -> column.expectedAt(now))
                    .toArray();
            double[] logs = errors.distribution().draw(random, errors.parametersAt(times.at(k), expected));
            Arrays.setAll(expected, i -> expected[i] * StrictMath.exp(logs[i]));
            drawn[k] = expected;
        }
        return data.withEach(series -> series.withValues(times, k -> {
            double[] row = series.values().row(k);
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).series().equals(series) && drawn[k][i] > 0) {
                    row[series.labels().indexOf(columns.get(i).gauge().label())] = drawn[k][i];
                }
            }
            return row;
        }));
    }
}
