package org.stockscope.io.internal.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Turns a frame, wide or long, into a table with a row for each time. */
final class FrameReader {
    private final Frame frame;
    private final Columns columns;
    private final Selection wanted;
    private final Dating dating;
    private final List<Message> warnings = new ArrayList<>();

    /** A cell of the frame, with its time and label. */
    private record Entry(int row, int column, double time, int label) {}

    FrameReader(Frame frame, Selection wanted, Dating dating) {
        this.dating = dating;
        this.frame = frame;
        this.wanted = wanted;
        columns = new Columns(frame);
    }

    Table table() {
        new FurtherKeys(frame).check(warnings::add);
        OptionalInt part = columns.partOfYear();
        OptionalInt picked = wanted.column().map(columns::named).orElse(OptionalInt.empty());
        OptionalInt classes = columns.classes();
        List<Integer> keys =
                IntStream.concat(classes.stream(), part.stream()).boxed().toList();
        List<Integer> values = picked.isPresent() ? List.of(picked.getAsInt()) : valuesBeside(keys);
        if (values.isEmpty()) {
            throw frame.headerFault(Message.of(
                    "error-no-column-of-numbers",
                    "no column of numbers was found beside the years: check the header, and the cells under it"));
        }
        DataRows rows = new DataRows(frame, values, keys, dating, warnings::add);
        IntToDoubleFunction time = index -> rows.time(index)
                + (part.isPresent() && rows.time(index) == Math.rint(rows.time(index))
                        ? shareOfYear(rows.row(index), part.getAsInt())
                        : 0);
        Table table = classes.isPresent()
                ? ofLong(rows, time, classes.getAsInt(), valueAmong(values, rows))
                : values.size() == 2 && part.isEmpty() && isLong(rows, values.get(0))
                        ? ofLong(rows, time, values.get(0), values.get(1))
                        : ofWide(rows, time, values);
        return picked.isPresent() ? table : wanted.column().map(table::only).orElse(table);
    }

    private List<Integer> valuesBeside(List<Integer> keys) {
        Stream<Integer> selecting = wanted.where().keySet().stream()
                .flatMap(key -> columns.named(key).stream().boxed());
        List<Integer> candidates =
                columns.candidates(Stream.concat(keys.stream(), selecting).toList());
        return columns.withoutErrors(columns.withoutSums(candidates, warnings::add), warnings::add);
    }

    private Table ofWide(DataRows rows, IntToDoubleFunction time, List<Integer> values) {
        List<String> labels = values.stream().map(frame.header()::get).toList();
        boolean months = labels.size() > 1 && labels.stream().allMatch(label -> Vocabulary.monthOf(label) > 0);
        double[] offsets = months
                ? labels.stream()
                        .mapToDouble(label -> (Vocabulary.monthOf(label) - 1) / 12.0)
                        .toArray()
                : new double[1];
        return filled(
                rows,
                months ? List.of("value") : labels,
                IntStream.range(0, rows.size())
                        .mapToDouble(time)
                        .flatMap(start -> Arrays.stream(offsets).map(offset -> start + offset)),
                () -> IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(index -> IntStream.range(0, values.size())
                                .mapToObj(i -> new Entry(
                                        rows.row(index),
                                        values.get(i),
                                        time.applyAsDouble(index) + offsets[months ? i : 0],
                                        months ? 0 : i))));
    }

