package org.stockscope.engine.internal.draft;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.text.Words;

/** Writes the lines that name tables and columns, and keeps account of which have been used. */
final class Entries {
    static final String LANDED = "; these are landings, so discards are left out: add them if they matter";

    private final Draft draft;
    private final Set<Source> tables = new HashSet<>();
    private final Set<Column> columns = new HashSet<>();

    Entries(Draft draft) {
        this.draft = draft;
    }

    /** A line for the first of the tables that may hold something. */
    void table(String key, TableKind kind, List<Item> all) {
        if (all.isEmpty()) {
            return;
        }
        Item item = all.get(0);
        String line = key + reference(item, key);
        String landed = kind == TableKind.CATCH_AT_AGE && Hint.LANDINGS.in(item.name()) ? LANDED : "";
        if (all.size() > 1) {
            draft.guess(
                    line,
                    "it could also be "
                            + Words.some(all.stream()
                                    .skip(1)
                                    .map(other -> other.source().shown())
                                    .toList()) + landed);
        } else if (ClassTables.isPlain(item, kind)) {
            draft.line(line, "by its name; " + item.table().extent());
        } else {
            draft.guess(
                    line, "by the words in its name or title; " + item.table().extent() + landed);
        }
    }

    /** A line for the sum of several fleets' tables. */
    void sumOfTables(String key, List<Item> fleets, Table sum) {
        fleets.forEach(fleet -> tables.add(fleet.source()));
        sum(
                key,
                sum,
                fleets.stream().map(fleet -> fleet.source().shown()).toList(),
                Hint.LANDINGS.in(fleets.get(0).name()));
    }

    /** A line for the first of the columns that may be a series. {@code unsure} says that another could not be read. */
    void series(String key, List<Series> all, String what, boolean unsure) {
        Series first = all.get(0);
        String line = key + "{" + keys(first, key) + "}";
        String landed = first.isLanded() ? LANDED : "";
        if (all.size() > 1) {
            draft.guess(
                    line,
                    what + " could also be "
                            + Words.some(all.stream()
                                    .skip(1)
                                    .map(other -> other.column().shown())
                                    .toList())
                            + ", or their sum" + landed);
        } else if (unsure) {
            draft.guess(line, what + " could also be a column that cannot be read" + landed);
        } else if (first.isLanded()) {
            draft.guess(
                    line,
                    first.extent() + first.doubt().map(doubt -> "; " + doubt).orElse("") + landed);
        } else {
            line(line, what + ", " + first.extent(), first.doubt());
        }
    }

    /** A line for the sum of several fleets' columns. */
    void sumOfSeries(String key, List<Series> fleets) {
        fleets.forEach(fleet -> columns.add(fleet.column()));
        sum(
                key,
                Sums.of(fleets.stream().map(Series::table).toList(), label -> "catch"),
                fleets.stream().map(fleet -> fleet.column().shown()).toList(),
                fleets.get(0).isLanded());
    }

    private void sum(String key, Table sum, List<String> parts, boolean landed) {
        draft.took("the sum of " + String.join("; ", parts), nameOf(key));
        draft.guess(
                key + draft.path(draft.keepSum(sum).file(), Optional.empty()),
                "the sum of " + parts.size()
                        + " catches, taken for fleets that count in one unit, with an empty cell as"
                        + " no catch. It is a copy: run init again when they change" + (landed ? LANDED : ""));
    }

    /** A line that is a guess if there is a doubt. */
    void line(String yaml, String why, Optional<String> doubt) {
        doubt.ifPresentOrElse(words -> draft.guess(yaml, why + "; " + words), () -> draft.line(yaml, why));
    }

    /** A table as the value of a key. */
    String reference(Item item, String key) {
        String keys = keys(item, key);
        return item.source().isWhole()
                ? draft.path(item.source().file(), item.source().sheet())
                : "{" + keys + "}";
    }

    String keys(Item item, String key) {
        tables.add(item.source());
        draft.took(item.source().shown(), nameOf(key));
        return item.source().keys(draft);
    }

    String keys(Series series, String key) {
        columns.add(series.column());
        draft.took(
                series.column().shown()
                        + series.reading()
                                .times()
                                .map(time -> ", in the years of '" + time + "',")
                                .orElse(""),
                nameOf(key));
        return series.reading().source().keys(draft);
    }

    /** The keys of a column that only describes a series. */
    String keys(Column column, Column.Reading reading, String what) {
        columns.add(column);
        draft.took(column.shown(), what);
        return reading.source().keys(draft);
    }

    boolean isUsed(Source table) {
        return tables.contains(table);
    }

    /** What has not been used, table by table, with the reasons. */
    List<String> unused(Inventory found, Function<Column, Optional<String>> reasons) {
        Set<Source> byColumn = found.columns().stream().map(Column::rows).collect(Collectors.toSet());
        Stream<String> whole = found.items().stream()
                .filter(item -> !isUsed(item.source()) && !byColumn.contains(item.source()))
                .map(item -> item.source().shown() + " ("
                        + Words.some(item.table().columns()) + ")"
                        + (Hint.TABLE_OF_LOGARITHMS.in(item.page()) || Hint.TABLE_OF_LOGARITHMS.in(item.own())
                                ? ": " + Derived.LOGARITHM
                                : item.strays().isEmpty()
                                        ? ""
                                        : ": remove the columns that are no ages, " + Words.some(item.strays())));
        List<Column> left = found.columns().stream()
                .filter(column -> !isUsed(column.rows()) && !columns.contains(column))
                .toList();
        Stream<String> parts = left.stream()
                .collect(Collectors.groupingBy(
                        column -> Map.entry(column.rows().page(), reasons.apply(column)),
                        LinkedHashMap::new,
                        Collectors.mapping(this::labelOf, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(page -> page.getKey().getKey() + " (" + String.join(", ", page.getValue()) + ")"
                        + page.getKey().getValue().map(reason -> ": " + reason).orElse(""));
        return Stream.concat(whole, parts).toList();
    }

    /** A long table's column needs its key, unless all its rows go unused. */
    private String labelOf(Column column) {
        boolean partly = !column.key().isEmpty()
                && (Hint.VALUES.in(column.heading())
                        || columns.stream()
                                .anyMatch(used -> used.heading().equals(column.heading())
                                        && used.rows()
                                                .page()
                                                .equals(column.rows().page())));
        return partly ? column.heading() + " of " + column.key() : column.heading();
    }

    private static String nameOf(String key) {
        return key.replace(":", "").strip();
    }
}
