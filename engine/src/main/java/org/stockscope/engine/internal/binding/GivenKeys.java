package org.stockscope.engine.internal.binding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.spi.UnusedKeys;

/** The keys that a user gave with another value than their default, and which of them have no effect. */
public final class GivenKeys {
    /** By each key, its warning; nothing once anything has used it. */
    private final Map<Given, Optional<Message>> uses = new HashMap<>();

    /** Those that hold their default, or that the user did not write. */
    private final Set<Given> exempt = new HashSet<>();

    /** A key is known by the place of its value, since a sweep and an observer's own model rebuild the maps around it. */
    private record Given(String key, Place place) {
        static Given of(Node.Entry entry) {
            return new Given(entry.key(), entry.value().place());
        }
    }

    /** Notes the keys of a record that was built from a map. */
    void bound(List<Key> keys, Node.Mapping map, List<Message> unused) {
        keys.forEach(key -> entryOf(map, key.name())
                .filter(entry -> Defaults.holds(key, entry.value()))
                .ifPresent(entry -> exempt.add(Given.of(entry))));
        read(map, unused);
        keys.stream()
                .filter(key -> key.holds(Map.class))
                .forEach(key -> map.map(key.name()).ifPresent(named -> read(named, key.name() + ".", unused)));
    }

    /** Notes that something has read a map, and has a use for every key but those of these warnings. */
    public void read(Node.Mapping map, List<Message> unused) {
        read(map, "", unused);
    }

    private void read(Node.Mapping map, String prefix, List<Message> unused) {
        for (Node.Entry entry : map.entries()) {
            if (!entry.value().isNull()) {
                note(
                        Given.of(entry),
                        unused.stream()
                                .filter(warning -> keyOf(warning).equals(prefix + entry.key()))
                                .findFirst());
            }
        }
    }

    /** Marks a key of a map as unused, although it was read. */
    public void markUnused(Node map, String key, Message why) {
        mark(map, UnusedKeys.warning(key, why));
    }

    /** The same for the key that a warning is about. False for any other message. */
    private boolean mark(Node map, Message warning) {
        if (!warning.code().equals(UnusedKeys.CODE)) {
            return false;
        }
        entryOf(map, keyOf(warning)).ifPresent(entry -> uses.put(Given.of(entry), Optional.of(warning)));
        return true;
    }

    /** The same for an analysis' warning, which names its top-level key or one under it. */
    public boolean markOfAnalysis(Node.Mapping root, String name, Message warning) {
        return mark(name.equals(keyOf(warning)) ? root : root.get(name).orElseThrow(), warning);
    }

    /** Marks as unused after all what a closer look has found to be so. A key that has a warning already keeps it. */
    public void markAll(GivenKeys found) {
        found.uses.forEach((given, unused) -> uses.merge(given, unused, (before, now) -> before.or(() -> now)));
    }

    /** Exempts the keys that the program has added to a map. */
    void supplied(Node.Mapping written, Node.Mapping filled) {
        filled.entries().stream()
                .filter(entry -> written.get(entry.key()).isEmpty())
                .forEach(entry -> exempt.add(Given.of(entry)));
    }

    /** The places of a map's keys that do not hold their defaults, by name. */
    public Map<String, Place> placesIn(Node.Mapping map) {
        return map.entries().stream()
                .map(Given::of)
                .filter(given -> uses.containsKey(given) && !exempt.contains(given))
                .collect(Collectors.toMap(Given::key, Given::place));
    }

    /** Adds what another reading of the experiment found, as for another combination of a sweep. */
    public void addAll(GivenKeys other) {
        other.uses.forEach(this::note);
        exempt.addAll(other.exempt);
    }

    /** In the order of the file. */
    public List<Message> warnings() {
        return uses.entrySet().stream()
                .filter(use -> !exempt.contains(use.getKey()))
                .flatMap(use ->
                        use.getValue().map(warning -> warning.at(use.getKey().place())).stream())
                .sorted(Comparator.comparingInt((Message warning) ->
                                warning.place().orElseThrow().line())
                        .thenComparing(Message::text)
                        .thenComparingInt(
                                warning -> warning.place().orElseThrow().column()))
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

    /** A dot leads into a map of more keys. */
    private static Optional<Node.Entry> entryOf(Node node, String key) {
        return (node instanceof Node.Mapping map ? map.entries().stream() : Stream.<Node.Entry>empty())
                .filter(entry -> !entry.value().isNull())
                .flatMap(entry -> key.startsWith(entry.key() + ".")
                        ? entryOf(entry.value(), key.substring(entry.key().length() + 1)).stream()
                        : Stream.of(entry).filter(own -> own.key().equals(key)))
                .findFirst();
    }

    /** A key that anything uses is in use. */
    private void note(Given given, Optional<Message> unused) {
        uses.merge(given, unused, (before, now) -> now.isEmpty() ? now : before);
    }

    private static String keyOf(Message warning) {
        return warning.arguments().getOrDefault("key", "");
    }
}
