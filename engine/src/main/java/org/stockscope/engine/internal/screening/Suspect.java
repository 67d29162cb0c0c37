package org.stockscope.engine.internal.screening;

import java.util.Map;
import java.util.Set;
import org.stockscope.spi.Message;

/**
 * Some values of one table that may be slips.
 *
 * @param times for each column's label, the times of those values
 * @param plain whether they are so far out that the user is told whatever they do to the result
 */
public record Suspect(InputTable table, Map<String, Set<Double>> times, Message warning, boolean plain) {
    public boolean covers(double time, String label) {
        return times.getOrDefault(label, Set.of()).contains(time);
    }
}
