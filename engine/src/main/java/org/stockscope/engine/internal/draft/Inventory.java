package org.stockscope.engine.internal.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.OtherFormats;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * What a folder, a workbook or a text file holds. A table that can be read either way is among both the class tables and the columns.
 *
 * @param lengths the samples of lengths, which are neither
 * @param faults why some files or sheets gave no table
 * @param others what is no table, or belongs to another stock
 */
record Inventory(
        List<ClassTable> classTables,
        List<Column> columns,
        List<ClassTable> lengths,
        List<Message> faults,
        List<Message> others) {
    private static final int MOST_FILES = 500;
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xls[xm]?|ods)");
    private static final Pattern EXPERIMENT = Pattern.compile("(?i).*\\.ya?ml");

    /** {@code own} is true of the files that the draft itself writes. */
    static Inventory of(Path source, KeyChoices choices, Predicate<Path> own) {
        Inventory found = new Inventory(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        boolean folder = Files.isDirectory(source);
        List<String> notTables = new ArrayList<>();
        for (Path path : folder ? InputFile.filesIn(source, MOST_FILES) : List.of(source)) {
            String name = String.valueOf(path.getFileName());
            if (folder && (own.test(path) || EXPERIMENT.matcher(name).matches())) {
                continue;
            }
            found.attempt(() -> {
                if (!folder || isTable(path)) {
                    found.add(InputFile.read(path), choices);
                } else if (AssessmentFolder.isConfiguration(path)) {
                    found.others.add(Message.of(
                                    "init-configuration-alone",
                                    "{file}: SAM's configuration is translated only beside its Lowestoft files")
                            .with("file", name));
                } else {
                    if (InputFile.isSmall(path)) {
                        OtherFormats.refuse(InputFile.read(path));
                    }
                    notTables.add(name);
                }
            });
        }
        if (!notTables.isEmpty()) {
            found.others.add(Message.of("init-not-tables", "{files}: a table's name ends in .csv, .tsv, .txt or .xlsx")
                    .with("files", notTables));
        }
        return found;
    }

    /** Whether a file's ending is that of a table. */
    static boolean isTable(Path file) {
        return TABLE.matcher(file.toString()).matches();
    }

    private void add(InputFile file, KeyChoices choices) {
        List<Optional<String>> sheets = TableReader.isWorkbook(file)
                ? TableReader.sheetsOf(file).stream().map(Optional::of).toList()
                : List.of(Optional.empty());
        String stem = FileNames.stem(String.valueOf(file.path().getFileName()));
        for (Optional<String> sheet : sheets) {
            String name = sheet.filter(own -> sheets.size() > 1
                            || TableKind.of(own).isPresent()
                            || Hint.seriesIn(own).isPresent())
                    .map(own -> saysSomething(own) || !saysSomething(stem) ? own : stem + " " + own)
                    .orElse(stem);
            attempt(() -> new PageReader(file, name, choices, this).read(TableSource.of(file.path(), sheet)));
        }
    }

    /** A sheet named after a fleet or a survey leaves it to its workbook to say what it holds. */
    private static boolean saysSomething(String name) {
        return TableKind.of(name).isPresent() || Hint.seriesIn(name).isPresent() || TableKind.namesOtherContent(name);
    }

    /** Notes a fault, and goes on, since the experiment may not need that table. */
    void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException fault) {
            note(fault);
        }
    }

    void note(BadInputException fault) {
        if (!faults.contains(fault.asMessage())) {
            faults.add(fault.asMessage());
        }
    }
}
