package org.stockscope.report.internal.chart;

import java.util.regex.Pattern;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** SVG markup as it is built. Text is escaped here, and nowhere else. */
final class Svg {
    static final String INK = "#222";
    static final String FAINT = "#666";
    static final String ALARM = "#b00020";
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF\\p{Cs}]");

    private final StringBuilder markup = new StringBuilder();
    private final Language language;

    Svg(Language language) {
        this.language = language;
    }

    /** Opens a drawing, with its text alternative. */
    static Svg drawing(Language language, double width, double height, Message alternative) {
        Svg svg = new Svg(language);
        svg.tag("svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\"")
                .with("viewBox", "0 0 " + number(width) + " " + number(height))
                .with("width", width)
                .with("height", height)
                .with("fill", INK);
        return svg.raw("><title>" + escaped(alternative.in(language)) + "</title>");
    }

    String shown(Message text) {
        return text.in(language);
    }

    Svg tag(String name) {
        return raw("<" + name);
    }

    Svg with(String attribute, double value) {
        return with(attribute, number(value));
    }

    Svg with(String attribute, String value) {
        markup.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    Svg end() {
        return raw("/>");
    }

    Svg raw(String more) {
        markup.append(more);
        return this;
    }

    /** Opens a text. More attributes may follow, then {@link #saying}. */
    Svg text(double x, double y, int size, String anchor) {
        return tag("text").with("x", x).with("y", y).with("font-size", size).with("text-anchor", anchor);
    }

    Svg saying(String text) {
        return raw(">" + escaped(text) + "</text>");
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        tag("path")
                .with("d", "M" + point(x1, y1) + "L" + point(x2, y2))
                .with("stroke", colour)
                .end();
    }

    Svg box(double x, double y, double width, double height) {
        return tag("rect").with("x", x).with("y", y).with("width", width).with("height", height);
    }

    Svg circle(double x, double y, double radius) {
        return tag("circle").with("cx", x).with("cy", y).with("r", radius);
    }

    @Override
    public String toString() {
        return markup.toString();
    }

    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    static String number(double value) {
        long tenths = Math.round(10 * Math.abs(value));
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    /** No font is at hand, so this errs on the wide side. */
    static double widthOf(String text, int size) {
        return size
                * text.codePoints()
                        .mapToDouble(letter -> letter > 0x2E7F || "WMmw@%—…<>=+×÷±~^#&".indexOf(letter) >= 0
                                ? 1
                                : " .,:;'!|()-iljtfr\u00a0\u202f".indexOf(letter) >= 0
                                        ? 0.34
                                        : Character.isUpperCase(letter) ? 0.75 : 0.59)
                        .sum();
    }

    /** The text, cut in the middle if it is too wide: both ends tell names apart. */
    static String fitted(String text, double width, int size) {
        int[] letters = text.codePoints().toArray();
        String shown = text;
        for (int half = Math.min(60, letters.length / 2); half > 0 && widthOf(shown, size) > width; half--) {
            shown = new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
        }
        return shown;
    }

    private static String escaped(String text) {
        return NOT_XML.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
