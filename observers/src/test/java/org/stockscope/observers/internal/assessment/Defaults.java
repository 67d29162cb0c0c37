package org.stockscope.observers.internal.assessment;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Optional;

/** Records of keys with none given. */
final class Defaults {
    private Defaults() {}

    /** Every component must be an Optional, or such a record itself. */
    static <T> T of(Class<T> keys) {
        Class<?>[] types = Arrays.stream(keys.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return keys.getDeclaredConstructor(types)
                    .newInstance(Arrays.stream(types)
                            .map(type -> type.isRecord() ? of(type) : Optional.empty())
                            .toArray());
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(keys.getName(), failure);
        }
    }
}
