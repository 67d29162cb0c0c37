package org.stockscope.engine.internal.binding;

import java.util.IdentityHashMap;
import java.util.stream.Collectors;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.stockscope.spi.Message;
import org.stockscope.io.internal.yaml.Node;
import java.util.Optional;
import org.stockscope.spi.Place;
import java.util.stream.Stream;
import org.stockscope.spi.UnusedKeys;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.io.internal.yaml.YamlWriter;

/** The keys that a user gave with another value than their default, and which of them have no effect. */
public final class GivenKeys {
    /** By each value's node, its warning; nothing once anything has used it. */
    private final Map<Node, Optional<Message>> uses = new IdentityHashMap<>();

    /** Notes the keys of a record that was built from a map. One that another record uses is still in use. */
    void bound(List<Key> keys, Node.Mapping map, List<Message> unused) {
        for (Key key : keys) {
            map.get(key.name())
                    .filter(value -> !isDefault(key, value))
                    .ifPresent(value -> note(value, unused.stream().filter(warning -> key.name().equals(keyOf(warning))).findFirst().map(warning -> warning.at(value.place()))));
        }
    }

    /** Marks a key of a map as unused after all, if this warning is about one. False for any other message. */
    public boolean mark(Node map, Message warning) {
        if (!warning.code().equals(UnusedKeys.CODE)) {
            return false;
        }
        valueIn(map, warning).ifPresent(value -> uses.put(value, Optional.of(warning.at(value.place()))));
        return true;
    }

    /** The places of a map's keys that do not hold their defaults, by name. */
    public Map<String, Place> placesIn(Node.Mapping map) {
        return map.entries().stream()
                .filter(entry -> uses.containsKey(entry.value()))
                .collect(Collectors.toMap(Node.Entry::key, entry -> entry.value().place()));
    }

    /** Adds what another reading of the experiment found, as for another combination of a sweep. */
    public void addAll(GivenKeys other) {
        other.uses.forEach(this::note);
    }

    /** In the order of the file. */
    public List<Message> warnings() {
        return uses.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing((Message warning) -> warning.place().orElseThrow().line()).thenComparing(Message::text))
                .distinct()
                .toList();
    }

    /** An observer's warnings, with those about keys placed at the given ones, and left out for any others. */
    public static List<Message> among(List<Message> warnings, Map<String, Place> given) {
        return warnings.stream()
                .flatMap(warning -> warning.code().equals(UnusedKeys.CODE)
                        ? Stream.ofNullable(given.get(keyOf(warning))).map(place -> warning.at(place.withoutFolders()))
                        : Stream.of(warning))
                .toList();
    }

    private Optional<Node> valueIn(Node map, Message warning) {
        return map instanceof Node.Mapping keys ? keys.get(keyOf(warning)).filter(uses::containsKey) : Optional.empty();
    }

    private void note(Node value, Optional<Message> unused) {
        uses.merge(value, unused, (before, now) -> before.isEmpty() ? before : now);
    }

    private static String keyOf(Message warning) {
        return warning.arguments().getOrDefault("key", "");
    }

    /** A stored experiment has every default written out, perhaps in another spelling. */
    private static boolean isDefault(Key key, Node value) {
        return !key.param().orElse().isEmpty() && same(YamlReader.value(key.param().orElse(), key.name()), value);
    }

    private static boolean same(Node usual, Node value) {
        return Shapes.numberIn(usual).isPresent()
                ? Shapes.numberIn(usual).equals(Shapes.numberIn(value))
                : YamlWriter.inOneLine(usual).equals(YamlWriter.inOneLine(value));
    }
}
