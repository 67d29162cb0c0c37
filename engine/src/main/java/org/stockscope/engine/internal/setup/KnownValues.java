package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** Reads values that may change with class and time into equations, checked for every year of the run. */
final class KnownValues {
    private static final double ROUNDING = 1e-12;

    private final Binder binder;
    private final InputTables tables;
    private final ClassLayout layout;
    private final Optional<Timeline> times;
    private final List<Table> catches;
    private final Set<Message> warnings;
    private final KnownTables tablesRead;

    /** Without times, as when observations come one by one, each table is checked over its own years. */
    KnownValues(
            Binder binder,
            InputTables tables,
            ClassLayout layout,
            Optional<Timeline> times,
            List<Table> catches,
            Set<Message> warnings,
            KnownTables tablesRead) {
        this.tablesRead = tablesRead;
        this.binder = binder;
        this.tables = tables;
        this.layout = layout;
        this.times = times;
        this.catches = catches;
        this.warnings = warnings;
    }

    KnownTables tablesRead() {
        return tablesRead;
    }

    /** These values for the keys of one fleet. */
    KnownValues beside(Table caught) {
        return new KnownValues(binder, tables, layout, times, List.of(caught), warnings, tablesRead);
    }

    /** A number, a list, a map by class, or a table. */
    PerClass perClass(Site site) {
        Param.Omits omits = site.key().param().omits();
        PerClass values = omits == Param.Omits.NONE
                ? everyClass(site)
                : new KnownValues(binder, tables, layout.without(omits), times, catches, warnings, tablesRead)
                        .everyClass(site);
        if (!site.key().param().mayBeAllZero()
                && times.isPresent()
                && overTheRun(values).allMatch(value -> value == 0)) {
            throw site.fault(Message.of(
                            "error-values-all-zero",
                            "{key} is 0 for every class and year, so whatever is worked out from it would be 0 too: correct it, or leave it out")
                    .with("key", site.key().name()));
        }
        double usual = site.key().param().usuallyAtMost();
        if (Double.isFinite(usual)) {
            overTheRun(values)
                    .filter(value -> value > usual)
                    .max()
                    .ifPresent(most -> warnings.add(Message.of(
                                    "value-unusually-high",
                                    "{key} reaches {value}, above {usual}. It is used as it is; if it is a percentage, divide it by 100.")
                            .at(site.node().place())
                            .with("key", site.key().name())
                            .with("value", most)
                            .with("usual", usual)));
        }
        return values;
    }

    private DoubleStream overTheRun(PerClass values) {
        Tape tape = new Tape(List.of(), values.values());
        return times.stream()
                .flatMapToDouble(all -> IntStream.range(0, Math.min(all.size(), Plan.QUICK_STEPS))
                        .mapToDouble(all::at))
                .flatMap(time -> Arrays.stream(tape.at(time)));
    }

    private PerClass everyClass(Site site) {
        if (site.node() instanceof Node.Mapping map
                && !tables.names(map)
                && Stream.of("estimate", "prior_sd", "signed")
                        .allMatch(key -> map.get(key).isEmpty())) {
            return byName(site, map);
        }
        if (tables.names(site.node())) {
            Table table = tables.byClass(site);
            List<List<Integer>> columns =
                    site.key().param().ofCatch() ? layout.besideCatches(table, catches) : layout.everyClassIn(table);
            if (table.isYearless()) {
                return new PerClass(
                        layout.labels(),
                        columns.stream()
                                .map(group -> new PlusGroupMean(catches)
                                        .of(
                                                group.stream()
                                                        .map(column -> constant(table, column, site.key()))
                                                        .toList(),
                                                group.stream()
                                                        .map(table.columns()::get)
                                                        .toList()))
                                .toList());
            }
            TableYears years = TableYears.checked(table, columns, site.key(), times, warnings);
            return new PerClass(
                    layout.labels(),
                    tablesRead.read(
                            site.key(),
                            table,
                            layout.labels(),
                            columns.stream()
                                    .map(group -> folded(table, years, group))
                                    .toList(),
                            false));
        }
        if (!(site.node() instanceof Node.Sequence list)) {
            return new PerClass(
                    layout.labels(),
                    Collections.nCopies(layout.size(), binder.reader().parameter(site)));
        }
        List<String> listed = list.items().size() == layout.found().size() ? layout.found() : layout.labels();
        if (list.items().size() != listed.size()) {
            boolean decimalCommas = list.items().size() > layout.size()
                    && list.items().get(0) instanceof Node.Scalar first
                    && first.text().equals("0");
            throw site.fault((decimalCommas
                            ? Message.of(
                                    "error-list-with-decimal-commas",
                                    "{key} has {count,count,value}: give one for each of {classes}, with decimal points, not commas")
                            : Message.of(
                                    "error-list-of-other-length",
                                    "{key} has {count,count,value}: give one for each of {classes}, or one number for all"))
                    .with("key", site.key().name())
                    .with("count", list.items().size())
                    .with("classes", layout.described()));
        }
        List<Integer> classes = listed.stream().map(layout::classOf).toList();
        return new PerClass(
                layout.labels(),
                Faults.each(IntStream.range(0, layout.size()).boxed().toList(), index -> {
                    List<Integer> items = IntStream.range(0, classes.size())
                            .filter(i -> classes.get(i).equals(index))
                            .boxed()
                            .toList();
                    return new PlusGroupMean(catches)
                            .of(
                                    items.stream()
                                            .map(i -> binder.reader()
                                                    .parameter(site.part(
                                                            list.items().get(i), listed.get(i))))
                                            .toList(),
                                    items.stream().map(listed::get).toList());
                }));
    }

