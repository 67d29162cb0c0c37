package org.stockscope.engine.internal.setup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Fleet;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;
import org.stockscope.stock.FleetShares;

/**
 * The catch at age as the user gave it, as one table or one for each fleet, and the fleets' total catches.
 *
 * @param byFleet the tables by age, under {@link Series#ALL_FLEETS} if there are no fleets
 * @param totals the fleets' own total catches
 * @param closed the years in which a fleet did not fish
 * @param items the items of {@code fleets}, by name
 */
record Catches(
        Map<String, Table> byFleet,
        Map<String, Table> totals,
        Map<String, List<Integer>> closed,
        Map<String, Site> items) {

    static Catches of(DataKeys data, List<Site> fleets, Binder binder) {
        Map<String, Table> tables = new LinkedHashMap<>();
        data.catchAtAge().ifPresent(table -> tables.put(Series.ALL_FLEETS, table));
        Map<String, Table> totals = new LinkedHashMap<>();
        Map<String, List<Integer>> closed = new LinkedHashMap<>();
        Map<String, Site> items = new LinkedHashMap<>();
        for (Site fleet : fleets) {
            if (!(fleet.node() instanceof Node.Mapping map)) {
                throw fleet.expected(Message.of(
                        "error-shape-fleet", "a fleet's keys, such as {name: trawl, effort: 2, catch: trawl.csv}"));
            }
            binder.otherEntries(FleetKeys.class, map, List.of());
            FleetKeys.Landings keys = binder.part(FleetKeys.Landings.class, map);
            if (keys.name().isBlank() || items.put(keys.name(), fleet) != null) {
                throw fleet.fault(Message.of(
                                "error-fleet-name-taken",
                                "the name '{name}' is empty or taken: give each fleet a name of its own")
                        .with("name", keys.name()));
            }
            if (data.catchAtAge().isPresent()
                    && (keys.catchAtAge().isPresent() || keys.totalCatch().isPresent())) {
                throw fleet.fault(Message.of(
                        "error-catch-at-age-beside-fleets",
                        "the fleets give the catch at age: remove catch_at_age under data, or make it one more fleet"));
            }
            if (data.totalCatch().isPresent() && keys.totalCatch().isPresent()) {
                throw fleet.fault(Message.of(
                        "error-catch-beside-fleets",
                        "the fleets' catches add up to the total: remove catch under data, or make it one more fleet"));
            }
            keys.catchAtAge().ifPresent(table -> tables.put(keys.name(), table));
            keys.closed().ifPresent(years -> closed.put(keys.name(), years));

            keys.totalCatch().ifPresent(table -> totals.put(keys.name(), TableChecks.oneColumn(table, "catch")));
        }
        requireOfAll(items, tables, "catch_at_age");
        requireOfAll(items, totals, "catch");
        return new Catches(tables, totals, closed, items);
    }

    private static void requireOfAll(Map<String, Site> items, Map<String, Table> tables, String key) {
        items.forEach((name, item) -> {
            if (!tables.containsKey(name) && items.keySet().stream().anyMatch(tables::containsKey)) {
                throw item.fault(Message.of(
                                "error-fleet-catch-in-other-form",
                                "the fleet {fleet} has no {key}, although another has: give every fleet's catch in the same form")
                        .with("fleet", name)
                        .with("key", key));
            }
        });
    }

    /** Whether the fleets have catches of their own. */
    boolean areByFleet() {
        return !totals.isEmpty() || items.keySet().stream().anyMatch(byFleet::containsKey);
    }

    /** Some of the fleets' series, with each fleet's closure. */
    List<Series> withClosures(List<Series> series, Timeline times) {
        List<Series> all = series;
        for (Map.Entry<String, List<Integer>> fleet : closed.entrySet()) {
            Node keys = requireNonNull(items.get(fleet.getKey())).node();
            all = Closures.added(
                    all,
                    times,
                    fleet.getKey(),
                    fleet.getValue(),
                    ((Node.Mapping) keys).get("closed").orElse(keys).place());
        }
        return all;
    }

    /** Each fleet's total catch. */
    List<Series> totalsOver(Timeline times, BiFunction<Series, Table, Series> screened) {
        return totals.entrySet().stream()
                .map(fleet -> screened.apply(
                        Series.plannedFor(fleet.getKey(), Series.Kind.CATCH, List.of())
                                .withValues(times, k ->
                                        new double[] {fleet.getValue().at(times.at(k), 0)}),
                        fleet.getValue()))
                .toList();
    }

    List<Table> tables() {
        return List.copyOf(byFleet.values());
    }

    /** Each fleet's catch. An age that its table lacks has a catch of 0, in the years that the table has. */
    List<Series> over(ClassLayout layout, Timeline times, BiFunction<Series, Table, Series> screened) {
        return byFleet.entrySet().stream()
                .map(fleet -> {
                    Table table = fleet.getValue();
                    List<List<Integer>> columns = layout.caughtIn(table, areByFleet());
                    TimeSeries given = layout.summed(table, columns, times);
                    Series planned = Series.plannedFor(fleet.getKey(), Series.Kind.CATCH_AT_AGE, layout.labels());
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

    /** The fleets, each with its observed share of the catch. It changes how values by class are read, so the caller must set that again. */
    List<Fleet> fleets(ClassLayout layout, Optional<Timeline> times, Binder binder, KnownValues values) {
        List<List<Expr>> shares = times.filter(run -> areByFleet())
                .map(run -> FleetShares.of((byFleet.isEmpty()
                                ? totalsOver(run, (series, table) -> series)
                                : over(layout, run, (series, table) -> series))
                        .stream().map(Series::values).toList()))
                .orElse(List.of());
        List<Fleet> fleets = new ArrayList<>();
        items.forEach((name, item) -> {
            binder.reader()
                    .learn(
                            PerClass.class,
                            Optional.ofNullable(byFleet.get(name))
                                    .map(values::beside)
                                    .orElse(values)::perClass);
            FleetKeys.Weights keys = binder.record(FleetKeys.class, item.node(), "fleets." + name, List.of())
                    .weights();
            if (!areByFleet()) {
                binder.given()
                        .markUnused(
                                item.node(),
                                "closed",
                                Message.of(
                                        "fleet-closed-by-effort",
                                        "a fleet without a catch of its own is closed where its effort is 0"));
            }
            List<Expr> share = shares.isEmpty() ? List.of(Expr.of(1.0 / items.size())) : shares.get(fleets.size());
            fleets.add(new Fleet(
                    name,
                    new PerClass(
                            layout.labels(),
                            share.size() == layout.size() ? share : Collections.nCopies(layout.size(), share.get(0))),
                    keys.catchWeight(),
                    keys.landedFraction(),
                    keys.landedWeight()));
        });
        return fleets;
    }
}
