package org.stockscope.io.internal.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** What each column of a frame holds. */
final class Columns {
    private static final Pattern ROW_NAMES =
            Pattern.compile("(?i)|x|id|no|n°|#|index|row|row\\.names|unnamed: \\d+|\\.\\.\\.\\d+");
    private static final Pattern LETTERED = Pattern.compile("(?i)([a-uw-z])[._]?(\\d{1,3}\\+?)");
    private static final Pattern PLUS_GROUP =
            Pattern.compile("(?i)\\+|\\+ ?gp|pg|gp\\+?|plus([ ._-]?(gp|group))?|groupe? ?(plus|\\+)");

    private final Frame frame;
    private final List<String> header;

    Columns(Frame frame) {
        this.frame = frame;
        header = frame.header();
        if (Vocabulary.MONTH.matches(header.get(frame.time()))
                && !Times.isCalendar(frame.text(0, frame.time()))
                && frame.text(0, frame.time()).length() < 6) {
            throw frame.headerFault(Message.of(
                    "error-months-without-years",
                    "the times are months without their years: add a column year, or write them as 2001-01"));
        }
        if (header.get(frame.time()).matches("(?i)(date|fecha|datum|month|mois).*")
                && frame.text(0, frame.time()).matches("[2-5]\\d{4}(\\.0*)?")) {
            throw frame.fault(
                    0,
                    frame.time(),
                    Message.of(
                                    "error-day-as-number",
                                    "'{text}' is a spreadsheet's number for a day: format the column as dates, and save it again")
                            .with("text", frame.text(0, frame.time())));
        }
    }

    /** The column of classes, in a long table. */
    OptionalInt classes() {
        OptionalInt headed = frame.turned() ? OptionalInt.empty() : headed(Vocabulary.CLASS);
        return headed.isPresent() && !isConstantText(headed.getAsInt()) ? headed : OptionalInt.empty();
    }

    /** The column of months or quarters, beside one of years. */
    OptionalInt partOfYear() {
        return frame.turned()
                ? OptionalInt.empty()
                : IntStream.concat(headed(Vocabulary.MONTH).stream(), headed(Vocabulary.QUARTER).stream())
                        .findFirst();
    }

