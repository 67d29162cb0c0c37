package org.stockscope.io.internal.spreadsheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** Finds where the table lies in a sheet, by finding its times: under any titles, and running down or across. */
final class FrameFinder {

    private final Sheet sheet;

    private FrameFinder(Sheet sheet) {
        this.sheet = sheet;
    }

    /** {@code time} is the heading of the times, if the user named it. */
    static Frame of(Sheet sheet, Optional<String> time) {
        FrameFinder finder = new FrameFinder(sheet);
        if (time.isPresent()) {
            return finder.first(row -> finder.under(
                                    row,
                                    heading -> Stream.of(heading, heading.replaceFirst("[(\\[].*", ""))
                                            .anyMatch(form ->
                                                    Vocabulary.plain(form).equals(Vocabulary.plain(time.get()))))
                            .or(() -> YearsAcross.in(sheet, row)))
                    .orElseThrow(() -> sheet.place()
                            .fault(finder.withDoubtAboutLetters(Message.of(
                                            "error-no-time-column",
                                            "there is no column '{column}' with years or dates under it: correct time, or leave it out")
                                    .with("column", time.get()))));
        }
        return finder.first(row -> finder.under(row, Vocabulary.YEAR::matches)
                        .or(() -> finder.under(row, Vocabulary.TIME::matches))
                        .or(() -> YearsAcross.in(sheet, row)))
                .or(() -> finder.first(finder::ofCalendar))
                .or(() -> finder.first(finder::ofFirstColumn))
                .orElseThrow(
                        () -> sheet.place()
                                .fault(
                                        finder.withDoubtAboutLetters(
                                                sheet.rows() < 2
                                                        ? Message.of(
                                                                "error-table-without-rows",
                                                                "the table has no rows: write a header such as year,catch and a row for each year")
                                                        : Message.of(
                                                                "error-no-years-found",
                                                                "no years with values beside them were found: write a header such as year,catch or year,1,2,3, and under it a row for each year, with commas, semicolons or tabs between the cells"))));
    }

    /** A wrong encoding can hide the whole table. */
    private Message withDoubtAboutLetters(Message problem) {
        return sheet.separator() == Sheet.Separator.WORKBOOK
                        || sheet.titleOver(Math.min(sheet.rows(), 2))
                                .chars()
                                .allMatch(letter -> letter < 0x100 && letter != 'Ã')
                ? problem
                : Message.of("error-perhaps-encoding", "{problem}. If that is so already, {remedy}")
                        .with("problem", problem)
                        .with("remedy", InputFile.NAME_ENCODING);
    }

    private Optional<Frame> first(IntFunction<Optional<Frame>> startingAt) {
        return IntStream.range(0, Math.min(sheet.rows(), Sheet.MOST_TITLE_ROWS))
                .mapToObj(startingAt)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A table whose first row of data is this one, with its time under a wanted heading. */
    private Optional<Frame> under(int row, Predicate<String> wanted) {
        if (row == 0
                || isHeader(row)
                || (YearsAcross.in(sheet, row).isPresent()
                        && !(row + 1 < sheet.rows()
                                && sheet.leadingColumns(row + 1)
                                        .anyMatch(column -> wanted.test(sheet.text(row - 1, column))
                                                && Times.isCalendar(sheet.text(row + 1, column)))))) {
            return Optional.empty();
        }
        Header over = Header.over(sheet, row);
        List<String> header = over.labels();
        return sheet.leadingColumns(row)
                .filter(column -> column < header.size()
                        && Times.isTime(sheet.text(row, column))
                        && wanted.test(header.get(column)))
                .mapToObj(column -> down(over, column))
                .filter(frame ->
                        header.stream().filter(label -> !label.isEmpty()).count() > 1)
                .findFirst();
    }

    /** A header of ages looks like a row of data, if a title above it has the word "year". */
    private boolean isHeader(int row) {
        return row + 1 < sheet.rows()
                && sheet.leadingColumns(row)
                        .anyMatch(column -> Times.isCalendar(sheet.text(row + 1, column))
                                && Vocabulary.isTimeWord(sheet.text(row, column)));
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
        Header header = row == 0 ? new Header(List.of(), 0) : Header.over(sheet, row);
        List<String> labels = header.labels();
        if (labels.size() <= Math.max(1, column)) {
            throw sheet.places()
                    .of(sheet.line(row), column)
                    .fault(
                            Message.of(
                                    "error-no-header",
                                    "the first row holds numbers, not a header: add one above it, such as year,catch or year,1,2,3"));
        }
        if (Header.isNearlyYear(labels.get(column)) && Header.hasValues(labels)) {
            throw sheet.places()
                    .of(sheet.line(row - 1), column)
                    .fault(Message.of("error-first-year-mistyped", "{problem}: write one such as 2001")
                            .with("problem", CellFaults.notAYear(labels.get(column))));
        }
        return down(header, column);
    }

    private Frame down(Header header, int time) {
        int firstRow = header.below();
        return new Frame(
                sheet,
                header.labels(),
                time,
                row -> firstRow + row,
                sheet.rows() - firstRow,
                column -> column,
                false,
                sheet.line(firstRow - 1),
                sheet.titleOver(firstRow - 1));
    }
}
