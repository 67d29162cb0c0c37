package org.stockscope.io.internal.spreadsheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The sheets of an xlsx file. A formula counts by the value that was saved with it. */
final class Workbook {
    static final Message SAVE_AS = Message.of(
            "error-save-workbook-as",
            "open it in Excel or LibreOffice, choose Save As, and pick the type .xlsx or CSV");
    private static final Pattern OTHER_KINDS = Pattern.compile("(?i).*\\.(xls|xlsb|ods|fods|numbers)");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[ymd]");

    private final String source;
    private final WorkbookParts parts;

    @FunctionalInterface
    private interface Reading<T> {
        T from(ReadableWorkbook book) throws IOException;
    }

    Workbook(InputFile file) {
        source = file.path().toString();
        if (!file.startsWith('P', 'K')) {
            throw Place.of(source)
                    .fault(Message.of(
                                    "error-old-workbook",
                                    "this is an old, encrypted or other kind of workbook: {remedy}, without a password")
                            .with("remedy", SAVE_AS));
        }
        try {
            parts = WorkbookParts.of(file);
        } catch (BadInputException fault) {
            throw fault;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw damaged();
        }
    }

    /** Whether a file is a workbook of any kind, by its first bytes or its name. */
    static boolean is(InputFile file) {
        return file.startsWith('P', 'K', 3, 4)
                || file.startsWith(0xD0, 0xCF, 0x11, 0xE0)
                || OTHER_KINDS.matcher(file.path().toString()).matches();
    }

    /** The names of the sheets that are not hidden. */
    List<String> sheets() {
        return opened(book -> book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(sheet -> sheet.getName())
                .toList());
    }

    Sheet sheet(String name) {
        return opened(book -> {
            var all = book.getSheets().toList();
            var sheet = all.stream()
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .or(() -> all.stream()
                            .filter(each -> Vocabulary.plain(each.getName()).equals(Vocabulary.plain(name)))
                            .findFirst())
                    .orElseThrow(() -> Place.of(source)
                            .fault(Message.of(
                                            "error-no-such-sheet",
                                            "there is no sheet '{sheet}': name one of {sheets,all}")
                                    .with("sheet", name)
                                    .with(
                                            "sheets",
                                            all.stream()
                                                    .map(each -> each.getName())
                                                    .toList())));
            List<Sheet.Row> rows = new ArrayList<>();
            long cells = 0;
            try (Stream<Row> stream = sheet.openStream()) {
                for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                    Row row = each.next();
                    cells += row.getCellCount();
                    Limits.check(source, rows.size(), cells);
                    rows.add(rowOf(row));
                }
            }
            return new Sheet(source + "#" + sheet.getName(), Sheet.Separator.WORKBOOK, rows);
        });
    }

    private static Sheet.Row rowOf(Row row) {
        List<String> texts = new ArrayList<>();
        BitSet typed = new BitSet();
        for (Cell cell : row) {
            String text = cell == null ? "" : textOf(cell);
            if (cell != null && cell.getValue() instanceof BigDecimal) {
                typed.set(texts.size(), !isDate(cell));
            }
            texts.add(text);
        }
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return new Sheet.Row(row.getRowNum(), List.copyOf(texts), typed);
    }

    private static String textOf(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            return isDate(cell)
                    ? cell.asDate().toLocalDate().toString()
                    : value == (long) value ? Long.toString((long) value) : Double.toString(value);
        }
        if (cell.getFormula() != null && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return Sheet.cleaned(
                cell.getType() == CellType.ERROR && cell.getRawValue() != null ? cell.getRawValue() : cell.getText());
    }

    /** A year that was typed into a cell formatted for dates is still that year, not a day in 1905. */
    private static boolean isDate(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && number.doubleValue() < 2200) {
            return false;
        }
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && id >= 14 && id <= 22)
                || (id != null
                        && id > 0
                        && format != null
                        && DATE_FORMAT
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }

    private <T> T opened(Reading<T> reading) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(parts.archive().stream(), new ReadingOptions(parts.styled(), true))) {
            return reading.from(book);
        } catch (BadInputException fault) {
            throw fault;
        } catch (IOException | RuntimeException damaged) {
            throw damaged();
        }
    }

    private BadInputException damaged() {
        return Place.of(source)
                .fault(Message.of("error-damaged-workbook", "this is not a workbook that can be read: {remedy}")
                        .with("remedy", SAVE_AS));
    }
}
