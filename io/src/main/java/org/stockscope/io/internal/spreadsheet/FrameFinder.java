package org.stockscope.io.internal.spreadsheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Place;
import org.stockscope.text.Labels;

/** Finds where the table lies in a sheet, by finding its times: under any titles, and running down or across. */
final class FrameFinder {
    private static final int MOST_TITLE_ROWS = 200;

    private final Sheet sheet;

    private FrameFinder(Sheet sheet) {
        this.sheet = sheet;
    }

    /** {@code time} is the heading of the times, if the user named it. */
    static Frame of(Sheet sheet, Optional<String> time) {
        FrameFinder finder = new FrameFinder(sheet);
        if (time.isPresent()) {
            return finder.first(row -> finder.under(
                                    row, heading -> Vocabulary.plain(heading).equals(Vocabulary.plain(time.get())))
                            .or(() -> YearsAcross.in(sheet, row)))
                    .orElseThrow(() -> Place.of(sheet.source())
                            .fault("there is no column '" + time.get()
                                    + "' with years or dates under it: correct time, or leave it out"));
        }
        return finder.first(row -> finder.under(row, Vocabulary.YEAR::matches)
                        .or(() -> finder.under(row, Vocabulary.TIME::matches))
                        .or(() -> YearsAcross.in(sheet, row)))
                .or(() -> finder.first(finder::ofCalendar))
                .or(() -> finder.first(finder::ofFirstColumn))
                .orElseThrow(
                        () -> Place.of(sheet.source())
                                .fault(
                                        sheet.rows() < 2
                                                ? "the table has no rows: write a header such as year,catch and a row for each year"
                                                : "no years with values beside them were found: write a header such as year,catch or year,1,2,3, and under it a row for each year, with commas, semicolons or tabs between the cells"));
    }

    private Optional<Frame> first(IntFunction<Optional<Frame>> startingAt) {
        return IntStream.range(0, Math.min(sheet.rows(), MOST_TITLE_ROWS))
                .mapToObj(startingAt)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A table whose first row of data is this one, with its time under a wanted heading. */
    private Optional<Frame> under(int row, Predicate<String> wanted) {
        if (row == 0
                || (YearsAcross.in(sheet, row).isPresent()
                        && !(row + 1 < sheet.rows()
                                && sheet.leadingColumns(row + 1)
                                        .anyMatch(column -> wanted.test(sheet.text(row - 1, column))
                                                && Times.isCalendar(sheet.text(row + 1, column)))))) {
            return Optional.empty();
        }
        List<String> header = headerOver(row);
        return sheet.leadingColumns(row)
                .filter(column -> column < header.size()
                        && Times.isTime(sheet.text(row, column))
                        && wanted.test(header.get(column)))
                .mapToObj(column -> down(row, header, column))
                .filter(frame ->
                        header.stream().filter(label -> !label.isEmpty()).count() > 1)
                .findFirst();
    }

    /** The same under a heading in an unknown language, or none, where the times are plainly years. */
    private Optional<Frame> ofCalendar(int row) {
        return sheet.leadingColumns(row)
                .filter(column -> Times.isCalendar(sheet.text(row, column))
                        && sheet.cells(row).size() > 1
                        && IntStream.range(row + 1, Math.min(row + 2, sheet.rows()))
                                .allMatch(next -> Times.isCalendar(sheet.text(next, column))))
                .mapToObj(column -> headed(row, column))
                .findFirst();
    }

    private Optional<Frame> ofFirstColumn(int row) {
        return sheet.leadingColumns(row)
                .filter(column -> !sheet.text(row, column).isEmpty())
                .limit(1)
                .filter(column -> Times.isTime(sheet.text(row, column))
                        && Notation.isNumber(sheet.text(row, column + 1))
                        && (row == 0 || !Vocabulary.CLASS.matches(sheet.text(row - 1, column))))
                .mapToObj(column -> headed(row, column))
                .findFirst();
    }

    private Frame headed(int row, int column) {
        List<String> header = row == 0 ? List.of() : headerOver(row);
        if (header.size() <= Math.max(1, column)) {
            throw sheet.places()
                    .of(sheet.line(row), column)
                    .fault(
                            "the first row holds numbers, not a header: add one above it, such as year,catch or year,1,2,3");
        }
        return down(row, header, column);
    }

    private Frame down(int firstRow, List<String> header, int time) {
        return new Frame(
                sheet,
                header,
                time,
                row -> firstRow + row,
                sheet.rows() - firstRow,
                column -> column,
                false,
                sheet.line(firstRow - 1),
                sheet.titleOver(firstRow - 1));
    }

    /** The row above, with what R leaves out of it, and joined with the one above that if the header has two. */
    private List<String> headerOver(int row) {
        List<String> lower = sheet.cells(row - 1);
        boolean rowNames = sheet.lacksCorner(row - 1)
                && (lower.stream().allMatch(label -> Labels.ageOf(label).isPresent())
                        || sheet.leadingColumns(row - 1)
                                .anyMatch(column -> Vocabulary.isTimeWord(lower.get(column))
                                        && Times.isCalendar(sheet.text(row, column + 1))
                                        && !Times.isCalendar(sheet.text(row, column))));
        if (rowNames) {
            return Stream.concat(Stream.of(""), lower.stream()).toList();
        }
        // A pivot table of pandas names its classes in one row, and its years alone in the next.
        if (row > 1
                && Vocabulary.YEAR.matches(lower.get(0))
                && lower.stream().skip(1).allMatch(String::isEmpty)
                && Vocabulary.CLASS.matches(sheet.text(row - 2, 0))) {
            return Stream.concat(
                            Stream.of(lower.get(0)),
                            sheet.cells(row - 2).stream().skip(1))
                    .toList();
        }
        boolean twoRows = row > 1
                && sheet.leadingColumns(row - 1).noneMatch(column -> Vocabulary.YEAR.matches(lower.get(column)))
                && sheet.leadingColumns(row - 2)
                        .anyMatch(column -> Vocabulary.isTimeWord(sheet.text(row - 2, column))
                                && sheet.text(row - 1, column).matches("|[(\\[].*|(?i)y+|a+")
                                && Times.isTime(sheet.text(row, column)));
        if (!twoRows) {
            return lower;
        }
        return IntStream.range(0, Math.max(lower.size(), sheet.cells(row - 2).size()))
                .mapToObj(column -> {
                    String above = sheet.text(row - 2, column);
                    String below = sheet.text(row - 1, column);
                    return above.isEmpty() || Labels.ageOf(below).isPresent() || Vocabulary.monthOf(below) > 0
                            ? below
                            : below.isEmpty() || Labels.ageOf(above).isPresent()
                                    ? above
                                    : above + " (" + below.replaceAll("^[(\\[]|[)\\]]$", "") + ")";
                })
                .toList();
    }
}
