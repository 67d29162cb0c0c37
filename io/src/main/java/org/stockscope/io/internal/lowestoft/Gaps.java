package org.stockscope.io.internal.lowestoft;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Fills the gaps that a set's biology usually has. */
public final class Gaps {
    private Gaps() {}

    /** A weight of 0 where nothing is caught means that none was measured. */
    public static Table weightsFilled(Table weights, List<Table> catches) {
        Table filled = weights.changed((year, label, weight) ->
                weight == 0 && !catches.isEmpty() && catches.stream().allMatch(numbers -> numbers.at(year, label) == 0)
                        ? nearest(weights, year, label, other -> other > 0).orElse(0)
                        : weight);
        long count = weights.values().filter(weight -> weight == 0).count()
                - filled.values().filter(weight -> weight == 0).count();
        return count == 0
                ? weights
                : filled.warning(Message.of(
                                "weights-filled",
                                "{place} has {count,count,weight} of 0 where nothing is caught. Each takes that age's weight in the nearest year.")
                        .at(weights.place())
                        .with("count", (double) count));
    }

    /** Maturity is often first measured long after the first catch. The years before take the first known values. */
    public static Table maturityFilled(Table maturity, List<Table> catches) {
        int known = IntStream.range(0, maturity.rows())
                .filter(row -> !maturity.isEmpty(row))
                .findFirst()
                .orElse(0);
        int firstKnown = (int) maturity.year(known);
        int first =
                (int) catches.stream().mapToDouble(numbers -> numbers.year(0)).reduce(maturity.year(0), Math::min);
        if (first == firstKnown) {
            return maturity;
        }
        return over(maturity, first, (int) maturity.span().last(), maturity.columns())
                .changed((year, label, value) -> year < firstKnown ? maturity.at(firstKnown, label) : value)
                .warning(Message.of(
                                "maturity-carried-back",
                                "{place} has no maturity before {known,whole}, so the years from {first,whole} take the values of {known,whole}. The SSB of those years rests on that.")
                        .at(maturity.place())
                        .with("known", firstKnown)
                        .with("first", first));
    }

    /** An age's value in the nearest year in which it passes a test. */
    static OptionalDouble nearest(Table table, double year, String label, DoublePredicate usable) {
        int column = table.columnOf(label);
        return IntStream.range(0, table.rows())
                .filter(row -> column >= 0 && usable.test(table.get(row, column)))
                .boxed()
                .min(Comparator.comparingDouble(row -> Math.abs(table.year(row) - year)))
                .map(row -> OptionalDouble.of(table.get(row, column)))
                .orElse(OptionalDouble.empty());
    }

    /** A table on other years and ages, in which those that it lacks are missing. */
    static Table over(Table table, int first, int last, List<String> labels) {
        int width = labels.size();
        return new Table(
                new Table.Origin(
                        table.source(),
                        table.title(),
                        cell -> table.placeOf(Math.max(0, table.rowAtOrBefore(first + Math.floorDiv(cell, width))), 0),
                        table.warnings()),
                labels,
                first,
                IntStream.rangeClosed(first, last)
                        .boxed()
                        .flatMapToDouble(year -> labels.stream().mapToDouble(label -> table.at(year, label)))
                        .toArray());
    }
}
