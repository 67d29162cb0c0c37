package org.stockscope.internal.spi;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;

/** Looks through the values of a plugin's keys. */
public final class KeyValues {
    private KeyValues() {}

    /** Those of a type, however deep they lie among lists, maps and further keys. Thus a forecast finds the reference points that a rule names. */
    public static <T> List<T> in(Object keys, Class<T> type) {
        if (type.isInstance(keys)) {
            return List.of(type.cast(keys));
        }
        Stream<?> parts = keys instanceof Optional<?> optional
                ? optional.stream()
                : keys instanceof List<?> list
                        ? list.stream()
                        : keys instanceof Map<?, ?> map
                                ? map.values().stream()
                                : keys instanceof ByName<?> named
                                        ? Stream.of(named.all(), named.named())
                                        : keys instanceof Record record
                                                ? Arrays.stream(record.getClass()
                                                                .getRecordComponents())
                                                        .filter(part -> part.isAnnotationPresent(Param.class)
                                                                || part.isAnnotationPresent(Inline.class))
                                                        .map(part -> of(record, part))
                                                : Stream.empty();
        return parts.flatMap(part -> in(part, type).stream()).toList();
    }

    /** That of one key, although the record may not be public. */
    public static Object of(Record keys, RecordComponent key) {
        try {
            Method accessor = key.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(keys);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
