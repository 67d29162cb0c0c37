package org.stockscope.engine.internal.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.OtherKeys;
import org.stockscope.spi.Param;
import org.stockscope.spi.Switch;
import org.stockscope.text.Words;

/**
 * One key that a record declares.
 *
 * @param type the component's Java type, which is the value's shape
 * @param open whether it stands for every key that is not declared
 * @param later what a {@link Site} in its type is read as
 * @param mayBeTrue whether {@code true} stands for a record with all its defaults
 */
public record Key(
        String name,
        String doc,
        Param param,
        ValueType type,
        boolean required,
        boolean open,
        Optional<Class<?>> later,
        boolean mayBeTrue,
        Bounds bounds) {
    /** The annotation's bounds, read once: each call on an annotation is slow, and tables have many cells. */
    record Bounds(double above, double atLeast, double below, double atMost) {}

    /** The declaration of a top-level key whose value is a map of an analysis' keys. */
    private record Section(@Param(doc = "") Optional<Site> keys) {}

    /** The top-level key that asks for an analysis. */
    public static Key ofAnalysis(Spec analysis) {
        String name = analysis.type().name();
        String summary = analysis.type().summary();
        Key section = of(Section.class.getRecordComponents()[0]);
        return analysis.ownKey()
                .map(own -> new Key(
                        name,
                        own.doc,
                        own.param,
                        own.type,
                        false,
                        false,
                        own.later,
                        analysis.routine().isPresent() && !own.holds(boolean.class),
                        own.bounds))
                .orElse(new Key(
                        name,
                        summary.isEmpty() ? summary : Character.toLowerCase(summary.charAt(0)) + summary.substring(1),
                        section.param,
                        section.type,
                        false,
                        false,
                        Optional.of(analysis.record()),
                        true,
                        section.bounds));
    }

    /** One of the keys that this open one stands for. */
    Key named(String given) {
        return new Key(given, doc, param, type.item(), required, false, later, mayBeTrue, bounds);
    }

    static Key of(RecordComponent component) {
        Param param = component.getAnnotation(Param.class);
        if (param == null) {
            throw new BadInputException(
                    "the plugin " + component.getDeclaringRecord().getName() + " in "
                            + ThirdPartyPlugins.jarOf(component.getDeclaringRecord()) + " needs @Param on "
                            + component.getName() + ": add it, and build the plugin again");
        }
        String name = param.key().isEmpty()
                ? component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT)
                : param.key();
        ValueType type = new ValueType(component.getGenericType());
        boolean open = component.isAnnotationPresent(OtherKeys.class);
        Optional<Later> later = Optional.ofNullable(component.getAnnotation(Later.class));
        return new Key(
                name,
                param.doc(),
                param,
                type,
                !open && param.orElse().isEmpty() && !type.is(Optional.class),
                open,
                later.map(Later::value),
                type.is(Optional.class) && isSwitch(type.item().raw()),
                new Bounds(param.above(), param.atLeast(), param.below(), param.atMost()));
    }

    private static boolean isSwitch(Class<?> shape) {
        return shape.isAnnotationPresent(Switch.class);
    }

    /** Whether the value, if given, has the shape of this class. */
    public boolean holds(Class<?> shape) {
        return (type.is(Optional.class) ? type.item() : type).is(shape);
    }

    /** The numbers that words stand for. */
    public Map<String, Double> words() {
        Map<String, Double> words = new LinkedHashMap<>();
        for (String pair : param.words()) {
            int colon = pair.indexOf(':');
            words.put(pair.substring(0, colon), Double.valueOf(pair.substring(colon + 1)));
        }
        return words;
    }

    public boolean allows(double value) {
        return value > bounds.above()
                && value >= bounds.atLeast()
                && value < bounds.below()
                && value <= bounds.atMost();
    }

    /** Why a value that it does not allow is refused. */
    public String refusal(double value) {
        String range = range();
        if (Double.isNaN(value)) {
            return name + " is not a number: correct the value";
        }
        return name + " must be " + (range.isEmpty() || !Double.isFinite(value) ? "a finite number" : range) + ", not "
                + Words.number(value, 10) + ": correct the value";
    }

    /** The allowed values in words; empty if any number will do. */
    public String range() {
        return Stream.of(
                        Map.entry("above ", param.above()),
                        Map.entry("at least ", param.atLeast()),
                        Map.entry("below ", param.below()),
                        Map.entry("at most ", param.atMost()))
                .filter(bound -> Double.isFinite(bound.getValue()))
                .map(bound -> bound.getKey() + Words.number(bound.getValue(), 10))
                .collect(Collectors.joining(" and "));
    }

    /** What a class in its type stands for. */
    public Class<?> resolved(Class<?> shape) {
        return shape == Site.class ? later.orElse(shape) : shape;
    }

    /** The keys under it, if its value is a map of them or a list of such maps. */
    public Optional<Spec> nested() {
        ValueType inner = type;
        while (inner.is(Optional.class) || inner.is(List.class)) {
            inner = inner.item();
        }
        return Optional.<Class<?>>of(resolved(inner.raw()))
                .filter(Key::holdsKeys)
                .map(Spec::new);
    }

    /** Whether a value of this shape is a map of declared keys. */
    public static boolean holdsKeys(Class<?> shape) {
        return shape.isRecord() && !Shapes.isPlain(shape) && shape != ByName.class;
    }

    /** Its shape, range, unit and default, in words. */
    public String facts() {
        String need = required() ? "required" : param.orElse().isEmpty() ? "optional" : "default " + param.orElse();
        return Stream.of(
                        (mayBeTrue() ? "true, or " : "")
                                + words().keySet().stream()
                                        .map(word -> word + " or ")
                                        .collect(Collectors.joining())
                                + (open ? type.item() : type).inWords(this::resolved),
                        range(),
                        param.mostItems() < Integer.MAX_VALUE ? "up to " + param.mostItems() + " items" : "",
                        param.unit().isEmpty() ? "" : "in " + param.unit(),
                        need)
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining("; "));
    }

    boolean hasKnownShape() {
        ValueType inner = type;
        while (inner.type() instanceof ParameterizedType
                && Stream.of(Optional.class, List.class, Map.class, ByName.class)
                        .anyMatch(inner::is)) {
            inner = inner.item();
        }
        Class<?> shape = inner.raw();
        return Shapes.isPlain(shape)
                || shape.isEnum()
                || shape.isRecord()
                || Kind.ofValue(shape).isPresent();
    }
}
