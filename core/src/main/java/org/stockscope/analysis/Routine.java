package org.stockscope.analysis;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an {@link Analysis} that {@code checks: all} turns on, unless the experiment has its key. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Routine {
    /** The value that its key then has, as YAML. The key may also be {@code true} for this value, or {@code false}. */
    String value();
}
