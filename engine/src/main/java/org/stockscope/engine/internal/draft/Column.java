package org.stockscope.engine.internal.draft;

import java.util.Optional;
import java.util.function.Supplier;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/**
 * A column that may be a series. Its cells are read only if it is wanted, so that the others can hold anything.
 *
 * @param rows the table that it is a column of
 * @param key what tells that table from the others in a long one, such as the name of a fleet; else empty
 * @param page what its sheet or file is called
 * @param title what stands above its table
 */
record Column(TableSource rows, String key, String heading, String page, String title, Supplier<Reading> reader) {
    /**
     * The cells, with the keys that pick them.
     *
     * @param times the heading of its own times
     * @param timing the share of the year that its own times show
     * @param doubt what was assumed
     */
    record Reading(
            TableSource source, Table table, Optional<String> times, Optional<Double> timing, Optional<Message> doubt) {
        Reading(TableSource source, Table table) {
            this(source, table, Optional.empty(), Optional.empty(), Optional.empty());
        }
    }

    Message shown() {
        return Message.of("init-column-in-table", "'{heading}' in {table}")
                .with("heading", heading)
                .with("table", rows.shown());
    }
}
