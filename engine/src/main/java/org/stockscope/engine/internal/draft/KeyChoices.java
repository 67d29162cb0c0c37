package org.stockscope.engine.internal.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Chooses among the values of a long table's further keys. A key such as {@code stock} gets one value for all files. */
final class KeyChoices {
    private final Map<String, String> asked;
    private final Draft draft;
    private final Map<String, String> chosen = new HashMap<>();
    private final Map<String, List<String>> seen = new LinkedHashMap<>();

    /** {@code asked} has the values that the user chose. */
    KeyChoices(Map<String, String> asked, Draft draft) {
        this.asked = asked;
        this.draft = draft;
        asked.forEach((key, value) -> chosen.put(Vocabulary.plain(key), value));
    }

    /** Whether only one of a key's values belongs to the experiment. */
    boolean isSingle(String key) {
        return Hint.ALTERNATIVE.in(key) || chosen.containsKey(Vocabulary.plain(key));
    }

    /** The value of such a key. */
    String among(String key, List<String> values) {
        seen.putIfAbsent(Vocabulary.plain(key), values);
        String wanted = chosen.computeIfAbsent(Vocabulary.plain(key), open -> {
            draft.guess(Message.of(
                            "init-first-value-of-key",
                            "only {key} {value} is taken, the first of {values}. For another, give init --where {example}")
                    .with("key", key)
                    .with("value", values.get(0))
                    .with("values", values)
                    .with("example", Draft.argument(key + "=" + values.get(1))));
            return values.get(0);
        });
        return Stream.concat(
                        values.stream().filter(wanted::equals),
                        values.stream().filter(value -> Vocabulary.plain(value).equals(Vocabulary.plain(wanted))))
                .findFirst()
                .orElse(wanted);
    }

    /** Refuses a choice that selected nothing. */
    void check() {
        asked.forEach((key, value) -> {
            if (!seen.containsKey(Vocabulary.plain(key))) {
                throw new BadInputException(Message.of(
                                "error-where-selects-nothing",
                                "--where {key}={value}: no table has several sets of rows under '{key}'. Correct the key, or leave the option out")
                        .with("key", key)
                        .with("value", value));
            }
        });
    }
}
