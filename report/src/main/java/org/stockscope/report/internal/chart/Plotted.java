package org.stockscope.report.internal.chart;

import java.util.Optional;
import java.util.stream.Collectors;
import org.stockscope.internal.text.Words;
import org.stockscope.spi.Message;

/**
 * A mark that stands for values. The workbench shows those under the pointer, and can draw the mark again behind a later run's.
 *
 * @param upper for a band, its other edge
 */
public record Plotted(String kind, Pen pen, Points points, Optional<Points> upper, Mark drawing) implements Mark {
    private static final Pen GREY = new Pen("#8c8c8c", "5 3");

    @Override
    public void drawOn(Canvas canvas) {
        drawing.drawOn(canvas);
    }

    @Override
    public Mark withValues() {
        return canvas -> {
            drawing.drawOn(canvas);
            String values = points.finite().mapToObj(i -> valueAt(i, canvas)).collect(Collectors.joining(";"));
            if (!values.isEmpty()) {
                canvas.svg
                        .tag("g")
                        .with("data-kind", kind)
                        .with("data-colour", pen.colour())
                        .with("data-dash", pen.dash())
                        .with("data-values", values)
                        .end();
            }
        };
    }

    @Override
    public Optional<Plotted> pinned() {
        return Optional.of(new Plotted("pinned", pen, points, upper, Mark.line(points, GREY)))
                .filter(unused -> kind.equals("line"));
    }

    private String valueAt(int i, Canvas canvas) {
        Message value =
                upper.map(edge -> Amounts.range(points.y[i], edge.y[i])).orElseGet(() -> Amounts.of(points.y[i]));
        return String.join(
                "|",
                Svg.number(canvas.x(points.x[i])),
                Svg.number(canvas.y(points.y[i])),
                canvas.svg.shown(Message.ofNumbers(Words.time(points.x[i]))),
                canvas.svg.shown(value));
    }
}
