package org.stockscope.io.internal.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** A value of an experiment, not yet understood. */
public sealed interface Node {
    Place place();

    /** How a message names this value. */
    Message phrase();

    /** Whether the user wrote {@code null}, {@code ~} or nothing. */
    default boolean isNull() {
        return false;
    }

    /** The items of a list. Any other value counts as a list of one. */
    default List<Node> asList() {
        return this instanceof Sequence list ? list.items() : List.of(this);
    }

    /** A number or text, as it was written. */
    record Scalar(String text, boolean quoted, Place place) implements Node {
        private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

        @Override
        public Message phrase() {
            return Message.of("error-yaml-scalar", "'{text}'")
                    .with("text", text.length() > 60 ? text.substring(0, 60) + "..." : text);
        }

        @Override
        public boolean isNull() {
            return !quoted && NULLS.contains(text);
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {
        @Override
        public Message phrase() {
            return Message.of("error-yaml-list", "a list of {items,whole}").with("items", items.size());
        }
    }

    /** A value under its key, with the place of the key. */
    record Entry(String key, Place place, Node value) {}

    /** Keys with their values, in the order written. */
    record Mapping(List<Entry> entries, Place place) implements Node {
        public static Mapping empty(Place place) {
            return new Mapping(List.of(), place);
        }

        /** A map of one key, placed at its value. */
        public static Mapping of(String key, Node value) {
            return empty(value.place()).with(key, value);
        }

        @Override
        public Message phrase() {
            return Message.of("error-yaml-map", "a map of keys");
        }

        /** The value of a key, unless it is absent or null. */
        public Optional<Node> get(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equals(key) && !entry.value().isNull())
                    .map(Entry::value)
                    .findFirst();
        }

        /** The text of a key whose value is a scalar. */
        public Optional<String> text(String key) {
            return get(key).flatMap(
                            value -> value instanceof Scalar scalar ? Optional.of(scalar.text()) : Optional.empty());
        }

        /** The value of a key, if it is a map. */
        public Optional<Mapping> map(String key) {
            return get(key).filter(Mapping.class::isInstance).map(Mapping.class::cast);
        }

        /** The items of a key, as {@link #asList} gives them; none if it is absent. */
        public List<Node> list(String key) {
            return get(key).map(Node::asList).orElse(List.of());
        }

        public Mapping without(String key) {
            return new Mapping(
                    entries.stream().filter(entry -> !entry.key().equals(key)).toList(), place);
        }

        /** This map with one key set, in its old position if it had one. */
        public Mapping with(String key, Node value) {
            Map<String, Entry> all = new LinkedHashMap<>();
            entries.forEach(entry -> all.put(entry.key(), entry));
            all.put(key, new Entry(key, value.place(), value));
            return new Mapping(List.copyOf(all.values()), place);
        }
    }
}
