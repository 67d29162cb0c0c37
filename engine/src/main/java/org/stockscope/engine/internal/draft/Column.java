package org.stockscope.engine.internal.draft;

import java.util.Optional;
import java.util.function.Supplier;
import org.stockscope.io.internal.input.Table;

/**
 * A column that may be a series. Its cells are read only if it is wanted, so that the others can hold anything.
 *
 * @param rows the table that it is a column of
 * @param page what its sheet or file is called
 * @param title what stands above its table
 */
record Column(Source rows, String heading, String page, String title, Supplier<Reading> reader) {
    /** The cells, with the keys that pick them, and what was assumed. */
    record Reading(Source source, Table table, Optional<String> doubt) {}

    /** Its values of a long table's further keys, such as the name of its fleet. */
    String key() {
        return String.join(" ", rows.where().values());
    }

    String shown() {
        return "'" + heading + "' in " + rows.shown();
    }
}
