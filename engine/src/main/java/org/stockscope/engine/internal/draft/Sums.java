package org.stockscope.engine.internal.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Adds up the catches of several fleets. */
final class Sums {
    /** Totals are often written rounded. */
    static final double ROUNDING = 0.005;

    private Sums() {}

    /** The sum, under the labels that a function gives the columns. A cell is missing only where every table lacks it. */
    static Table of(List<Table> tables, UnaryOperator<String> label) {
        Map<String, String> labels = new LinkedHashMap<>();
        tables.stream()
                .flatMap(table -> table.columns().stream().map(label))
                .sorted(Comparator.comparing(each -> Labels.ageOf(each).orElse(0)))
                .forEach(each -> labels.putIfAbsent(Labels.keyOf(each), each));
        List<String> keys = List.copyOf(labels.keySet());
        double[] years = tables.stream()
                .flatMapToDouble(table -> IntStream.range(0, table.rows()).mapToDouble(table::year))
                .sorted()
                .distinct()
                .toArray();
        double[] cells = new double[years.length * keys.size()];
        Arrays.fill(cells, Double.NaN);
        Table first = tables.get(0);
        for (Table table : tables) {
            refuseUnlike(table, first, label);
            for (int column = 0; column < table.columns().size(); column++) {
                int place =
                        keys.indexOf(Labels.keyOf(label.apply(table.columns().get(column))));
                for (int row = 0; row < table.rows(); row++) {
                    double value = table.get(row, column);
                    if (value < 0) {
                        throw table.fault(
                                row,
                                column,
                                Message.of(
                                        "error-negative-catch-to-add",
                                        "a catch cannot be negative: correct it, or leave the cell empty if it is missing"));
                    }
                    int cell = Arrays.binarySearch(years, table.year(row)) * keys.size() + place;
                    cells[cell] =
                            Double.isNaN(cells[cell]) ? value : Double.isNaN(value) ? cells[cell] : cells[cell] + value;
                }
            }
        }
        return new Table(
                new Table.Origin(first.source(), "", cell -> first.place(), List.of()),
                List.copyOf(labels.values()),
                years,
                first.span().step(),
                cells);
    }

    /** Whether one series is the sum of others in every year of theirs, and has no other years. */
    static boolean isSum(Table total, List<Table> parts) {
        return Stream.concat(Stream.of(total), parts.stream())
                .flatMapToDouble(table -> IntStream.range(0, table.rows()).mapToDouble(table::year))
                .allMatch(year -> {
                    double whole = orZero(total.at(year, 0));
                    double sum = parts.stream()
                            .mapToDouble(part -> orZero(part.at(year, 0)))
                            .sum();
                    return Math.abs(whole - sum) <= (parts.size() > 1 ? ROUNDING * whole : 0);
                });
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private static void refuseUnlike(Table table, Table first, UnaryOperator<String> label) {
        if (table.span().step() != first.span().step() || !oldest(table, label).equals(oldest(first, label))) {
            throw table.place()
                    .fault(Message.of(
                                    "error-catches-cannot-be-added",
                                    "this catch cannot be added to that in {other}, since its times or its last class differ: make them alike, or give one table of the whole catch")
                            .with("other", first.source()));
        }
    }

    /** Only a plus group must be the same in all, since it holds the older ages. */
    private static String oldest(Table table, UnaryOperator<String> label) {
        return table.columns().stream()
                .map(label)
                .filter(each -> each.endsWith("+"))
                .findFirst()
                .orElse("");
    }
}
