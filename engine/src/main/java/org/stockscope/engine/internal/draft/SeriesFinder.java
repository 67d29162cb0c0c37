package org.stockscope.engine.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Reads the columns that are catches, efforts and indices, and notes why others are passed over. */
final class SeriesFinder {
    private static final Comparator<SeriesColumn> TOTAL_FIRST = Comparator.comparing(series -> !series.isTotal());
    private static final Comparator<SeriesColumn> WHOLE_CATCH_FIRST = Comparator.comparing((SeriesColumn series) ->
                    Hint.OTHER_QUANTITY.in(series.column().heading()))
            .thenComparing(TOTAL_FIRST)
            .thenComparing(SeriesColumn::isOfOneFleet)
            .thenComparing(series -> Hint.LANDINGS.in(series.name()));

    private final Inventory found;
    private final List<SeriesColumn> all = new ArrayList<>();
    private final Map<Column, Message> reasons = new HashMap<>();
    private final Set<Vocabulary> unreadable = new HashSet<>();

    SeriesFinder(Inventory found) {
        this.found = found;
        Map<TableSource, List<Column>> tables = found.columns().stream()
                .collect(Collectors.groupingBy(Column::rows, LinkedHashMap::new, Collectors.toList()));
        Map<String, DerivedColumns> pages = new HashMap<>();
        for (List<Column> table : tables.values()) {
            DerivedColumns derived = pages.computeIfAbsent(
                    table.get(0).rows().page(),
                    page -> new DerivedColumns(found.columns().stream()
                            .filter(column -> column.rows().page().equals(page))
                            .toList()));
            Headings headings = new Headings(table, derived);
            for (Column column : table) {
                headings.errorIn(column).ifPresent(name -> passOver(column, DerivedColumns.ERRORS));
                derived.reasonFor(column)
                        .ifPresentOrElse(
                                reason -> passOver(column, reason),
                                () -> headings.meaningOf(column).ifPresent(meaning -> read(column, meaning)));
            }
        }
    }

    /** Those of some kinds, the likeliest first. An index that only repeats another is left out. */
    List<SeriesColumn> of(Vocabulary... kinds) {
        List<SeriesColumn> named = Stream.of(kinds)
                .flatMap(kind -> all.stream()
                        .filter(series -> series.meaning().kind() == kind)
                        .sorted(kind == Vocabulary.CATCH ? WHOLE_CATCH_FIRST : TOTAL_FIRST))
                .toList();
        boolean sure = !named.stream().allMatch(SeriesColumn::isFaint);
        List<SeriesColumn> distinct = new ArrayList<>();
        for (SeriesColumn series : named) {
            // Two fleets may well have the same catch or effort, and a faint index may be a fleet's catch.
            boolean index = sure && Headings.isIndex(series.meaning().kind());
            Optional<SeriesColumn> same = distinct.stream()
                    .filter(other -> index && Sums.isSum(series.table(), List.of(other.table())))
                    .findFirst();
            if (same.isPresent()) {
                passOver(
                        series.column(),
                        Message.of("init-same-series", "the same as {other}")
                                .with("other", same.get().column().shown()));
            } else if (!(sure && series.isFaint())) {
                distinct.add(distinct.stream()
                        .filter(other ->
                                areNamesakes(series.column(), other.column()) || overlap(series.table(), other.table()))
                        .findFirst()
                        .map(other -> series.doubting(Message.of(
                                        "init-perhaps-same-series", "it may repeat {other}: if so, remove one of them")
                                .with("other", other.column().shown())))
                        .orElse(series));
            }
        }
        return distinct;
    }

    /** Whether a column of that kind could not be read, so that the choice among the rest is in doubt. */
    boolean lacks(Vocabulary kind) {
        return unreadable.contains(kind);
    }

    void passOver(Column column, Message reason) {
        reasons.put(column, reason);
    }

    /** The columns that were taken for standard errors. */
    List<Column> errors() {
        return found.columns().stream()
                .filter(column -> reasonFor(column).equals(Optional.of(DerivedColumns.ERRORS))
                        && Stream.of(column.heading(), column.key(), column.page())
                                .anyMatch(Hint.STANDARD_ERROR::in))
                .toList();
    }

    Optional<Message> reasonFor(Column column) {
        return Optional.ofNullable(reasons.get(column));
    }

    private void read(Column column, Meaning meaning) {
        try {
            Column.Reading reading = column.reader().get();
            if (!reading.table().isEven() && !Headings.isIndex(meaning.kind())) {
                // Only an index may have dates of its own. The strict reader says where the times are uneven.
                TableReader.read(
                        InputFile.read(reading.source().file()),
                        reading.source().selection());
            }
            if (reading.table().values().anyMatch(value -> value > 0)) {
                all.add(new SeriesColumn(
                        column, meaning, reading, reading.doubt().or(() -> doubtOf(column, meaning))));
            } else {
                passOver(column, Message.of("init-no-positive-value", "no value is above zero"));
            }
        } catch (BadInputException fault) {
            if (meaning.sign() != Meaning.Sign.FAINT) {
                unreadable.add(meaning.kind());
                found.note(fault);
            }
        }
    }

    private static Optional<Message> doubtOf(Column column, Meaning meaning) {
        String heading = column.heading();
        if (meaning.sign() == Meaning.Sign.FAINT) {
            return Optional.of(
                    Message.of("init-nearest-column", "no column is plainly named so, and '{heading}' comes nearest")
                            .with("heading", heading));
        }
        if (Labels.ageOf(heading).isPresent()) {
            return Optional.of(
                    Message.of("init-label-is-no-age", "its label '{heading}' is taken for a row's number, not an age")
                            .with("heading", heading));
        }
        return Optional.of(
                        Message.of("init-column-is-fleet", "'{heading}' is taken for a fleet, by the name of its table")
                                .with("heading", heading))
                .filter(doubt -> meaning.sign() == Meaning.Sign.FLEET);
    }

    /** Whether two series agree, but for rounding, in all of several years that they share. */
    private static boolean overlap(Table one, Table other) {
        double[] ratios = IntStream.range(0, one.rows())
                .mapToDouble(row -> one.get(row, 0) / other.at(one.year(row), 0))
                .filter(Double::isFinite)
                .toArray();
        return ratios.length > 2 && Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - 1) < Sums.ROUNDING);
    }

    /** Whether two files seem to hold versions of one survey. */
    private static boolean areNamesakes(Column one, Column other) {
        return !one.rows().file().equals(other.rows().file())
                && ownName(one).isPresent()
                && ownName(one).equals(ownName(other));
    }

    private static Optional<String> ownName(Column column) {
        return Stream.of(column.key(), column.heading(), column.rows().sheet().orElse(""))
                .filter(name -> !name.isEmpty()
                        && !Hint.VALUES.in(name)
                        && !Hint.BIOMASS.in(name)
                        && Hint.seriesIn(name).isEmpty())
                .map(Vocabulary::plain)
                .findFirst();
    }
}
