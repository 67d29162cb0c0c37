package org.stockscope.report.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.PointNames;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** One observer's reference points, the stock's path against them, and the curves that they come from. */
record PointsSection(Findings findings, Findings.Run run, String suffix) {

    Section section() {
        Map<String, Double> points = run.verdict().figuresUnder(Verdict.REFERENCE_POINTS);
        if (points.isEmpty()) {
            return Section.NONE;
        }
        StockStatus status = StockStatus.of(findings, run);
        List<List<Grid.Cell>> rows = points.entrySet().stream()
                .map(point -> List.of(
                        Grid.text(PointNames.shown(point.getKey())),
                        Grid.number(
                                Double.isNaN(point.getValue())
                                        ? Message.of("report-none", "none")
                                        : withLimits(Amounts.of(point.getValue()), point.getKey())),
                        Grid.text(PointNames.meaningOf(point.getKey()))))
                .toList();
        return Section.of(
                        "reference-points" + suffix,
                        findings.titleFor(Message.of("report-reference-points", "Reference points"), run))
                .showing(Stream.concat(
                                Stream.concat(overTime(status).stream(), kobe(status).stream()),
                                run.scenarios(Chart.PER_RECRUIT).stream()
                                        .map(steady -> steady.totals().values())
                                        .flatMap(curves -> Stream.of(Totals.CATCH, Totals.SSB)
                                                .flatMap(name -> curve(curves, name, points).stream())))
                        .toList())
                .tabling(List.of(new Grid(
                        Texts.NONE,
                        List.of(
                                Message.of("report-point", "Point"),
                                Message.of("report-value", "Value"),
                                Message.of("report-meaning", "Meaning")),
                        rows)));
    }

    /** The size and the F through time, with the points that the status is judged by. */
    private Optional<Figure> overTime(StockStatus status) {
        Estimates totals = run.totals().get();
        Timeline times = totals.values().times();
        Timeline ends = Timeline.of(times.at(0), Math.max(times.step(), times.last() - times.at(0)), 2);
        TimeFigure figure = new TimeFigure(findings);
        List<String> all = status.points().toList();
        for (String kind : List.of("b", "f")) {
            int column = kind.equals("b")
                    ? Quantities.sizeIn(totals.values())
                    : totals.values().columns().indexOf(Totals.FBAR);
            List<String> points =
                    all.stream().filter(name -> name.startsWith(kind)).toList();
            if (column >= 0 && !points.isEmpty()) {
                Units.Quantity quantity =
                        Units.Quantity.of(totals.values().columns().get(column));
                figure.panel(
                        quantity.title(),
                        quantity.axisTitle(findings.units()),
                        Stream.concat(
                                Stream.of(Trace.of(run, Pen.number(0).solid(), totals, column)
                                        .map(Trace::whole)),
                                points.stream()
                                        .map(point -> Trace.ofKnown(
                                                PointNames.shown(point),
                                                Pen.number(1 + all.indexOf(point)),
                                                ends,
                                                k -> status.value(point)))));
            }
        }
        return figure.figure(
                "status" + suffix,
                Message.of(
                        "report-stock-fishing-against-their",
                        "The stock and its fishing against their reference points."));
    }