    /** A map from the classes' labels to their values. */
    private PerClass byName(Site site, Node.Mapping map) {
        List<Optional<Expr>> values = new ArrayList<>(Collections.nCopies(layout.size(), Optional.empty()));
        for (Node.Entry entry : map.entries()) {
            int index = layout.classOf(entry.key());
            if (index < 0
                    || values.set(index, Optional.of(binder.reader().parameter(site.part(entry.value(), entry.key()))))
                            .isPresent()) {
                throw entry.place()
                        .fault(Message.of(
                                        "error-key-is-no-class",
                                        "'{name}' is no class, or one that has a value already.")
                                .with("name", entry.key())
                                .followedBy(Nearest.suggestion(entry.key(), layout.labels())));
            }
        }
        if (values.contains(Optional.empty()) && !site.key().param().mayOmitClasses()) {
            throw site.fault(Message.of(
                            "error-class-without-value", "{key} leaves out a class: give a value for each of {classes}")
                    .with("key", site.key().name())
                    .with("classes", layout.described()));
        }
        return new PerClass(
                layout.labels(),
                values.stream().map(value -> value.orElse(Expr.ZERO)).toList());
    }

    /** Numbers of fish at the first time: a number, a list, a map by class, or that year's row of a table. */
    double[] state(Site site) {
        if (tables.names(site.node())) {
            Table table = tables.read(site);
            List<List<Integer>> columns = layout.everyClassIn(table);
            Timeline first = times.orElse(table.span()).first(1);
            TableYears.checked(table, columns, site.key(), Optional.of(first), warnings);
            return layout.summed(table, columns, first).row(0);
        }
        if (site.node() instanceof Node.Sequence list
                && list.items().size() == layout.found().size()) {
            double[] state = new double[layout.size()];
            List<Double> values = Shapes.items(site, Shapes::number);
            for (int i = 0; i < values.size(); i++) {
                int index = layout.classOf(layout.found().get(i));
                if (index >= 0) {
                    state[index] += values.get(i);
                }
            }
            return state;
        }
        return perClass(site)
                .constants()
                .orElseThrow(() -> site.expected(Message.of("error-shape-list-of-numbers", "a list of numbers")));
    }

    /** A number, a formula in t, or a table with one column. */
    Expr series(Site site, boolean mayHaveGaps) {
        if (tables.names(site.node())) {
            Table table = TableChecks.oneColumn(tables.read(site), site.key().name());
            if (mayHaveGaps) {
                TableChecks.refuseNegative(
                        table,
                        () -> Message.of("error-value-of-key-negative", "a value of {key} cannot be negative")
                                .with("key", site.key().name()));
            }
            Expr column = mayHaveGaps
                    ? Expr.known(site.key().name(), time -> table.at(time, 0))
                    : TableYears.checked(table, List.of(List.of(0)), site.key(), times, warnings)
                            .column(0);
            return tablesRead
                    .read(site.key(), table, List.of(""), List.of(column), mayHaveGaps)
                    .get(0);
        }
        if (!(site.node() instanceof Node.Scalar)) {
            throw site.expected(
                    Message.of("error-shape-series", "a number, a formula in t such as 3 + sin(t), or a table"));
        }
        Expr formula = binder.reader().formulas().expression(site).parse(Map.of());
        if (formula.constant().isPresent()) {
            return Expr.of(Shapes.number(site));
        }
        Tape tape = new Tape(List.of(), List.of(formula));
        boolean rounded = false;
        for (int k = 0; k < times.map(Timeline::size).orElse(0); k++) {
            double time = times.orElseThrow().at(k);
            double value = tape.at(time)[0];
            boolean nearlyZero = value < 0 && value >= -ROUNDING;
            rounded |= nearlyZero;
            if (!site.key().allows(nearlyZero ? 0 : value)) {
                throw site.fault(site.key().refusalAt(time, value));
            }
        }
        // 2.8 - 0.07 t is meant to be 0 at t = 40. Whatever is lower still stays, to be refused.
        return rounded
                ? formula.max(Expr.ZERO)
                        .plus(formula.times(
                                Expr.ONE.minus(formula.plus(ROUNDING).step())))
                : formula;
    }

    private static Expr constant(Table table, int column, Key key) {
        if (!key.allows(table.get(0, column))) {
            throw table.fault(0, column, key.refusal(table.get(0, column)));
        }
        return Expr.of(table.get(0, column));
    }

    private Expr folded(Table table, TableYears years, List<Integer> columns) {
        return new PlusGroupMean(catches)
                .of(
                        columns.stream().map(years::column).toList(),
                        columns.stream().map(table.columns()::get).toList());
    }
}
