package org.stockscope.engine.internal.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.spreadsheet.Selection;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Labels;

/**
 * The tables in a folder, a workbook or a text file, each with what its name suggests that it holds.
 *
 * @param faults why some files or sheets gave no table
 */
record Inventory(List<Item> items, List<String> faults) {
    private static final int MOST_FILES = 500;

    /** A table, with the name of its sheet or its file. */
    record Item(Path file, Optional<String> sheet, Optional<String> column, String name, Table table) {
        /** Whether its columns are classes, not series. */
        boolean isByClass() {
            List<String> labels = table.columns();
            return labels.stream().allMatch(label -> Labels.ageOf(label).isPresent())
                    || (labels.size() > 1
                            && labels.stream()
                                    .allMatch(
                                            label -> Vocabulary.seriesIn(label).isEmpty())
                            && kind().isPresent());
        }

        Optional<TableKind> kind() {
            return TableKind.of(name)
                    .or(() -> TableKind.of(table.title()))
                    .filter(kind -> !table.isYearless() || kind.compareTo(TableKind.REFERENCE) < 0);
        }

        String shown() {
            return file.getFileName()
                    + sheet.map(part -> "#" + part).orElse("")
                    + column.map(part -> ", " + part).orElse("");
        }
    }

    /** One column, with the kind of series that its heading, or else its table's name, says that it is. */
    record Series(Item item, String column, Optional<Vocabulary> kind) {}

    static Inventory of(Path source) {
        List<Item> items = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Consumer<Runnable> attempt = reading -> {
            try {
                reading.run();
            } catch (BadInputException fault) {
                faults.add(fault.getMessage());
            }
        };
        List<Path> files = !Files.isDirectory(source)
                ? List.of(source)
                : InputFile.filesIn(source, MOST_FILES).stream()
                        .filter(file -> file.toString().matches("(?i).*\\.(csv|tsv|txt|xls[xm]?|ods)"))
                        .toList();
        files.forEach(path -> attempt.accept(() -> {
            InputFile file = InputFile.read(path);
            List<Optional<String>> sheets = TableReader.isWorkbook(file)
                    ? TableReader.sheetsOf(file).stream().map(Optional::of).toList()
                    : List.of(Optional.empty());
            String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
            sheets.forEach(sheet -> attempt.accept(() -> {
                String name = sheet.filter(
                                own -> sheets.size() > 1 || TableKind.of(own).isPresent())
                        .orElse(stem);
                List<String> quantities = TableReader.quantitiesIn(file, sheet);
                if (quantities.size() < 2) {
                    items.add(new Item(
                            path, sheet, Optional.empty(), name, TableReader.read(file, Selection.ofSheet(sheet))));
                }
                quantities.stream()
                        .filter(each -> quantities.size() > 1)
                        .forEach(each -> items.add(new Item(
                                path,
                                sheet,
                                Optional.of(each),
                                each,
                                TableReader.read(
                                        file,
                                        new Selection(
                                                sheet,
                                                Optional.of(each),
                                                Optional.empty(),
                                                Optional.empty(),
                                                Optional.empty())))));
            }));
        }));
        return new Inventory(items, faults);
    }

    /** The tables by class that hold something, the best named first. */
    List<Item> holding(TableKind kind) {
        return items.stream()
                .filter(item -> item.isByClass() && item.kind().equals(Optional.of(kind)))
                .sorted(Comparator.comparing(item -> !kind.isPlainly(item.name())))
                .toList();
    }

    List<Series> series(Vocabulary kind) {
        return items.stream()
                .filter(item -> !item.isByClass())
                .flatMap(item -> item.table().columns().stream()
                        .map(column -> new Series(
                                item,
                                column,
                                Vocabulary.seriesIn(column)
                                        .or(() -> item.table().columns().size() == 1
                                                ? Vocabulary.seriesIn(item.name())
                                                : Vocabulary.TOTAL.matches(column)
                                                        ? item.table().columns().stream()
                                                                .flatMap(other -> Vocabulary.seriesIn(other).stream())
                                                                .findFirst()
                                                        : Optional.empty()))))
                .filter(series -> series.kind().equals(Optional.of(kind)))
                .sorted(Comparator.comparing(
                        series -> !Vocabulary.plain(series.column()).matches(".*\\btot.*")))
                .toList();
    }
}
