package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** Joins the weights and the known standard deviations under {@code data} to their series. */
record ObservationErrors(DataKeys keys, ClassLayout layout, InputTables tables, Set<Message> warnings) {

    List<Series> addedTo(List<Series> all) {
        List<Series> joined = new ArrayList<>(all);
        read(keys.observationWeights()).forEach((name, table) -> {
            TableChecks.refuseNegative(
                    table, () -> Message.of("error-observation-weight-negative", "a weight cannot be negative"));
            int i = indexOf("observation_weights", name, table, all);
            joined.set(i, joined.get(i).withWeights(beside(all.get(i), table)));
        });
        read(keys.observationSd()).forEach((name, table) -> {
            int i = indexOf("observation_sd", name, table, all);
            joined.set(i, joined.get(i).withKnownSds(beside(all.get(i), aboveZero(table))));
        });
        read(keys.relativeSd())
                .forEach((name, table) -> weigh(joined, indexOf("relative_sd", name, table, all), table, value -> 1));
        read(keys.relativeSe())
                .forEach((name, table) ->
                        weigh(joined, indexOf("relative_se", name, table, all), table, value -> value));
        return joined;
    }

    private Map<String, Table> read(Optional<Map<String, Site>> sites) {
        Map<String, Table> read = new LinkedHashMap<>();
        sites.orElse(Map.of())
                .forEach((name, site) ->
                        read.put(name, tables.index(tables.keysIn(InputTables.Pick.class, site), false)));
        return read;
    }

    /** As with SPiCT's factors, the series' own noise is that of a value whose error is the mean. {@code unit} is what a value's error is a multiple of. */
    private void weigh(List<Series> all, int index, Table table, DoubleUnaryOperator unit) {
        Series series = all.get(index);
        if (series.weights().isPresent() || series.knownSds().isPresent()) {
            throw table.place()
                    .fault(Message.of(
                                    "error-errors-given-twice",
                                    "another key gives the errors of {series} too: keep one of them")
                            .with("series", series.name()));
        }
        TimeSeries errors = beside(series, aboveZero(table));
        TimeSeries values = series.values();
        IntFunction<DoubleStream> ofLogs = k -> IntStream.range(
                        0, values.columns().size())
                .mapToDouble(i ->
                        values.get(k, i) > 0 ? errors.get(k, i) / unit.applyAsDouble(values.get(k, i)) : Double.NaN);
        double mean = IntStream.range(0, values.times().size())
                .boxed()
                .flatMapToDouble(ofLogs::apply)
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        all.set(
                index,
                series.withWeights(TimeSeries.of(
                        values.times(),
                        values.columns(),
                        k -> ofLogs.apply(k).map(sd -> Math.pow(mean / sd, 2)).toArray())));
    }

    private static Table aboveZero(Table table) {
        int width = table.columns().size();
        for (int cell = 0; cell < table.rows() * width; cell++) {
            if (table.get(cell / width, cell % width) <= 0) {
                throw table.fault(
                        cell / width,
                        cell % width,
                        Message.of(
                                "error-known-sd-not-positive",
                                "a standard deviation must be above 0: correct it, or leave the cell empty if it is not known"));
            }
        }
        return table;
    }

    /** The entry that is dated within a step, or else that whose own period holds the step. */
    private static double entryOf(Table table, double time, double step, int column) {
        int row = table.firstRowFrom(time - 1e-6);
        return row < table.rows() && table.year(row) < time + step - 1e-6
                ? table.get(row, column)
                : table.isEven() && table.span().step() > step && Index.isInWholeYears(table)
                        ? table.at(time, column)
                        : Double.NaN;
    }

    /** The series of a name, whatever its case and punctuation. The catch is that at age, if there is one. */
    private static int indexOf(String key, String name, Table table, List<Series> all) {
        boolean byAge = all.stream().anyMatch(series -> series.kind() == Series.Kind.CATCH_AT_AGE);
        List<Series> fitted = all.stream()
                .filter(series -> series.kind().isIndex()
                        || series.kind() == (byAge ? Series.Kind.CATCH_AT_AGE : Series.Kind.CATCH))
                .toList();
        return Stream.concat(
                        fitted.stream().filter(series -> series.name().equals(name)),
                        fitted.stream().filter(series -> letters(series.name()).equals(letters(name))))
                .map(all::indexOf)
                .findFirst()
                .orElseThrow(() -> table.place()
                        .fault(Message.of(
                                        "error-errors-of-unused-series",
                                        "{key} gives this table for '{name}', which is not in use: choose from {series,all}")
                                .with("key", key)
                                .with("name", name)
                                .with(
                                        "series",
                                        fitted.stream().map(Series::name).toList())));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    /** The table in the shape of a series. One column without an age serves all its ages. */
    private TimeSeries beside(Series series, Table table) {
        TimeSeries values = series.values();
        boolean forAll = !series.kind().isByClass()
                || (table.columns().size() == 1
                        && layout.classOf(table.columns().get(0)) < 0
                        && Labels.ageOf(table.columns().get(0)).isEmpty());
        if (forAll) {
            TableChecks.oneColumn(
                    table,
                    () -> Message.of("error-the-table-for", "the table for {series}")
                            .with("series", series.name()));
        }
        // Where ages are folded, the youngest stands for them, since it has most of the fish.
        List<List<Integer>> byClass = forAll ? List.of() : layout.columnsIn(table);
        int[] columns = series.labels().stream()
                .mapToInt(label -> forAll
                        ? 0
                        : byClass.get(layout.labels().indexOf(label)).stream()
                                .findFirst()
                                .orElse(-1))
                .toArray();
        Timeline times = values.times();
        TimeSeries joined = TimeSeries.of(
                times,
                values.columns(),
                k -> Arrays.stream(columns)
                        .mapToDouble(
                                column -> column < 0 ? Double.NaN : entryOf(table, times.at(k), times.step(), column))
                        .toArray());
        List<Message> lacking = IntStream.range(0, times.size())
                .boxed()
                .flatMap(k -> IntStream.range(0, columns.length)
                        .filter(i -> values.get(k, i) > 0 && Double.isNaN(joined.get(k, i)))
                        .mapToObj(i -> Names.cell(times.at(k), series.labels().get(i))))
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(Message.of(
                            "values-without-weight",
                            "{place} has nothing for {count,count,value} of {series}, and there the series' own noise holds. See {cells}.")
                    .at(table.place())
                    .with("count", lacking.size())
                    .with("series", series.name())
                    .with("cells", lacking.stream()));
        }
        return joined;
    }
}
