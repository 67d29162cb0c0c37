package org.stockscope.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Section;
import org.stockscope.stock.Quantities;
import org.stockscope.text.Words;

/** One observer's reference points, the stock's path against them, and the curves that they come from. */
record PointsSection(Findings findings, Findings.Run run, String suffix) {
    private static final Map<String, String> MEANINGS = Map.of(
            "msy",
            "the largest catch that can go on for ever",
            "fmsy",
            "the F that gives MSY, or the one agreed in its place",
            "bmsy",
            "the stock that gives MSY",
            "effort_msy",
            "the effort that gives MSY",
            "f01",
            "the F at which more fishing adds a tenth as much as at first",
            "b01",
            "the stock under F0.1",
            "fmax",
            "the F of the highest yield per recruit",
            "blim",
            "agreed: below it the stock is at risk",
            "btrigger",
            "agreed: below it F is lowered");

    Section section() {
        Map<String, Double> points = run.verdict().figuresUnder(Verdict.REFERENCE_POINTS);
        if (points.isEmpty()) {
            return Section.NONE;
        }
        List<List<Grid.Cell>> rows = points.entrySet().stream()
                .map(point -> List.of(
                        Grid.text(shown(point.getKey())),
                        Grid.number(
                                Double.isNaN(point.getValue())
                                        ? "none"
                                        : Amounts.of(point.getValue()) + limitsOf(point.getKey())),
                        Grid.text(meaningOf(point.getKey()))))
                .toList();
        return Section.of("reference-points" + suffix, findings.titleFor("Reference points", run))
                .showing(Stream.concat(
                                kobe(points).stream(),
                                run.scenarios(Chart.PER_RECRUIT).stream()
                                        .map(steady -> steady.totals().values())
                                        .flatMap(curves -> Stream.of(Totals.CATCH, Totals.SSB)
                                                .flatMap(name -> curve(curves, name, points).stream())))
                        .toList())
                .tabling(List.of(new Grid("", List.of("Point", "Value", "Meaning"), rows)));
    }

    /** Against MSY where it is known; else against the agreed points, or a share of spawners that stands in for it. */
    private Optional<Figure> kobe(Map<String, Double> points) {
        Function<String, Optional<String>> best = kind -> Stream.concat(
                        Stream.of(kind + "msy", kind + "trigger"),
                        points.keySet().stream().filter(name -> name.matches(kind + "[1-9].*")))
                .filter(name -> points.getOrDefault(name, 0.0) > 0)
                .findFirst();
        Estimates totals = run.totals().get();
        int size = Quantities.sizeIn(totals.values());
        int fishing = totals.values().columns().indexOf(Totals.FBAR);
        if (best.apply("b").isEmpty() || best.apply("f").isEmpty() || fishing < 0) {
            return Optional.empty();
        }
        double b = requireNonNull(points.get(best.apply("b").orElseThrow()));
        double f = requireNonNull(points.get(best.apply("f").orElseThrow()));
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
                Units.Quantity.of(totals.values().columns().get(size)).brief() + " ÷ "
                        + shown(best.apply("b").orElseThrow()),
                0,
                Math.max(2, 1.1 * Arrays.stream(x).max().orElseThrow()));
        Axis up = Axis.of(
                "F ÷ " + shown(best.apply("f").orElseThrow()),
                0,
                Math.max(2, 1.1 * Arrays.stream(y).max().orElseThrow()));
        double[] wide =
                limitsOfRatio(totals, last, size, b, "b_" + best.apply("b").orElseThrow());
        double[] high = steps > 1
                ? new double[] {Double.NaN, Double.NaN}
                : limitsOfRatio(totals, last, fishing, f, "f_" + best.apply("f").orElseThrow());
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
                                Words.time(totals.values().times().at(last))),
                        new Mark.Label(
                                x[0], y[0], Words.time(totals.values().times().at(first))))));
        Panel panel = new Panel(
                "Kobe plot",
                across,
                up,
                marks,
                "Kobe plot: " + across.title() + " is " + Amounts.rough(x[end]) + " and " + up.title() + " is "
                        + Amounts.rough(y[end]) + " "
                        + findings.at(totals.values().times().at(last)) + ".");
        return Optional.of(new Figure(
                "kobe" + suffix,
                "Left of 1 the stock is overfished; above 1 it is fished too hard.",
                Panel.Size.LARGE,
                List.of(panel),
                Double.isNaN(wide[0])
                        ? List.of()
                        : List.of(LegendKey.line(
                                "95% limits of the last year", Pen.number(0).solid())),
                List.of()));
    }

    /** The ratio's own limits hold the reference point's uncertainty too, where the observer gives them. */
    private static double[] limitsOfRatio(Estimates totals, int k, int column, double point, String ratio) {
        int own = totals.values().columns().indexOf(ratio);
        boolean matches = own >= 0
                && Math.abs(totals.values().get(k, own)
                                        * point
                                        / totals.values().get(k, column)
                                - 1)
                        < 1e-6;
        return matches
                ? new double[] {totals.lower(k, own), totals.upper(k, own)}
                : new double[] {totals.lower(k, column) / point, totals.upper(k, column) / point};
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
                .map(point -> {
                    int k = (int) (point.getValue() / levels.step());
                    double way = point.getValue() / levels.step() - k;
                    return new Mark.Label(
                            point.getValue(),
                            (1 - way) * curves.get(k, column) + way * curves.get(k + 1, column),
                            shown(point.getKey()));
                })
                .toList();
        String title = isYield ? "Yield per recruit" : "Spawners per recruit";
        Panel panel = new Panel(
                title,
                Axis.of("Mean F (per year)", 0, levels.last()),
                Axis.of(
                        Units.titled(isYield ? "Yield" : "SSB", findings.units().weight()),
                        0,
                        1.15 * line.values().max().orElse(1)),
                List.of(Mark.line(line, Pen.number(0).solid()), Mark.labels(marked)),
                title + " against mean F, at most "
                        + Amounts.of(line.values().max().orElse(Double.NaN)) + ".");
        return Optional.of(new Figure(
                (isYield ? "yield" : "spawners") + "-per-recruit" + suffix,
                "",
                Panel.Size.LARGE,
                List.of(panel),
                List.of(),
                List.of()));
    }

    private String limitsOf(String name) {
        return run.result().parameters().stream()
                .filter(each -> each.name().equals(name)
                        && each.lower() < each.upper()
                        && Math.abs(each.estimate() / run.verdict().figure(Verdict.REFERENCE_POINTS + name) - 1) < 1e-6)
                .map(each -> " (" + Amounts.range(each.lower(), each.upper()) + ")")
                .findFirst()
                .orElse("");
    }

    private static String meaningOf(String name) {
        return name.contains("msy.")
                ? "that fleet's part"
                : MEANINGS.getOrDefault(
                        name,
                        name.startsWith("f")
                                ? "the F that leaves " + name.substring(1) + "% of the unfished spawners per recruit"
                                : "the SSB under that F, with the last ten years' recruitment");
    }

    private static String shown(String name) {
        return name.contains("msy.")
                ? shown(name.substring(0, name.indexOf('.'))) + ": " + name.substring(name.indexOf('.') + 1)
                : name.equals("msy")
                        ? "MSY"
                        : name.equals("effort_msy")
                                ? "Effort at MSY"
                                : Character.toUpperCase(name.charAt(0))
                                        + name.substring(1)
                                                .replaceFirst("^01$", "0.1")
                                                .replaceFirst("^([1-9].*)", "$1%");
    }
}