    private Table ofLong(DataRows rows, IntToDoubleFunction time, int classes, int value) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        rows.texts(classes).forEach(label -> positions.putIfAbsent(label, positions.size()));
        return filled(
                rows,
                List.copyOf(positions.keySet()),
                IntStream.range(0, rows.size()).mapToDouble(time),
                () -> IntStream.range(0, rows.size())
                        .mapToObj(index -> new Entry(
                                rows.row(index),
                                value,
                                time.applyAsDouble(index),
                                requireNonNull(positions.get(frame.text(rows.row(index), classes))))));
    }

    /** Under a heading in an unknown language, classes show by coming back in every year. */
    private static boolean isLong(DataRows rows, int column) {
        long years = IntStream.range(0, rows.size())
                .mapToDouble(rows::time)
                .distinct()
                .count();
        return years > 1
                && 2 * years <= rows.size()
                && rows.texts(column).allMatch(label -> Labels.ageOf(label).isPresent())
                && years * rows.texts(column).distinct().count() == rows.size();
    }

    private int valueAmong(List<Integer> values, DataRows rows) {
        List<Integer> named = values.stream()
                .filter(column -> Vocabulary.VALUE.matches(frame.header().get(column)))
                .toList();
        List<Integer> left = values.size() == 1
                ? values
                : named.size() == 1
                        ? named
                        : values.stream()
                                .filter(column -> rows.texts(column).distinct().count() > 1)
                                .toList();
        if (left.size() != 1) {
            throw frame.headerFault(Message.of(
                            "error-which-column-of-values",
                            "it is not clear which column holds the values: name one of {columns} with {file: ..., column: ...}")
                    .with("columns", values.stream().map(frame.header()::get).toList()));
        }
        return left.get(0);
    }

    private double shareOfYear(int row, int column) {
        String cell = frame.text(row, column);
        int parts = Vocabulary.QUARTER.matches(frame.header().get(column)) ? 4 : 12;
        int number = cell.matches("(?i)[QTM]?\\d\\d?")
                ? Integer.parseInt(cell.replaceAll("\\D", ""))
                : parts == 12 ? Vocabulary.monthOf(cell) : 0;
        if (number < 1 || number > parts) {
            throw frame.fault(
                    row,
                    column,
                    Message.of(
                                    "error-not-part-of-year",
                                    "'{text}' is not a part of the year: write a number from 1 to {parts,whole}")
                            .with("text", cell)
                            .with("parts", parts));
        }
        return (number - 1.0) / parts;
    }

    private Table filled(DataRows rows, List<String> headings, DoubleStream dates, Supplier<Stream<Entry>> entries) {
        List<String> labels = checked(headings);
        double[] times = dates.sorted().distinct().toArray();
        Limits.check(frame.sheet().source(), times.length, (long) times.length * labels.size());
        Spacing spacing = Spacing.of(times);
        boolean even = dating == Dating.EVEN
                || (dating == Dating.ANY && Arrays.stream(times).allMatch(spacing::holds));
        Notation notation = notationOf(rows, entries.get());
        double[] values = new double[times.length * labels.size()];
        int[] lines = new int[values.length];
        int[] sheetColumns = new int[values.length];
        Arrays.fill(values, Double.NaN);
        entries.get().forEachOrdered(entry -> {
            if (even
                    && (!spacing.holds(entry.time())
                            || (entry.time() - times[0]) / spacing.step() > 10.0 * Limits.ROWS)) {
                throw frame.fault(
                        entry.row(),
                        frame.time(),
                        Message.of(
                                        "error-uneven-times",
                                        "the times are not evenly spaced (most steps are {step}): correct this one. Gaps of whole steps are allowed")
                                .with("step", spacing.step()));
            }
            int cell = Arrays.binarySearch(times, entry.time()) * labels.size() + entry.label();
            if (lines[cell] != 0) {
                throw frame.fault(
                        entry.row(),
                        frame.time(),
                        Message.of(
                                        "error-year-repeated",
                                        "the year {year,time} is repeated (first on line {line,whole}): keep only one, or choose one table with range")
                                .with("year", entry.time())
                                .with("line", lines[cell]));
            }
            lines[cell] = frame.line(entry.row(), entry.column());
            sheetColumns[cell] = frame.sheetColumn(entry.row(), entry.column());
            values[cell] = frame.number(notation, entry.row(), entry.column());
        });
        if (notation.lacksEvidence()) {
            warnOfAssumedPoint(notation, entries.get(), labels);
        }
        Sheet.Places places = frame.sheet().places();
        String source = frame.sheet().source();
        return new Table(
                new Table.Origin(
                        source,
                        (frame.title() + " "
                                        + headings.stream()
                                                .filter(heading -> heading.endsWith(")")
                                                        && Labels.ageOf(heading).isPresent())
                                                .findFirst()
                                                .orElse(""))
                                .strip(),
                        cell -> lines[cell] == 0 ? Place.of(source) : places.of(lines[cell], sheetColumns[cell]),
                        List.copyOf(warnings),
                        wanted.where()),
                labels,
                even ? Arrays.stream(times).map(spacing::nearest).toArray() : times,
                even ? spacing.step() : Double.NaN,
                values);
    }

    /** The cells that are read are the evidence. Only if they leave the mark open do the other columns count. */
    private Notation notationOf(DataRows rows, Stream<Entry> entries) {
        List<String> headings = frame.turned()
                ? Stream.concat(
                                frame.header().stream(),
                                Stream.of(frame.sheet().text(frame.across().applyAsInt(0), 0)))
                        .toList()
                : frame.header();
        Notation own = new Notation(frame.sheet().separator(), wanted.decimal(), headings);
        entries.forEach(entry -> frame.show(own, entry.row(), entry.column()));
        if (own.isSettled()) {
            return own;
        }
        Notation notation = new Notation(frame.sheet().separator(), wanted.decimal(), headings);
        for (int index = 0; index < rows.size(); index++) {
            for (int column = 0; column < frame.header().size(); column++) {
                if (column != frame.time()) {
                    frame.show(notation, rows.row(index), column);
                }
            }
        }
        return notation;
    }

    private void warnOfAssumedPoint(Notation notation, Stream<Entry> entries, List<String> labels) {
        entries.filter(entry -> !frame.isTyped(entry.row(), entry.column())
                        && notation.isAssumed(frame.text(entry.row(), entry.column()), entry.column())
                        && Notation.isNumber(frame.text(entry.row(), entry.column())))
                .findFirst()
                .ifPresent(entry -> warnings.add(Message.of(
                                "decimal-point-assumed",
                                "{place}: the point in '{text}' ({year,time}, column '{label}') and in the other cells is taken for a decimal one. If it parts thousands, set decimal: comma; if not, decimal: point.")
                        .with("text", frame.text(entry.row(), entry.column()))
                        .with("year", entry.time())
                        .with("label", labels.get(entry.label()))
                        .at(frame.placeOf(entry.row(), entry.column()))));
    }

    private List<String> checked(List<String> headings) {
        if (headings.size() > Limits.CLASSES) {
            throw frame.headerFault(Message.of(
                            "error-table-of-too-many-classes",
                            "the table has more than the limit of {limit,whole} classes: check its header, or pick a part with column or range")
                    .with("limit", Limits.CLASSES));
        }
        List<String> labels = Columns.tidied(headings);
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (label.isEmpty() || !seen.add(Labels.keyOf(label))) {
                throw frame.headerFault(Message.of(
                                "error-labels-not-distinct",
                                "{problem}: give each a label of its own, or choose one table with range")
                        .with(
                                "problem",
                                label.isEmpty()
                                        ? Message.of("error-class-without-label", "a class has no label")
                                        : Message.of("error-label-repeated", "the label '{label}' is repeated")
                                                .with("label", label)));
            }
        }
        return labels;
    }
}
