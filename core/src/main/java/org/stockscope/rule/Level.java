package org.stockscope.rule;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.stockscope.internal.spi.KeyValues;
import org.stockscope.math.Expr;
import org.stockscope.spi.Formula;

/**
 * A key's value that is a number or the name of a reference point, such as {@code fmsy}, or a formula of such, as {@code 0.5 * bmsy} is. Only a rule can have one. A key
 * named {@code f} takes the points of F, {@code catch} takes {@code msy}, {@code ssb} and {@code trigger} those of biomass, and any other key all of them.
 *
 * @param text as the user wrote it
 */
public record Level(String text, OptionalDouble number) {
    /** Those among a rule's keys, however deep they lie. They tell which points must be worked out for it. */
    public static List<Level> allIn(HarvestRule rule) {
        return KeyValues.in(rule, Level.class);
    }

    /** The number, or the value under some points, which is NaN if one that it names does not exist. */
    public double in(Map<String, Double> referencePoints) {
        return number.orElseGet(() -> isFormula()
                ? Formula.parse(
                                text,
                                points().stream()
                                        .collect(Collectors.toMap(
                                                name -> name,
                                                name -> Expr.of(referencePoints.getOrDefault(name, Double.NaN)))))
                        .constant()
                        .orElseThrow()
                : referencePoints.getOrDefault(text, Double.NaN));
    }

    /** The reference points that it names. */
    public List<String> points() {
        return number.isPresent()
                ? List.of()
                : isFormula() ? Formula.namesIn(text).stream().sorted().toList() : List.of(text);
    }

    private boolean isFormula() {
        return text.chars().anyMatch(letter -> "*/+-(^".indexOf(letter) >= 0);
    }
}
