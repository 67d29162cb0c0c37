package org.stockscope.engine.internal.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Labels;

/** Says which columns are the catch, the effort and the indices: by their headings, else by the names of their tables. */
final class SeriesFinder {
    /** What says that a column is a series, from the surest to the least sure. */
    enum Sign {
        /** Its heading, or its value of a key such as {@code variable}. */
        HEADING,
        /** The name of its table, whose only values it holds. */
        TABLE,
        /** The name of its table, where it is one of several: it is taken for a fleet. */
        FLEET,
        /** Too little to take it if there is any other. */
        FAINT
    }

    /** A column that has been read. */
    record Series(Column column, Vocabulary kind, Sign sign, Source source, Table table, Optional<String> doubt) {
        String name() {
            return (column.page() + " " + column.key() + " " + column.heading()).replaceAll(" +", " ");
        }
    }

    private record Meaning(Vocabulary kind, Sign sign) {}

    private final List<Series> all = new ArrayList<>();
    private final Map<Column, String> reasons = new HashMap<>();
    private final Set<Vocabulary> unreadable = new HashSet<>();

    SeriesFinder(List<Column> columns, Inventory found) {
        Map<Source, List<Column>> tables =
                columns.stream().collect(Collectors.groupingBy(Column::rows, LinkedHashMap::new, Collectors.toList()));
        tables.values().forEach(table -> table.forEach(column -> meaningOf(column, table)
                .ifPresent(meaning -> read(column, meaning, found))));
    }

    /** Those of some kinds, a total first. One that only repeats another is left out. */
    List<Series> of(Vocabulary... kinds) {
        List<Series> named = Stream.of(kinds)
                .flatMap(kind -> all.stream()
                        .filter(series -> series.kind() == kind)
                        .sorted(Comparator.comparing((Series series) -> !isTotal(series.column()))
                                .thenComparing(series -> kind == Vocabulary.CATCH && isPart(series))
                                .thenComparing(series -> Hint.LANDINGS.in(series.column().heading()))))
                .toList();
        boolean sure = named.stream().anyMatch(series -> series.sign() != Sign.FAINT);
        List<Series> distinct = new ArrayList<>();
        named.stream()
                .filter(series -> !sure || series.sign() != Sign.FAINT)
                .forEach(series -> distinct.stream()
                        .filter(other -> Sums.isSum(series.table(), List.of(other.table())))
                        .findFirst()
                        .ifPresentOrElse(
                                other -> reasons.put(series.column(), "the same as " + other.column().shown()),
                                () -> distinct.add(series)));
        return distinct;
    }

    /** Whether a column of that kind could not be read, so that the choice among the rest is in doubt. */
    boolean lacks(Vocabulary kind) {
        return unreadable.contains(kind);
    }

    /** Why a column was passed over, if its name does not show it. */
    Optional<String> reasonFor(Column column) {
        return Optional.ofNullable(reasons.get(column));
    }

    /** Whether a catch is only one fleet's. */
    static boolean isPart(Series caught) {
        Column column = caught.column();
        return !isTotal(column)
                && (caught.sign() == Sign.FLEET
                        || Hint.FLEET.in(caught.name())
                        || (column.rows().where().keySet().stream().anyMatch(key -> !Hint.ALTERNATIVE.in(key))
                                && Hint.seriesIn(column.key()).isEmpty()));
    }

    private static boolean isTotal(Column column) {
        return Hint.TOTAL.in(column.heading()) || Hint.TOTAL.in(column.key());
    }

    private void read(Column column, Meaning meaning, Inventory found) {
        Column.Reading reading;
        try {
            reading = column.reader().get();
        } catch (BadInputException fault) {
            if (meaning.sign() != Sign.FAINT) {
                unreadable.add(meaning.kind());
                found.note(fault);
            }
            return;
        }
        if (reading.table().values().noneMatch(value -> value > 0)) {
            reasons.put(column, "no value is above zero");
            return;
        }
        all.add(new Series(
                column,
                meaning.kind(),
                meaning.sign(),
                reading.source(),
                reading.table(),
                reading.doubt().or(() -> doubtOf(column, meaning))));
    }

