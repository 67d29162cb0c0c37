package org.stockscope.io.internal.spreadsheet;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/**
 * A sheet's table, turned so that its times run down: a header, and the rows under it.
 *
 * @param header a label for each column
 * @param time the column of times
 * @param down where each row lies in the sheet
 * @param across where each column lies
 * @param turned whether the times run across the sheet
 * @param title what stands above the header
 */
record Frame(
        Sheet sheet,
        List<String> header,
        int time,
        IntUnaryOperator down,
        int rows,
        IntUnaryOperator across,
        boolean turned,
        int headerLine,
        String title) {
    String text(int row, int column) {
        return sheet.text(sheetRow(row, column), sheetColumn(row, column));
    }

    boolean isTyped(int row, int column) {
        return sheet.isTyped(sheetRow(row, column), sheetColumn(row, column));
    }

    /** Gives a cell to a notation, as evidence of the decimal mark. */
    void show(Notation notation, int row, int column) {
        notation.see(text(row, column), column, isTyped(row, column));
    }

    /** A cell's number, or NaN if it is missing. */
    double number(Notation notation, int row, int column) {
        return isTyped(row, column)
                ? Notation.plain(text(row, column)).orElseThrow(() -> fault(row, column, CellFaults.tooLarge()))
                : notation.read(text(row, column), column, problem -> fault(row, column, problem));
    }

    /** How many cells a row has, which may differ from the header's. */
    int length(int row) {
        return turned ? header.size() : sheet.cells(down.applyAsInt(row)).size();
    }

    int line(int row, int column) {
        return sheet.line(sheetRow(row, column));
    }

    int sheetColumn(int row, int column) {
        return turned ? down.applyAsInt(row) : across.applyAsInt(column);
    }

    Place placeOf(int row, int column) {
        return sheet.places().of(line(row, column), sheetColumn(row, column));
    }

    BadInputException fault(int row, int column, Message problem) {
        String label = column < header.size() ? header.get(column) : "";
        return placeOf(row, column)
                .fault(
                        turned || !label.isEmpty()
                                ? Table.inColumn(turned ? text(row, time) : label, problem)
                                : problem);
    }

    BadInputException headerFault(Message problem) {
        return sheet.places().of(headerLine, turned ? 0 : time).fault(problem);
    }

    private int sheetRow(int row, int column) {
        return turned ? across.applyAsInt(column) : down.applyAsInt(row);
    }
}
