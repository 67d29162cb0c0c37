package org.stockscope.engine.internal.draft;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.io.internal.sam.Coupling;
import org.stockscope.io.internal.sam.SamSeries;
import org.stockscope.spi.Message;

/** Writes the smoother's keys that have a line for each series, and notes the names of the parameters that they make. */
record GroupLines(Draft draft, SharedNames shared) {
    /** Nothing is written if no series has a value. */
    void write(String key, Message why, List<SamSeries> series, Function<SamSeries, Optional<String>> valueOf) {
        Map<String, String> values = new LinkedHashMap<>();
        series.forEach(each -> valueOf.apply(each).ifPresent(value -> values.put(each.name(), value)));
        if (!values.isEmpty()) {
            draft.line("    " + key + ":", why);
            values.forEach((name, value) -> draft.line("      " + Draft.quoted(name) + ": " + value));
        }
    }

    /** The groups of a parameter that all ages share by default; none if they do. */
    Optional<String> ifSeveral(String samKey, Coupling coupling, String name) {
        if (coupling.groups().size() > 1) {
            return Optional.of(named(samKey, coupling, name));
        }
        coupling.groups().keySet().forEach(entry -> shared.add(samKey, entry, name));
        return Optional.empty();
    }

    /** The groups of a parameter that no age has by default; none if none has. */
    Optional<String> ifAny(String samKey, Coupling coupling, String name, List<Integer> ages) {
        if (coupling.groups().size() == 1 && coupling.ages().containsAll(ages)) {
            ifSeveral(samKey, coupling, name);
            return Optional.of("[all]");
        }
        return coupling.ages().isEmpty() ? Optional.empty() : Optional.of(named(samKey, coupling, name));
    }

    /** Every group, each of which is named after its first age. */
    String named(String samKey, Coupling coupling, String name) {
        coupling.groups().forEach((entry, ages) -> shared.add(samKey, entry, name + "." + ages.get(0)));
        return listOf(coupling.groups().values());
    }

    static String listOf(Collection<List<Integer>> groups) {
        return groups.stream()
                .map(ages -> ages.size() == 1 ? ages.get(0).toString() : ages.toString())
                .toList()
                .toString();
    }
}
