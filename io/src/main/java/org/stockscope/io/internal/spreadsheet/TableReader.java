package org.stockscope.io.internal.spreadsheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.OtherFormats;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads the table in a text file or a workbook: cells into a {@link Sheet}, that into a {@link Frame}, and that into a {@link Table}. */
public final class TableReader {
    private TableReader() {}

    public static Table read(InputFile file, Selection wanted) {
        return read(file, wanted, Dating.EVEN);
    }

    /** Fish by year and class of length. {@code width} is that of the classes, if they are to be others than the table's. */
    public static Table lengths(InputFile file, Selection wanted, Optional<Double> width) {
        return new LengthReader(FrameFinder.of(partOf(file, wanted), wanted.time()), wanted).table(width);
    }

    public static Table read(InputFile file, Selection wanted, Dating dating) {
        Sheet part = partOf(file, wanted);
        return Yearless.in(part)
                .map(biology -> biology.table(wanted))
                .orElseGet(() -> new FrameReader(FrameFinder.of(part, wanted.time()), wanted, dating).table());
    }

    /** The further keys of a long table that the selection leaves open, each with its values, in the file's order. */
    public static Map<String, List<String>> keysOf(InputFile file, Selection wanted) {
        Sheet part = partOf(file, wanted);
        Map<String, List<String>> keys = new LinkedHashMap<>(
                Yearless.in(part).isPresent()
                        ? Map.of()
                        : new FurtherKeys(FrameFinder.of(part, wanted.time())).withIndices());
        keys.keySet().removeAll(wanted.where().keySet());
        return keys;
    }

    /** The cells of its first rows, in which its titles and headings stand. */
    public static List<String> firstCells(InputFile file, Optional<String> sheet) {
        Sheet cells = cellsOf(file, Selection.ofSheet(sheet));
        return IntStream.range(0, Math.min(cells.rows(), 4))
                .boxed()
                .flatMap(row -> cells.cells(row).stream().limit(20))
                .toList();
    }

    /** The headings of all columns, those of times and keys among them. Where the years run across, the rows are the columns. */
    public static List<String> headings(InputFile file, Selection wanted) {
        Sheet part = partOf(file, wanted);
        return Yearless.in(part)
                .map(Yearless::quantities)
                .orElseGet(() -> FrameFinder.of(part, wanted.time()).header().stream()
                        .filter(heading -> !heading.isEmpty())
                        .toList());
    }

    /** The quantities of a table by class that has no years; none for any other table. */
    public static List<String> quantitiesIn(InputFile file, Optional<String> sheet) {
        return Yearless.in(cellsOf(file, Selection.ofSheet(sheet)))
                .map(Yearless::quantities)
                .orElse(List.of());
    }

    private static Sheet partOf(InputFile file, Selection wanted) {
        Sheet whole = cellsOf(file, wanted);
        return RowFilter.apply(wanted.range().map(whole::within).orElse(whole), wanted.where());
    }

    private static Sheet cellsOf(InputFile file, Selection wanted) {
        Place place = file.place();
        if (isWorkbook(file)) {
            if (wanted.encoding().isPresent()) {
                throw place.fault(Message.of(
                        "error-encoding-of-workbook", "a workbook states its own encoding: remove the key encoding"));
            }
            return file.part(wanted.sheet(), Sheet.class, () -> sheetOf(file, wanted));
        }
        if (wanted.sheet().isPresent()) {
            throw place.fault(Message.of(
                            "error-sheet-of-text-file",
                            "this is not a workbook, so it has no sheet '{sheet}': remove # and what follows")
                    .with("sheet", wanted.sheet().get()));
        }
        InputFile text = wanted.encoding().map(file::in).orElse(file);
        return text.part(Optional.empty(), Sheet.class, () -> {
            OtherFormats.refuse(text);
            return DelimitedText.read(text);
        });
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
            throw file.place()
                    .fault(Message.of(
                                    "error-which-sheet",
                                    "say which sheet is meant, as in {file}#{sheet}, with no space before the #. It has {sheets,all}")
                            .with("file", String.valueOf(file.path().getFileName()))
                            .with("sheet", names.stream().findFirst().orElse("Sheet1"))
                            .with("sheets", names));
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
