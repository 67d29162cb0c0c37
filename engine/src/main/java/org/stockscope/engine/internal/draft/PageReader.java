package org.stockscope.engine.internal.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.spreadsheet.Dating;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Adds what one sheet or text file holds to an inventory, and takes a long table apart by its further keys. */
final class PageReader {
    private static final int MOST_TABLES = 200;

    private final InputFile file;
    private final String name;
    private final KeyChoices choices;
    private final Inventory found;
    private int tables;

    PageReader(InputFile file, String name, KeyChoices choices, Inventory found) {
        this.file = file;
        this.name = name;
        this.choices = choices;
        this.found = found;
    }

    void read(TableSource page) {
        Optional<Table> lengths = lengthsIn(page);
        if (lengths.isPresent()) {
            found.lengths().add(new ClassTable(page, "", name, lengths.get()));
            return;
        }
        List<String> quantities = TableReader.quantitiesIn(file, page.sheet());
        if (quantities.size() > 1) {
            quantities.forEach(each -> found.attempt(() -> add(page.column(each), each, "")));
        } else {
            split(page, "", name);
        }
    }

    /** A page that speaks of lengths, and has several classes of them in a year. A table of the length at each age is none. */
    private Optional<Table> lengthsIn(TableSource page) {
        List<String> words = Stream.concat(
                        Stream.of(name, Hint.words(name)), TableReader.firstCells(file, page.sheet()).stream())
                .toList();
        if (words.stream().noneMatch(Vocabulary.LENGTH::matches) || Hint.AT_AGE.in(name)) {
            return Optional.empty();
        }
        try {
            Table table = TableReader.lengths(file, page.selection(), Optional.empty());
            boolean byAge = words.stream().anyMatch(Vocabulary.CLASS::matches)
                    && table.columns().get(0).matches("[0-2]");
            return Optional.of(table)
                    .filter(sample ->
                            !byAge && sample.values().filter(count -> count > 0).count() >= 5L * sample.rows());
        } catch (BadInputException unreadable) {
            if (Vocabulary.LENGTH.matches(Hint.words(name))) {
                throw unreadable;
            }
            return Optional.empty();
        }
    }

    /** {@code own} has the values of the keys so far, and {@code page} the name of what they are parts of. */
    private void split(TableSource rows, String own, String page) {
        Map<String, List<String>> keys = TableReader.keysOf(file, rows.selection());
        if (keys.isEmpty()) {
            readTable(rows, own, page);
            return;
        }
        String key = keys.keySet().stream()
                .min(Comparator.comparing(each -> !choices.isSingle(each)))
                .orElseThrow();
        List<String> values = keys.getOrDefault(key, List.of());
        if (choices.isSingle(key)) {
            String value = choices.among(key, values);
            if (!values.contains(value)) {
                throw file.place()
                        .fault(Message.of(
                                        "error-where-value-in-no-row",
                                        "no row has the {key} {value}: give init --where with one of {values}")
                                .with("key", key)
                                .with("value", value)
                                .with("values", values));
            }
            found.others()
                    .add(Message.of("init-other-values-of-key", "{table} ({key} {values})")
                            .with("table", rows.shown())
                            .with("key", key)
                            .with(
                                    "values",
                                    values.stream()
                                            .filter(other -> !other.equals(value))
                                            .toList()));
            split(rows.where(key, value), own, page);
            return;
        }
        tables += values.size();
        if (tables > MOST_TABLES) {
            throw file.place()
                    .fault(Message.of(
                                    "error-too-many-tables-by-key",
                                    "by '{key}' this holds more than the limit of {most,whole} tables: choose one with init --where {example}")
                            .with("key", key)
                            .with("most", MOST_TABLES)
                            .with("example", Draft.argument(key + "=" + values.get(0))));
        }
        // A key headed survey says what its tables are.
        String whole = Hint.seriesIn(key).isPresent() && Hint.seriesIn(page).isEmpty() ? page + " " + key : page;
        values.forEach(value -> found.attempt(() -> split(rows.where(key, value), (own + " " + value).strip(), whole)));
    }

