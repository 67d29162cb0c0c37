package org.stockscope.report.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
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
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** The stock's path in size and F, each over its reference point. */
record KobePlot(Findings findings, Findings.Run run, StockStatus status) {
    private static final int MOST_YEARS = 200;
    private static final String RED = "#f3c9b0";
    private static final String YELLOW = "#fbf6c8";
    private static final String GREEN = "#bfe6da";

    Optional<Figure> figure(String id) {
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
        int first = last - steps * Math.min(MOST_YEARS, last / steps);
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
        double[] sizeLimits = Quantities.limitsOfRatio(totals, last, size, ofSize, b);
        double[] fishingLimits = steps > 1
                ? new double[] {Double.NaN, Double.NaN}
                : Quantities.limitsOfRatio(totals, last, fishing, ofFishing, f);
        List<Mark> marks = List.of(
                Mark.area(0, 1, 1, up.hi(), RED),
                Mark.area(0, 1, 0, 1, YELLOW),
                Mark.area(1, across.hi(), 1, up.hi(), YELLOW),
                Mark.area(1, across.hi(), 0, 1, GREEN),
                Mark.line(Points.of(x, y), Pen.SOLID),
                Mark.dots(Points.of(x, y), Pen.SOLID),
                Mark.line(
                        Points.of(
                                new double[] {sizeLimits[0], Math.min(sizeLimits[1], across.hi())},
                                new double[] {y[end], y[end]}),
                        Pen.number(0).solid()),
                Mark.line(
                        Points.of(new double[] {x[end], x[end]}, fishingLimits),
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
                id,
                Message.of(
                        "report-left-1-stock-overfished",
                        "Left of 1 the stock is overfished; above 1 it is fished too hard."),
                Panel.Size.LARGE,
                List.of(panel),
                Double.isNaN(sizeLimits[0])
                        ? List.of()
                        : List.of(LegendKey.line(
                                Message.of("report-95-limits-last-year", "95% limits of the last year"),
                                Pen.number(0).solid())),
                List.of()));
    }
}
