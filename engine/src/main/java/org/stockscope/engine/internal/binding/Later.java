package org.stockscope.engine.internal.binding;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says what a {@link Site} is read as later, for the schema and the reference. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Later {
    /** A record of keys, a kind of plugin, or another shape of value. */
    Class<?> value();

    /** A number, a formula in t, or a table of one column. */
    interface Series {}

    /** Keys that only the rest of the experiment gives a meaning. */
    interface AnyKeys {}
}
