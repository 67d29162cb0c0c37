package org.stockscope.engine.internal.binding;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stockscope.internal.text.Words;
import org.stockscope.spi.ByName;

/** A component's Java type, with its type arguments. */
public record ValueType(java.lang.reflect.Type type) {

    /** The class, with a primitive one boxed. */
    public Class<?> raw() {
        java.lang.reflect.Type bare = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return bare instanceof Class<?> plain
                ? MethodType.methodType(plain).wrap().returnType()
                : Void.class;
    }

    public boolean is(Class<?> other) {
        return raw() == other;
    }

    /** What a list, an optional or a map holds. */
    public ValueType item() {
        java.lang.reflect.Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return new ValueType(arguments[arguments.length - 1]);
    }

    /** The shape as {@code describe} words it, given what a class stands for. */
    String inWords(UnaryOperator<Class<?>> resolved) {
        if (is(Optional.class)) {
            return item().inWords(resolved);
        }
        if (is(Map.class) || is(ByName.class)) {
            return is(Map.class) ? "map by name" : item().inWords(resolved) + ", or a map by name";
        }
        if (is(List.class)) {
            return "list of: " + item().inWords(resolved);
        }
        if (raw().isEnum()) {
            return String.join(" or ", choices().keySet());
        }
        Class<?> shape = resolved.apply(raw());
        return Kind.ofValue(shape).map(Kind::noun).orElseGet(() -> Shapes.nameOf(shape));
    }

    /** An enum's constants, by the words that users write. */
    public Map<String, Enum<?>> choices() {
        Map<String, Enum<?>> choices = new LinkedHashMap<>();
        for (Enum<?> constant : raw().asSubclass(Enum.class).getEnumConstants()) {
            choices.put(Words.of(constant), constant);
        }
        return choices;
    }
}
