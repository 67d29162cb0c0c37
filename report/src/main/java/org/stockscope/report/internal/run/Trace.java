package org.stockscope.report.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Estimates;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Scale;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.spi.Message;

/**
 * One series as it is drawn.
 *
 * @param bands its limits, which lie behind all lines
 * @param scaling tells a scale which of its values must be seen
 */
record Trace(
        Message name,
        LegendKey key,
        List<Mark> bands,
        Mark line,
        Consumer<Scale> scaling,
        Points points,
        Optional<Message> alarm) {
    /** An estimate whose limits lie within this factor is kept on the scale. */
    private static final double NARROW = 10;

    /** A truth, a reference or an input. */
    static Optional<Trace> ofKnown(Message label, Pen pen, Timeline times, IntToDoubleFunction value) {
        Points points = Points.of(times, value);
        return alwaysShown(LegendKey.line(label, pen), Mark.line(points, pen), points);
    }

    static Optional<Trace> ofObserved(Timeline times, IntToDoubleFunction value) {
        Points points = Points.of(times, value);
        return alwaysShown(
                LegendKey.dots(Message.of("report-observed", "observed"), Pen.SOLID),
                Mark.dots(points, Pen.SOLID),
                points);
    }

    static Optional<Trace> of(Findings.Run run, Pen pen, Estimates estimates, int column) {
        return of(run.label(), run.isOk(), pen, estimates, column)
                .map(trace -> new Trace(
                        trace.name, trace.key, trace.bands, trace.line, trace.scaling, trace.points, run.alarm()));
    }

    /** {@code usable} says whether it may set the scale. */
    static Optional<Trace> of(Message label, boolean usable, Pen pen, Estimates estimates, int column) {
        TimeSeries values = estimates.values();
        Timeline times = values.times();
        Points line = Points.of(times, k -> values.get(k, column));
        if (line.isEmpty()) {
            return Optional.empty();
        }
        Consumer<Scale> scaling = usable ? scale -> scale.showLaterHalf(line) : scale -> scale.showIfNear(line);

        if (!estimates.hasLimits()) {
            return Optional.of(new Trace(
                    label,
                    LegendKey.line(label, pen),
                    List.of(),
                    Mark.line(line, pen),
                    scaling,
                    line,
                    Optional.empty()));
        }
        Points upper = Points.edge(times, k -> estimates.upper(k, column), true);
        Points lower = Points.edge(times, k -> estimates.lower(k, column), false);
        // The middle of guaranteed bounds is no better than any other value between them.
        Mark drawn = estimates.areBounds()
                ? canvas -> Stream.of(lower, upper)
                        .forEach(edge -> Mark.line(edge, pen).drawOn(canvas))
                : Mark.line(line, pen);
        Points sure = Points.of(
                times,
                k -> usable && estimates.upper(k, column) <= NARROW * estimates.lower(k, column)
                        ? values.get(k, column)
                        : Double.NaN);
        LegendKey key = LegendKey.band(usable ? limitsOf(estimates).with("label", label) : label, pen);
        return Optional.of(new Trace(
                label,
                key,
                List.of(Mark.band(lower, upper, pen)),
                drawn,
                scaling.andThen(scale -> {
                    scale.show(sure);
                    scale.showIfNear(upper);
                }),
                line,
                Optional.empty()));
    }

    /** This trace, with all its values on the scale. An estimate's first ones may be cut off, since they are still converging. */
    Trace whole() {
        return new Trace(name, key, bands, line, scaling.andThen(scale -> scale.show(points)), points, alarm);
    }

    /** For a reader who cannot see the figure. */
    static Message inWords(List<Trace> traces) {
        return Texts.spaced(traces.stream().map(trace -> trace.points().inWords(trace.name())));
    }

    private static Message limitsOf(Estimates estimates) {
        return estimates.isGuaranteed()
                ? Message.of("report-label-guaranteed-bounds", "{label}, guaranteed bounds")
                : estimates.areBounds()
                        ? Message.of("report-label-bounds-without-guarantee", "{label}, bounds without a guarantee")
                        : Message.of("report-label-95-limits", "{label}, 95% limits");
    }

    private static Optional<Trace> alwaysShown(LegendKey key, Mark mark, Points points) {
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(new Trace(
                        key.label(), key, List.of(), mark, scale -> scale.show(points), points, Optional.empty()));
    }
}
