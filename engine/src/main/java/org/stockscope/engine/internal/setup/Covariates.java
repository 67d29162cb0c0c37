package org.stockscope.engine.internal.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Covariate;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Message;

/** The series under {@code covariates}, which formulas may name. */
final class Covariates {

    static final String KEY = "covariates";

    /** After its table ends, a covariate keeps its mean over so many last years. */
    private static final int RECENT_YEARS = 3;

    private final Map<String, Site> sites;
    private final Binder binder;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    /** A table's values from its first row to its last one with a value. */
    private record Column(String name, Table table, int lastRow) implements Covariate {

        /** The first time for which it has no value. */
        double end() {
            return table.year(lastRow) + table.span().step();
        }

        /** Within the year, a later value is the mean of the same season. */
        @Override
        public double applyAsDouble(double time) {
            if (time >= end() - 1e-7) {
                int years = (int) Math.max(1, Math.min(RECENT_YEARS, end() - table.year(0) + 1e-6));
                double season = Math.max(0, time - end() - Math.floor(time - end() + 1e-6));
                return IntStream.rangeClosed(1, years)
                        .mapToDouble(back ->
                                given(Math.max(table.year(0), Math.min(table.year(lastRow), end() - back + season))))
                        .average()
                        .orElseThrow();
            }
            return given(time);
        }

        private double given(double time) {
            int row = table.rowAtOrBefore(time);
            if (row < 0 || !table.covers(row, time) || Double.isNaN(table.get(row, 0))) {
                throw lacking(Math.max(0, row), time, row < 0);
            }
            return table.get(row, 0);
        }

        BadInputException lacking(int row, double time, boolean beforeItsStart) {
            return table.placeOf(row, 0)
                    .fault((beforeItsStart
                                    ? Message.of(
                                            "error-covariate-starts-late",
                                            "the covariate {name} is needed for {time,time}, and has no value there: fill it in, or start later")
                                    : Message.of(
                                            "error-covariate-lacks-value",
                                            "the covariate {name} is needed for {time,time}, and has no value there: fill it in"))
                            .with("name", name)
                            .with("time", time));
        }
    }

    /** Reads each, and lets the formulas after it name it. */
    Covariates(Map<String, Site> sites, Binder binder, InputTables tables) {
        this.sites = sites;
        this.binder = binder;
        sites.forEach((name, site) -> {
            if (!Formula.isName(name) || List.of("t", "pi", "x", "effort").contains(name)) {
                throw site.fault(Message.of(
                                "error-covariate-name-unusable",
                                "a formula cannot name a covariate '{name}': rename it with letters, digits and _, and other than t, pi, x and effort")
                        .with("name", name));
            }
            binder.reader()
                    .formulas()
                    .define(
                            name,
                            Expr.known(
                                    name, tables.names(site.node()) ? column(name, tables.read(site)) : formula(site)));
        });
    }

    private Covariate column(String name, Table given) {
        Table table = TableChecks.oneColumn(
                given,
                () -> Message.of("error-the-covariate", "the covariate {name}").with("name", name));
        Column column = new Column(
                name,
                table,
                IntStream.range(0, table.rows())
                        .filter(row -> !Double.isNaN(table.get(row, 0)))
                        .max()
                        .orElse(0));
        columns.put(name, column);
        return column;
    }

    private Covariate formula(Site site) {
        Tape tape = new Tape(
                List.of(), List.of(binder.reader().formulas().expression(site).parse(Map.of())));
        return time -> tape.at(time)[0];
    }

    /** Refuses a table that ends before the data. Their last time may hold only a survey, so that alone may lack a value. */
    void requireOver(Timeline data) {
        columns.values()
                .forEach(column -> binder.reader()
                        .formulas()
                        .shortestLagOf(column.name())
                        .filter(lag -> data.last() - data.step() - lag > column.end() - 1e-6)
                        .ifPresent(lag -> {
                            throw column.lacking(column.lastRow(), column.end(), false);
                        }));
    }

    /** Marks those that nothing names, and says what is assumed of those that end before a time. */
    List<Message> warningsUpTo(double end, Node.Mapping root) {
        sites.keySet().stream()
                .filter(name -> binder.reader().formulas().shortestLagOf(name).isEmpty())
                .forEach(name -> binder.given()
                        .markUnused(root, KEY + "." + name, Message.of("named-by-no-formula", "no formula names it")));
        return columns.values().stream()
                .filter(column -> binder.reader()
                        .formulas()
                        .shortestLagOf(column.name())
                        .filter(lag -> end - lag > column.end() + 1e-6)
                        .isPresent())
                .map(column -> Message.of(
                                "covariate-ends",
                                "{place} has no value of {covariate} after {last,time}. From then on it is taken as its mean over the last {years,count,year}, season by season, which is {value,4} at first.")
                        .at(column.table().place())
                        .with("covariate", column.name())
                        .with("last", column.table().year(column.lastRow()))
                        .with("years", RECENT_YEARS)
                        .with("value", column.applyAsDouble(column.end())))
                .toList();
    }
}
