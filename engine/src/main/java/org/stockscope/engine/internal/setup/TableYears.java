package org.stockscope.engine.internal.setup;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.io.internal.input.Table;
import org.stockscope.math.Expr;
import org.stockscope.math.Tabled;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** A table of known values that has been found to serve every year of a run. */
final class TableYears {
    private final Table table;
    private final Key key;
    private final boolean carried;

    /** Whether the run's times were checked. A solver may then look past the last of them, and finds the last row. */
    private final boolean checked;

    private TableYears(Table table, Key key, boolean checked) {
        this.checked = checked;
        this.table = table;
        this.key = key;
        carried = key.param().carriedForward();
    }

    /** Refuses a value out of range, and a year that is lacking and cannot be carried forward; warns of one that can. */
    static TableYears checked(
            Table table, List<List<Integer>> groups, Key key, Optional<Timeline> run, Set<Message> warnings) {
        TableYears years = new TableYears(table, key, run.isPresent());
        Timeline times = run.orElse(table.span());
        Set<Double> carried = new HashSet<>();
        for (int column : groups.stream().flatMap(List::stream).toList()) {
            for (int k = 0; k < times.size(); k++) {
                int row = years.rowFor(times.at(k), column, years.carried);
                if (!key.allows(table.get(row, column))) {
                    throw table.fault(row, column, key.refusal(table.get(row, column)));
                }
                if (!table.covers(row, times.at(k))) {
                    carried.add(times.at(k));
                }
            }
        }
        if (!carried.isEmpty()) {
            warnings.add(table.about(Message.of(
                            "values-carried-forward",
                            "{place} lacks values for {times,time}: the last ones before are carried forward.")
                    .with(
                            "times",
                            carried.stream().mapToDouble(Double::doubleValue).sorted())));
        }
        return years;
    }

    Expr column(int column) {
        int firstYear = (int) table.year(0);
        double[] yearly = IntStream.range(0, table.rows())
                .mapToDouble(row -> table.year(row) == firstYear + row ? table.get(row, column) : Double.NaN)
                .toArray();
        return Expr.known(key.name(), new Tabled() {
            @Override
            public double applyAsDouble(double time) {
                // Refits ask for the same cells again and again.
                int year = (int) time - firstYear;
                return year >= 0 && year < yearly.length && time == (int) time && !Double.isNaN(yearly[year])
                        ? yearly[year]
                        : table.get(rowFor(time, column, carried || checked), column);
            }

            @Override
            public boolean has(double time) {
                int row = table.rowAtOrBefore(time);
                if (row < 0 || !table.covers(row, time) || Double.isNaN(table.get(row, column))) {
                    return false;
                }
                if (!key.allows(table.get(row, column))) {
                    throw table.fault(row, column, key.refusal(table.get(row, column)));
                }
                return true;
            }
        });
    }

    private int rowFor(double time, int column, boolean lenient) {
        int row = table.rowAtOrBefore(time);

        if (row < 0 || !(table.covers(row, time) || (lenient && row == table.rows() - 1))) {
            throw lacking(time, row);
        }
        int filled = row;
        while (carried && filled > 0 && Double.isNaN(table.get(filled, column))) {
            filled--;
        }
        if (Double.isNaN(table.get(filled, column))) {
            throw table.fault(
                    row,
                    column,
                    Message.of(
                                    "error-known-value-missing",
                                    "{key} is missing, but is needed for every year: fill in the cell")
                            .with("key", key.name()));
        }
        return filled;
    }

    private BadInputException lacking(double time, int rowBefore) {
        boolean gap = rowBefore >= 0 && rowBefore < table.rows() - 1;
        Message problem = gap
                ? Message.of("error-table-skips-years", "the years jump from {before,time} to {after,time}")
                        .with("before", table.year(rowBefore))
                        .with("after", table.year(rowBefore + 1))
                : rowBefore < 0
                        ? Message.of("error-table-starts-late", "the table starts in {year,time}")
                                .with("year", table.year(0))
                        : Message.of("error-table-ends-early", "the table ends in {year,time}")
                                .with("year", table.year(rowBefore));
        return table.placeOf(Math.min(rowBefore + 1, table.rows() - 1), 0)
                .fault((rowBefore < 0 && time == 0
                                ? Message.of(
                                        "error-year-zero-needed",
                                        "{problem}, but {key} is needed for {time,time}: add a row for each year, or start later (in a simulation, with simulate.start)")
                                : Message.of(
                                        "error-year-needed",
                                        "{problem}, but {key} is needed for {time,time}: add a row for each year"))
                        .with("problem", problem)
                        .with("key", key.name())
                        .with("time", time));
    }
}
