package org.stockscope.spi;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The labels of classes, as people head columns with them. */
public final class Labels {

    private static final String WORDS =
            "[aâ]ges?|edad|idade|et[aà]|alter|[aå]lder|aldur|leeftijd|wiek|ikä|ya[sş]|возраст|年齢|(?:age|âge|classe d.[aâ]ge)[ _.]?(?:group|class)?|groupe?|gr|a|x";
    private static final String UNITS = "y|yrs?|years?|ans?|a[nñ]os?|jahre?|wr|gp|gr|group|歳|岁";
    private static final Pattern AGE = Pattern.compile("(?iu)(?:(?:" + WORDS
            + ")[ _.:-]?)?(>=|≥|\\+)? ?(\\d{1,6})(?:[.,]0+)?(?:e\\+00)?[ _.-]?(?:" + UNITS
            + ")?[ _.]?(\\+|plus|p|et plus|et \\+|and older|y m[aá]s)?(?: ?(?:" + UNITS + "))?(?: ?\\([^()]*\\))?");

    private Labels() {}

    /** The age that a class's label gives: 7 for {@code 7}, {@code 7+}, {@code Age 7} and {@code X7}, none for {@code mature}. */
    public static OptionalInt ageOf(String label) {
        // Most labels are one digit, and every refit asks for theirs.
        if (label.length() == 1 && label.charAt(0) >= '0' && label.charAt(0) <= '9') {
            return OptionalInt.of(label.charAt(0) - '0');
        }
        Matcher age = AGE.matcher(label);
        return age.matches() ? OptionalInt.of(Integer.parseInt(age.group(2))) : OptionalInt.empty();
    }

    /** The label in its plainest form: {@code 7} for {@code Age 7}, and {@code 7+} for {@code 7 et plus} or R's {@code X7.}. */
    public static String tidied(String label) {
        Matcher age = AGE.matcher(label);
        return !age.matches()
                ? label
                : Integer.parseInt(age.group(2))
                        + (age.group(1) != null || age.group(3) != null || label.matches("\\D.*\\.") ? "+" : "");
    }

    /** What makes two labels the same class: {@code 7+} is {@code 7}, and case does not count. */
    public static String keyOf(String label) {
        OptionalInt age = ageOf(label);
        return age.isPresent() ? Integer.toString(age.getAsInt()) : label.toLowerCase(Locale.ROOT);
    }
}
