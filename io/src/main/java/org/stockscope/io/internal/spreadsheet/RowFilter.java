package org.stockscope.io.internal.spreadsheet;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** Keeps the rows that {@code where} asks for. It comes before the table is looked for, so it serves every layout. */
final class RowFilter {

    private record Heading(int row, int column) {}

    private RowFilter() {}

    static Sheet apply(Sheet whole, Map<String, String> where) {
        Sheet sheet = whole;
        for (Map.Entry<String, String> key : where.entrySet()) {
            sheet = rowsWith(sheet, Sheet.cleaned(key.getKey()), Sheet.cleaned(key.getValue()));
        }
        return sheet;
    }

    private static Sheet rowsWith(Sheet sheet, String key, String value) {
        Heading heading = headingOf(sheet, key)
                .orElseThrow(() -> sheet.place()
                        .fault(Message.of(
                                        "error-no-column-for-where",
                                        "there is no column '{column}' to select rows by: correct where, or leave it out")
                                .with("column", key)));
        List<String> values = IntStream.range(heading.row() + 1, sheet.rows())
                .mapToObj(row -> sheet.text(row, heading.column()))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        String meant = values.stream()
                .filter(each -> isSame(each, value))
                .findFirst()
                .or(() -> values.stream()
                        .filter(each -> Vocabulary.plain(each).equals(Vocabulary.plain(value)))
                        .findFirst())
                .orElseThrow(() -> sheet.places()
                        .of(sheet.line(heading.row()), heading.column())
                        .fault(Message.of(
                                        "error-no-row-for-where",
                                        "no row has '{value}' under '{column}': give where one of {values}")
                                .with("value", value)
                                .with("column", key)
                                .with("values", FurtherKeys.listed(values))));
        BitSet kept = new BitSet();
        kept.set(0, heading.row() + 1);
        boolean keeping = true;
        for (int row = heading.row() + 1; row < sheet.rows(); row++) {
            // An empty cell continues the one above it, as under a merged cell.
            String cell = sheet.text(row, heading.column());
            keeping = cell.isEmpty() ? keeping : isSame(cell, meant);
            kept.set(row, keeping);
        }
        return sheet.only(kept);
    }

    /** A slip of case or a full stop must not lose a row. Other punctuation counts, as in 7+ and 7. */
    private static boolean isSame(String one, String other) {
        return one.equalsIgnoreCase(other) || one.equalsIgnoreCase(other + ".") || other.equalsIgnoreCase(one + ".");
    }

    /** A title may be the same word as the key, but it stands alone in its row. */
    private static Optional<Heading> headingOf(Sheet sheet, String key) {
        String wanted = Vocabulary.plain(key);
        return IntStream.range(0, Math.min(sheet.rows() - 1, Sheet.MOST_TITLE_ROWS))
                .filter(row -> sheet.cells(row).stream()
                                .filter(cell -> !cell.isEmpty())
                                .count()
                        > 2)
                .boxed()
                .flatMap(row -> sheet.leadingColumns(row)
                        .filter(column ->
                                Vocabulary.plain(sheet.text(row, column)).equals(wanted))
                        .mapToObj(column -> new Heading(row, column + (sheet.lacksCorner(row) ? 1 : 0))))
                .findFirst();
    }
}
