package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** Finds the column of times that belongs to a series, in a table that has several, as {@code year.index1} does to {@code index1}. */
final class TimeColumns {
    /** A column of smaller numbers holds hours or seasons. */
    private static final int FIRST_YEAR = 1000;

    private final TableSource rows;
    private final List<String> headings;
    private final List<String> times;
    private final Function<TableSource, Table> reader;
    private final Function<TableSource, Optional<Table>> attempt;

    /** The one that the readers take, if none is named. */
    private final String main;

    /** {@code attempt} gives nothing where {@code reader} refuses. */
    TimeColumns(
            TableSource rows,
            List<String> headings,
            Function<TableSource, Table> reader,
            Function<TableSource, Optional<Table>> attempt) {
        this.rows = rows;
        this.headings = headings;
        this.reader = reader;
        this.attempt = attempt;
        times = headings.stream().filter(TimeColumns::isTime).toList();
        main = Stream.<Predicate<String>>of(Vocabulary.YEAR::matches, Vocabulary.TIME::matches, times::contains)
                .flatMap(test -> headings.stream().filter(test))
                .findFirst()
                .or(() -> headings.stream()
                        .limit(1)
                        .filter(first -> attempt.apply(rows.time(first)).isPresent())
                        .findFirst())
                .orElse("");
    }

    /** Whether a column is, by its heading, a time or a part of one. */
    boolean holds(String heading) {
        return Vocabulary.MONTH.matches(heading)
                || Vocabulary.QUARTER.matches(heading)
                || heading.equals(main)
                || (times.contains(heading) && !ownerOf(heading).isEmpty());
    }

    Column.Reading read(String heading) {
        TableSource column = rows.column(heading);
        Optional<String> own = timeOf(heading);
        Optional<Table> written = own.flatMap(time -> attempt.apply(rows.column(time)));
        if (own.isEmpty()
                || written.filter(table -> table.values().noneMatch(time -> time > FIRST_YEAR))
                        .isPresent()) {
            return new Column.Reading(column, reader.apply(column));
        }
        TableSource timed = column.time(own.get());
        if (written.filter(TimeColumns::staysInItsRowsYear).isPresent()) {
            // The rows' years say the same, and still serve where the times have gaps or shift within the year.
            boolean even = attempt.apply(timed)
                    .filter(table ->
                            table.span().step() == 1 && table.warnings().isEmpty())
                    .isPresent();
            double timing = written.orElseThrow()
                    .values()
                    .filter(Double::isFinite)
                    .map(time -> time % 1)
                    .average()
                    .orElse(0);
            TableSource source = even ? timed : column;
            return new Column.Reading(
                    source,
                    reader.apply(source),
                    own,
                    Optional.of(timing).filter(share -> share > 0),
                    Optional.empty());
        }
        return new Column.Reading(
                timed,
                reader.apply(timed),
                own,
                Optional.empty(),
                Optional.of(Message.of(
                                "init-times-from-column-before", "its times are taken from the column before it"))
                        .filter(doubt -> !ownerOf(own.get()).equals(heading)));
    }

    /** The column that names it, else one just before it that names no other. */
    private Optional<String> timeOf(String heading) {
        boolean isCatch = Hint.seriesIn(heading).equals(Optional.of(Vocabulary.CATCH));
        return Stream.concat(
                        times.stream().filter(time -> ownerOf(time).equals(heading)),
                        times.stream()
                                .filter(time -> headings.indexOf(time) + 1 == headings.indexOf(heading)
                                        && ownerOf(time).isEmpty()
                                        && !isCatch))
                .findFirst()
                .filter(time -> !time.equals(main));
    }

    /** The series that a time's heading names, in full or by its ending, as {@code timeI2} does {@code obsI2}; else empty. */
    private String ownerOf(String time) {
        String rest = Hint.TIME.removedFrom(time);
        return Stream.<UnaryOperator<String>>of(Hint::words, Hint.MEASURE::removedFrom)
                .flatMap(form -> headings.stream()
                        .filter(heading ->
                                !times.contains(heading) && form.apply(heading).equals(rest)))
                .findFirst()
                .or(() -> headings.stream()
                        .filter(heading -> !times.contains(heading)
                                && !Hint.ERROR.in(heading)
                                && Hint.words(heading).endsWith(" " + rest))
                        .findFirst())
                .filter(heading -> !rest.isEmpty())
                .orElse("");
    }

    private static boolean isTime(String heading) {
        String outside = Vocabulary.withoutAsides(heading);
        return !Hint.TIME.removedFrom(outside).equals(Hint.words(outside)) && !Hint.RATE.in(outside);
    }

    private static boolean staysInItsRowsYear(Table times) {
        return times.span().step() == 1
                && IntStream.range(0, times.rows())
                        .allMatch(row ->
                                times.isEmpty(row) || Math.floor(times.get(row, 0)) == Math.floor(times.year(row)));
    }
}
