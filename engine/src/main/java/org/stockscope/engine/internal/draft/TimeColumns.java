package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;

/** Finds the column of times that belongs to a series, in a table that has several, as {@code year.index1} does to {@code index1}. */
record TimeColumns(List<String> headings, Function<Source, Table> reader) {
    /** A column of smaller numbers holds hours or seasons. */
    private static final int FIRST_YEAR = 1000;

    /** Whether a column is, by its heading, a time or a part of one. */
    boolean holds(String heading) {
        return Vocabulary.MONTH.matches(heading)
                || Vocabulary.QUARTER.matches(heading)
                || heading.equals(main())
                || (isTime(heading) && !ownerOf(heading).isEmpty());
    }

    Column.Reading read(Source rows, String heading) {
        Source column = rows.column(heading);
        List<String> times = headings.stream().filter(TimeColumns::isTime).toList();
        Optional<String> named = times.stream().filter(time -> ownerOf(time).equals(heading)).findFirst();
        Optional<String> own = named.or(() -> times.stream()
                        .filter(time -> headings.indexOf(time) + 1 == headings.indexOf(heading)
                                && ownerOf(time).isEmpty()
                                && !Hint.seriesIn(heading).equals(Optional.of(Vocabulary.CATCH)))
                        .findFirst())
                .filter(time -> !time.equals(main()));
        if (own.isEmpty()) {
            return new Column.Reading(column, reader.apply(column), Optional.empty());
        }
        Source timed = column.time(own.get());
        Optional<Table> written = attempt(rows.column(own.get()));
        if (written.filter(table -> table.values().noneMatch(time -> time > FIRST_YEAR)).isPresent()) {
            return new Column.Reading(column, reader.apply(column), Optional.empty());
        }
        if (written.filter(TimeColumns::staysInItsRowsYear).isPresent()
                && attempt(timed).filter(table -> table.span().step() == 1).isEmpty()) {
            return new Column.Reading(
                    column,
                    reader.apply(column),
                    Optional.of("only the years of '" + own.get() + "' count, since its times are not a year apart"));
        }
        return new Column.Reading(
                timed,
                reader.apply(timed),
                Optional.of("its times are taken from the column before it").filter(doubt -> named.isEmpty()));
    }

    Optional<Table> attempt(Source source) {
        try {
            return Optional.of(reader.apply(source));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** The one that the readers take, if none is named. */
    private String main() {
        return Stream.<Predicate<String>>of(Vocabulary.YEAR::matches, Vocabulary.TIME::matches, TimeColumns::isTime)
                .flatMap(test -> headings.stream().filter(test))
                .findFirst()
                .orElse("");
    }

    /** The series that a time's heading names, in full or by its ending, as {@code timeI2} does {@code obsI2}; else empty. */
    private String ownerOf(String time) {
        String rest = without(time, Hint.TIME);
        return Stream.<UnaryOperator<String>>of(Hint::words, heading -> without(heading, Hint.MEASURE))
                .flatMap(form -> headings.stream()
                        .filter(heading -> !isTime(heading) && form.apply(heading).equals(rest)))
                .findFirst()
                .or(() -> headings.stream()
                        .filter(heading -> !isTime(heading)
                                && !Hint.ERROR.in(heading)
                                && Hint.words(heading).endsWith(" " + rest))
                        .findFirst())
                .filter(heading -> !rest.isEmpty())
                .orElse("");
    }

    private static boolean isTime(String heading) {
        String outside = Vocabulary.withoutAsides(heading);
        return !without(outside, Hint.TIME).equals(Hint.words(outside)) && !Hint.RATE.in(outside);
    }

    private static String without(String heading, Hint hint) {
        return Stream.of(Hint.words(heading).split(" ", -1))
                .filter(word -> !hint.in(word))
                .collect(Collectors.joining(" "));
    }

    private static boolean staysInItsRowsYear(Table times) {
        return times.span().step() == 1
                && IntStream.range(0, times.rows())
                        .allMatch(row -> times.isEmpty(row) || Math.floor(times.get(row, 0)) == Math.floor(times.year(row)));
    }
}
