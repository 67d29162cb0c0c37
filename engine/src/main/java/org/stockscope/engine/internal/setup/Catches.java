package org.stockscope.engine.internal.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Fleet;
import org.stockscope.spi.PerClass;
import org.stockscope.stock.FleetShares;

/**
 * The catch at age as the user gave it: one table, or one for each fleet.
 *
 * @param byFleet the tables, under {@link Series#ALL_FLEETS} if there are no fleets
 * @param items the items of {@code fleets}, in the same order
 */
record Catches(Map<String, Table> byFleet, List<Site> items) {

    static Catches of(DataKeys data, List<Site> fleets, Binder binder) {
        Map<String, Table> tables = new LinkedHashMap<>();
        data.catchAtAge().ifPresent(table -> tables.put(Series.ALL_FLEETS, table));
        for (Site fleet : fleets) {
            if (!(fleet.node() instanceof Node.Mapping map)) {
                throw fleet.expected("a fleet's keys, such as {name: trawl, catch_at_age: trawl.csv}");
            }
            if (data.catchAtAge().isPresent()) {
                throw fleet.fault(
                        "the fleets give the catch at age: remove catch_at_age under data, or make it one more fleet");
            }
            binder.otherEntries(FleetKeys.class, map, List.of());
            FleetKeys.Landings keys = binder.part(FleetKeys.Landings.class, map);
            if (keys.name().isBlank() || tables.put(keys.name(), keys.catchAtAge()) != null) {
                throw fleet.fault(
                        "the name '" + keys.name() + "' is empty or taken: give each fleet a name of its own");
            }
        }
        return new Catches(tables, fleets);
    }

    List<Table> tables() {
        return List.copyOf(byFleet.values());
    }

    /** Each fleet's catch. An age that its table lacks has a catch of 0, in the years that the table has. */
    List<Series> over(ClassLayout layout, Timeline times, BiFunction<Series, Table, Series> screened) {
        return byFleet.entrySet().stream()
                .map(fleet -> {
                    Table table = fleet.getValue();
                    List<List<Integer>> columns = layout.caughtIn(table, !items.isEmpty());
                    TimeSeries given = layout.summed(table, columns, times);
                    Series planned = items.isEmpty()
                            ? Series.planned(Series.Kind.CATCH_AT_AGE, layout.labels())
                            : Series.planned(fleet.getKey(), Series.Kind.CATCH_AT_AGE, layout.labels())
                                    .withFleet(fleet.getKey());
                    return screened.apply(
                            planned.withRowsAt(time -> table.span().indexOf(time) >= 0)
                                    .withValues(times, k -> {
                                        double[] row = given.row(k);
                                        boolean observed = Arrays.stream(row).anyMatch(Double::isFinite);
                                        Arrays.setAll(
                                                row,
                                                i -> observed && columns.get(i).isEmpty() ? 0 : row[i]);
                                        return row;
                                    }),
                            table);
                })
                .toList();
    }

    /** The fleets, each with its observed share of the catch. It leaves the binder reading values by class as for the last fleet. */
    List<Fleet> fleets(ClassLayout layout, Timeline times, Binder binder, KnownValues values) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<Series> caught = over(layout, times, (series, table) -> series);
        List<List<Expr>> shares =
                FleetShares.of(caught.stream().map(Series::values).toList());
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    binder.learn(PerClass.class, values.beside(tables().get(i))::perClass);
                    FleetKeys.Weights keys = binder.record(
                                    FleetKeys.class,
                                    items.get(i).node(),
                                    "fleets." + caught.get(i).name(),
                                    List.of())
                            .weights();
                    return new Fleet(
                            caught.get(i).fleet(),
                            new PerClass(layout.labels(), shares.get(i)),
                            keys.catchWeight(),
                            keys.landedFraction(),
                            keys.landedWeight());
                })
                .toList();
    }
}