    private static Optional<String> doubtOf(Column column, Meaning meaning) {
        return meaning.sign() == Sign.FAINT
                ? Optional.of("nothing is plainly named so, and '" + column.heading() + "' comes nearest")
                : Labels.ageOf(column.heading()).isPresent()
                        ? Optional.of("its label " + column.heading() + " is taken for a row's number, not an age")
                        : meaning.sign() == Sign.FLEET
                                ? Optional.of("only its table's name says what it is")
                                : Optional.empty();
    }

    private Optional<Meaning> meaningOf(Column column, List<Column> table) {
        String heading = column.heading();
        boolean keyed = !column.rows().where().isEmpty();
        Optional<Vocabulary> headed = Hint.seriesIn(heading);
        if (Hint.DETAIL.in(heading)) {
            return Optional.empty();
        }
        Optional<String> error = Stream.of(heading, headed.isEmpty() ? column.key() : "", isOfErrors(table) ? column.page() : "")
                .filter(Hint.ERROR::in)
                .findFirst();
        if (error.isPresent()) {
            reasons.put(column, "taken for standard errors or limits");
            // In the middle of a name, SE or SD may be a place.
            return headed.filter(kind -> !Hint.PLAIN_ERROR.in(error.get())).map(kind -> new Meaning(kind, Sign.FAINT));
        }
        if (headed.isPresent()) {
            return Optional.of(new Meaning(headed.get(), Sign.HEADING));
        }
        List<Column> values = table.stream().filter(other -> !Hint.ERROR.in(other.heading()) && !Hint.DETAIL.in(other.heading())).toList();
        boolean holdsTheValues = values.size() == 1 || Hint.VALUES.in(heading);
        if (keyed && holdsTheValues && Hint.seriesIn(column.key()).isPresent()) {
            return Hint.seriesIn(column.key()).map(kind -> new Meaning(kind, Sign.HEADING));
        }
        if (values.size() > 1 && Hint.OTHER_QUANTITY.in(heading) || Hint.OTHER_QUANTITY.in(column.key())) {
            return Optional.empty();
        }
        Optional<Vocabulary> named = Hint.seriesIn(column.page()).or(() -> Hint.seriesIn(column.title()));
        List<Vocabulary> beside = values.stream().flatMap(other -> Hint.seriesIn(other.heading()).stream()).toList();
        if (Hint.TOTAL.in(heading) && values.size() > 1) {
            Vocabulary kind = beside.stream().findFirst().or(() -> named).orElse(Vocabulary.CATCH);
            return kind == Vocabulary.CATCH || kind == Vocabulary.EFFORT
                    ? Optional.of(new Meaning(kind, beside.isEmpty() && named.isEmpty() ? Sign.FAINT : Sign.TABLE))
                    : Optional.empty();
        }
        if (named.isPresent() && (!TableKind.isNone(column.page()) || Hint.ERROR.in(column.page()))) {
            if (holdsTheValues && beside.isEmpty()) {
                return Optional.of(new Meaning(named.get(), Sign.TABLE));
            }
            boolean mixed = beside.stream().anyMatch(kind -> (kind == Vocabulary.CATCH) != (named.get() == Vocabulary.CATCH));
            boolean led = values.stream().anyMatch(other -> leads(other.heading()));
            if (!mixed && (!led || Hint.FLEET.in(heading))) {
                return Optional.of(new Meaning(named.get(), Sign.FLEET));
            }
        }
        if (Hint.BIOMASS.in(heading) || (Hint.FLEET.in(heading) && !named.equals(Optional.of(Vocabulary.CATCH)))) {
            return Optional.of(new Meaning(Vocabulary.INDEX, Sign.FAINT));
        }
        return Vocabulary.MASS.matches(heading) || Hint.TOTAL.in(heading)
                ? Optional.of(new Meaning(Vocabulary.CATCH, Sign.FAINT))
                : Optional.empty();
    }

    /** A table that has a heading such as {@code cpue} or {@code value} is not one with a column for each fleet. */
    private static boolean leads(String heading) {
        return Hint.VALUES.in(heading)
                || Hint.seriesIn(Hint.words(heading).split(" ", -1)[0]).isPresent();
    }

    /** One that is named after errors may still hold a series beside its errors, or the catch. */
    private static boolean isOfErrors(List<Column> table) {
        List<String> headings = table.stream().map(Column::heading).toList();
        return headings.stream().noneMatch(heading -> Hint.ERROR.in(heading)
                || Hint.seriesIn(heading).equals(Optional.of(Vocabulary.CATCH)));
    }
}
