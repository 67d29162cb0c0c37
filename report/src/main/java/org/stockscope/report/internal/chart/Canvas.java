package org.stockscope.report.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stockscope.spi.Message;

/** The rectangle in which a panel's marks are drawn. It notes what runs off its scale. */
public final class Canvas {
    final Svg svg;
    private final Axis across;
    private final Axis up;
    private final Area area;
    private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();

    record Area(double left, double top, double width, double height) {
        double right() {
            return left + width;
        }

        double bottom() {
            return top + height;
        }
    }

    Canvas(Svg svg, Axis across, Axis up, Area area) {
        this.svg = svg;
        this.across = across;
        this.up = up;
        this.area = area;
    }

    double x(double value) {
        return area.left() + area.width() * across.share(value);
    }

    /** A value off the scale is put on its edge. */
    double y(double value) {
        return area.bottom() - area.height() * Math.max(0, Math.min(1, up.share(value)));
    }

    /** The nearest place across at which something of a half width stays inside. */
    double inside(double place, double half) {
        return Math.max(area.left() + half + 2, Math.min(area.right() - half, place));
    }

    boolean shows(double value) {
        seen.accept(value);
        return up.share(value) > -1e-9 && up.share(value) < 1 + 1e-9;
    }

    /** Where the line from a value on the scale, or off it, to another comes onto the scale. */
    String entry(double x, double y, double towardsX, double towardsY) {
        double from = up.share(y);
        double way = shows(y) ? 0 : (Math.max(0, Math.min(1, from)) - from) / (up.share(towardsY) - from);
        return Svg.point(x(x + (Double.isFinite(way) ? way : 1) * (towardsX - x)), y(y));
    }

    /** A point of a band's edge, after those at which the way to it comes onto the scale or leaves it. */
    List<String> wayTo(Points edge, int i, boolean joined) {
        String end = Svg.point(x(edge.x[i]), y(edge.y[i]));
        return !joined || (shows(edge.y[i - 1]) && shows(edge.y[i])) || !crosses(edge.y[i - 1], edge.y[i])
                ? List.of(end)
                : List.of(
                        entry(edge.x[i - 1], edge.y[i - 1], edge.x[i], edge.y[i]),
                        entry(edge.x[i], edge.y[i], edge.x[i - 1], edge.y[i - 1]),
                        end);
    }

    /** Whether any of the line between two values is on the scale. */
    boolean crosses(double one, double other) {
        seen.accept(one);
        seen.accept(other);
        return Math.min(one, other) <= up.hi() && Math.max(one, other) >= up.lo();
    }

    /** How far the marks run off the scale, in the drawing's language; empty if they do not. */
    String overflow() {
        Message above = seen.getMax() > up.hi() && !shows(seen.getMax())
                ? Message.of("report-overflow-above", "↑ to {value}").with("value", Amounts.rough(seen.getMax()))
                : Texts.NONE;
        Message below = seen.getMin() < up.lo() && !shows(seen.getMin())
                ? Message.of("report-overflow-below", "↓ to {value}").with("value", Amounts.rough(seen.getMin()))
                : Texts.NONE;
        return (svg.shown(above) + "  " + svg.shown(below)).strip();
    }
}
