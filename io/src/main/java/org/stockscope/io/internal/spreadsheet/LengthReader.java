package org.stockscope.io.internal.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Turns a frame of lengths into numbers by year and class. It may have a column for each class, a row for each class, or a row for each fish. */
final class LengthReader {
    /** Such as 12.5, L12, 12 cm, 60+ or 10-12. */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)[\\[(]?(?:\\p{L}{1,8}[ ._]?)?(\\d{1,5}(?:[.,]\\d{1,6})?)(?: ?(?:[-–;]|to|à) ?(\\d{1,5}(?:[.,]\\d{1,6})?))?[\\[\\])]? ?(?:[cm]m)? ?(\\+)?");

    private final Frame frame;
    private final Selection wanted;
    private final Columns columns;
    private final Notation notation;
    private final LengthClasses classes;
    private final List<Message> warnings = new ArrayList<>();

    LengthReader(Frame frame, Selection wanted) {
        this.frame = frame;
        this.wanted = wanted;
        columns = new Columns(frame);
        notation = new Notation(frame.sheet().separator(), wanted.decimal(), frame.header());
        classes = new LengthClasses(frame.sheet().place(), warnings::add);
    }

    Table table(Optional<Double> width) {
        List<Integer> labelled = others().filter(
                        column -> LABEL.matcher(heading(column)).matches())
                .boxed()
                .toList();
        OptionalInt picked = wanted.column().map(this::named).orElse(OptionalInt.empty());
        if (labelled.size() > 1 && picked.isPresent()) {
            throw frame.headerFault(Message.of(
                    "error-column-of-wide-lengths",
                    "this table has a column for each class, and all of them are read: remove column"));
        }
        if (labelled.size() > 1) {
            readWide(labelled);
        } else {
            readLong(picked);
        }
        return classes.table(
                width,
                () -> new Table.Origin(
                        frame.sheet().source(),
                        frame.title(),
                        cell -> frame.sheet().place(),
                        List.copyOf(warnings),
                        wanted.where()));
    }

    private void readWide(List<Integer> labelled) {
        DataRows rows = rowsOf(labelled);
        List<Integer> rest = others().filter(
                        column -> !labelled.contains(column) && !Vocabulary.TOTAL.matches(heading(column)))
                .boxed()
                .toList();
        if (frame.turned() && !rest.isEmpty()) {
            throw frame.fault(
                    0,
                    rest.get(0),
                    Message.of("error-row-not-a-length", "{problem}, or leave the row out with range")
                            .with("problem", CellFaults.notALength(heading(rest.get(0)))));
        }
        for (int column : labelled) {
            for (int index = 0; index < rows.size(); index++) {
                add(rows.time(index), heading(column), countAt(rows.row(index), column), frame::headerFault);
            }
        }
        warnOfOthers(rest, rows);
    }

    private void readLong(OptionalInt picked) {
        List<Integer> ofLengths = headed(Vocabulary.LENGTH);
        boolean picksLengths = picked.isPresent() && (ofLengths.isEmpty() || ofLengths.contains(picked.getAsInt()));
        if (!picksLengths && ofLengths.size() != 1) {
            throw frame.headerFault(
                    ofLengths.isEmpty()
                            ? Message.of(
                                    "error-no-lengths-found",
                                    "no lengths were found: head their column length, or give each class a column that is headed by its length")
                            : Message.of(
                                            "error-which-column-of-lengths",
                                            "there are several columns of lengths: name one of {columns} with column")
                                    .with(
                                            "columns",
                                            ofLengths.stream()
                                                    .map(this::heading)
                                                    .toList()));
        }
        int length = picksLengths ? picked.getAsInt() : ofLengths.get(0);
        List<Integer> counts = picked.isPresent() && !picksLengths
                ? List.of(picked.getAsInt())
                : Stream.concat(headed(Vocabulary.COUNT).stream(), headed(Vocabulary.VALUE).stream())
                        .filter(column -> column != length && !numbersTheRows(column))
                        .toList();
        if (counts.size() > 1) {
            throw frame.headerFault(Message.of(
                            "error-which-column-of-counts",
                            "it is not clear which column counts the fish: name one of {columns} with column")
                    .with("columns", counts.stream().map(this::heading).toList()));
        }
        DataRows rows = rowsOf(Stream.concat(Stream.of(length), counts.stream()).toList());
        List<Integer> rest = others().filter(column -> column != length && !counts.contains(column))
                .boxed()
                .toList();
        int unmeasured = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.row(index);
            String label = frame.text(row, length);
            double count = counts.isEmpty() ? 1 : countAt(row, counts.get(0));
            if (Notation.isNumber(label)) {
                classes.add(rows.time(index), amountAt(row, length), count);
            } else if (Notation.isValue(label)) {
                unmeasured++;
            } else if (!Vocabulary.TOTAL.matches(label)) {
                add(rows.time(index), label, count, problem -> frame.fault(row, length, problem));
            }
        }
        if (counts.isEmpty()) {
            refuseHiddenCounts(rest, rows, picksLengths);
            classes.markAsFish();
        }
        if (unmeasured > 0) {
            warnings.add(Message.of(
                            "rows-without-length",
                            "{place} has {count,count,row} without a length, which are left out.")
                    .with("count", unmeasured)
                    .at(frame.sheet().place()));
        }
        warnOfOthers(
                counts.isEmpty()
                        ? rest.stream()
                                .filter(column -> !isNumeric(column, rows))
                                .toList()
                        : rest,
                rows);
    }

    /** A heading such as No may stand over the fishes' own numbers, which rise by 1 from row to row. */
    private boolean numbersTheRows(int column) {
        double[] numbers = IntStream.range(0, frame.rows())
                .mapToDouble(row -> Notation.plain(frame.text(row, column)).orElse(Double.NaN))
                .toArray();
        return numbers.length >= 10
                && IntStream.range(1, numbers.length)
                                .filter(row -> numbers[row] == numbers[row - 1] + 1)
                                .count()
                        > 0.8 * numbers.length;
    }

    /** Among single fish some lengths come twice in a year. If none does, another column of numbers may be the count. */
    private void refuseHiddenCounts(List<Integer> rest, DataRows rows, boolean picked) {
        rest.stream()
                .filter(column -> !picked && !classes.hasRepeats() && isNumeric(column, rows))
                .findFirst()
                .ifPresent(column -> {
                    throw frame.headerFault(Message.of(
                                    "error-column-may-count-fish",
                                    "'{column}' may count the fish of each length: if so, name it with column. If each row is one fish, name the column of lengths")
                            .with("column", heading(column)));
                });
    }

    /** Rows that differ only in other columns, such as a gear or a sex, are added up. */
    private void warnOfOthers(List<Integer> rest, DataRows rows) {
        List<String> varying = rest.stream()
                .filter(column -> classes.hasRepeats()
                        && rows.texts(column).distinct().limit(2).count() > 1)
                .map(this::heading)
                .toList();
        if (!varying.isEmpty()) {
            warnings.add(Message.of(
                            "lengths-added-up",
                            "{place}: the fish of a year are added up, whatever stands under {columns}. To take only some rows, add where.")
                    .with(
                            "columns",
                            varying.stream().map(name -> "'" + name + "'").toList())
                    .at(frame.sheet().place()));
        }
    }

    private void add(double time, String label, double count, Function<Message, BadInputException> fault) {
        Matcher parts = LABEL.matcher(label);
        if (!parts.matches()) {
            throw fault.apply(CellFaults.notALength(label));
        }
        if (parts.group(2) != null) {
            classes.markAsLowerEdges();
        }
        if (parts.group(3) != null && count > 0) {
            warnings.add(Message.of(
                            "length-plus-group",
                            "{place}: all fish of the class {class} are taken to have that length, although some are longer. The stock then seems more heavily fished than it is.")
                    .with("class", label)
                    .at(frame.sheet().place()));
        }
        classes.add(time, Double.parseDouble(parts.group(1).replace(',', '.')), count);
    }

    /** A cell that is empty counts no fish. */
    private double countAt(int row, int column) {
        double count = amountAt(row, column);
        return Double.isNaN(count) ? 0 : count;
    }

    private double amountAt(int row, int column) {
        double amount = frame.number(notation, row, column);
        if (amount < 0) {
            throw frame.fault(
                    row,
                    column,
                    Message.of(
                            "error-negative-length-or-count",
                            "neither a length nor a number of fish can be negative: correct it, or leave the cell empty"));
        }
        return amount;
    }

    private DataRows rowsOf(List<Integer> values) {
        DataRows rows = new DataRows(
                frame,
                values,
                frame.turned() || values.size() > 2 ? List.of() : values.subList(0, 1),
                Dating.EXACT,
                warnings::add);
        for (int index = 0; index < rows.size(); index++) {
            for (int column : values) {
                frame.show(notation, rows.row(index), column);
            }
        }
        return rows;
    }

    private OptionalInt named(String heading) {
        OptionalInt column = columns.named(heading);
        if (column.isEmpty()) {
            throw frame.headerFault(
                    Message.of("error-no-column-among-lengths", "there is no column '{column}': name one of {columns}")
                            .with("column", heading)
                            .with("columns", others().mapToObj(this::heading).toList()));
        }
        return column;
    }

    private static boolean isNumeric(int column, DataRows rows) {
        return rows.texts(column).allMatch(Notation::isValue)
                && rows.texts(column).anyMatch(Notation::isNumber);
    }

    private List<Integer> headed(Vocabulary word) {
        return others().filter(column -> word.matches(heading(column))).boxed().toList();
    }

    private String heading(int column) {
        return frame.header().get(column);
    }

    private IntStream others() {
        return IntStream.range(0, frame.header().size())
                .filter(column -> column != frame.time() && !heading(column).isEmpty());
    }
}
