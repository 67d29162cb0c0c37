package org.stockscope.engine.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.binding.ToEstimate;
import org.stockscope.engine.internal.binding.ValueType;
import org.stockscope.engine.internal.setup.InputTables;
import org.stockscope.engine.internal.setup.Sections;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.output.Json;
import org.stockscope.math.Expr;
import org.stockscope.rule.Level;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** A JSON Schema of the experiment file, from the same declarations that it is read by. It knows shapes, not which keys go together. */
public final class Schema {
    private final Registry registry;
    private final Json definitions = new Json();
    private final Map<Class<?>, String> names = new HashMap<>();
    private final Set<String> defined = new HashSet<>();

    private Schema(Registry registry) {
        this.registry = registry;
    }

    public static Json of(Registry registry) {
        Schema schema = new Schema(registry);
        return schema.keys(
                        new Json()
                                .put("$schema", "http://json-schema.org/draft-07/schema#")
                                .put("title", "A stockscope experiment"),
                        Sections.keys(registry),
                        List.of())
                // Only a simulation from another experiment takes its model from there.
                .putAll(
                        "anyOf",
                        List.of(
                                requiring("model"),
                                requiring("simulate").put("properties", new Json().put("simulate", requiring("from")))))
                .put("definitions", schema.definitions);
    }

    private Json keys(Json map, List<Key> keys, List<String> more) {
        Json properties = new Json();
        more.forEach(name -> properties.put(name, new Json()));
        map.put("type", "object").put("properties", properties).put("additionalProperties", false);
        for (Key key : keys) {
            if (key.open()) {
                map.put("additionalProperties", described(key, value(key.type().item(), key)));
            } else {
                properties.put(key.name(), described(key, value(key.type(), key)));
            }
        }
        return map;
    }

    private static Json described(Key key, List<Json> forms) {
        List<Json> all = new ArrayList<>(forms);
        if (!key.required()) {
            all.add(type("null"));
        }
        if (key.mayBeTrue()) {
            all.add(type("boolean"));
        }
        return new Json()
                .put("description", key.doc() + " [" + key.facts() + "]")
                .putAll("anyOf", all);
    }

    /** The forms that a value may take. */
    private List<Json> value(ValueType type, Key key) {
        if (type.is(Optional.class)) {
            return value(type.item(), key);
        }
        if (type.is(List.class)) {
            return and(value(type.item(), key), type("array").put("items", any(value(type.item(), key))));
        }
        if (type.is(Map.class) || type.is(ByName.class)) {
            return and(
                    type.is(Map.class) ? List.of() : value(type.item(), key),
                    type("object").put("additionalProperties", any(value(type.item(), key))));
        }
        Class<?> shape = key.resolved(type.raw());
        Optional<Kind> kind = Kind.ofValue(shape);
        if (kind.isPresent()) {
            return List.of(named(Words.of(kind.get()), () -> plugin(kind.get())));
        }
        if (shape.isEnum()) {
            return List.of(new Json().put("enum", List.copyOf(type.choices().keySet())));
        }
        return plain(shape, key)
                .orElseGet(() -> and(
                        new Spec(shape)
                                .keyAlone()
                                .map(alone -> value(alone.type(), alone))
                                .orElse(List.of()),
                        record(shape)));
    }

