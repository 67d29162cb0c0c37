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
import org.stockscope.spi.Message;

/** Writes the lines that name tables and columns, and keeps account of which have been used. */
final class Entries {
    private static final Message LANDED =
            Message.of("init-only-landings", "these are landings, so discards are left out: add them if they matter");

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
        boolean landed = kind == TableKind.CATCH_AT_AGE && Hint.LANDINGS.in(item.name());
        Message extent = item.table().extent();
        if (all.size() > 1) {
            guess(
                    line,
                    Message.of("init-other-tables", "it could also be {others}")
                            .with(
                                    "others",
                                    all.stream()
                                            .skip(1)
                                            .map(other -> other.source().shown())
                                            .toList()),
                    landed);
        } else if (ClassTables.isPlain(item, kind)) {
            draft.line(line, Phrases.both(Message.of("init-by-name", "by its name"), extent));
        } else {
            guess(line, Phrases.both(Message.of("init-by-words", "by the words in its name or title"), extent), landed);
        }
    }

    /** A line for the sum of several fleets' tables. */
    void sumOfTables(String key, List<Item> fleets, Table sum) {
        fleets.forEach(fleet -> tables.add(fleet.source()));
        sum(
                key,
                sum,
                fleets.stream()
                        .map(fleet -> Message.ofText(fleet.source().shown()))
                        .toList(),
                Hint.LANDINGS.in(fleets.get(0).name()));
    }

    /** A line for the first of the columns that may be a series. {@code unsure} says that another could not be read. */
    void series(String key, List<Series> all, Message what, boolean unsure) {
        Series first = all.get(0);
        String line = key + "{" + keys(first, key) + "}";
        boolean landed = first.isLanded();
        if (all.size() > 1) {
            guess(
                    line,
                    Message.of("init-other-columns", "{what} could also be {others}, or their sum")
                            .with("what", what)
                            .with(
                                    "others",
                                    all.stream()
                                            .skip(1)
                                            .map(other -> other.column().shown())),
                    landed);
        } else if (unsure) {
            guess(
                    line,
                    Message.of("init-other-column-unreadable", "{what} could also be a column that cannot be read")
                            .with("what", what),
                    landed);
        } else if (landed) {
            guess(line, Phrases.both(first.extent(), first.doubt()), true);
        } else {
            line(
                    line,
                    Message.of("init-series-and-years", "{what}, {years}")
                            .with("what", what)
                            .with("years", first.extent()),
                    first.doubt());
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

    private void sum(String key, Table sum, List<Message> parts, boolean landed) {
        draft.took(Message.of("init-sum-of", "the sum of {parts}").with("parts", Phrases.inTurn(parts)), nameOf(key));
        guess(
                key + draft.path(draft.keepSum(sum).file(), Optional.empty()),
                Message.of(
                                "init-sum-of-fleets",
                                "the sum of {count,whole} catches, taken for fleets that count in one unit, with an empty cell as no catch. It is a copy: run init again when they change")
                        .with("count", parts.size()),
                landed);
    }

    /** A guess, with a caution if it is about landings. */
    void guess(String yaml, Message why, boolean landed) {
        draft.guess(yaml, landed ? Phrases.both(why, LANDED) : why);
    }

    /** A line that is a guess if there is a doubt. */
    void line(String yaml, Message why, Optional<Message> doubt) {
        doubt.ifPresentOrElse(words -> draft.guess(yaml, Phrases.both(why, words)), () -> draft.line(yaml, why));
    }

    /** A table as the value of a key. */
    String reference(Item item, String key) {
        String keys = keys(item, nameOf(key));
        return item.source().isWhole()
                ? draft.path(item.source().file(), item.source().sheet())
                : "{" + keys + "}";
    }

    String keys(Item item, Message what) {
        tables.add(item.source());
        draft.took(Message.ofText(item.source().shown()), what);
        return item.source().keys(draft);
    }

    String keys(Series series, String key) {
        return keys(series, nameOf(key));
    }

    String keys(Series series, Message what) {
        columns.add(series.column());
        Message column = series.column().shown();
        draft.took(
                series.reading()
                        .times()
                        .map(time -> Message.of("init-column-with-own-years", "{column}, in the years of '{time}',")
                                .with("column", column)
                                .with("time", time))
                        .orElse(column),
                what);
        return series.reading().source().keys(draft);
    }

    /** The keys of a column that only describes a series. */
    String keys(Column column, Column.Reading reading, Message what) {
        columns.add(column);
        draft.took(column.shown(), what);
        return reading.source().keys(draft);
    }

    boolean isUsed(Source table) {
        return tables.contains(table);
    }

    /** What has not been used, table by table, with the reasons. */
    List<Message> unused(Inventory found, Function<Column, Optional<Message>> reasons) {
        Set<Source> byColumn = found.columns().stream().map(Column::rows).collect(Collectors.toSet());
        Stream<Message> whole = found.items().stream()
                .filter(item -> !isUsed(item.source()) && !byColumn.contains(item.source()))
                .map(Entries::unused);
        List<Column> left = found.columns().stream()
                .filter(column -> !isUsed(column.rows()) && !columns.contains(column))
                .toList();
        Stream<Message> parts = left.stream()
                .collect(Collectors.groupingBy(
                        column -> Map.entry(column.rows().page(), reasons.apply(column)),
                        LinkedHashMap::new,
                        Collectors.mapping(this::labelOf, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(page -> {
                    Message shown = Message.of("init-page-with-columns", "{page} ({columns,all})")
                            .with("page", page.getKey().getKey())
                            .with("columns", page.getValue().stream());
                    return page.getKey()
                            .getValue()
                            .map(reason -> Phrases.explained(shown, reason))
                            .orElse(shown);
                });
        return Stream.concat(whole, parts).toList();
    }

    private static Message unused(Item item) {
        Message shown = Message.of("init-table-with-classes", "{table} ({classes})")
                .with("table", item.source().shown())
                .with("classes", item.table().columns());
        if (Hint.TABLE_OF_LOGARITHMS.in(item.page()) || Hint.TABLE_OF_LOGARITHMS.in(item.own())) {
            return Phrases.explained(shown, Derived.LOGARITHM);
        }
        return item.strays().isEmpty()
                ? shown
                : Phrases.explained(
                        shown,
                        Message.of("init-stray-columns", "remove the columns that are no ages, {columns}")
                                .with("columns", item.strays()));
    }

    /** A long table's column needs its key, unless all its rows go unused. */
    private Message labelOf(Column column) {
        boolean partly = !column.key().isEmpty()
                && (Hint.VALUES.in(column.heading())
                        || columns.stream()
                                .anyMatch(used -> used.heading().equals(column.heading())
                                        && used.rows()
                                                .page()
                                                .equals(column.rows().page())));
        return partly
                ? Message.of("init-column-of-key", "{heading} of {key}")
                        .with("heading", column.heading())
                        .with("key", column.key())
                : Message.ofText(column.heading());
    }

    private static Message nameOf(String key) {
        return Message.ofText(key.replace(":", "").strip());
    }
}
