package org.stockscope.report.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.spi.Message;

/**
 * One pair of axes with its marks.
 *
 * @param alternative what it shows, for a reader who cannot see it
 */
public record Panel(Message title, Axis across, Axis up, List<Mark> marks, Message alternative) {
    private static final int FONT_SIZE = 12;
    private static final int LINE = 17;

    /** A panel's size without its alarms. It is small enough for its text to be read on a phone. */
    public record Size(int width, int height) {
        public static final Size LARGE = new Size(400, 260);
        public static final Size SMALL = new Size(300, 220);

        /** Three or more panels share a row of the page. */
        public static Size forCount(int panels) {
            return panels > 2 ? SMALL : LARGE;
        }

        int heightWith(List<Message> alarms) {
            return height + LINE * alarms.size();
        }
    }

    /** This panel with its values, and with the lines of a pinned run's behind its own. The scale makes room for those, unless they would flatten these. */
    Panel live(Optional<Panel> pinned) {
        List<Mark> earlier = pinned.stream()
                .flatMap(panel -> panel.marks.stream())
                .<Mark>flatMap(mark -> mark.pinned().stream())
                .toList();
        Axis wider = pinned.map(Panel::up)
                .filter(other -> !earlier.isEmpty()
                        && !up.logarithmic()
                        && other.hi() > up.hi()
                        && other.hi() < 5 * up.hi()
                        && marks.stream().allMatch(Plotted.class::isInstance))
                .map(other -> new Axis(
                        up.title(),
                        up.lo(),
                        other.hi(),
                        false,
                        Axis.of(up.title(), up.lo(), other.hi()).ticks().stream()
                                .filter(tick -> tick.value() >= up.lo() && tick.value() <= other.hi())
                                .toList()))
                .orElse(up);
        Stream<Mark> behind = earlier.stream()
                .filter(unused -> pinned.orElseThrow().across.lo() >= across.lo()
                        && pinned.orElseThrow().across.hi() <= across.hi());
        return new Panel(
                title,
                across,
                wider,
                Stream.concat(behind, marks.stream()).map(Mark::withValues).toList(),
                alternative);
    }

    /** Draws it under red lines of alarm. */
    void drawOn(Svg svg, Size size, List<Message> alarms) {
        for (int i = 0; i < alarms.size(); i++) {
            svg.box(0, LINE * i, size.width(), LINE).with("fill", Svg.ALARM).end();
            svg.text(size.width() / 2.0, LINE * i + 13, FONT_SIZE, "middle")
                    .with("fill", "#fff")
                    .with("font-weight", "bold")
                    .saying(Svg.fitted(svg.shown(alarms.get(i)), size.width() / 1.1, FONT_SIZE));
        }
        double top = LINE * alarms.size();
        double labels = Math.min(
                size.width() / 3.0,
                up.ticks().stream()
                        .mapToDouble(tick -> Svg.widthOf(svg.shown(tick.label()), FONT_SIZE))
                        .max()
                        .orElse(0));
        double left = (svg.shown(up.title()).isEmpty() ? 10 : 28) + Math.max(labels, 20);
        Canvas.Area area = new Canvas.Area(left, top + 28, size.width() - left - 16, size.height() - 68);
        Canvas canvas = new Canvas(svg, across, up, area);
        drawAxes(canvas, area, size, labels);
        marks.forEach(mark -> mark.drawOn(canvas));

        String overflow = canvas.overflow();
        if (!overflow.isEmpty()) {
            svg.text(area.right(), top + LINE, FONT_SIZE - 1, "end").saying(overflow);
        }
        svg.text(4, top + LINE, FONT_SIZE + 1, "start")
                .with("font-weight", "bold")
                .saying(Svg.fitted(
                        svg.shown(title), (area.right() - 10 - Svg.widthOf(overflow, FONT_SIZE)) / 1.1, FONT_SIZE + 1));
    }

    private void drawAxes(Canvas canvas, Canvas.Area area, Size size, double labels) {
        Svg svg = canvas.svg;
        for (Axis.Tick tick : up.ticks()) {
            double y = canvas.y(tick.value());
            svg.line(area.left(), y, area.right(), y, "#e4e4e4");
            svg.text(area.left() - 5, y + 4, FONT_SIZE, "end")
                    .saying(Svg.fitted(svg.shown(tick.label()), labels, FONT_SIZE));
        }
        double room = area.width() / Math.max(1, across.ticks().size());
        double free = 0;
        for (Axis.Tick tick : across.ticks()) {
            double x = canvas.x(tick.value());
            String label = Svg.fitted(svg.shown(tick.label()), Math.max(room - 4, 70), FONT_SIZE);
            double half = Svg.widthOf(label, FONT_SIZE) / 2;
            double middle = Math.min(x, size.width() - half);
            svg.line(x, area.bottom(), x, area.bottom() + 4, Svg.FAINT);
            if (middle - half >= free) {
                svg.text(middle, area.bottom() + LINE, FONT_SIZE, "middle").saying(label);
                free = middle + half + 2;
            }
        }
        svg.line(area.left(), area.bottom(), area.right(), area.bottom(), Svg.FAINT);
        svg.text(area.left() + area.width() / 2, area.bottom() + 2 * LINE, FONT_SIZE, "middle")
                .saying(Svg.fitted(svg.shown(across.title()), area.width(), FONT_SIZE));
        if (!svg.shown(up.title()).isEmpty()) {
            double longest = area.height() + 36;
            int fontSize = Svg.widthOf(svg.shown(up.title()), FONT_SIZE) > longest ? FONT_SIZE - 2 : FONT_SIZE;
            double middle = area.top()
                    + area.height() / 2
                    + Math.max(0, Math.min(longest, Svg.widthOf(svg.shown(up.title()), fontSize)) - area.height()) / 2;
            svg.text(-middle, 14, fontSize, "middle")
                    .with("transform", "rotate(-90)")
                    .saying(Svg.fitted(svg.shown(up.title()), longest, fontSize));
        }
    }
}
