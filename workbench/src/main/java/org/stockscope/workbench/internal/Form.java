package org.stockscope.workbench.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.ItemNames;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.binding.ValueType;
import org.stockscope.engine.internal.setup.Sections;
import org.stockscope.io.internal.output.Json;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;
import org.stockscope.text.Language;

/** The fields of an experiment, from the same declarations by which it is read. So a third party's plugin gets them too. */
record Form(Registry registry, Language language) {
    /** One for each top-level key. A field of keys has fields of its own, and a list has items. */
    List<Json> of(Node.Mapping experiment) {
        return fieldsOf(Sections.keys(registry), experiment);
    }

    private List<Json> fieldsOf(List<Key> keys, Node.Mapping given) {
        List<String> declared = keys.stream().map(Key::name).toList();
        return keys.stream()
                .flatMap(key -> key.open()
                        ? given.entries().stream()
                                .filter(entry -> !declared.contains(entry.key())
                                        && !entry.key().equals("type"))
                                .map(entry -> field(entry.key(), key, key.type().item(), Optional.of(entry.value())))
                        : Stream.of(field(key.name(), key, key.type(), given.get(key.name()))))
                .toList();
    }

    private Json field(String name, Key key, ValueType declared, Optional<Node> value) {
        ValueType type = declared.is(Optional.class) ? declared.item() : declared;
        Json field = new Json()
                .put("name", name)
                .put("help", help(key.doc()))
                .put("unit", help(key.param().unit()))
                .put("default", key.param().orElse())
                .put("required", key.required());
        if (type.is(List.class) && hasKeys(key.resolved(type.item().raw()))) {
            List<Node> items = value.map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
                    .orElse(List.of());
            List<String> names = ItemNames.of(items);
            Kind.ofValue(key.resolved(type.item().raw())).ifPresent(kind -> field.put("types", typesOf(kind)));
            return field.put("given", value.isPresent())
                    .putAll(
                            "items",
                            IntStream.range(0, items.size())
                                    .mapToObj(i -> shaped(
                                            new Json()
                                                    .put("name", Integer.toString(i))
                                                    .put("label", names.get(i)),
                                            key,
                                            type.item(),
                                            Optional.of(items.get(i))))
                                    .toList());
        }
        return shaped(field, key, type, value);
    }

    private Json shaped(Json field, Key key, ValueType type, Optional<Node> value) {
        Class<?> shape = key.resolved(type.raw());
        field.put("given", value.isPresent())
                .put("value", value.map(YamlWriter::inFlow).orElse(""));
        Node.Mapping keys = value.filter(Node.Mapping.class::isInstance)
                .map(Node.Mapping.class::cast)
                .orElseGet(() -> new Node.Mapping(List.of(), Place.of(key.name())));
        Optional<Kind> kind = Kind.ofValue(shape);
        if (kind.isPresent()) {
            String chosen =
                    keys.text("type").or(() -> value.map(YamlWriter::inOneLine)).orElse("");
            registry.ofKind(kind.get()).stream()
                    .filter(spec -> spec.type().name().equals(chosen))
                    .findFirst()
                    .ifPresent(spec -> field.put("type", chosen)
                            .put("summary", help(spec.type().summary()))
                            .putAll("fields", fieldsOf(Sections.keysOf(spec), keys)));
            return field.put("types", typesOf(kind.get()));
        }
        if (hasKeys(shape)
                && value.filter(node -> node instanceof Node.Mapping || !key.mayBeTrue())
                        .isPresent()) {
            Spec spec = new Spec(shape);
            Node.Mapping own = spec.keyAlone()
                    .filter(alone -> !(value.get() instanceof Node.Mapping))
                    .map(alone -> keys.with(alone.name(), value.get()))
                    .orElse(keys);
            return field.putAll("fields", fieldsOf(spec.keys(), own));
        }
        if (shape.isEnum() || shape == Boolean.class) {
            return field.put(
                    "choices", shape.isEnum() ? List.copyOf(type.choices().keySet()) : List.of("true", "false"));
        }
        if (value.filter(node ->
                        node instanceof Node.Mapping map && map.get("file").isEmpty())
                .isPresent()) {
            return field.putAll(
                            "fields",
                            keys.entries().stream()
                                    .map(entry -> shaped(
                                            new Json().put("name", entry.key()),
                                            key,
                                            new ValueType(Double.class),
                                            Optional.of(entry.value())))
                                    .toList())
                    .put("alsoText", true);
        }
        if (shape == String.class) {
            return field.put("words", value.map(YamlWriter::inOneLine).orElse(""));
        }
        Param param = key.param();
        return field.put("whole", shape == Integer.class || shape == Long.class)
                .put("least", Math.max(param.atLeast(), param.above()))
                .put("most", Math.min(param.atMost(), param.below()))
                .put("openBelow", Double.isFinite(param.above()))
                .put("openAbove", Double.isFinite(param.below()));
    }

    private static boolean hasKeys(Class<?> shape) {
        return Kind.ofValue(shape).isPresent() || Key.holdsKeys(shape);
    }

    private List<String> typesOf(Kind kind) {
        return registry.ofKind(kind).stream()
                .map(spec -> spec.type().name())
                .sorted()
                .toList();
    }

    private String help(String english) {
        return Key.help(english).in(language);
    }
}
