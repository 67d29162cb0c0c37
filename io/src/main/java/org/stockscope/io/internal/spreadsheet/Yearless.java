package org.stockscope.io.internal.spreadsheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** A table of biology that holds for all years: classes down or across, and one line for each quantity. */
record Yearless(Sheet sheet, int row, int column, boolean classesDown) {
    private static final int MOST_TITLE_ROWS = 50;

    /** It starts at a cell headed as classes, with ages under it or beside it, on a sheet that nowhere heads a time. */
    static Optional<Yearless> in(Sheet sheet) {
        int top = Math.min(sheet.rows(), MOST_TITLE_ROWS);
        if (sheet.rows() > Limits.CLASSES + MOST_TITLE_ROWS) {
            return Optional.empty();
        }
        return IntStream.range(0, top)
                .boxed()
                .flatMap(row -> IntStream.range(0, Math.min(sheet.cells(row).size(), 10))
                        .filter(column -> Vocabulary.CLASS.matches(sheet.text(row, column)))
                        .mapToObj(column -> new Yearless(sheet, row, column, !isAge(sheet.text(row, column + 1)))))
                .findFirst()
                .filter(found -> found.classes() > 1
                        && found.isEachClassOnce()
                        && sheet.cells(found.row()).stream()
                                .noneMatch(cell -> Vocabulary.isTimeWord(cell) || Times.isCalendar(cell))
                        && !found.quantities().isEmpty()
                        && found.quantities().stream()
                                .noneMatch(name -> Times.isTime(name) || Vocabulary.isTimeWord(name)));
    }

    List<String> quantities() {
        return IntStream.iterate(1, i -> !text(0, i).isEmpty(), i -> i + 1)
                .limit(MOST_TITLE_ROWS)
                .mapToObj(i -> text(0, i))
                .toList();
    }

    Table table(Selection wanted) {
        List<String> names = quantities();
        int quantity = 1
                + IntStream.range(0, names.size())
                        .filter(i -> wanted.column()
                                .map(name -> Vocabulary.plain(name).equals(Vocabulary.plain(names.get(i))))
                                .orElse(names.size() == 1))
                        .findFirst()
                        .orElseThrow(() -> placeOf(0, 0)
                                .fault(Message.of(
                                                "error-which-quantity-by-class",
                                                "this table by class has no years, and holds {columns,all}: pick one with {file: ..., column: ...}")
                                        .with("columns", names)));
        int[] classes = IntStream.rangeClosed(1, classes()).toArray();
        List<String> labels =
                Columns.tidied(Arrays.stream(classes).mapToObj(i -> text(i, 0)).toList());
        Notation notation = new Notation(sheet.separator(), wanted.decimal(), names);
        Arrays.stream(classes)
                .forEach(i -> IntStream.rangeClosed(1, names.size())
                        .forEach(j -> notation.see(text(i, j), j, isTyped(i, j))));
        double[] values = Arrays.stream(classes)
                .mapToDouble(i -> {
                    if (Notation.isNumber(text(i, names.size() + 1))
                            || Notation.isNumber(text(classes.length + 1, quantity))) {
                        throw placeOf(i, quantity)
                                .fault(
                                        Message.of(
                                                "error-numbers-without-class",
                                                "there are numbers without a heading or a class: give them one, and write decimals with a point"));
                    }
                    return isTyped(i, quantity)
                            ? Double.parseDouble(text(i, quantity))
                            : notation.read(text(i, quantity), quantity, placeOf(i, quantity)::fault);
                })
                .toArray();
        return new Table(
                new Table.Origin(
                        sheet.source(), names.get(quantity - 1), cell -> placeOf(cell + 1, quantity), List.of()),
                labels,
                new double[] {Table.ALL_YEARS},
                1,
                values);
    }

    private boolean isEachClassOnce() {
        return IntStream.rangeClosed(1, classes())
                        .mapToObj(i -> Labels.keyOf(text(i, 0)))
                        .distinct()
                        .count()
                == classes();
    }

    private int classes() {
        return (int) IntStream.iterate(1, i -> isAge(text(i, 0)), i -> i + 1).count();
    }

    private static boolean isAge(String label) {
        return Labels.ageOf(label).isPresent() && !Times.isCalendar(label);
    }

    /** By class and quantity, each counted from the corner. */
    private String text(int i, int quantity) {
        return rowOf(i, quantity) < sheet.rows() ? sheet.text(rowOf(i, quantity), columnOf(i, quantity)) : "";
    }

    private boolean isTyped(int i, int quantity) {
        return sheet.isTyped(rowOf(i, quantity), columnOf(i, quantity));
    }

    private Place placeOf(int i, int quantity) {
        return sheet.places().of(sheet.line(rowOf(i, quantity)), columnOf(i, quantity));
    }

    private int rowOf(int i, int quantity) {
        return row + (classesDown ? i : quantity);
    }

    private int columnOf(int i, int quantity) {
        return column + (classesDown ? quantity : i);
    }
}
