package org.stockscope.io.internal.spreadsheet;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Labels;

/**
 * The headings over a table whose times run down.
 *
 * @param below the first row under them, which may be a note or a faulty row of data
 */
record Header(List<String> labels, int below) {
    private static final int MOST_ROWS_BETWEEN = 5;

    /** The header over the first row that has a time. It may have a second row of ages or units, and lack R's corner. */
    static Header over(Sheet sheet, int row) {
        List<String> lower = sheet.cells(row - 1);
        boolean rowNames = sheet.lacksCorner(row - 1)
                && (lower.stream().allMatch(label -> Labels.ageOf(label).isPresent())
                        || sheet.leadingColumns(row - 1)
                                .anyMatch(column -> Vocabulary.isTimeWord(lower.get(column))
                                        && Times.isCalendar(sheet.text(row, column + 1))
                                        && !Times.isCalendar(sheet.text(row, column))));
        if (rowNames) {
            return new Header(Stream.concat(Stream.of(""), lower.stream()).toList(), row);
        }
        // A pivot table of pandas names its classes in one row, and its years alone in the next.
        if (row > 1
                && Vocabulary.YEAR.matches(lower.get(0))
                && lower.stream().skip(1).allMatch(String::isEmpty)
                && Vocabulary.CLASS.matches(sheet.text(row - 2, 0))) {
            return new Header(
                    Stream.concat(
                                    Stream.of(lower.get(0)),
                                    sheet.cells(row - 2).stream().skip(1))
                            .toList(),
                    row);
        }
        List<Integer> timed = sheet.leadingColumns(row)
                .filter(column -> Times.isTime(sheet.text(row, column)))
                .boxed()
                .toList();
        // Years come first, since t in a row of units would pass for a heading of times.
        OptionalInt higher = Stream.of(Vocabulary.YEAR, Vocabulary.TIME)
                .flatMapToInt(word -> IntStream.iterate(
                                row - 2, top -> top >= Math.max(0, row - 1 - MOST_ROWS_BETWEEN), top -> top - 1)
                        .filter(top -> timed.stream()
                                .anyMatch(column -> !Notation.isNumber(sheet.text(top, column))
                                        && word.matches(sheet.text(top, column))
                                        && headsTimes(sheet, top, row, column))))
                .findFirst();
        if (higher.isEmpty()) {
            return new Header(lower, row);
        }
        int top = higher.getAsInt();
        return isDataUnder(sheet, top)
                ? new Header(sheet.cells(top), top + 1)
                : new Header(
                        IntStream.range(
                                        0,
                                        Math.max(
                                                sheet.cells(top).size(),
                                                sheet.cells(top + 1).size()))
                                .mapToObj(column -> joined(sheet.text(top, column), sheet.text(top + 1, column)))
                                .toList(),
                        top + 2);
    }

    /** Whether a cell is a slip for a year, such as 1990a or 199O. */
    static boolean isNearlyYear(String cell) {
        return cell.length() < 9 && cell.chars().filter(Character::isDigit).count() >= 3 && !Times.isTime(cell);
    }

    /** Whether a row's numbers are values, not the ages 1, 2, 3 of a header. */
    static boolean hasValues(List<String> cells) {
        List<String> numbers = cells.stream().filter(Notation::isNumber).toList();
        int first = numbers.isEmpty() ? 0 : Labels.ageOf(numbers.get(0)).orElse(-1);
        return numbers.size() == 1
                || !IntStream.range(0, numbers.size())
                        .allMatch(
                                i -> first < 20 && Labels.ageOf(numbers.get(i)).equals(OptionalInt.of(first + i)));
    }

    /** Whether a cell further up heads the times, and is not a line of the title such as "Year, 2024". */
    private static boolean headsTimes(Sheet sheet, int top, int row, int column) {
        String heading = sheet.text(top, column);
        String next = sheet.text(row - 1, column);
        boolean yearsBelow =
                sheet.leadingColumns(row - 1).anyMatch(each -> Vocabulary.YEAR.matches(sheet.text(row - 1, each)));
        if (top == row - 2 && !yearsBelow && next.matches("|[(\\[].*|(?i)y+|a+")) {
            return true;
        }
        // Any number may be a time, so the word "year" in a title must not make one of a column of values.
        if (sheet.leadingColumns(row).limit(column).anyMatch(each -> Times.isCalendar(sheet.text(row, each)))) {
            return false;
        }
        List<String> others = sheet.cells(top).stream()
                .filter(cell -> !cell.isEmpty() && !cell.equals(heading))
                .toList();
        if (others.isEmpty() || heading.endsWith(":") || others.stream().anyMatch(Times::isCalendar)) {
            return false;
        }
        if (yearsBelow || Vocabulary.isTimeWord(next)) {
            // The unit of the years may be "year". Otherwise the lower row is the header.
            return top == row - 2
                    && Vocabulary.YEAR.matches(heading)
                    && Vocabulary.YEAR.matches(next)
                    && namesData(others)
                    && sheet.cells(row - 1).stream().noneMatch(Vocabulary.CATCH::matches)
                    && !hasValues(sheet.cells(row - 1));
        }
        return others.size() + 1
                        >= sheet.cells(row - 1).stream()
                                .filter(cell -> !cell.isEmpty())
                                .count()
                && (Vocabulary.YEAR.matches(heading) || namesData(others) || isNearlyYear(next));
    }

    private static boolean namesData(List<String> headings) {
        return headings.stream()
                .anyMatch(each -> Vocabulary.seriesIn(each).isPresent()
                        || Labels.ageOf(each).isPresent());
    }

    /** Ages in a second row share a heading such as Age. Values have each its own. */
    private static boolean isDataUnder(Sheet sheet, int top) {
        List<String> headings = sheet.leadingColumns(top + 1)
                .filter(column -> Notation.isNumber(sheet.text(top + 1, column)))
                .mapToObj(column -> sheet.text(top, column))
                .toList();
        return (isNearlyYear(sheet.text(top + 1, 0)) && !headings.isEmpty())
                || (hasValues(sheet.cells(top + 1))
                        && headings.stream()
                                .noneMatch(heading -> heading.isEmpty() || Vocabulary.CLASS.matches(heading))
                        && headings.stream().distinct().count() == headings.size());
    }

    private static String joined(String above, String below) {
        if (above.isEmpty() || Labels.ageOf(below).isPresent() || Vocabulary.monthOf(below) > 0) {
            return below;
        }
        String unit = below.replaceAll("^[(\\[]|[)\\]]$", "");
        boolean saysNothingNew = unit.matches("[-–—/]*")
                || (" " + Vocabulary.plain(above) + " ").contains(" " + Vocabulary.plain(unit) + " ");
        return saysNothingNew || Labels.ageOf(above).isPresent() ? above : above + " (" + unit + ")";
    }
}
