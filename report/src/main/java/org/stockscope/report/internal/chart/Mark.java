package org.stockscope.report.internal.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stockscope.spi.Message;

/** Something drawn on a panel. */
@FunctionalInterface
public interface Mark {
    void drawOn(Canvas canvas);

    /** This mark, with the values that it stands for in attributes. */
    default Mark withValues() {
        return this;
    }

    /** What a later run shows of it, if anything. */
    default Optional<Plotted> pinned() {
        return Optional.empty();
    }

    static Mark line(Points points, Pen pen) {
        return new Plotted("line", pen, points, Optional.empty(), canvas -> {
            StringBuilder path = new StringBuilder();
            String lastPoint = "";
            for (int i : points.finite().toArray()) {
                double[] x = points.x;
                double[] y = points.y;
                boolean joined = i > 0 && Double.isFinite(y[i - 1]);
                if (joined && canvas.crosses(y[i - 1], y[i])) {
                    String from = canvas.entry(x[i - 1], y[i - 1], x[i], y[i]);
                    path.append(from.equals(lastPoint) ? " " : "M" + from + " ");
                    lastPoint = canvas.entry(x[i], y[i], x[i - 1], y[i - 1]);
                    path.append(lastPoint);
                } else if (!joined && (i + 1 == y.length || !Double.isFinite(y[i + 1])) && canvas.shows(y[i])) {
                    canvas.svg
                            .circle(canvas.x(x[i]), canvas.y(y[i]), 2)
                            .with("fill", pen.colour())
                            .end();
                }
            }
            canvas.svg
                    .tag("path fill=\"none\" stroke-linejoin=\"round\"")
                    .with("stroke", pen.colour())
                    .with("stroke-width", pen.colour().equals(Pen.SOLID.colour()) ? 1.2 : 1.8)
                    .with("stroke-dasharray", pen.dash())
                    .with("d", path.toString())
                    .end();
        });
    }

    /** The area between two edges with the same x. */
    static Mark band(Points lower, Points upper, Pen pen) {
        return new Plotted("band", pen, lower, Optional.of(upper), canvas -> {
            StringBuilder path = new StringBuilder();
            Deque<String> outline = new ArrayDeque<>();
            for (int i = 0; i <= lower.x.length; i++) {
                if (i < lower.x.length && Double.isFinite(lower.y[i] + upper.y[i])) {
                    canvas.crosses(lower.y[i], upper.y[i]);
                    boolean joined = !outline.isEmpty();
                    canvas.wayTo(lower, i, joined).forEach(outline::addFirst);
                    canvas.wayTo(upper, i, joined).forEach(outline::addLast);
                } else if (!outline.isEmpty()) {
                    path.append('M').append(String.join(" ", outline)).append('Z');
                    outline.clear();
                }
            }
            canvas.svg
                    .tag("path fill-opacity=\".2\"")
                    .with("fill", pen.colour())
                    .with("d", path.toString())
                    .end();
        });
    }

    static Mark dots(Points points, Pen pen) {
        return new Plotted("dots", pen, points, Optional.empty(), canvas -> {
            canvas.svg.tag("g").with("fill", pen.colour()).raw(">");
            points.finite()
                    .filter(i -> canvas.shows(points.y[i]))
                    .forEach(i -> canvas.svg
                            .circle(canvas.x(points.x[i]), canvas.y(points.y[i]), points.x.length > 150 ? 1 : 1.8)
                            .end());
            canvas.svg.raw("</g>");
        });
    }

    /** A row of circles whose areas are the values' sizes, in units of a radius. Negative ones are hollow. */
    static Mark bubbles(Points points, double row, double radius) {
        return canvas -> {
            for (boolean positive : new boolean[] {true, false}) {
                String colour = Pen.number(positive ? 0 : 1).colour();
                canvas.svg
                        .tag("g fill-opacity=\".6\"")
                        .with(positive ? "fill" : "fill=\"none\" stroke-width=\".8\" stroke", colour)
                        .raw(">");
                points.finite()
                        .filter(i -> (points.y[i] > 0) == positive)
                        .forEach(i -> canvas.svg
                                .circle(
                                        canvas.x(points.x[i]),
                                        canvas.y(row),
                                        radius * Math.sqrt(Math.min(6, Math.abs(points.y[i]))))
                                .end());
                canvas.svg.raw("</g>");
            }
        };
    }

