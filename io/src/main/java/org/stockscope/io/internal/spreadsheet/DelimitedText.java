package org.stockscope.io.internal.spreadsheet;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Splits text into cells, at whichever separator makes the most rows of numbers. */
final class DelimitedText {
    private static final int SAMPLE = 100_000;
    private static final BitSet NONE_TYPED = new BitSet();
    private static final Map<Sheet.Separator, Character> MARKS = new EnumMap<>(Map.of(
            Sheet.Separator.TAB,
            '\t',
            Sheet.Separator.SEMICOLON,
            ';',
            Sheet.Separator.COMMA,
            ',',
            Sheet.Separator.SPACES,
            ' '));

    /** A cell that goes on over what looks like further rows. */
    private static final Pattern SWALLOWED_ROW = Pattern.compile("[\\r\\n]\"?\\d[\\d.-]*\"?[;,\\t]");

    private DelimitedText() {}

    static Sheet read(InputFile file) {
        String source = file.place().source();
        // A file of too many rows is refused before it is decoded, which would take longer than all else.
        long lines = Math.max(file.countOf('\n'), file.countOf('\r'));
        Limits.check(source, lines, 0);
        String text = file.text();
        List<String> sample =
                text.substring(0, Math.min(text.length(), SAMPLE)).lines().toList();
        Sheet.Separator best = Sheet.Separator.COMMA;
        long most = 0;
        for (Sheet.Separator each : MARKS.keySet()) {
            // Spaces also part words and thousands, so they must win by far.
            long toBeat = each == Sheet.Separator.SPACES ? 2 * most : most;
            long rows = sample.size();
            for (int i = 0; i < sample.size() && rows > toBeat; i++) {
                rows -= isRowOfNumbers(sample.get(i), each) ? 0 : 1;
            }
            if (rows > toBeat) {
                best = each;
                most = rows;
            }
        }
        char mark = requireNonNull(MARKS.get(best));
        Limits.check(source, lines, lines + file.countOf(mark));
        return new Sheet(source, best, split(source, best == Sheet.Separator.SPACES ? singleSpaced(text) : text, mark));
    }

    private static boolean isRowOfNumbers(String line, Sheet.Separator separator) {
        if (line.indexOf(requireNonNull(MARKS.get(separator))) < 0
                && (separator != Sheet.Separator.SPACES || line.indexOf('\t') < 0)) {
            return false;
        }
        String[] cells = (separator == Sheet.Separator.SPACES ? singleSpaced(line) : line)
                .split(String.valueOf(MARKS.get(separator)), -1);
        int numbers = 0;
        for (int i = 0; i < cells.length && numbers < 2; i++) {
            String cell = Sheet.cleaned(cells[i].replace("\"", ""));
            numbers += Notation.isNumber(cell) || Times.isTime(cell) ? 1 : 0;
        }
        return numbers == 2;
    }

    private static String singleSpaced(String text) {
        return text.replaceAll("[ \\t]++", " ").replaceAll("(?m)^ | $|(?<=[AaÂâ]ge) (?=\\d)", "");
    }

    private static List<Sheet.Row> split(String source, String text, char separator) {
        List<Sheet.Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(separator != '\t' && separator != ' ')
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                int line = (int) record.getStartingLineNumber();
                String[] cells = new String[record.getFieldCount()];
                for (int i = 0; i < cells.length; i++) {
                    if (record.getField(i).length() > 4
                            && SWALLOWED_ROW.matcher(record.getField(i)).find()) {
                        throw new Place(source, line, 0)
                                .fault(
                                        Message.of(
                                                "error-open-quotation-mark",
                                                "a quotation mark opens here and swallows the next rows: close it, or remove it"));
                    }
                    cells[i] = Sheet.cleaned(record.getField(i));
                }
                rows.add(new Sheet.Row(line, List.of(cells), NONE_TYPED));
            }
        } catch (CsvParseException | IOException malformed) {
            throw new Place(
                            source,
                            rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1,
                            0)
                    .fault(
                            Message.of(
                                    "error-no-table-from-here",
                                    "this is not a table from here on: check the quotation marks, and that it is the right file"));
        }
        return rows;
    }
}
