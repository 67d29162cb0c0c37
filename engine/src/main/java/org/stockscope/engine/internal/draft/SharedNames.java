package org.stockscope.engine.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockscope.spi.Message;

/** The names that an experiment gives each of SAM's parameters. Where one has several, {@code shared} must join them. */
final class SharedNames {
    private final Map<Parameter, List<String>> names = new LinkedHashMap<>();

    private record Parameter(String key, int entry) {}

    void add(String key, int entry, String name) {
        names.computeIfAbsent(new Parameter(key, entry), unused -> new ArrayList<>())
                .add(name);
    }

    void write(Draft draft) {
        if (names.values().stream().anyMatch(same -> same.size() > 1)) {
            draft.line("    shared:", Message.of("init-sam-shared", "each list is one parameter"));
        }
        names.forEach((parameter, same) -> {
            if (same.size() > 1) {
                draft.line(
                        "      - " + same.stream().map(Draft::quoted).toList(),
                        Message.ofText(parameter.key() + " " + parameter.entry()));
            }
        });
    }
}
