package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.text.Labels;

/** Joins the weights and the known standard deviations under {@code data} to their series. */
record ObservationErrors(DataKeys keys, ClassLayout layout, Set<Message> warnings) {

    List<Series> addedTo(List<Series> all) {
        List<Series> joined = new ArrayList<>(all);
        keys.observationWeights().orElse(Map.of()).forEach((name, table) -> {
            ObservedData.refuseNegative(table, "weight");
            int i = indexOf("observation_weights", name, table, all);
            joined.set(i, joined.get(i).withWeights(beside(all.get(i), table)));
        });
        keys.observationSd().orElse(Map.of()).forEach((name, table) -> {
            for (int cell = 0; cell < table.rows() * table.columns().size(); cell++) {
                int width = table.columns().size();
                if (table.get(cell / width, cell % width) <= 0) {
                    throw table.fault(
                            cell / width,
                            cell % width,
                            "a standard deviation must be above 0: correct it, or leave the cell empty if it is not known");
                }
            }
            int i = indexOf("observation_sd", name, table, all);
            joined.set(i, joined.get(i).withKnownSds(beside(all.get(i), table)));
        });
        return joined;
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
                        .fault(key + " gives this table for '" + name + "', which is not in use: choose from "
                                + fitted.stream().map(Series::name).collect(Collectors.joining(", "))));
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
            ObservedData.oneColumn(table, "the table for " + series.name());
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
                        .mapToDouble(column -> column < 0 ? Double.NaN : table.at(times.at(k), column))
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
