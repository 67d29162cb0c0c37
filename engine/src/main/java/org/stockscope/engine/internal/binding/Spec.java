package org.stockscope.engine.internal.binding;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.analysis.Routine;
import org.stockscope.internal.spi.KeyValues;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Type;

/** What a record declares about itself. Binding, validation and {@code describe} all read it here. */
public record Spec(Class<?> record) {

    /** Java parses a record's annotations anew each time that it is asked for its components. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS =
            remembered(record -> List.of(record.getRecordComponents()));

    private static final ClassValue<Map<String, Key>> OWN_KEYS = remembered(record -> new Spec(record)
            .components().stream()
                    .filter(component -> !isInline(component))
                    .collect(Collectors.toMap(RecordComponent::getName, Key::of)));
    private static final ClassValue<List<Key>> KEYS = remembered(record -> new Spec(record)
            .components().stream()
                    .flatMap(component -> isInline(component)
                            ? new Spec(component.getType()).keys().stream()
                            : Stream.of(keyOf(component)))
                    .toList());

    private static <T> ClassValue<T> remembered(Function<Class<?>, T> reading) {
        return new ClassValue<>() {
            @Override
            protected T computeValue(Class<?> record) {
                return reading.apply(record);
            }
        };
    }

    List<RecordComponent> components() {
        return COMPONENTS.get(record);
    }

    /** The keys, with those of inlined records in their place. */
    public List<Key> keys() {
        return KEYS.get(record);
    }

    /** The only key, if it has the type's own name. */
    public Optional<Key> ownKey() {
        return Optional.of(keys())
                .filter(all -> all.size() == 1
                        && all.get(0).name().equals(type().name().replace('-', '_')))
                .map(all -> all.get(0));
    }

    /** The key whose value may stand in the place of the whole map. */
    public Optional<Key> keyAlone() {
        return keys().stream().filter(key -> key.param().standsAlone()).findFirst();
    }

    /** Whether the keys of another record are among these. */
    public boolean inlines(Class<?> other) {
        return components().stream()
                .filter(Spec::isInline)
                .anyMatch(component -> component.getType() == other || new Spec(component.getType()).inlines(other));
    }

    /** A record, and those whose keys stand among its own. */
    static Stream<?> withInlined(Object value) {
        return Stream.concat(
                Stream.of(value),
                new Spec(value.getClass())
                        .components().stream()
                                .filter(Spec::isInline)
                                .flatMap(part -> withInlined(KeyValues.of((Record) value, part))));
    }

    /** A plugin's name and summary. */
    public Type type() {
        return record.getAnnotation(Type.class);
    }

    /** The value that an analysis' key has under {@code checks: all}, and for which {@code true} stands. */
    public Optional<String> routine() {
        return Optional.ofNullable(record.getAnnotation(Routine.class)).map(Routine::value);
    }

    public Kind kind() {
        return Kind.of(record).orElseThrow();
    }

    /** That of a component which is not inline. */
    static Key keyOf(RecordComponent component) {
        return requireNonNull(OWN_KEYS.get(component.getDeclaringRecord()).get(component.getName()));
    }

    static boolean isInline(RecordComponent component) {
        return component.isAnnotationPresent(Inline.class);
    }

    /** Where a plugin comes from and what it needs, a line each. */
    public List<String> about() {
        return Stream.of(
                        Map.entry("Source: ", type().source()),
                        Map.entry(
                                "Needs a model that offers: ",
                                Arrays.stream(type().needs())
                                        .map(Class::getSimpleName)
                                        .collect(Collectors.joining(", "))),
                        Map.entry(
                                "Loaded from: ",
                                ThirdPartyPlugins.includes(this) ? ThirdPartyPlugins.jarOf(record) : ""))
                .filter(line -> !line.getValue().isEmpty())
                .map(line -> line.getKey() + line.getValue())
                .toList();
    }
}
