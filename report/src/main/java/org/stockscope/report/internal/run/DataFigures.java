package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;

/** The data, and how the observers fit them. */
record DataFigures(Findings findings) {
    private static final int MOST_ROW_LABELS = 12;

    /** Which series has values in which years. */
    Optional<Figure> coverage() {
        Observations data = findings.data();
        Timeline times = data.times();
        List<Map.Entry<Message, Points>> rows = new ArrayList<>();
        List<Series> catches = data.series(Series.Kind.CATCH_AT_AGE);
        catches.forEach(caught -> rows.add(Map.entry(
                catches.size() > 1 ? Message.ofText(caught.name()) : Message.of("report-catch-at-age", "catch at age"),
                filled(caught.values()))));
        List<Series> totals = data.series(Series.Kind.CATCH);
        if (catches.isEmpty() && totals.size() > 1) {
            totals.forEach(caught -> rows.add(Map.entry(
                    Message.ofText(caught.name()),
                    Points.of(times, k -> caught.values().get(k, 0) >= 0 ? 1 : 0))));
        } else if (catches.isEmpty()) {
            rows.add(Map.entry(
                    Message.of("report-total-catch", "total catch"),
                    Points.of(times, k -> data.at(k).totalCatch() >= 0 ? 1 : 0)));
        }
        rows.add(Map.entry(
                Message.of("report-effort", "effort"),
                Points.of(times, k -> data.at(k).effort() >= 0 ? 1 : 0)));
        data.surveys().forEach(survey -> rows.add(Map.entry(Message.ofText(survey.name()), filled(survey.index()))));
        data.series(Series.Kind.LENGTHS)
                .forEach(lengths -> rows.add(Map.entry(
                        Message.ofText(lengths.name()), Points.of(times, k -> lengths.isObservedAt(k) ? 1 : 0))));
        findings.truth()
                .filter(truth -> !truth.simulated())
                .ifPresent(truth ->
                        rows.add(Map.entry(Message.of("report-reference", "reference"), filled(truth.stock()))));
        rows.removeIf(row -> row.getValue().values().noneMatch(share -> share > 0));
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Collections.reverse(rows);
        List<Message> names = rows.stream().map(Map.Entry::getKey).toList();
        Panel panel = new Panel(
                Message.of("report-data-by-year", "Data by year"),
                findings.timeAxis(),
                Axis.ofLabels(Texts.NONE, names, names.size()),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Mark.strip(rows.get(i).getValue(), i, times.step(), Pen.number(0)))
                        .toList(),
                Message.of("report-years-with-data", "The years that have a value in {series,all}.")
                        .with("series", names.stream()));
        return Optional.of(new Figure(
                "data",
                Message.of(
                        "report-full-bar-has-value",
                        "A full bar has a value above zero for every class; a lower one has that share of them."),
                new Panel.Size(Panel.Size.LARGE.width(), 72 + 24 * rows.size()),
                List.of(panel),
                List.of(),
                List.of()));
    }

    /** For each series, what was observed against what each observer's estimate implies. */
    List<Figure> fits() {
        Map<String, Result.Fitted> observed = new LinkedHashMap<>();
        findings.runs().forEach(run -> run.result().fitted().forEach(fit -> observed.putIfAbsent(fit.series(), fit)));
        List<Figure> figures = new ArrayList<>();
        observed.forEach((series, first) -> {
            TimeFigure figure = new TimeFigure(findings);
            TimeSeries table = first.observed();
            Message name = Units.Quantity.inLowerCase(series);
            table.columns()
                    .forEach(label -> figure.panel(
                            label.isEmpty() ? name : Texts.labelled(name, StockFigures.classTitle(label)),
                            isCatch(series)
                                    ? catchTitle(label)
                                    : series.equals("effort")
                                            ? Message.of("report-effort-own-unit", "Effort (its own unit)")
                                            : Message.of("report-index-own-unit", "Index (its own unit)"),
                            Stream.concat(
                                    Stream.of(Trace.ofObserved(
                                            table.times(),
                                            k -> table.get(k, table.columns().indexOf(label)))),
                                    findings.runs().stream().map(run -> fitted(run, series, label)))));
            figure.figure(
                            "fit-" + (figures.size() + 1),
                            Message.of("report-fit-of-series", "Observed against fitted: {series}.")
                                    .with("series", name),
                            DoubleStream.empty())
                    .ifPresent(figures::add);
        });
        return figures;
    }

    /** A bubble plot for each observer and series. */
    List<Figure> residuals(String id, Function<Result, List<Result.Residual>> part) {
        List<Figure> figures = new ArrayList<>();
        for (Findings.Run run : findings.runs()) {
            List<String> order =
                    run.result().fitted().stream().map(Result.Fitted::series).toList();
            part.apply(run.result()).stream()
                    .filter(each -> Double.isFinite(each.standardised()))
                    .sorted(Comparator.comparingInt(each -> order.indexOf(each.series())))
                    .collect(Collectors.groupingBy(Result.Residual::series, LinkedHashMap::new, Collectors.toList()))
                    .forEach((series, residuals) ->
                            figures.add(bubbles(id + "-" + (figures.size() + 1), run, series, residuals)));
        }
        return figures;
    }

    private Figure bubbles(String id, Findings.Run run, String series, List<Result.Residual> residuals) {
        Map<String, List<Result.Residual>> byClass = residuals.stream()
                .collect(Collectors.groupingBy(Result.Residual::label, LinkedHashMap::new, Collectors.toList()));
        double mean = residuals.stream()
                .mapToDouble(Result.Residual::standardised)
                .average()
                .orElseThrow();
        Timeline times = findings.data().times();
        List<String> labels = run.result().stock().values().columns().stream()
                .filter(byClass::containsKey)
                .toList();
        List<String> rows = labels.isEmpty() ? List.copyOf(byClass.keySet()) : labels;
        double radius = Math.max(1.6, Math.min(4, 190.0 / times.size()));
        List<Mark> marks = IntStream.range(0, rows.size())
                .mapToObj(row -> {
                    double[] values = new double[times.size()];
                    Arrays.fill(values, Double.NaN);
                    byClass.getOrDefault(rows.get(row), List.of()).stream()
                            .filter(each -> times.indexOf(each.time()) >= 0)
                            .forEach(each -> values[times.indexOf(each.time())] = each.standardised());
                    return Mark.bubbles(Points.of(times, k -> values[k]), row, radius);
                })
                .toList();
        Message title = (findings.runs().size() > 1
                        ? Message.of("report-residuals-by", "Residuals: {series}, by {observer}")
                                .with("observer", run.name())
                        : Message.of("report-residuals-series", "Residuals: {series}"))
                .with(
                        "series",
                        series.equals("fishing")
                                ? Message.of("report-fishing-series", "fishing")
                                : Units.Quantity.inLowerCase(series));
        Panel panel = new Panel(
                title,
                findings.timeAxis(),
                Axis.ofLabels(
                        labels.isEmpty() ? Texts.NONE : Message.of("report-class", "Class"),
                        Texts.ofAll(rows),
                        MOST_ROW_LABELS),
                marks,
                Message.of("report-mean-of-residuals", "{title}. {count,whole} values with a mean of {mean,2}.")
                        .with("title", title)
                        .with("count", residuals.size())
                        .with("mean", mean));
        return new Figure(
                id,
                Texts.NONE,
                new Panel.Size(Panel.Size.LARGE.width(), 84 + Math.min(240, 22 * rows.size())),
                List.of(panel),
                List.of(
                        LegendKey.bubble(
                                Message.of("report-2-sd-above-forecast", "2 sd above the forecast"), 2, radius),
                        LegendKey.bubble(Message.of("report-2-sd-below", "2 sd below"), -2, radius)),
                run.alarm().stream().toList());
    }

    private boolean isCatch(String series) {
        return series.equals(Totals.CATCH)
                || findings.data().series().stream()
                        .anyMatch(each -> each.kind().isCatch() && each.name().equals(series));
    }

    private Message catchTitle(String label) {
        return Units.titled(
                Message.of("report-catch", "Catch"),
                label.isEmpty() && findings.landings().inWeight()
                        ? findings.units().biomass()
                        : findings.units().numbers());
    }

    private Optional<Trace> fitted(Findings.Run run, String series, String label) {
        return run.result().fitted().stream()
                .filter(fit ->
                        fit.series().equals(series) && fit.values().columns().contains(label))
                .findFirst()
                .flatMap(fit -> Trace.of(
                        run,
                        findings.penOf(run),
                        Estimates.of(fit.values()),
                        fit.values().columns().indexOf(label)));
    }

    private static Points filled(TimeSeries table) {
        return Points.of(
                table.times(),
                k -> (double) Arrays.stream(table.row(k))
                                .filter(value -> value > 0)
                                .count()
                        / table.columns().size());
    }
}
