package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.PointNames;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;

/** The reference points from a simulation with noise, and the curves that they come from. */
record StochasticSection(Findings findings, Findings.Run run, String suffix) {
    Section section() {
        Map<String, Double> points = run.verdict().figuresUnder(Verdict.STOCHASTIC_POINTS);
        if (points.isEmpty()) {
            return Section.NONE;
        }

        return Section.of(
                        "stochastic-points" + suffix,
                        findings.titleFor(
                                Message.of("report-stochastic-reference-points", "Stochastic reference points"), run),
                        Message.of(
                                "report-about-stochastic-points",
                                "These allow for noise in the recruits, the biology and the fishing, as those of ICES do. The options and the stock's status use them wherever no point is agreed."))
                .withFigures(Stream.concat(
                                run.chart(Chart.STOCK_RECRUIT).map(this::recruitment).stream(),
                                run.chart(Chart.LONG_RUN).map(chart -> longRun(chart, points)).stream())
                        .toList())
                .withGrids(List.of(Grids.points(points, StochasticSection::rounded, PointNames::meaningOfStochastic)));
    }

    /** An F, a standard deviation and a correlation get three decimals. */
    private static Message rounded(String name, double value) {
        return Amounts.of(name.matches("b.*|msy") ? value : Math.rint(1000 * value) / 1000);
    }

    private Figure recruitment(Chart chart) {
        TimeSeries pairs = chart.scenarios().get(0).totals().values();
        List<Scenario> curves = chart.scenarios().subList(1, chart.scenarios().size());
        List<Mark> marks = new ArrayList<>();
        List<LegendKey> legend = new ArrayList<>();
        for (boolean fitted : new boolean[] {true, false}) {
            double[] recruits = IntStream.range(0, pairs.times().size())
                    .mapToDouble(k -> (pairs.get(k, 2) > 0) == fitted ? pairs.get(k, 1) : Double.NaN)
                    .toArray();
            Pen pen = fitted ? Pen.SOLID : new Pen("#999", "none");
            if (Arrays.stream(recruits).anyMatch(Double::isFinite)) {
                marks.add(Mark.dots(Points.of(pairs.column(0), recruits), pen));
                legend.add(LegendKey.dots(
                        fitted
                                ? Message.of("report-years-fitted", "years that are fitted")
                                : Message.of("report-years-left-out", "years left out"),
                        pen));
            }
        }
        for (int i = 0; i < curves.size(); i++) {
            TimeSeries curve = curves.get(i).totals().values();
            String name = curves.get(i).label();
            marks.add(Mark.line(Points.of(curve.times(), k -> curve.get(k, 0)), Pen.number(i)));
            legend.add(LegendKey.line(
                    curves.size() > 1
                            ? Message.of("report-best-curve", "{curve}, the best in {share,percent}")
                                    .with("curve", curves.get(i).title())
                                    .with("share", chart.marks().getOrDefault(name, 0.0))
                            : curves.get(i).title(),
                    Pen.number(i)));
        }
        Panel panel = new Panel(
                Message.of("report-stock-recruits", "Stock and recruits"),
                Axis.of(
                        Units.Quantity.of(Totals.SSB).axisTitle(findings.units()),
                        0,
                        curves.get(0).totals().values().times().last()),
                Axis.of(
                        Units.Quantity.of(Totals.RECRUITMENT).axisTitle(findings.units()),
                        0,
                        1.1 * Arrays.stream(pairs.column(1)).max().orElseThrow()),
                marks,
                Message.of(
                                "report-recruits-against-ssb-in",
                                "Recruits against SSB in {years,count,year}, with {curves,count,fitted curve}.")
                        .with("years", pairs.times().size())
                        .with("curves", curves.size()));
        return new Figure("stock-recruit" + suffix, chart.title(), Panel.Size.LARGE, List.of(panel), legend, List.of());
    }

    private Figure longRun(Chart chart, Map<String, Double> points) {
        TimeSeries byF = chart.scenarios().get(0).totals().values();
        Optional<Message> weight = findings.units().biomass();
        String taken = byF.columns().get(0);
        List<Panel> panels = List.of(
                panel(
                        byF,
                        0,
                        taken.equals(Totals.LANDINGS)
                                ? Message.of("report-median-landings", "Median landings")
                                : Message.of("report-median-catch", "Median catch"),
                        Units.titled(Units.Quantity.of(taken).brief(), weight),
                        points,
                        List.of("fmsy_lower", "fmsy", "fmsy_upper")),
                panel(
                        byF,
                        1,
                        Message.of("report-median-ssb", "Median SSB"),
                        Units.titled(Message.of("report-ssb", "SSB"), weight),
                        points,
                        List.of("fmsy")),
                panel(
                        byF,
                        2,
                        Message.of("report-risk-ssb-below-blim", "Risk of an SSB below Blim"),
                        Message.of("report-share-years", "Share of the years"),
                        points,
                        List.of("fmsy")));
        return new Figure("long-run" + suffix, chart.title(), Panel.Size.SMALL, panels, List.of(), List.of());
    }

    private static Panel panel(
            TimeSeries byF, int column, Message title, Message axis, Map<String, Double> points, List<String> marked) {
        CurveOverF curve = new CurveOverF(byF, column);
        double most = curve.most().orElse(0);
        Map<Double, Message> labels = new LinkedHashMap<>();
        marked.forEach(name -> labels.putIfAbsent(
                points.getOrDefault(name, Double.NaN),
                switch (name) {
                    case "fmsy_lower" -> Message.of("report-lower", "lower");
                    case "fmsy_upper" -> Message.of("report-upper", "upper");
                    default -> PointNames.shown(name);
                }));
        return curve.panel(title, Axis.of(axis, 0, most > 0 ? 1.2 * most : 1), labels.entrySet());
    }
}
