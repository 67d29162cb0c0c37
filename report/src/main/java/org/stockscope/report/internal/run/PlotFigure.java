package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.observer.Plot;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.spi.Message;

/** Draws an analysis' plot. */
final class PlotFigure {
    private static final Pen FAINT = new Pen("#c4c4c4", "none");

    private final Findings findings;
    private final Map<Message, LegendKey> legend = new LinkedHashMap<>();
    private final Map<Message, Pen> pens = new HashMap<>();

    private PlotFigure(Findings findings) {
        this.findings = findings;
    }

    /** Nothing if it has no point to show. */
    static Optional<Figure> of(String id, Plot plot, Findings findings, Findings.Run run) {
        PlotFigure figure = new PlotFigure(findings);
        List<Panel> panels = plot.panels().stream()
                .flatMap(panel -> figure.panel(panel).stream())
                .toList();
        return Optional.of(new Figure(
                        id,
                        plot.caption(),
                        Panel.Size.forCount(panels.size()),
                        panels,
                        List.copyOf(figure.legend.values()),
                        run.alarm().stream().toList()))
                .filter(unused -> !panels.isEmpty());
    }

    private Optional<Panel> panel(Plot.Panel panel) {
        List<Mark> marks = new ArrayList<>();
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (Plot.Curve curve : panel.curves()) {
            Points points = Points.of(curve.x(), curve.y());
            if (!points.isEmpty()) {
                points.places().forEach(x);
                points.values().forEach(y);
                marks.addAll(marksOf(curve, points));
            }
        }
        if (marks.isEmpty()) {
            return Optional.empty();
        }
        // An amount starts from 0. Anything else has room around it, so that no dot lies on an edge.
        double room = Math.max(0.05 * (y.getMax() - y.getMin()), y.getMax() == y.getMin() ? 0.5 : 0);
        return Optional.of(new Panel(
                panel.title(),
                panel.across()
                        .map(title -> Axis.of(title, x.getMin(), x.getMax()).withRoomForLastLabel())
                        .orElseGet(() -> findings.timeAxis(x.getMin(), x.getMax())),
                y.getMin() > 0
                        ? Axis.of(panel.up(), 0, 1.05 * y.getMax())
                        : Axis.of(panel.up(), y.getMin() - room, y.getMax() + room),
                marks,
                Message.of("report-plot-range", "{title}: from {least} to {most}.")
                        .with("title", panel.title())
                        .with("least", Amounts.of(y.getMin()))
                        .with("most", Amounts.of(y.getMax()))));
    }

    private List<Mark> marksOf(Plot.Curve curve, Points points) {
        Message label = curve.label();
        Pen pen = switch (curve.style()) {
            case REFERENCE -> Pen.SOLID;
            case FAINT -> FAINT;
            case LINE, DOTS, JOINED -> pens.computeIfAbsent(label, unused -> Pen.number(pens.size()));
        };
        boolean dotted = curve.style() == Plot.Style.DOTS;
        legend.putIfAbsent(label, dotted ? LegendKey.dots(label, pen) : LegendKey.line(label, pen));
        return dotted
                ? List.of(Mark.dots(points, pen))
                : curve.style() == Plot.Style.JOINED
                        ? List.of(Mark.line(points, pen), Mark.dots(points, pen))
                        : List.of(Mark.line(points, pen));
    }
}
