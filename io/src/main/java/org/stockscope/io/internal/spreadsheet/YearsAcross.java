package org.stockscope.io.internal.spreadsheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/**
 * A table whose header is a row of years, with the labels of its series beside them.
 *
 * @param first the column of the first year
 */
record YearsAcross(Sheet sheet, int row, int first) {

    static Optional<Frame> in(Sheet sheet, int row) {
        return sheet.leadingColumns(row)
                .filter(column -> Times.isCalendar(sheet.text(row, column)))
                .limit(1)
                .mapToObj(first -> new YearsAcross(sheet, row, first))
                .filter(YearsAcross::isHeader)
                .map(YearsAcross::frame)
                .findFirst();
    }

    private List<String> times() {
        return sheet.cells(row).stream()
                .limit(labelsAfterYears().orElse(Integer.MAX_VALUE))
                .skip(first)
                .filter(cell -> !cell.isEmpty() && !Vocabulary.TOTAL.matches(cell))
                .toList();
    }

    /** The last column, if the row opens with a year and closes with a heading of classes. */
    private OptionalInt labelsAfterYears() {
        int last = sheet.cells(row).size() - 1;
        return first == 0 && Vocabulary.CLASS.matches(sheet.text(row, last))
                ? OptionalInt.of(last)
                : OptionalInt.empty();
    }

    /** Values can look like years too. Years mostly follow each other, or else stand beside a word that says what they are. */
    private boolean isHeader() {
        List<String> times = times();
        long neighbours = IntStream.range(1, times.size())
                .filter(i -> Times.isCalendar(times.get(i))
                        && !(Math.abs(Times.number(times.get(i)) - Times.number(times.get(i - 1))) > 1))
                .count();
        String corner = sheet.text(row, first - 1);
        boolean namedSo = (Vocabulary.CLASS.matches(corner) || Vocabulary.YEAR.matches(corner))
                && times.size() > 2
                && times.stream().allMatch(Times::isCalendar);
        return row + 1 < sheet.rows()
                && times.stream().distinct().count() >= 2
                && (2 * neighbours >= times.size() || namedSo);
    }

    private Frame frame() {
        // R leaves out the corner above its row names.
        boolean lacksCorner =
                first == 0 && sheet.cells(row + 1).size() == sheet.cells(row).size() + 1;
        Sheet aligned = lacksCorner ? sheet.withCornerIn(row) : sheet;
        int start = lacksCorner ? 1 : first;
        int labels = labelsAfterYears().isPresent() ? aligned.cells(row).size() - 1 : columnOfLabels(start);
        int[] series = IntStream.range(row, sheet.rows())
                .filter(each -> each == row
                        || (sheet.cells(each).stream().skip(start).anyMatch(cell -> !cell.isEmpty()) && !isNote(each))
                        || Labels.ageOf(sheet.text(each, labels)).isPresent())
                .toArray();
        refuseSlipInFirstYear(labels);
        int needed = start + times().size();
        for (int each : series) {
            if (sheet.separator() != Sheet.Separator.WORKBOOK
                    && aligned.cells(each).size() < needed) {
                throw sheet.places()
                        .of(sheet.line(each), 0)
                        .fault(Message.of(
                                "error-fewer-cells-than-years",
                                "this row has fewer cells than there are years: leave a missing value empty or NA"));
            }
        }
        int width = Arrays.stream(series)
                .map(each -> aligned.cells(each).size())
                .max()
                .orElseThrow();
        List<String> header = Arrays.stream(series)
                .mapToObj(each ->
                        each == row ? "year" : labels < 0 && series.length == 2 ? "value" : sheet.text(each, labels))
                .toList();
        return new Frame(
                aligned,
                header,
                0,
                each -> start + each,
                (labelsAfterYears().isPresent() ? labels : width) - start,
                column -> series[column],
                true,
                sheet.line(row),
                sheet.titleOver(row));
    }

    /** The years are found from the first good one on, so values before it would be lost. */
    private void refuseSlipInFirstYear(int labels) {
        String before = sheet.text(row, first - 1);
        if (Notation.isNumber(sheet.text(row + 1, first - 1))
                && labels < first - 1
                && (before.isEmpty() || Header.isNearlyYear(before))) {
            throw sheet.places()
                    .of(sheet.line(row), first - 1)
                    .fault(Message.of(
                                    "error-column-needs-year",
                                    "{problem}: write one such as 2001, or remove the column")
                            .with(
                                    "problem",
                                    before.isEmpty()
                                            ? Message.of(
                                                    "error-column-without-year",
                                                    "the first column of numbers has no year")
                                            : CellFaults.notAYear(before)));
        }
    }

    /** The one headed as classes, else the first whose cells differ, else the last before the values. */
    private int columnOfLabels(int start) {
        return IntStream.range(0, first)
                .filter(column -> Vocabulary.CLASS.matches(sheet.text(row, column)))
                .findFirst()
                .orElse(IntStream.range(0, start)
                        .filter(column -> !sheet.text(row + 1, column).isEmpty()
                                && (row + 2 == sheet.rows()
                                        || !sheet.text(row + 1, column).equals(sheet.text(row + 2, column))))
                        .findFirst()
                        .orElse(start - 1));
    }

    private boolean isNote(int each) {
        return sheet.cells(each).stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(Vocabulary.NOTE::matches);
    }
}
