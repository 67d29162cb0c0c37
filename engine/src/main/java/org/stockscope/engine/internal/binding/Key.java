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
import org.stockscope.spi.Message;
import org.stockscope.spi.OtherKeys;
import org.stockscope.spi.Param;
import org.stockscope.spi.Switch;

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
        Key section = new Spec(Section.class).keys().get(0);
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
            throw new BadInputException(Message.of(
                            "error-plugin-lacks-param",
                            "the plugin {plugin} in {jar} needs @Param on {component}: add it, and build the plugin again")
                    .with("plugin", component.getDeclaringRecord().getName())
                    .with("jar", ThirdPartyPlugins.jarNamed(component.getDeclaringRecord()))
                    .with("component", component.getName()));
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
    public Message refusal(double value) {
        if (Double.isNaN(value)) {
            return Message.of("error-value-is-no-number", "{key} is not a number: correct the value")
                    .with("key", name);
        }
        return Message.of("error-value-out-of-range", "{key} must be {range,and}, not {value,10}: correct the value")
                .with("key", name)
                .with(
                        "range",
                        range().findAny().isEmpty() || !Double.isFinite(value)
                                ? Stream.of(Message.of("error-range-finite", "a finite number"))
                                : range())
                .with("value", value);
    }

    /** The same for the value of a formula at some time. */
    public Message refusalAt(double time, double value) {
        return Message.of("error-value-at-time", "at t = {time,time}, {problem}")
                .with("time", time)
                .with("problem", refusal(value));
    }

    /** A key's doc or unit, or a type's summary. A language has each under its own words. */
    public static Message help(String english) {
        String slug =
                english.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return Message.of("key." + slug.substring(0, Math.min(80, slug.length())), "{english}")
                .with("english", english);
    }

    /** Why it cannot be left out. */
    Message missing() {
        return Message.of("error-key-missing", "the key {key} is missing: add it ({help})")
                .with("key", name)
                .with("help", help(doc));
    }

    /** Why a part of its type cannot be read. */
    Message misplaced(ValueType part) {
        return Message.of(
                        "error-key-type-misplaced",
                        "the plugin gives {key} the type {type}, which it cannot have there: see @Param for those that it can.")
                .with("key", name)
                .with("type", part.type().getTypeName());
    }

    /** The allowed values, as a clause for each bound; none if any number will do. */
    Stream<Message> range() {
        return Stream.of(
                        Map.entry(Message.of("error-range-above", "above {bound,10}"), bounds.above()),
                        Map.entry(Message.of("error-range-at-least", "at least {bound,10}"), bounds.atLeast()),
                        Map.entry(Message.of("error-range-below", "below {bound,10}"), bounds.below()),
                        Map.entry(Message.of("error-range-at-most", "at most {bound,10}"), bounds.atMost()))
                .filter(bound -> Double.isFinite(bound.getValue()))
                .map(bound -> bound.getKey().with("bound", bound.getValue()));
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
                        range().map(Message::text).collect(Collectors.joining(" and ")),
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
