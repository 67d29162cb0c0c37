package org.stockscope.io.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** Which rows of a frame are data, and their times. A row that may be data is never skipped: it is read or refused. */
final class DataRows {
    /** Such as #REF! or #N/A, which unlike a comment stand in a row of data. */
    private static final Pattern FAILED_FORMULA = Pattern.compile("#(?:[¡¿]?\\p{Lu}[\\p{Lu}/0]+[!?]|N/[ADV]|NV|#{3,})");

    private final Frame frame;
    /** How many columns there are up to the last one with a heading. */
    private final int labelled;

    private final int[] rows;
    private final double[] times;

    /**
     * Sorts the rows.
     *
     * @param values the columns of values
     * @param keys the columns that, with the year, tell rows apart: a class, or a part of the year
     */
    DataRows(Frame frame, List<Integer> values, List<Integer> keys, Dating dating, Consumer<Message> warn) {
        this.frame = frame;
        labelled = IntStream.range(0, frame.header().size())
                        .filter(column -> !frame.header().get(column).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        int last = IntStream.iterate(frame.rows() - 1, row -> row >= 0, row -> row - 1)
                .filter(row -> Times.isTime(frame.text(row, frame.time())))
                .findFirst()
                .orElse(-1);
        IntStream.Builder kept = IntStream.builder();
        List<String> written = new ArrayList<>();
        int needed = 1 + Stream.concat(values.stream(), keys.stream()).reduce(frame.time(), Math::max);
        for (int row = 0; row < frame.rows(); row++) {
            String time = frame.text(row, frame.time());
            if (isSum(row, keys)
                    || (frame.time() > 0
                            && frame.length(row) <= frame.time() + 1
                            && Vocabulary.NOTE.matches(frame.text(row, frame.time() - 1)))) {
                continue;
            }
            // A long table often gives each year only once, in a merged cell.
            boolean continues = time.isEmpty()
                    && !keys.isEmpty()
                    && !written.isEmpty()
                    && !frame.text(row, keys.get(0)).isEmpty();
            if (continues || Times.isTime(time)) {
                checkLength(row, needed, warn);
                kept.add(row);
                written.add(continues ? written.get(written.size() - 1) : time);
            } else if (!isRemark(row, values, row > last)) {
                throw frame.fault(
                        row,
                        frame.time(),
                        Message.of(
                                        "error-row-needs-year",
                                        "{problem}: write one such as 2001, 2001.25 or 2001-04, or remove the row, or leave it out with range")
                                .with(
                                        "problem",
                                        time.isEmpty()
                                                ? Message.of(
                                                        "error-row-without-year", "this row has numbers but no year")
                                                : CellFaults.notAYear(time)));
            } else if (row < last
                    && !written.isEmpty()
                    && !time.isEmpty()
                    && !time.startsWith("#")
                    && !time.equals(frame.header().get(frame.time()))) {
                warn.accept(Message.of(
                                "tables-read-as-one",
                                "{file}: the rows on both sides of '{text}', on line {line,whole}, are read as one table. If they are two, choose one with range.")
                        .with("file", frame.sheet().place())
                        .with("text", time)
                        .with("line", frame.line(row, frame.time()))
                        .at(frame.placeOf(row, frame.time())));
            }
        }
        rows = kept.build().toArray();
        if (rows.length == 0) {
            throw frame.headerFault(Message.of(
                    "error-no-rows-under-header", "the table has no rows: write one for each year under this header"));
        }
        times = new Times(frame, rows, written, warn).inYears(dating);
    }

    int size() {
        return rows.length;
    }

    int row(int index) {
        return rows[index];
    }

    double time(int index) {
        return times[index];
    }

    Stream<String> texts(int column) {
        return Arrays.stream(rows).mapToObj(row -> frame.text(row, column));
    }

    private boolean isSum(int row, List<Integer> keys) {
        boolean timed = Times.isTime(frame.text(row, frame.time()));
        return (timed
                        ? keys.stream()
                        : Stream.concat(
                                keys.stream(),
                                IntStream.rangeClosed(0, frame.time()).boxed()))
                .map(column -> frame.text(row, column))
                .anyMatch(cell -> !Notation.isNumber(cell) && Vocabulary.TOTAL.matches(cell));
    }

    /** A note, a subheading, or the header once more. */
    private boolean isRemark(int row, List<Integer> values, boolean belowTheData) {
        String time = frame.text(row, frame.time());
        long numbers = values.stream()
                .filter(column -> Notation.isNumber(frame.text(row, column)))
                .count();
        boolean repeatsHeader = IntStream.range(0, frame.header().size())
                .allMatch(
                        column -> frame.text(row, column).equals(frame.header().get(column)));
        boolean worded = !time.isEmpty() && !Character.isDigit(time.charAt(0));
        return repeatsHeader
                || numbers == 0
                || (time.startsWith("#") && !FAILED_FORMULA.matcher(time).matches())
                || (belowTheData
                        && worded
                        && (2 * numbers < values.size()
                                || time.contains(":")
                                || time.startsWith("*")
                                || Vocabulary.NOTE.matches(time)));
    }

    /** A cell too few or too many moves the others under the wrong heading. */
    private void checkLength(int row, int needed, Consumer<Message> warn) {
        int width = frame.header().size();

        Sheet.Separator separator = frame.sheet().separator();
        boolean spills = IntStream.range(labelled, frame.length(row))
                .anyMatch(column -> Notation.isNumber(frame.text(row, column)));
        boolean couldSplitNumbers = separator == Sheet.Separator.COMMA || separator == Sheet.Separator.SPACES;
        if (separator != Sheet.Separator.WORKBOOK
                && !frame.turned()
                && (frame.length(row) < (separator == Sheet.Separator.SPACES ? labelled : needed)
                        || (spills && couldSplitNumbers))) {
            throw frame.sheet()
                    .places()
                    .of(frame.line(row, 0), 0)
                    .fault(Message.of(
                                    "error-cells-unlike-header",
                                    "this row has {cells,count,cell}, but the header has {headings,whole}: leave a missing value empty or NA, and write decimals with a point and no separator of thousands")
                            .with("cells", frame.length(row))
                            .with("headings", labelled));
        }
        // A spreadsheet saves every row at the same length, also where numbers stand beside the table.
        if (separator != Sheet.Separator.WORKBOOK && spills && frame.length(row) > width) {
            warn.accept(Message.of(
                            "cells-beyond-header",
                            "{place}: this row has {cells,count,cell}, but the header has {headings,whole}. The last ones are not read. If a separator was typed by mistake, remove it.")
                    .with("cells", frame.length(row))
                    .with("headings", width)
                    .at(frame.sheet().places().of(frame.line(row, 0), 0)));
        }
    }
}
