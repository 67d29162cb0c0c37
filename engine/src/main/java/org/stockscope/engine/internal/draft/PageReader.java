package org.stockscope.engine.internal.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.Place;
import org.stockscope.text.Labels;
import org.stockscope.text.Words;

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

    void read(Source page) {
        List<String> quantities = TableReader.quantitiesIn(file, page.sheet());
        if (quantities.size() > 1) {
            quantities.forEach(each -> found.attempt(() -> add(page.column(each), each, "")));
        } else {
            split(page, "", name);
        }
    }

    /** {@code own} has the values of the keys so far, and {@code page} the name of what they are parts of. */
    private void split(Source rows, String own, String page) {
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
                throw Place.of(file.path().toString())
                        .fault("no row has the " + key + " " + value + ": give init --where with one of "
                                + Words.some(values));
            }
            found.others().add(rows.shown() + " (" + key + " "
                    + Words.some(values.stream().filter(other -> !other.equals(value)).toList()) + ")");
            split(rows.where(key, value), own, page);
            return;
        }
        tables += values.size();
        if (tables > MOST_TABLES) {
            throw Place.of(file.path().toString())
                    .fault("by '" + key + "' this holds more than the limit of " + MOST_TABLES
                            + " tables: choose one with init --where " + Draft.argument(key + "=" + values.get(0)));
        }
        // A key headed survey says what its tables are.
        String whole = Hint.seriesIn(key).isPresent() && Hint.seriesIn(page).isEmpty() ? page + " " + key : page;
        values.forEach(value -> found.attempt(() -> split(rows.where(key, value), (own + " " + value).strip(), whole)));
    }

    private void readTable(Source rows, String own, String page) {
        List<String> headings = TableReader.headings(file, rows.selection());
        TimeColumns times = new TimeColumns(headings, this::table);
        List<String> values = headings.stream()
                .filter(heading -> !times.holds(heading)
                        && !Vocabulary.CLASS.matches(heading)
                        && !rows.where().containsKey(heading))
                .toList();
        if (values.stream().filter(heading -> Labels.ageOf(heading).isPresent()).count() > 1) {
            add(rows, own, page);
            return;
        }
        Optional<Table> whole = times.attempt(rows);
        boolean longByClass = headings.stream().anyMatch(Vocabulary.CLASS::matches)
                && whole.map(table -> !headings.containsAll(table.columns())).orElse(true);
        if (longByClass) {
            readLong(rows, own, page, values);
            return;
        }
        whole.ifPresent(table -> found.items().add(new Item(rows, own, page, table)));
        if (whole.isEmpty() || !whole.get().isYearless()) {
            addColumns(rows, page, whole, values, times);
        }
        if (whole.isEmpty() && values.stream().noneMatch(heading -> times.attempt(rows.column(heading)).isPresent())) {
            found.attempt(() -> table(rows));
        }
    }

    /** Beside a column of classes, each column of numbers is a table. */
    private void readLong(Source rows, String own, String page, List<String> headings) {
        TimeColumns times = new TimeColumns(List.of(), this::table);
        List<String> numeric = headings.stream()
                .filter(heading -> !Hint.DETAIL.in(heading)
                        && times.attempt(rows.column(heading))
                                .filter(table -> table.values().distinct().count() > 1 || TableKind.of(heading).isPresent())
                                .isPresent())
                .toList();
        List<String> plain = numeric.stream().filter(Vocabulary.VALUE::matches).toList();
        if (numeric.size() > 1 && plain.size() != 1) {
            numeric.forEach(heading -> add(rows.column(heading), (own + " " + heading).strip(), page));
            return;
        }
        // The heading may be all that says what the table is.
        String heading = numeric.size() == 1 && own.isEmpty() && TableKind.of(page).isEmpty() && !Hint.MEASURE.in(numeric.get(0))
                ? numeric.get(0)
                : own;
        Item item = add(rows, heading, page);
        if (!item.isByAge() || item.table().columns().size() == 1) {
            addColumns(rows, page, Optional.of(item.table()), List.of(), times);
        }
        numeric.stream()
                .filter(other -> numeric.size() > 1 && !plain.contains(other))
                .forEach(other -> found.others().add(rows.column(other).shown()));
    }

    private void addColumns(Source rows, String page, Optional<Table> whole, List<String> headings, TimeColumns times) {
        // Where months or classes run down or across, the table's columns are not the file's.
        List<String> read = whole.map(Table::columns).orElse(List.of());
        boolean reshaped = !read.isEmpty()
                && (headings.isEmpty()
                        || (read.stream().noneMatch(headings::contains) && read.size() != headings.size()));
        String title = whole.map(Table::title).orElse("");
        for (String heading : reshaped ? read : headings) {
            boolean alone = read.size() == 1
                    && (reshaped || headings.size() == 1 || whole.get().warnings().isEmpty() && read.contains(heading));
            found.columns()
                    .add(new Column(
                            rows,
                            heading,
                            page,
                            title,
                            () -> alone
                                    ? new Column.Reading(rows, whole.orElseThrow(), Optional.empty())
                                    : times.read(rows, heading)));
        }
    }

    private Item add(Source source, String own, String page) {
        Item item = new Item(source, own, page, table(source));
        found.items().add(item);
        return item;
    }

    private Table table(Source source) {
        return TableReader.read(file, source.selection());
    }
}
