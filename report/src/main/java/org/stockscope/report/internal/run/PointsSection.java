package org.stockscope.report.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.PointNames;
import org.stockscope.report.internal.findings.Units;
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

        return Section.of(
                        "reference-points" + suffix,
                        findings.titleFor(Message.of("report-reference-points", "Reference points"), run))
                .withFigures(Stream.concat(
                                Stream.concat(
                                        overTime(status).stream(),
                                        new KobePlot(findings, run, status).figure("kobe" + suffix).stream()),
                                run.scenarios(Chart.PER_RECRUIT).stream()
                                        .map(steady -> steady.totals().values())
                                        .flatMap(curves -> Stream.of(Totals.CATCH, Totals.SSB)
                                                .flatMap(name -> curve(curves, name, points).stream())))
                        .toList())
                .withGrids(List.of(Grids.points(points, this::withLimits, PointNames::meaningOf)));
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

    private Optional<Figure> curve(TimeSeries curves, String name, Map<String, Double> points) {
        int column = curves.columns().indexOf(name);
        if (column < 0) {
            return Optional.empty();
        }
        CurveOverF curve = new CurveOverF(curves, column);
        boolean isYield = name.equals(Totals.CATCH);
        List<Map.Entry<Double, Message>> marked = points.entrySet().stream()
                .filter(point -> point.getKey().matches(isYield ? "f01|fmax|fmsy" : "f[1-9].*"))
                .map(point -> Map.entry(point.getValue(), PointNames.shown(point.getKey())))
                .toList();
        Message title = isYield
                ? Message.of("report-yield-per-recruit", "Yield per recruit")
                : Message.of("report-spawners-per-recruit", "Spawners per recruit");
        Panel panel = curve.panel(
                title,
                Axis.of(
                        Units.titled(
                                isYield ? Message.of("report-yield", "Yield") : Message.of("report-ssb", "SSB"),
                                findings.units().weight()),
                        0,
                        1.15 * curve.most().orElse(1)),
                marked);
        return Optional.of(new Figure(
                (isYield ? "yield" : "spawners") + "-per-recruit" + suffix,
                Texts.NONE,
                Panel.Size.LARGE,
                List.of(panel),
                List.of(),
                List.of()));
    }

    /** A point has limits where the fit estimated it as a parameter. */
    private Message withLimits(String name, double value) {
        return run.result().parameters().stream()
                .filter(each -> each.name().equals(name)
                        && each.lower() < each.upper()
                        && Math.abs(each.estimate() / value - 1) < 1e-6)
                .map(each -> Texts.qualified(Amounts.of(value), Amounts.range(each.lower(), each.upper())))
                .findFirst()
                .orElse(Amounts.of(value));
    }
}
