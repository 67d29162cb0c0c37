package org.stockscope.report.internal.chart;

import java.util.List;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** One entry of a legend. Its sample is drawn by the very marks that it explains, on a canvas from 0 to 1. */
public record LegendKey(Message label, List<Mark> sample) {
    static final int WIDTH = 28;
    static final int HEIGHT = 16;
    private static final Axis UNIT = new Axis(Texts.NONE, 0, 1, false, List.of());

    public static LegendKey line(Message label, Pen pen) {
        return new LegendKey(label, List.of(Mark.line(level(0.5), pen)));
    }

    /** A line inside its band. */
    public static LegendKey band(Message label, Pen pen) {
        return new LegendKey(label, List.of(Mark.band(level(0.1), level(0.9), pen), Mark.line(level(0.5), pen)));
    }

    public static LegendKey dots(Message label, Pen pen) {
        return new LegendKey(label, List.of(Mark.dots(one(0.5), pen)));
    }

    public static LegendKey patch(Message label, String colour) {
        return new LegendKey(label, List.of(Mark.area(0, 1, 0.1, 0.9, colour)));
    }

    public static LegendKey bubble(Message label, double value, double radius) {
        return new LegendKey(label, List.of(Mark.bubbles(one(value), 0.5, radius)));
    }

    /** The sample alone, for a page. It has no words. */
    public String swatch() {
        Svg svg = new Svg(Language.ENGLISH)
                .tag("svg aria-hidden=\"true\"")
                .with("width", WIDTH)
                .with("height", HEIGHT)
                .raw(">");
        drawAt(svg, 0, 0);
        return svg + "</svg>";
    }

    void drawAt(Svg svg, double x, double y) {
        Canvas canvas = new Canvas(svg, UNIT, UNIT, new Canvas.Area(x, y, WIDTH, HEIGHT));
        sample.forEach(mark -> mark.drawOn(canvas));
    }

    private static Points level(double y) {
        return Points.of(new double[] {0, 1}, new double[] {y, y});
    }

    private static Points one(double y) {
        return Points.of(new double[] {0.5}, new double[] {y});
    }
}
