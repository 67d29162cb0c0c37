package org.stockscope.engine.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.ResultTable;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.simulation.Evidence;

/** A simulation's truth, and its observations in the form in which they can be given back as data. */
final class SimulatedTables {
    private SimulatedTables() {}

    static List<ResultTable> of(Evidence evidence) {
        Observations data = evidence.data();
        List<ResultTable> tables = new ArrayList<>();
        tables.add(longTable("truth", evidence.truth().orElseThrow()));
        tables.add(series("catch", data, Observation::totalCatch));
        tables.add(series("first_class_catch", data, Observation::firstClassCatch));
        List<Series> byFleet = data.series(Series.Kind.CATCH).stream()
                .filter(series -> !series.fleet().equals(Series.ALL_FLEETS))
                .toList();
        if (!byFleet.isEmpty()) {
            tables.add(new ResultTable(
                    "fleet_catch",
                    List.of("time", "fleet", "catch"),
                    cells -> IntStream.range(0, data.times().size())
                            .forEach(k -> byFleet.forEach(
                                    series -> cells.time(data.times().at(k))
                                            .text(series.fleet())
                                            .number(series.values().get(k, 0))
                                            .endRow()))));
        }
        data.catchAtAge().ifPresent(numbers -> tables.add(longTable("catch_at_age", numbers)));
        data.series(Series.Kind.LENGTHS)
                .forEach(lengths -> tables.add(longTable("lengths", "length", lengths.values())));
        // Numbered, not named: a user's text never becomes a path.
        for (int i = 0; i < data.surveys().size(); i++) {
            tables.add(longTable("survey_" + (i + 1), data.surveys().get(i).index()));
        }
        return tables;
    }

    private static ResultTable series(String name, Observations data, ToDoubleFunction<Observation> value) {
        return new ResultTable(
                name,
                List.of("time", "catch"),
                cells -> data.steps()
                        .forEach(step -> cells.time(step.time())
                                .number(value.applyAsDouble(step))
                                .endRow()));
    }

    private static ResultTable longTable(String name, TimeSeries values) {
        return longTable(name, "class", values);
    }

    private static ResultTable longTable(String name, String column, TimeSeries values) {
        return new ResultTable(name, List.of("time", column, "value"), cells -> {
            for (int k = 0; k < values.times().size(); k++) {
                for (int i = 0; i < values.columns().size(); i++) {
                    cells.time(values.times().at(k))
                            .text(values.columns().get(i))
                            .number(values.get(k, i))
                            .endRow();
                }
            }
        });
    }
}
