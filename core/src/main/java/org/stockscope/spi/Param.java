package org.stockscope.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a key. The component {@code naturalMortality} is the key {@code natural_mortality}, and its Java type is the
 * value's shape: {@code double}, {@code int}, {@code long}, {@code boolean}, {@code String}, an enum, {@code Expr} (a number that may be estimated, or a formula of covariates), {@link Expression}, {@link PerClass}, {@link AgeRange}, a rule's {@code Level}, a record of more keys, another kind of plugin, or
 * a {@code List}, {@code Optional}, {@code Map} from names, or {@link ByName} of one of these. A stock's classes are learnt from the
 * model's own keys that are a {@code PerClass} or an {@code Optional} of one; only then can others have that type.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
    /** What the value means, in a few words. */
    String doc();

    /** The key, where the component's name cannot give it. */
    String key() default "";

    /** The value's unit. */
    String unit() default "";

    /** The default, as YAML. A key with none is required, unless it is an {@code Optional}. */
    String orElse() default "";

    /** A bound that the value must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    /** The least value. */
    double atLeast() default Double.NEGATIVE_INFINITY;

    /** A bound that the value must stay under. */
    double below() default Double.POSITIVE_INFINITY;

    /** The greatest value. */
    double atMost() default Double.POSITIVE_INFINITY;

    /** A per-class value above this is allowed, but draws a warning. */
    double usuallyAtMost() default Double.POSITIVE_INFINITY;

    /** Whether a per-class value may be 0 for every class and year, which is no weight and no maturity. */
    boolean mayBeAllZero() default true;

    /** The most items that a list may have. A longer one is refused before any is read. */
    int mostItems() default Integer.MAX_VALUE;

    /** Whether a year that a table lacks may take the year before's values: right for biology, wrong for fishing. */
    boolean carriedForward() default false;

    /** Whether a {@link PerClass} describes only fish that are caught, so that its table may lack the ages that the catch lacks. */
    boolean ofCatch() default false;

    /** Whether a {@link PerClass} that is given as a map by class may leave classes out, which then have 0. */
    boolean mayOmitClasses() default false;

    /** Whether the names in this key's {@code Map} are the model's classes, in their order. */
    boolean namesClasses() default false;

    /** Whether this key's value may stand alone in the place of its record's map, as {@code ices} does for <code>{table: ices}</code>. It must be an enum. */
    boolean standsAlone() default false;

    /** Whether the plugins under this key are to be fitted, so that each of their numbers that is left out is an {@code Unknown}. */
    boolean fitted() default false;

    /** Words that stand for numbers in an {@code Expr}, each written as {@code fox: 1}. */
    String[] words() default {};

    /** The class, if any, for which a {@link PerClass} has no value. */
    Omits omits() default Omits.NONE;

    /** Which class a per-class value leaves out. */
    enum Omits {
        NONE,
        FIRST,
        LAST
    }
}
