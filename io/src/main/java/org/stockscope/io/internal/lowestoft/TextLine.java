package org.stockscope.io.internal.lowestoft;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.spreadsheet.Notation;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** One line of a Lowestoft file, with its fields up to any comment. */
record TextLine(Place place, String text, List<String> fields) {
    private static final Pattern FIELD = Pattern.compile("[^\\s\\u00A0\\u001A]+");

    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,6}(\\.0*)?");

    /** The lines that hold something, and the first, which is the title whatever it holds. */
    static Stream<TextLine> of(InputFile file, String whole) {
        String source = file.path().toString();
        AtomicInteger number = new AtomicInteger();
        return whole.lines()
                .map(text -> new TextLine(
                        new Place(source, number.incrementAndGet(), 0),
                        text.strip(),
                        FIELD.matcher(text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#')))
                                .results()
                                .limit(5L * Limits.CLASSES)
                                .map(MatchResult::group)
                                .toList()))
                .filter(line -> line.place().line() == 1
                        || !line.fields().isEmpty()
                        || line.text().startsWith("#'"));
    }

    /** The whole numbers that the line starts with. */
    List<Integer> integers() {
        return fields.stream()
                .takeWhile(field -> WHOLE.matcher(field).matches())
                .map(field -> (int) Double.parseDouble(field))
                .toList();
    }

    /** Whether it starts like a row of values. */
    boolean isRow() {
        return !fields.isEmpty() && fields.get(0).matches("NA|[+-]?\\.?\\d[\\d.,eE+-]*");
    }

    AgeRange years() {
        return range(() -> Message.of(
                "error-first-and-last-year",
                "expected the first and the last year here, as two whole numbers with a space between"));
    }

    AgeRange ages() {
        return range(() -> Message.of(
                "error-first-and-last-age",
                "expected the first and the last age here, as two whole numbers with a space between"));
    }

    /** Two whole numbers in order. */
    private AgeRange range(Supplier<Message> otherwise) {
        List<Integer> ends = integers();
        if (ends.size() < 2 || ends.get(0) > ends.get(1)) {
            throw place.fault(otherwise.get());
        }
        return new AgeRange(ends.get(0), ends.get(1));
    }

    /** The first so many values; NaN for NA. */
    double[] values(int count, Supplier<Message> expected) {
        if (fields.stream().limit(count + 1L).anyMatch(field -> field.matches("[\\d.+-]*,.*"))) {
            throw place.fault(Message.of(
                    "error-comma-in-row",
                    "this row has a comma: write decimals with a point, and put spaces or tabs between the values"));
        }
        if (fields.size() < count) {
            throw place.fault(Message.of(
                            "error-row-too-short",
                            "this row has {values,count,value}, but needs {needed,whole} ({expected}): complete it, on one line, with NA for a missing value")
                    .with("values", fields.size())
                    .with("needed", count)
                    .with("expected", expected.get()));
        }
        return fields.stream()
                .limit(count)
                .mapToDouble(field -> field.equals("NA")
                        ? Double.NaN
                        : Notation.plain(field)
                                .orElseThrow(() -> place.fault(Message.of(
                                                "error-field-not-a-number",
                                                "'{text}' is not a number: correct it, or write NA if it is missing")
                                        .with("text", field))))
                .toArray();
    }

    /** Extra values are dropped from a row's end, so a year at its start would move all the others. */
    static void refuseLeadingYears(List<TextLine> rows, int firstYear, int width) {
        if (!rows.isEmpty()
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).fields().size() > width
                                && rows.get(i).fields().get(0).equals(Integer.toString(firstYear + i)))) {
            throw rows.get(0)
                    .place()
                    .fault(
                            Message.of(
                                    "error-rows-start-with-year",
                                    "the rows start with their year, which would be read as a value: remove that column, or move it behind a #"));
        }
    }
}
