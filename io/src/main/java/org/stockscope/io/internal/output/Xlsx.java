package org.stockscope.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.stockscope.data.ResultTable;

/** Result tables as the sheets of a workbook. One that is too long for a sheet goes on in the next. */
public final class Xlsx implements ResultTable.Cells {
    private static final int ROWS_IN_MEMORY = 5000;

    /** Spreadsheets read {@code _x0041_} as the letter A, unless its underscore is itself escaped. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook book;
    private final ResultTable table;
    private Worksheet sheet;
    private int sheets = 1;
    private int row = 1;
    private int column;

    private Xlsx(Workbook book, ResultTable table) {
        this.book = book;
        this.table = table;
        sheet = headed(table.name());
    }

    public static Content of(List<ResultTable> tables) {
        return out -> {
            Workbook book = new Workbook(out, "stockscope", "1.0");
            for (ResultTable table : tables) {
                Xlsx cells = new Xlsx(book, table);
                table.rows().accept(cells);
                cells.sheet.finish();
            }
            book.finish();
        };
    }

    @Override
    public Xlsx text(String text) {
        current().value(row, column++, ESCAPE.matcher(text).replaceAll("_x005F_"));
        return this;
    }

    @Override
    public Xlsx number(double value) {
        if (Double.isFinite(value)) {
            current().value(row, column, value);
        }
        column++;
        return this;
    }

    @Override
    public Xlsx time(double time) {
        return number(time);
    }

    @Override
    public void endRow() {
        column = 0;
        if (++row % ROWS_IN_MEMORY == 0) {
            try {
                sheet.flush();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private Worksheet current() {
        if (row == Worksheet.MAX_ROWS) {
            try {
                sheet.finish();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            sheet = headed(table.name() + " " + ++sheets);
            row = 1;
        }
        return sheet;
    }

    private Worksheet headed(String name) {
        Worksheet next = book.newWorksheet(name);
        for (int i = 0; i < table.header().size(); i++) {
            next.value(0, i, table.header().get(i));
            next.style(0, i).bold().set();
            next.width(i, 18);
        }
        next.freezePane(0, 1);
        return next;
    }
}