    private Optional<List<Json>> plain(Class<?> shape, Key key) {
        List<Json> number =
                List.of(bounded(type("number"), key), type("string").put("pattern", "^[^,]*(\\d|pi|\\().*$"));
        Supplier<List<Json>> parameter = () -> and(number, record(ToEstimate.class));
        Supplier<List<Json>> formula = () -> List.of(type("string"), type("number"));
        Supplier<List<Json>> table = () -> List.of(type("string"), record(InputTables.Pick.class));
        Map<Class<?>, Supplier<List<Json>>> shapes = Map.ofEntries(
                Map.entry(Double.class, () -> number),
                Map.entry(Integer.class, () -> List.of(bounded(type("integer"), key))),
                Map.entry(Long.class, () -> List.of(bounded(type("integer"), key))),
                Map.entry(Boolean.class, () -> List.of(type("boolean"))),
                Map.entry(String.class, () -> List.of(type("string"), type("number"))),
                Map.entry(Level.class, () -> List.of(number.get(0), type("string"))),
                Map.entry(
                        AgeRange.class,
                        () -> List.of(type("array").put("minItems", 2).put("maxItems", 2))),
                Map.entry(Expr.class, () -> and(parameter.get(), type("string").put("pattern", "^[^,]*[A-Za-z].*$"))),
                Map.entry(Expression.class, formula),
                Map.entry(Table.class, table),
                Map.entry(Later.Series.class, () -> and(table.get(), number.get(0))),
                Map.entry(Later.AnyKeys.class, () -> List.of(type("object"))),
                Map.entry(Site.class, () -> List.of(new Json())),
                Map.entry(
                        PerClass.class,
                        () -> and(
                                Stream.of(
                                                parameter.get(),
                                                table.get(),
                                                List.of(type("object")
                                                        .put("additionalProperties", any(parameter.get()))))
                                        .flatMap(List::stream)
                                        .toList(),
                                type("array").put("items", any(parameter.get())))));
        return Optional.ofNullable(shapes.get(shape))
                .map(Supplier::get)
                .or(() -> shape.isRecord() ? Optional.empty() : Optional.of(List.of(new Json())));
    }

    /** A name alone, or a map whose other keys depend on its type. */
    private Json plugin(Kind kind) {
        List<Spec> specs = registry.ofKind(kind);
        Json types = new Json()
                .putAll(
                        "anyOf",
                        specs.stream()
                                .map(spec -> new Json()
                                        .put("const", spec.type().name())
                                        .put("description", spec.type().summary()))
                                .toList());
        List<Json> cases = specs.stream()
                .map(spec -> new Json()
                        .put(
                                "if",
                                new Json()
                                        .put(
                                                "properties",
                                                new Json()
                                                        .put(
                                                                "type",
                                                                new Json()
                                                                        .put(
                                                                                "const",
                                                                                spec.type()
                                                                                        .name())))
                                        .put("required", List.of("type")))
                        .put(
                                "then",
                                keys(new Json(), Sections.keysOf(spec), List.of("type"))
                                        // A model's keys may come from a Lowestoft set, or from the experiment that it
                                        // is simulated from.
                                        .put(
                                                "required",
                                                spec.keys().stream()
                                                        .filter(key -> key.required() && kind != Kind.MODEL)
                                                        .map(Key::name)
                                                        .toList())))
                .toList();
        return new Json()
                .put("if", type("object"))
                .put(
                        "then",
                        new Json()
                                .put("properties", new Json().put("type", types))
                                .putAll("allOf", cases))
                .put("else", types);
    }

    private Json record(Class<?> record) {
        return named(
                names.computeIfAbsent(record, unused -> record.getSimpleName() + "-" + (names.size() + 1)),
                () -> keys(new Json(), new Spec(record).keys(), List.of()));
    }

    private Json named(String name, Supplier<Json> definition) {
        if (defined.add(name)) {
            definitions.put(name, definition.get());
        }
        return new Json().put("$ref", "#/definitions/" + name);
    }

    private static Json bounded(Json number, Key key) {
        Param param = key.param();
        Stream.of(
                        Map.entry("exclusiveMinimum", param.above()),
                        Map.entry("minimum", param.atLeast()),
                        Map.entry("exclusiveMaximum", param.below()),
                        Map.entry("maximum", param.atMost()))
                .filter(bound -> Double.isFinite(bound.getValue()))
                .forEach(bound -> number.put(bound.getKey(), bound.getValue()));
        return number;
    }

    private static Json requiring(String key) {
        return new Json().put("required", List.of(key));
    }

    private static Json type(String name) {
        return new Json().put("type", name);
    }

    private static Json any(List<Json> forms) {
        return new Json().putAll("anyOf", forms);
    }

    private static List<Json> and(List<Json> forms, Json more) {
        return Stream.concat(forms.stream(), Stream.of(more)).toList();
    }
}