    /** A rectangle, from one x to another and one y to another. */
    static Mark area(double left, double right, double bottom, double top, String colour) {
        return canvas -> canvas.svg
                .box(canvas.x(left), canvas.y(top), canvas.x(right) - canvas.x(left), canvas.y(bottom) - canvas.y(top))
                .with("fill", colour)
                .with("stroke", "#888")
                .with("stroke-width", 0.5)
                .end();
    }

    /** A unit square around a point, tinted by a value from −1 to 1, which it shows if there is room. */
    static Mark tile(double x, double y, double value) {
        return canvas -> {
            double width = canvas.x(x + 0.5) - canvas.x(x - 0.5);
            double height = canvas.y(y - 0.5) - canvas.y(y + 0.5);
            canvas.svg
                    .box(canvas.x(x - 0.5), canvas.y(y + 0.5), width, height)
                    .with("fill", "#fff")
                    .end();
            canvas.svg
                    .box(canvas.x(x - 0.5), canvas.y(y + 0.5), width, height)
                    .with("fill", Pen.number(value < 0 ? 1 : 0).colour())
                    .with("fill-opacity", 0.6 * Math.abs(value))
                    .with("stroke", "#ddd")
                    .end();
            String text = canvas.svg.shown(Amounts.fixed(value, 2)).replace('-', '−');
            if (Svg.widthOf(text, 11) < width && height > 12) {
                canvas.svg.text(canvas.x(x), canvas.y(y) + 4, 11, "middle").saying(text);
            }
        };
    }

    /** A point with a word beside it. */
    record Label(double x, double y, Message text) {}

    /** Each word stands above its point, or further off where another is in the way. */
    static Mark labels(List<Label> labels) {
        return canvas -> {
            List<double[]> taken = new ArrayList<>();
            for (Label label : labels) {
                double x = canvas.x(label.x());
                double y = canvas.y(label.y());
                double half = Svg.widthOf(canvas.svg.shown(label.text()), 12) / 2;
                double middle = canvas.inside(x, half);
                double row = DoubleStream.of(-8, 18, -23, 33)
                        .map(shift -> y + shift)
                        .filter(at -> taken.stream()
                                .noneMatch(other -> Math.abs(other[0] - middle) < half + other[2] + 3
                                        && Math.abs(other[1] - at) < 15))
                        .findFirst()
                        .orElse(y + 48);
                taken.add(new double[] {middle, row, half});
                canvas.svg
                        .circle(x, y, 3.5)
                        .with("fill", "#fff")
                        .with("stroke", Svg.INK)
                        .with("stroke-width", 1.5)
                        .end();
                canvas.svg
                        .text(middle, row, 12, "middle")
                        .with("stroke", "#fff")
                        .with("stroke-width", 2.5)
                        .with("paint-order", "stroke")
                        .saying(canvas.svg.shown(label.text()));
            }
        };
    }

    /** A row of boxes, each at least so wide in x, and as high as its value, from 0 to 1, says. */
    static Mark strip(Points points, double row, double width, Pen pen) {
        return canvas -> {
            StringBuilder path = new StringBuilder();
            double wide = Math.max(0.8 * width, (points.x[points.x.length - 1] - points.x[0]) / Points.BUCKETS);
            points.finite()
                    .filter(i -> points.y[i] > 0)
                    .forEach(i -> path.append('M')
                            .append(Svg.point(canvas.x(points.x[i] - wide / 2), canvas.y(row - 0.35)))
                            .append('V')
                            .append(Svg.number(canvas.y(row - 0.35 + 0.7 * points.y[i])))
                            .append('H')
                            .append(Svg.number(canvas.x(points.x[i] + wide / 2)))
                            .append('V')
                            .append(Svg.number(canvas.y(row - 0.35)))
                            .append('Z'));
            canvas.svg
                    .tag("path")
                    .with("fill", pen.colour())
                    .with("d", path.toString())
                    .end();
        };
    }
}
