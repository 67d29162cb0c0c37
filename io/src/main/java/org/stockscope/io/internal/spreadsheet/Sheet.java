package org.stockscope.io.internal.spreadsheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Cells as text, from a text file or a workbook, before anything is known of the table among them. Blank rows are gone. */
final class Sheet implements InputFile.Part {
    /** A header is looked for only among so many first rows. */
    static final int MOST_TITLE_ROWS = 200;

    private static final Pattern RANGE =
            Pattern.compile("(?i)\\$?([A-Z]{1,3})\\$?(\\d{1,7})?:\\$?([A-Z]{1,3})\\$?(\\d{1,7})?");

    private static final int MOST_LEADING_COLUMNS = 300;

    private final String source;
    private final Separator separator;
    private final List<Row> rows;
    private final int firstColumn;

    /** Names a line and a column of a file. */
    @FunctionalInterface
    interface Places {
        Place of(int line, int column);
    }

    /** What kept the cells apart. */
    enum Separator {
        TAB,
        SEMICOLON,
        COMMA,
        SPACES,
        WORKBOOK
    }

    /**
     * One row.
     *
     * @param typed which cells a workbook holds as numbers, so that their text is a program's, not a person's
     */
    record Row(int line, List<String> cells, BitSet typed) {
        /** An underline counts as blank. */
        boolean isBlank() {
            return cells.stream()
                    .allMatch(cell -> cell.isEmpty()
                            || (cell.length() > 2 && cell.chars().allMatch(letter -> letter == '-' || letter == '=')));
        }
    }

    Sheet(String source, Separator separator, List<Row> rows) {
        this(source, separator, rows, 0);
    }

    private Sheet(String source, Separator separator, List<Row> rows, int firstColumn) {
        this.source = source;
        this.separator = separator;
        this.rows = rows.stream().filter(row -> !row.isBlank()).toList();
        this.firstColumn = firstColumn;
    }

    /** A cell's text without the spaces, invisible marks and odd forms that typing and pasting leave. */
    static String cleaned(String text) {
        if (isPrintableAscii(text)) {
            return text.strip();
        }
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .chars()
                .filter(letter -> "\u200B\u200E\u200F\uFEFF\u001A".indexOf(letter) < 0)
                .forEach(letter -> plain.append(
                        Character.isSpaceChar(letter) || Character.isWhitespace(letter)
                                ? ' '
                                : letter == '−'
                                        ? '-'
                                        : (char) (letter > 0xFF00 && letter < 0xFF5F ? letter - 0xFEE0 : letter)));
        return plain.toString().strip();
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) >= 0x7F) {
                return false;
            }
        }
        return true;
    }

    String source() {
        return source;
    }

    /** The sheet as a whole. */
    Place place() {
        return Place.of(source);
    }

    Separator separator() {
        return separator;
    }

    int rows() {
        return rows.size();
    }

    List<String> cells(int row) {
        return rows.get(row).cells();
    }

    /** Nothing, beyond the row's end. */
    String text(int row, int column) {
        return column >= 0 && column < cells(row).size() ? cells(row).get(column) : "";
    }

    boolean isTyped(int row, int column) {
        return column >= 0 && rows.get(row).typed().get(column);
    }

    int line(int row) {
        return rows.get(row).line();
    }

    /** The columns of a row in which a table may start. */
    IntStream leadingColumns(int row) {
        return IntStream.range(0, Math.min(cells(row).size(), MOST_LEADING_COLUMNS));
    }

    String titleOver(int row) {
        return IntStream.range(0, row)
                .mapToObj(this::cells)
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty())
                .limit(20)
                .collect(Collectors.joining(" "));
    }

    /** The place of a line and a column. It keeps no cell alive. */
    Places places() {
        String name = source;
        int first = firstColumn;
        return separator == Separator.WORKBOOK
                ? (line, column) -> Place.of(name + ", cell " + letters(first + Math.max(0, column)) + line)
                : (line, column) -> new Place(name, line, 0);
    }

    /** The cells in a range such as {@code A3:F40}, or {@code A3:F} for all rows from the third. */
    Sheet within(String range) {
        Matcher ends = RANGE.matcher(range.replace(" ", ""));
        if (!ends.matches() || indexOf(ends.group(1)) > indexOf(ends.group(3))) {
            throw place().fault(Message.of(
                            "error-not-a-range-of-cells",
                            "'{range}' is not a range: write its top left and bottom right cells, such as A3:F40")
                    .with("range", range));
        }
        int left = indexOf(ends.group(1));
        int right = indexOf(ends.group(3)) + 1;
        int top = ends.group(2) == null ? 1 : Integer.parseInt(ends.group(2));
        int bottom = ends.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(ends.group(4));
        return new Sheet(
                source,
                separator,
                rows.stream()
                        .filter(row -> row.line() >= top
                                && row.line() <= bottom
                                && row.cells().size() > left)
                        .map(row -> new Row(
                                row.line(),
                                row.cells()
                                        .subList(
                                                left,
                                                Math.min(right, row.cells().size())),
                                row.typed().get(left, right)))
                        .toList(),
                left);
    }

    /** This sheet with only some of its rows. */
    Sheet only(BitSet kept) {
        return new Sheet(source, separator, kept.stream().mapToObj(rows::get).toList(), firstColumn);
    }

    /** Whether a row is one cell shorter than the next, as R writes a header over row names. */
    boolean lacksCorner(int row) {
        int width = cells(row).size();
        return separator != Separator.WORKBOOK
                && cells(row + 1).size() == width + 1
                && !text(row + 1, width).isEmpty();
    }

    /** This sheet with an empty cell put before the others of one row. */
    Sheet withCornerIn(int row) {
        List<Row> changed = new ArrayList<>(rows);
        changed.set(
                row,
                new Row(
                        line(row),
                        Stream.concat(Stream.of(""), cells(row).stream()).toList(),
                        new BitSet()));
        return new Sheet(source, separator, changed, firstColumn);
    }

    private static int indexOf(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (index, letter) -> 26 * index + letter - 'A' + 1) - 1;
    }

    private static String letters(int index) {
        return (index >= 26 ? letters(index / 26 - 1) : "") + (char) ('A' + index % 26);
    }
}
