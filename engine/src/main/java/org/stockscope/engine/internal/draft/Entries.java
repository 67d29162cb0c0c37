package org.stockscope.engine.internal.draft;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Writes the lines that name tables and columns, and keeps account of which have been used. */
final class Entries {
    private static final Message LANDED =
            Message.of("init-only-landings", "these are landings, so discards are left out: add them if they matter");

    private final Draft draft;
    private final Set<TableSource> tables = new HashSet<>();
    private final Set<Column> columns = new HashSet<>();

    Entries(Draft draft) {
        this.draft = draft;
    }

    /** A line for the first of the tables that may hold something. */
    void table(String key, TableKind kind, List<ClassTable> all) {
        if (all.isEmpty()) {
            return;
        }
        ClassTable item = all.get(0);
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
    void sumOfTables(String key, List<ClassTable> fleets, Table sum) {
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
    void series(String key, List<SeriesColumn> all, Message what, boolean unsure) {
        SeriesColumn first = all.get(0);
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

    /** One fleet's catch is not the stock's, so fleets are added up, unless one column is the sum of the rest. */
    void totalCatch(List<SeriesColumn> catches, boolean unsure) {
        String key = "  catch: ";
        SeriesColumn first = catches.get(0);
        List<SeriesColumn> fleets = catches.stream()
                .filter(other -> first.isOfOneFleet()
                        && other.isOfOneFleet()
                        && Hint.LANDINGS.in(other.name()) == Hint.LANDINGS.in(first.name())
                        && (other.column().heading().equals(first.column().heading())
                                || other.column().key().isEmpty()))
                .toList();
        Optional<SeriesColumn> sum = fleets.stream()
                .filter(total -> fleets.size() > 2
                        && Sums.isSum(
                                total.table(),
                                fleets.stream()
                                        .filter(other -> !other.equals(total))
                                        .map(SeriesColumn::table)
                                        .toList()))
                .findFirst();
        if (sum.isPresent()) {
            guess(
                    key + "{" + keys(sum.get(), key) + "}",
                    Message.of("init-sum-of-columns", "it is the sum of the columns beside it"),
                    sum.get().isLanded());
        } else if (fleets.size() > 1) {
            sumOfSeries(key, fleets);
        } else {
            series(key, catches, UsualLines.TOTAL_CATCH, unsure);
        }
    }

    /** A line for the sum of several fleets' columns. */
    private void sumOfSeries(String key, List<SeriesColumn> fleets) {
        fleets.forEach(fleet -> columns.add(fleet.column()));
        sum(
                key,
                Sums.of(fleets.stream().map(SeriesColumn::table).toList(), label -> "catch"),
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
    private void guess(String yaml, Message why, boolean landed) {
        draft.guess(yaml, landed ? Phrases.both(why, LANDED) : why);
    }

    /** A line that is a guess if there is a doubt. */
    void line(String yaml, Message why, Optional<Message> doubt) {
        doubt.ifPresentOrElse(words -> draft.guess(yaml, Phrases.both(why, words)), () -> draft.line(yaml, why));
    }

    /** A table as the value of a key. */
    String reference(ClassTable item, String key) {
        String keys = keys(item, nameOf(key));
        return item.source().isWhole()
                ? draft.path(item.source().file(), item.source().sheet())
                : "{" + keys + "}";
    }

    String keys(ClassTable item, Message what) {
        tables.add(item.source());
        draft.took(Message.ofText(item.source().shown()), what);
        return item.source().keys(draft);
    }

    String keys(SeriesColumn series, String key) {
        return keys(series, nameOf(key));
    }

    String keys(SeriesColumn series, Message what) {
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

    Set<Column> columnsUsed() {
        return Collections.unmodifiableSet(columns);
    }

    boolean isUsed(TableSource table) {
        return tables.contains(table);
    }

    private static Message nameOf(String key) {
        return Message.ofText(key.replace(":", "").strip());
    }
}
