package org.stockscope.data;

import java.util.List;
import java.util.function.Consumer;

/** A table of results, whose rows are made anew for each file that it is written to. */
public record ResultTable(String name, List<String> header, Consumer<Cells> rows) {
    /** Takes a table cell by cell, row after row. */
    public interface Cells {
        /** Text that stays text, whatever it looks like. */
        Cells text(String text);

        /** A number; an empty cell if it is not finite. */
        Cells number(double value);

        /** A time, or another number that is usually whole. */
        Cells time(double time);

        /** Ends a row, which must have a cell for each heading. */
        void endRow();
    }
}
