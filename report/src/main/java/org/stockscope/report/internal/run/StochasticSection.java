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
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Section;
import org.stockscope.text.Words;

/** The reference points from a simulation with noise, and the curves that they come from. */
record StochasticSection(Findings findings, Findings.Run run, String suffix) {
    Section section() {
        Map<String, Double> points = run.verdict().figuresUnder(Verdict.STOCHASTIC_POINTS);
        if (points.isEmpty()) {
            return Section.NONE;
        }
        List<List<Grid.Cell>> rows = points.entrySet().stream()
                .map(point -> List.of(
                        Grid.text(PointNames.shown(point.getKey())),
                        Grid.number(
                                point.getValue().isNaN()
                                        ? "none"
                                        : Amounts.of(
                                                point.getKey().matches("b.*|msy")
                                                        ? point.getValue()
                                                        : Math.rint(1000 * point.getValue()) / 1000)),
                        Grid.text(PointNames.meaningOfStochastic(point.getKey()))))
                .toList();
        return Section.of(
                        "stochastic-points" + suffix,
                        findings.titleFor("Stochastic reference points", run),
                        "These allow for noise in the recruits, the biology and the fishing, as those of ICES do. The options and the stock's status use them wherever no point is agreed.")
                .showing(Stream.concat(
                                run.chart(Chart.STOCK_RECRUIT).map(this::recruitment).stream(),
                                run.chart(Chart.LONG_RUN).map(chart -> longRun(chart, points)).stream())
                        .toList())
                .tabling(List.of(new Grid("", List.of("Point", "Value", "Meaning"), rows)));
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
                legend.add(LegendKey.dots(fitted ? "years that are fitted" : "years left out", pen));
            }
        }
        for (int i = 0; i < curves.size(); i++) {
            TimeSeries curve = curves.get(i).totals().values();
            String name = curves.get(i).label();
            marks.add(Mark.line(Points.of(curve.times(), k -> curve.get(k, 0)), Pen.number(i)));
            legend.add(LegendKey.line(
                    name
                            + (curves.size() > 1
                                    ? ", the best in "
                                            + Words.percent(chart.marks().getOrDefault(name, 0.0))
                                    : ""),
                    Pen.number(i)));
        }
        Panel panel = new Panel(
                "Stock and recruits",
                Axis.of(
                        Units.Quantity.of(Totals.SSB).axisTitle(findings.units()),
                        0,
                        curves.get(0).totals().values().times().last()),
                Axis.of(
                        Units.Quantity.of(Totals.RECRUITMENT).axisTitle(findings.units()),
                        0,
                        1.1 * Arrays.stream(pairs.column(1)).max().orElseThrow()),
                marks,
                "Recruits against SSB in " + Words.count(pairs.times().size(), "year") + ", with "
                        + Words.count(curves.size(), "fitted curve") + ".");
        return new Figure("stock-recruit" + suffix, chart.title(), Panel.Size.LARGE, List.of(panel), legend, List.of());
    }

    private Figure longRun(Chart chart, Map<String, Double> points) {
        TimeSeries byF = chart.scenarios().get(0).totals().values();
        Optional<String> weight = findings.units().biomass();
        String taken = byF.columns().get(0);
        List<Panel> panels = List.of(
                panel(
                        byF,
                        0,
                        "Median " + taken,
                        Units.titled(Units.Quantity.of(taken).brief(), weight),
                        points,
                        List.of("fmsy_lower", "fmsy", "fmsy_upper")),
                panel(byF, 1, "Median SSB", Units.titled("SSB", weight), points, List.of("fmsy")),
                panel(byF, 2, "Risk of an SSB below Blim", "Share of the years", points, List.of("fmsy")));
        return new Figure("long-run" + suffix, chart.title(), Panel.Size.SMALL, panels, List.of(), List.of());
    }

    private static Panel panel(
            TimeSeries byF, int column, String title, String axis, Map<String, Double> points, List<String> marked) {
        Points line = Points.of(byF.times(), k -> byF.get(k, column));
        double most = line.values().max().orElse(0);
        Map<Double, String> labels = new LinkedHashMap<>();
        marked.forEach(name -> labels.putIfAbsent(
                points.getOrDefault(name, Double.NaN),
                name.equals("fmsy") ? "Fmsy" : name.substring("fmsy_".length())));
        return new Panel(
                title,
                Axis.of("Mean F (per year)", 0, byF.times().last()),
                Axis.of(axis, 0, most > 0 ? 1.2 * most : 1),
                List.of(
                        Mark.line(line, Pen.number(0).solid()),
                        Mark.labels(labels.entrySet().stream()
                                .filter(label -> label.getKey() < byF.times().last())
                                .map(label -> PointsSection.onCurve(byF, column, label.getKey(), label.getValue()))
                                .toList())),
                title + " against mean F, at most " + Amounts.of(most) + ".");
    }
}