    private void readTable(TableSource rows, String own, String page) {
        List<String> all = TableReader.headings(file, rows.selection());
        TimeColumns times = new TimeColumns(rows, all, this::dated, this::attempt);
        List<String> headings = all.stream()
                .filter(heading -> !times.holds(heading) && !rows.where().containsKey(heading))
                .toList();
        if (headings.stream()
                        .filter(heading -> Labels.ageOf(heading).isPresent())
                        .count()
                > 1) {
            add(rows, own, page);
            return;
        }
        Optional<Table> whole = attempt(rows);
        if (headings.stream().anyMatch(Vocabulary.CLASS::matches) && readLong(rows, own, page, headings)) {
            return;
        }
        whole.ifPresent(table -> found.classTables().add(new ClassTable(rows, own, page, table)));
        if (whole.isEmpty()
                && headings.stream()
                        .allMatch(heading ->
                                attempt(rows.column(heading), Dating.ANY).isEmpty())) {
            // Nothing can be read, and the whole table's fault says why.
            table(rows);
        }
        if (whole.filter(Table::isYearless).isEmpty()) {
            // Where months run across, or classes down, the table's columns are not the file's.
            List<String> read = whole.map(Table::columns).orElse(List.of());
            boolean reshaped =
                    !read.isEmpty() && read.stream().noneMatch(headings::contains) && read.size() != headings.size();
            addColumns(rows, own, page, whole, reshaped ? read : headings, times::read);
        }
    }

    /** Beside a column of classes, each column of numbers is a table. Says whether there was any. */
    private boolean readLong(TableSource rows, String own, String page, List<String> headings) {
        List<String> numeric = headings.stream()
                .filter(heading -> !Hint.DETAIL.in(heading) && !Vocabulary.CLASS.matches(heading))
                .filter(heading -> attempt(rows.column(heading))
                        .filter(table -> !table.columns().equals(List.of(heading)))
                        .isPresent())
                .toList();
        List<String> values = numeric.stream().filter(Vocabulary.VALUE::matches).toList();
        boolean single =
                (numeric.size() == 1 || values.size() == 1) && attempt(rows).isPresent();
        if (!single) {
            numeric.forEach(heading -> add(rows.column(heading), (own + " " + heading).strip(), page));
            return !numeric.isEmpty();
        }
        String heading = values.isEmpty() ? numeric.get(0) : values.get(0);
        // The heading may be all that says what the table is.
        ClassTable item = add(
                rows, own.isEmpty() && TableKind.of(page).isEmpty() && !Hint.MEASURE.in(heading) ? heading : own, page);
        if (!item.isByAge() || item.table().columns().size() == 1) {
            addColumns(
                    rows,
                    own,
                    page,
                    Optional.of(item.table()),
                    item.table().columns(),
                    label -> new Column.Reading(rows.column(label), table(rows.column(label))));
        }
        numeric.stream()
                .filter(other -> !other.equals(heading) && varies(table(rows.column(other))))
                .forEach(other ->
                        found.others().add(Message.ofText(rows.column(other).shown())));
        return true;
    }

    private static boolean varies(Table table) {
        return table.values().filter(Double::isFinite).distinct().count() > 1;
    }

    private void addColumns(
            TableSource rows,
            String own,
            String page,
            Optional<Table> whole,
            List<String> headings,
            Function<String, Column.Reading> reader) {
        for (String heading : headings) {
            // A table's only column needs no name, unless the reader would warn of those that it leaves out.
            Optional<Table> alone = whole.filter(table -> table.columns().size() == 1
                    && (headings.size() == 1
                            || (table.warnings().isEmpty() && table.columns().contains(heading))));
            found.columns()
                    .add(new Column(
                            rows,
                            own,
                            heading,
                            page,
                            whole.map(Table::title).orElse(""),
                            () -> alone.map(table -> new Column.Reading(rows, table))
                                    .orElseGet(() -> reader.apply(heading))));
        }
    }

    private Table dated(TableSource source) {
        return TableReader.read(file, source.selection(), Dating.ANY);
    }

    private Optional<Table> attempt(TableSource source) {
        return attempt(source, Dating.EVEN);
    }

    private Optional<Table> attempt(TableSource source, Dating dating) {
        try {
            return Optional.of(TableReader.read(file, source.selection(), dating));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    private ClassTable add(TableSource source, String own, String page) {
        ClassTable item = new ClassTable(source, own, page, table(source));
        found.classTables().add(item);
        return item;
    }

    private Table table(TableSource source) {
        return TableReader.read(file, source.selection());
    }
}
