package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Finds the one timeline on which all the tables under {@code data} lie. */
final class DataTimes {
    /** A gap longer than this, and than the table itself, is taken for a mistyped year. */
    private static final int LONGEST_GAP = 50;

    private final List<Timeline> spans = new ArrayList<>();
    private final List<Table> sources = new ArrayList<>();

    /** A catch ends at its last row with a value. */
    void addCatch(Table table, Set<Message> warnings) {
        refuseLongGap(table);
        List<Double> skipped = skippedYears(table);
        if (!skipped.isEmpty()) {
            warnings.add(Message.of(
                            "years-skipped",
                            "{place} has no row for {times,time}: the catch there is taken as missing.")
                    .at(table.place())
                    .with("times", skipped.stream().mapToDouble(Double::doubleValue)));
        }
        int last = table.rows() - 1;
        while (last > 0 && table.isEmpty(last)) {
            last--;
        }
        if (last < table.rows() - 1) {
            warnings.add(Message.of(
                            "table-ends-early", "{place} has no value after {time,time}, so it is taken to end there.")
                    .at(table.place())
                    .with("time", table.year(last)));
        }
        add(table, table.span().first(table.span().indexOf(table.year(last)) + 1));
    }

    /** A year's sample stands at its first step. */
    void addLengths(Table table, double step) {
        refuseLongGap(table);
        add(
                table,
                Timeline.of(table.year(0), step, (int) Math.rint((table.span().size() - 1) / step) + 1));
    }

    void addIndex(Index index) {
        refuseLongGap(index.table());
        index.span().ifPresent(span -> add(index.table(), span));
    }

    /** From the first time of any table to the last. */
    Timeline joined() {
        double step = spans.stream().mapToDouble(Timeline::step).min().orElseThrow();
        double first = spans.stream().mapToDouble(span -> span.at(0)).min().orElseThrow();
        Timeline times = Timeline.of(
                first,
                step,
                (int) Math.rint((spans.stream()
                                                .mapToDouble(Timeline::last)
                                                .max()
                                                .orElseThrow()
                                        - first)
                                / step)
                        + 1);
        for (int i = 0; i < spans.size(); i++) {
            if (times.indexOf(spans.get(i).at(0)) < 0
                    || (spans.get(i).size() > 1 && Math.abs(spans.get(i).step() / step - 1) > 1e-6)) {
                int other = i > 0
                        ? 0
                        : IntStream.range(1, spans.size())
                                .filter(j -> !isAlike(spans.get(0), spans.get(j)))
                                .findFirst()
                                .orElse(1);
                throw sources.get(Math.max(i, other))
                        .place()
                        .fault(Message.of(
                                        "error-tables-spaced-otherwise",
                                        "the tables under data are not spaced alike: this one has {spacing}, and {file} has {other}. Give them all the same times, with empty cells where needed")
                                .with("spacing", spacingOf(spans.get(Math.max(i, other))))
                                .with("file", sources.get(0).source())
                                .with("other", spacingOf(spans.get(0))));
            }
        }
        if (times.size() > spans.stream().mapToLong(Timeline::size).sum() + LONGEST_GAP) {
            throw sources.get(0)
                    .place()
                    .fault(Message.of(
                                    "error-tables-far-apart",
                                    "the tables' years lie far apart, from {first,time} to {last,time}: write them the same way in every table")
                            .with("first", times.at(0))
                            .with("last", times.last()));
        }
        return times;
    }

    private void add(Table source, Timeline span) {
        sources.add(source);
        spans.add(span);
    }

    static boolean isAlike(Timeline one, Timeline other) {
        double apart = (other.at(0) - one.at(0)) / one.step();
        return Math.abs(one.step() / other.step() - 1) < 1e-6 && Math.abs(apart - Math.rint(apart)) < 1e-6;
    }

    private static Message spacingOf(Timeline span) {
        return Message.of("error-spacing-of-table", "times {step} apart from {first,time}")
                .with("step", span.step())
                .with("first", span.at(0));
    }

    private static void refuseLongGap(Table table) {
        for (int row = 1; row < table.rows(); row++) {
            if (stepsTo(row, table) > Math.max(LONGEST_GAP, table.rows())) {
                throw table.placeOf(row == 1 ? 0 : row, 0)
                        .fault(Message.of(
                                        "error-year-mistyped",
                                        "the years jump from {before,time} to {after,time}: correct the year")
                                .with("before", table.year(row - 1))
                                .with("after", table.year(row)));
            }
        }
    }

    private static List<Double> skippedYears(Table table) {
        return IntStream.range(1, table.rows())
                .boxed()
                .flatMap(row -> IntStream.range(1, stepsTo(row, table))
                        .mapToObj(k -> table.year(row - 1) + k * table.span().step()))
                .toList();
    }

    /** From the row before. */
    private static int stepsTo(int row, Table table) {
        return (int)
                Math.rint((table.year(row) - table.year(row - 1)) / table.span().step());
    }
}
