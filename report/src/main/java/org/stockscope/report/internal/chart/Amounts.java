package org.stockscope.report.internal.chart;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockscope.text.Words;

/** Amounts as a reader expects them in print: 152,300 and 2×10⁻⁷. */
public final class Amounts {
    private static final Pattern EXPONENT = Pattern.compile("(\\d[\\d.]*)e(-?\\d+)");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])\\d{4,}");

    private Amounts() {}

    public static String of(double value) {
        return Double.isFinite(value) ? typeset(Words.number(value)) : "–";
    }

    public static String count(long count) {
        return typeset(Long.toString(count));
    }

    /** To two digits. */
    public static String rough(double value) {
        return typeset(Words.number(value, 2));
    }

    /** Two limits, rounded outwards. */
    public static String range(double lower, double upper) {
        return Double.isNaN(lower + upper) ? "–" : typeset(Words.range(lower, upper));
    }

    private static String typeset(String plain) {
        String grouped =
                THOUSANDS.matcher(plain).replaceAll(digits -> digits.group().replaceAll("\\B(?=(\\d{3})+$)", ","));
        return EXPONENT.matcher(grouped)
                .replaceAll(power -> (power.group(1).equals("1") ? "" : power.group(1) + "×") + "10"
                        + power.group(2)
                                .chars()
                                .mapToObj(
                                        digit -> digit == '-' ? "⁻" : String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
                                .collect(Collectors.joining()))
                .replace('-', '−');
    }
}
