package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Scale;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.spi.Message;

/** Gathers panels of series through time into one figure, with one legend and one time axis. */
final class TimeFigure {
    private static final int MOST_ALARMS = 3;

    private final Findings findings;
    private final Optional<Message> across;
    private final List<Draft> drafts = new ArrayList<>();

    private final List<Message> alarms = new ArrayList<>();

    private record Draft(Message title, Message axisTitle, List<Trace> traces) {}

    TimeFigure(Findings findings) {
        this(findings, Optional.empty());
    }

    /** {@code across} is the title of the horizontal axis, where the series' times stand for another quantity. */
    TimeFigure(Findings findings, Optional<Message> across) {
        this.across = across;
        this.findings = findings;
    }

    /** Adds a panel, unless it would be empty. */
    TimeFigure panel(Message title, Message axisTitle, Stream<Optional<Trace>> traces) {
        List<Trace> present = traces.flatMap(Optional::stream).toList();
        if (!present.isEmpty()) {
            drafts.add(new Draft(title, axisTitle, present));
        }
        return this;
    }

    /** Gives the figure an observer's red bar, if its status is not ok. */
    TimeFigure flaggedAs(Findings.Run run) {
        run.alarm().ifPresent(alarms::add);
        return this;
    }

    /** A figure over all the times of the data, at least. */
    Optional<Figure> figure(String id, Message caption) {
        return figure(
                id,
                caption,
                DoubleStream.of(
                        findings.data().times().at(0), findings.data().times().last()));
    }

    /** A figure over some times, and those of its series. */
    Optional<Figure> figure(String id, Message caption, DoubleStream times) {
        if (drafts.isEmpty()) {
            return Optional.empty();
        }
        List<Trace> all =
                drafts.stream().flatMap(draft -> draft.traces().stream()).toList();
        DoubleSummaryStatistics span = DoubleStream.concat(
                        times,
                        all.stream().flatMapToDouble(trace -> trace.points().places()))
                .summaryStatistics();
        Axis time = across.map(title -> Axis.of(title, span.getMin(), span.getMax()))
                .orElseGet(() -> findings.timeAxis(span.getMin(), span.getMax()));
        Map<Message, LegendKey> legend = new LinkedHashMap<>();
        all.forEach(trace -> legend.putIfAbsent(trace.key().label(), trace.key()));
        List<Panel> panels = drafts.stream().map(draft -> panelOf(draft, time)).toList();
        return Optional.of(new Figure(
                id,
                caption,
                Panel.Size.forCount(panels.size()),
                panels,
                List.copyOf(legend.values()),
                condensed(Stream.concat(alarms.stream(), all.stream().flatMap(trace -> trace.alarm().stream()))
                        .distinct()
                        .toList())));
    }

    /** Too many red bars become one. */
    static List<Message> condensed(List<Message> alarms) {
        return alarms.size() <= MOST_ALARMS
                ? alarms
                : List.of(Message.of("report-many-alarms", "{count,whole} observers are NOT OK: see the legend")
                        .with("count", alarms.size()));
    }

    private Panel panelOf(Draft draft, Axis time) {
        Scale scale = new Scale();
        draft.traces().forEach(trace -> trace.scaling().accept(scale));
        List<Mark> marks =
                new ArrayList<>(draft.traces().stream().map(Trace::line).toList());
        // What is known comes first. It must lie on top of a solid estimate, or of a long and dense one, to be seen.
        Collections.rotate(
                marks, findings.isSimulated() && !Points.thins(findings.data().times()) ? 0 : -1);
        marks.addAll(
                0,
                draft.traces().stream().flatMap(trace -> trace.bands().stream()).toList());
        return new Panel(
                draft.title(),
                time,
                scale.axis(draft.axisTitle()),
                marks,
                Texts.labelled(
                        draft.title()
                                        .text()
                                        .replace('_', ' ')
                                        .equals(draft.axisTitle().text())
                                ? draft.title()
                                : Message.of("report-title-as-axis", "{title}, as {axis}")
                                        .with("title", draft.title())
                                        .with("axis", draft.axisTitle()),
                        Trace.inWords(draft.traces())));
    }
}