    /** The column with a heading, if there is one. */
    OptionalInt named(String name) {
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(
                Sheet::cleaned,
                Labels::keyOf,
                Vocabulary::plain,
                text -> Vocabulary.plain(text.replaceFirst("[(\\[].*", "")))) {
            int[] found = others().filter(i -> !header.get(i).isEmpty()
                            && form.apply(header.get(i)).equals(form.apply(Sheet.cleaned(name))))
                    .toArray();
            if (found.length > 1) {
                throw frame.headerFault(Message.of(
                                "error-column-twice",
                                "there is more than one column '{column}': rename one, or choose its table with range")
                        .with("column", name));
            }
            if (found.length == 1) {
                refuseSecondTable(IntStream.range(frame.time() + 1, found[0]));
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** The columns that may hold values: all but keys, row names, notes and blank ones. */
    List<Integer> candidates(List<Integer> keys) {
        refuseSecondTable(others());
        int width = IntStream.range(0, frame.rows()).map(frame::length).reduce(header.size(), Math::max);
        return IntStream.range(0, width)
                .filter(column -> column != frame.time() && !keys.contains(column) && holdsValues(column))
                .boxed()
                .toList();
    }

    /** The same without sums of the others, which are never data. */
    List<Integer> withoutSums(List<Integer> candidates, Consumer<Message> warn) {
        boolean byClass = candidates.stream()
                .map(header::get)
                .anyMatch(label -> Labels.ageOf(label).isPresent() || Vocabulary.monthOf(label) > 0);
        Predicate<String> isSum = label -> Vocabulary.TOTAL.matches(label)
                && (byClass
                        || candidates.stream()
                                        .map(header::get)
                                        .filter(other ->
                                                Vocabulary.seriesIn(other).isEmpty()
                                                        && !Vocabulary.TOTAL.matches(other))
                                        .count()
                                > 1);
        candidates.stream()
                .map(header::get)
                .filter(isSum)
                .forEach(label -> warn.accept(Message.of(
                                "sum-column-left-out",
                                "{place}: '{label}' is taken for a sum of the others, and left out.")
                        .with("label", label)
                        .at(frame.sheet().place())));
        return candidates.stream()
                .filter(column -> !isSum.test(header.get(column)))
                .toList();
    }

    /** The same without standard errors and confidence limits. */
    List<Integer> withoutErrors(List<Integer> candidates, Consumer<Message> warn) {
        List<String> errors =
                ErrorColumns.among(candidates.stream().map(header::get).toList());
        if (!errors.isEmpty()) {
            warn.accept(Message.of(
                            "error-columns-left-out",
                            "{place}: what stands under {labels} is taken for standard errors or limits, and left out. If it is data, change the heading, or name it with column.")
                    .with(
                            "labels",
                            errors.stream().map(label -> "'" + label + "'").toList())
                    .at(frame.sheet().place()));
        }
        return candidates.stream()
                .filter(column -> !errors.contains(header.get(column)))
                .toList();
    }

    /** Labels as results show them: 1 for {@code Age 1}, and 7+ for R's {@code X7.}. */
    static List<String> tidied(List<String> labels) {
        boolean lettered = labels.size() > 1
                && labels.stream().allMatch(LETTERED.asMatchPredicate())
                && labels.stream().map(label -> label.charAt(0)).distinct().count() == 1;
        List<String> tidy = new ArrayList<>();
        for (String label : labels) {
            OptionalInt before = tidy.isEmpty() ? OptionalInt.empty() : Labels.ageOf(tidy.get(tidy.size() - 1));
            tidy.add(
                    before.isPresent() && PLUS_GROUP.matcher(label).matches()
                            ? (before.getAsInt() + 1) + "+"
                            : Labels.tidied(lettered ? LETTERED.matcher(label).replaceFirst("$2") : label));
        }
        return tidy;
    }

    private boolean holdsValues(int column) {
        String label = column < header.size() ? header.get(column) : "";
        if (Labels.ageOf(label).isPresent() || label.equals("iter")) {
            return !label.equals("iter");
        }
        if (column < frame.time() && ROW_NAMES.matcher(label).matches() && (label.isEmpty() || countsRows(column))) {
            return false;
        }
        OptionalInt numeric = IntStream.range(0, frame.rows())
                .filter(row -> Times.isTime(frame.text(row, frame.time()))
                        && (Notation.isNumber(frame.text(row, column))
                                || (!label.isEmpty() && frame.text(row, column).matches("[#=].*"))))
                .findFirst();
        if (label.isEmpty() && numeric.isPresent()) {
            boolean beyond = column >= header.size() && frame.sheet().separator() == Sheet.Separator.COMMA;
            throw frame.fault(
                    numeric.getAsInt(),
                    column,
                    beyond
                            ? Message.of(
                                            "error-more-cells-than-header",
                                            "this row has {cells,count,cell}, but the header has {headings,whole}: write decimals with a point, and no separator of thousands")
                                    .with("cells", frame.length(numeric.getAsInt()))
                                    .with("headings", header.size())
                            : Message.of(
                                            "error-number-without-heading",
                                            "'{text}' has no heading: give it one, remove it, or choose the table with range or column")
                                    .with("text", frame.text(numeric.getAsInt(), column)));
        }
        // A named column without any number is a class that was never seen, unless it holds words or is headed as
        // notes.
        return numeric.isPresent()
                || (!label.isEmpty()
                        && !label.matches("(?i)(comment|remar|note|obs|source).*")
                        && timed(column)
                                .allMatch(cell ->
                                        cell.isEmpty() || cell.equals("NA") || Character.isDigit(cell.charAt(0))));
    }

    private boolean countsRows(int column) {
        return frame.text(0, column).length() == 1
                && timed(column).limit(50).allMatch(cell -> cell.matches("\\d{0,7}"));
    }

    private void refuseSecondTable(IntStream columns) {
        if (columns.anyMatch(column ->
                Vocabulary.YEAR.matches(header.get(column)) && Vocabulary.YEAR.matches(header.get(frame.time())))) {
            throw frame.headerFault(
                    Message.of(
                            "error-years-twice",
                            "there is more than one column or row of years: choose one table with range, such as {file: ..., range: A1:D40}"));
        }
    }

    private boolean isConstantText(int column) {
        return timed(column).distinct().limit(2).count() == 1
                && Labels.ageOf(frame.text(0, column)).isEmpty();
    }

    private Stream<String> timed(int column) {
        return IntStream.range(0, frame.rows())
                .filter(row -> Times.isTime(frame.text(row, frame.time()))
                        || frame.text(row, frame.time()).isEmpty())
                .mapToObj(row -> frame.text(row, column));
    }

    private OptionalInt headed(Vocabulary word) {
        return others().filter(column -> word.matches(header.get(column))).findFirst();
    }

    private IntStream others() {
        return IntStream.range(0, header.size()).filter(column -> column != frame.time());
    }
}
