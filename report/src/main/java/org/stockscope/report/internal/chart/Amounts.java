package org.stockscope.report.internal.chart;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockscope.internal.text.Words;
import org.stockscope.spi.Message;

/** Amounts as a reader expects them in print: 152,300 and 2×10⁻⁷. */
public final class Amounts {
    private static final Pattern EXPONENT = Pattern.compile("(\\d[\\d.]*)e(-?\\d+)");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])\\d{4,}");

    private Amounts() {}

    public static Message of(double value) {
        return Double.isFinite(value) ? typeset(Words.number(value)) : Texts.DASH;
    }

    public static Message count(long count) {
        return typeset(Long.toString(count));
    }

    /** To two digits. */
    public static Message rough(double value) {
        return Double.isFinite(value) ? typeset(Words.number(value, 2)) : plain(value);
    }

    /** Two limits, rounded outwards. */
    public static Message range(double lower, double upper) {
        return Double.isNaN(lower + upper)
                ? Texts.DASH
                : Message.of("report-range", "{lower} to {upper}")
                        .with("lower", lower(lower))
                        .with("upper", upper(upper));
    }

    public static Message lower(double limit) {
        return Double.isFinite(limit) ? of(Words.rounded(limit, RoundingMode.FLOOR)) : plain(limit);
    }

    public static Message upper(double limit) {
        return Double.isFinite(limit) ? of(Words.rounded(limit, RoundingMode.CEILING)) : plain(limit);
    }

    /** As in any message: without groups of digits, and in words if it is not finite. */
    public static Message plain(double value) {
        return Message.of("report-number", "{value}").with("value", value);
    }

    public static Message time(double time) {
        return Double.isFinite(time) ? Message.ofNumbers(Words.time(time)) : plain(time);
    }

    /** A dash if there is no such share. */
    public static Message percent(double share) {
        return Double.isNaN(share) ? Texts.DASH : Message.ofNumbers(Words.percent(share));
    }

    public static Message fixed(double value, int decimals) {
        return Message.ofNumbers(String.format(Locale.ROOT, "%." + decimals + "f", value));
    }

    private static Message typeset(String plain) {
        String grouped =
                THOUSANDS.matcher(plain).replaceAll(digits -> digits.group().replaceAll("\\B(?=(\\d{3})+$)", ","));
        return Message.ofNumbers(EXPONENT.matcher(grouped)
                .replaceAll(power -> (power.group(1).equals("1") ? "" : power.group(1) + "×") + "10"
                        + power.group(2)
                                .chars()
                                .mapToObj(
                                        digit -> digit == '-' ? "⁻" : String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
                                .collect(Collectors.joining()))
                .replace('-', '−'));
    }
}
