package org.stockscope.engine.internal.screening;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/**
 * Some values of one table that may be slips.
 *
 * @param times for each column's label, the times of those values
 * @param plain whether they are so far out that the user is told whatever they do to the result
 */
public record Suspect(InputTable table, Map<String, Set<Double>> times, Message warning, boolean plain) {
    /** A slip before a table's last so many times has little say in the last estimate, unless it is a large one. */
    public static final int RECENT_TIMES = 5;

    /** One of several cells in a warning, with its ratio to what was expected. */
    public static Message cell(double time, String label, double factor) {
        return Message.of("cell-with-factor", "{cell} (× {factor,2})")
                .with("cell", Names.cell(time, label))
                .with("factor", factor);
    }

    /** With its series or key named, if its file also holds another of these tables. */
    public Suspect among(List<InputTable> tables) {
        return tables.stream()
                        .anyMatch(other -> !other.equals(table)
                                && other.place().source().equals(table.place().source()))
                ? new Suspect(
                        table,
                        times,
                        warning.followedBy(Message.of("read-as", "It is in the part that is read as {name}.")
                                .with("name", table.name())),
                        plain)
                : this;
    }

    public boolean covers(double time, String label) {
        return times.getOrDefault(label, Set.of()).contains(time);
    }
}
