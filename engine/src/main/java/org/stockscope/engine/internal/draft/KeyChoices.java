package org.stockscope.engine.internal.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Words;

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
            draft.guess("only " + key + " " + values.get(0) + " is taken, the first of " + Words.some(values)
                    + ". For another, give init --where " + Draft.argument(key + "=" + values.get(1)));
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
                throw new BadInputException(
                        "--where " + key + "=" + value + ": no table has several sets of rows under '" + key
                                + "'. Correct the key, or leave the option out");
            }
        });
    }
}