    private Optional<Figure> kobe(StockStatus status) {
        Estimates totals = run.totals().get();
        int size = Quantities.sizeIn(totals.values());
        int fishing = totals.values().columns().indexOf(Totals.FBAR);
        if (status.sizePoint().isEmpty() || status.fishingPoint().isEmpty() || fishing < 0) {
            return Optional.empty();
        }
        String ofSize = status.sizePoint().get();
        String ofFishing = status.fishingPoint().get();
        double b = status.value(ofSize);
        double f = status.value(ofFishing);
        // The points are of whole years, so shorter steps give the stock at a year's start, and their mean F.
        int steps = (int) Math.max(1, Math.rint(1 / totals.values().times().step()));
        int last = Math.min(findings.data().lastCatch(), totals.values().times().size() - 1) + 1 - steps;
        int first = last - steps * Math.min(200, last / steps);
        int[] starts = IntStream.iterate(first, k -> k <= last, k -> k + steps).toArray();
        double[] x = Arrays.stream(starts)
                .mapToDouble(k -> totals.values().get(k, size) / b)
                .toArray();
        double[] y = Arrays.stream(starts)
                .mapToDouble(k -> IntStream.range(k, k + steps)
                                .mapToDouble(i -> totals.values().get(i, fishing))
                                .average()
                                .orElseThrow()
                        / f)
                .toArray();
        int end = x.length - 1;
        Axis across = Axis.of(
                Message.of("report-size-over-point", "{size} ÷ {point}")
                        .with(
                                "size",
                                Units.Quantity.of(totals.values().columns().get(size))
                                        .brief())
                        .with("point", PointNames.shown(ofSize)),
                0,
                Math.max(2, 1.1 * Arrays.stream(x).max().orElseThrow()));
        Axis up = Axis.of(
                Message.of("report-f-over-point", "F ÷ {point}").with("point", PointNames.shown(ofFishing)),
                0,
                Math.max(2, 1.1 * Arrays.stream(y).max().orElseThrow()));
        double[] wide = Quantities.limitsOfRatio(totals, last, size, ofSize, b);
        double[] high = steps > 1
                ? new double[] {Double.NaN, Double.NaN}
                : Quantities.limitsOfRatio(totals, last, fishing, ofFishing, f);
        List<Mark> marks = List.of(
                Mark.area(0, 1, 1, up.hi(), "#f3c9b0"),
                Mark.area(0, 1, 0, 1, "#fbf6c8"),
                Mark.area(1, across.hi(), 1, up.hi(), "#fbf6c8"),
                Mark.area(1, across.hi(), 0, 1, "#bfe6da"),
                Mark.line(Points.of(x, y), Pen.SOLID),
                Mark.dots(Points.of(x, y), Pen.SOLID),
                Mark.line(
                        Points.of(
                                new double[] {wide[0], Math.min(wide[1], across.hi())}, new double[] {y[end], y[end]}),
                        Pen.number(0).solid()),
                Mark.line(
                        Points.of(new double[] {x[end], x[end]}, high),
                        Pen.number(0).solid()),
                Mark.labels(List.of(
                        new Mark.Label(
                                x[end],
                                y[end],
                                Amounts.time(totals.values().times().at(last))),
                        new Mark.Label(
                                x[0], y[0], Amounts.time(totals.values().times().at(first))))));
        Panel panel = new Panel(
                Message.of("report-kobe-plot", "Kobe plot"),
                across,
                up,
                marks,
                Message.of("report-kobe-in-words", "Kobe plot: {across} is {x} and {up} is {y} {when}.")
                        .with("across", across.title())
                        .with("x", Amounts.rough(x[end]))
                        .with("up", up.title())
                        .with("y", Amounts.rough(y[end]))
                        .with("when", findings.at(totals.values().times().at(last))));
        return Optional.of(new Figure(
                "kobe" + suffix,
                Message.of(
                        "report-left-1-stock-overfished",
                        "Left of 1 the stock is overfished; above 1 it is fished too hard."),
                Panel.Size.LARGE,
                List.of(panel),
                Double.isNaN(wide[0])
                        ? List.of()
                        : List.of(LegendKey.line(
                                Message.of("report-95-limits-last-year", "95% limits of the last year"),
                                Pen.number(0).solid())),
                List.of()));
    }

    private Optional<Figure> curve(TimeSeries curves, String name, Map<String, Double> points) {
        int column = curves.columns().indexOf(name);
        if (column < 0) {
            return Optional.empty();
        }
        Timeline levels = curves.times();
        boolean isYield = name.equals(Totals.CATCH);
        Points line = Points.of(levels, k -> curves.get(k, column));
        List<Mark.Label> marked = points.entrySet().stream()
                .filter(point -> point.getKey().matches(isYield ? "f01|fmax|fmsy" : "f[1-9].*")
                        && point.getValue() < levels.last())
                .map(point -> onCurve(curves, column, point.getValue(), PointNames.shown(point.getKey())))
                .toList();
        Message title = isYield
                ? Message.of("report-yield-per-recruit", "Yield per recruit")
                : Message.of("report-spawners-per-recruit", "Spawners per recruit");
        Panel panel = new Panel(
                title,
                Axis.of(Message.of("report-mean-f-per-year", "Mean F (per year)"), 0, levels.last()),
                Axis.of(
                        Units.titled(
                                isYield ? Message.of("report-yield", "Yield") : Message.of("report-ssb", "SSB"),
                                findings.units().weight()),
                        0,
                        1.15 * line.values().max().orElse(1)),
                List.of(Mark.line(line, Pen.number(0).solid()), Mark.labels(marked)),
                againstF(title, line.values().max().orElse(Double.NaN)));
        return Optional.of(new Figure(
                (isYield ? "yield" : "spawners") + "-per-recruit" + suffix,
                Texts.NONE,
                Panel.Size.LARGE,
                List.of(panel),
                List.of(),
                List.of()));
    }

    /** A curve, for a reader who cannot see it. */
    static Message againstF(Message title, double most) {
        return Message.of("report-against-f", "{title} against mean F, at most {most}.")
                .with("title", title)
                .with("most", Amounts.of(most));
    }

    /** A word at an F of a curve that starts at 0. */
    static Mark.Label onCurve(TimeSeries curves, int column, double fishing, Message word) {
        int k = (int) (fishing / curves.times().step());
        double way = fishing / curves.times().step() - k;
        return new Mark.Label(fishing, (1 - way) * curves.get(k, column) + way * curves.get(k + 1, column), word);
    }

    private Message withLimits(Message value, String name) {
        return run.result().parameters().stream()
                .filter(each -> each.name().equals(name)
                        && each.lower() < each.upper()
                        && Math.abs(each.estimate() / run.verdict().figure(Verdict.REFERENCE_POINTS + name) - 1) < 1e-6)
                .map(each -> Texts.qualified(value, Amounts.range(each.lower(), each.upper())))
                .findFirst()
                .orElse(value);
    }
}
