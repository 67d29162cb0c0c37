package org.stockscope.rule;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A key's value that is a number or the name of a reference point, such as {@code fmsy}. Only a rule can have one. A key
 * named {@code f} takes the points of F, {@code catch} takes {@code msy}, {@code ssb} and {@code trigger} those of biomass, and any other key all of them.
 *
 * @param text as the user wrote it
 */
public record Level(String text, OptionalDouble number) {
    /** The number, or the named point's value, which is NaN if it does not exist. */
    public double in(Map<String, Double> referencePoints) {
        return number.orElseGet(() -> referencePoints.getOrDefault(text, Double.NaN));
    }
}
