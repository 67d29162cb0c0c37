package org.stockscope.io.internal.spreadsheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Place;

/** Reads the table in a text file or a workbook: cells into a {@link Sheet}, that into a {@link Frame}, and that into a {@link Table}. */
public final class TableReader {
    private TableReader() {}

    public static Table read(InputFile file, Selection wanted) {
        if (!isWorkbook(file) && wanted.sheet().isPresent()) {
            throw Place.of(file.path().toString())
                    .fault("this is not a workbook, so it has no sheet '"
                            + wanted.sheet().get() + "': remove # and what follows");
        }
        Sheet whole = cellsOf(file, wanted);
        Sheet part = wanted.range().map(whole::within).orElse(whole);
        return Yearless.in(part)
                .map(biology -> biology.table(wanted))
                .orElseGet(() -> new FrameReader(FrameFinder.of(part, wanted.time()), wanted).table());
    }

    /** The quantities of a table by class that has no years; none for any other table. */
    public static List<String> quantitiesIn(InputFile file, Optional<String> sheet) {
        return Yearless.in(cellsOf(file, Selection.ofSheet(sheet)))
                .map(Yearless::quantities)
                .orElse(List.of());
    }

    private static Sheet cellsOf(InputFile file, Selection wanted) {
        return isWorkbook(file)
                ? sheetOf(file, wanted)
                : DelimitedText.read(file.path().toString(), file.text());
    }

    public static boolean isWorkbook(InputFile file) {
        return Workbook.is(file);
    }

    /** The names of a workbook's sheets, but for hidden ones. */
    public static List<String> sheetsOf(InputFile file) {
        return new Workbook(file).sheets();
    }

    /** With no sheet named, the only one that has years. */
    private static Sheet sheetOf(InputFile file, Selection wanted) {
        Workbook book = new Workbook(file);
        if (wanted.sheet().isPresent()) {
            return book.sheet(wanted.sheet().get());
        }
        List<String> names = book.sheets();
        List<Sheet> tables = names.stream()
                .map(book::sheet)
                .filter(sheet -> names.size() == 1 || hasTable(sheet))
                .limit(2)
                .toList();
        if (tables.size() != 1) {
            throw Place.of(file.path().toString())
                    .fault("say which sheet is meant, as in " + file.path().getFileName() + "#"
                            + names.stream().findFirst().orElse("Sheet1") + ", with no space before the #. It has "
                            + String.join(", ", names));
        }
        return tables.get(0);
    }

    private static boolean hasTable(Sheet sheet) {
        return IntStream.range(0, sheet.rows())
                        .filter(row -> sheet.cells(row).stream()
                                        .filter(cell -> Notation.isNumber(cell) || Times.isTime(cell))
                                        .count()
                                > 1)
                        .limit(2)
                        .count()
                == 2;
    }
}
