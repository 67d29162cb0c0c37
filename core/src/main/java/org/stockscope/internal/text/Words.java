package org.stockscope.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers, times and names as messages show them, the same in every locale. */
public final class Words {
    /** The items of a list that a message shows. */
    public static final int MOST_LISTED = 6;

    private Words() {}

    /** A number to four significant digits. */
    public static String number(double value) {
        return number(value, 4);
    }

    /** A number to some significant digits, with an exponent only if it is very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : value > 0 ? "infinity" : "minus infinity";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10);
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A limit to four significant digits, rounded outwards so that it still holds. */
    public static double rounded(double value, RoundingMode way) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(4, way)).doubleValue()
                : value;
    }

    /** A time: 1946, not 1946.0, and 2001.0833 for a February. */
    public static String time(double time) {
        return time == Math.rint(time) ? Long.toString((long) time) : number(time, Math.abs(time) < 100 ? 6 : 8);
    }

    /** A value for each class, to five significant digits. */
    public static String vector(double[] values) {
        return Arrays.stream(values).mapToObj(value -> number(value, 5)).collect(Collectors.joining(", ", "(", ")"));
    }

    /** A share as a percentage. */
    public static String percent(double share) {
        if (share > 100) {
            return ">10000%";
        }
        return share > 0 && share < 1e-5 ? "<0.001%" : number(100 * share, share < 0.1 ? 2 : 3) + "%";
    }

    /** The first few items, and how many more there are. */
    public static String some(List<String> items) {
        return some(items, items.size());
    }

    /** The first few items out of {@code count}, and how many more there are. */
    public static String some(List<String> first, int count) {
        int shown = Math.min(first.size(), MOST_LISTED);
        return String.join(", ", first.subList(0, shown)) + (count > shown ? " and " + (count - shown) + " more" : "");
    }

    /** A count with its noun: 1 value, 2 values, 3 classes. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") || noun.endsWith("ch") ? "es" : "s");
    }

    /** A constant as users write it: {@code year-round} for {@code YEAR_ROUND}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
