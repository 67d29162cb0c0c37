package org.stockscope.io.internal.sam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The keys of a configuration, and their values as numbers. A value that is at fault is noted, and reading goes on. */
final class SamFile {
    private static final int LARGEST = 1_000_000;

    private final Place place;
    private final Objections objections;
    private final Map<String, SamKey> keys = new LinkedHashMap<>();

    SamFile(InputFile file, Objections objections) {
        this.objections = objections;
        place = file.place();
        List<String> lines = file.text().lines().toList();
        Limits.check(place.source(), lines.size(), 0);
        List<List<SamKey.Value>> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Place here = new Place(place.source(), i + 1, 0);
            List<String> words = wordsOf(lines.get(i));
            if (words.isEmpty()) {
                continue;
            }
            if (words.get(0).startsWith("$")) {
                rows = new ArrayList<>();
                add(new SamKey(words.get(0).substring(1), here, rows));
            } else if (keys.isEmpty()) {
                objections.refuse(
                        here,
                        Message.of(
                                "error-sam-line-before-keys",
                                "this line comes before the first key: remove it, or start it with #"));
            } else {
                rows.add(
                        words.stream().map(word -> new SamKey.Value(word, here)).toList());
            }
        }
    }

    static List<String> wordsOf(String line) {
        int comment = line.indexOf('#');
        return Arrays.stream((comment < 0 ? line : line.substring(0, comment)).split("[\\s\\u00A0\\u001A\"']+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void add(SamKey key) {
        SamKey earlier = keys.putIfAbsent(key.name(), key);
        if (earlier != null) {
            objections.refuse(
                    key.place(),
                    Message.of("error-sam-key-twice", "{key} is also on line {line,whole}: remove one of them")
                            .with("key", key.name())
                            .with("line", earlier.place().line()));
        }
    }

    Collection<SamKey> keys() {
        return keys.values();
    }

    /** A key, unless it is absent or has no values, and so takes its default. */
    Optional<SamKey> key(String name) {
        return Optional.ofNullable(keys.get(name)).filter(key -> !key.rows().isEmpty());
    }

    List<SamKey.Value> values(String name) {
        return key(name).map(SamKey::values).orElse(List.of());
    }

    /** Where a key's values are, or the file as a whole if it has none. */
    Place placeOf(String name) {
        return Optional.ofNullable(keys.get(name)).map(SamKey::placeOfValues).orElse(place);
    }

    /** A key's values if there are so many; otherwise none. {@code expected} says what they stand for. */
    List<SamKey.Value> exactly(String name, int count, Message expected) {
        List<SamKey.Value> values = values(name);
        if (values.isEmpty() || values.size() == count) {
            return values;
        }
        objections.refuse(
                placeOf(name),
                Message.of("error-sam-count-of-values", "{key} has {values,count,value}: give {expected}")
                        .with("key", name)
                        .with("values", values.size())
                        .with("expected", expected));
        return List.of();
    }

    /** The value of a key that is one whole number. */
    OptionalInt single(String name) {
        return exactly(name, 1, Message.of("error-sam-one-value", "one")).stream()
                .flatMapToInt(value -> whole(name, value).stream())
                .findFirst();
    }

    OptionalInt whole(String name, SamKey.Value value) {
        OptionalDouble number = value.number();
        if (number.isPresent() && number.getAsDouble() % 1 == 0 && Math.abs(number.getAsDouble()) < LARGEST) {
            return OptionalInt.of((int) number.getAsDouble());
        }
        objections.refuse(
                value.place(),
                Message.of("error-sam-not-whole", "{key} has '{value}': write a whole number")
                        .with("key", name)
                        .with("value", value.text()));
        return OptionalInt.empty();
    }

    /** The number of the parameter that a value selects, or {@link SamKey#NONE}. */
    int entry(String name, SamKey.Value value) {
        // A value at fault counts as an entry, so that it is not blamed again for being none.
        return value.isNone() ? SamKey.NONE : whole(name, value).orElse(0);
    }

    /** Whether a value is 1, of 0 and 1. */
    boolean flag(String name, SamKey.Value value) {
        if (!value.is(0) && !value.is(1)) {
            objections.refuse(
                    value.place(),
                    Message.of("error-sam-not-a-flag", "{key} has '{value}': write 0 or 1")
                            .with("key", name)
                            .with("value", value.text()));
        }
        return value.is(1);
    }
}
