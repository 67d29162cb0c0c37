package org.stockscope.report.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.math.Median;
import org.stockscope.internal.text.Words;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.StudyFindings;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** A study's figures against its swept keys. */
record SweepFigures(StudyFindings study) {
    private static final int MOST_CELLS = 25;

    /** From light to dark, so that they keep their order in grey. */
    private static final List<String> SHADES =
            List.of("#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494");

    private static final String NOT_OK = "#d55e00";

    /** One thing that is measured, with how it is drawn. A share is in percent. */
    private record Measure(
            Message title, Message axisTitle, ToDoubleFunction<StudyFindings.Group> value, boolean needsOk) {
        double of(List<StudyFindings.Group> groups) {
            List<StudyFindings.Group> usable = groups.stream()
                    .filter(group -> !needsOk || group.isMostlyOk())
                    .toList();
            DoubleStream values = usable.stream().mapToDouble(value).filter(Double::isFinite);
            return !needsOk
                    ? values.average().orElse(Double.NaN)
                    : 2 * usable.size() < groups.size() ? Double.NaN : Median.of(values);
        }
    }

    private List<Measure> measures() {
        List<Measure> all = new ArrayList<>();
        if (study.isManaged()) {
            all.add(new Measure(
                    Message.of("report-mean-catch-title", "Mean catch"),
                    RuleFigures.catchTitle(study),
                    group -> group.managed().orElseThrow().meanCatch(),
                    true));
            all.add(new Measure(
                    Message.of("report-risk-title", "Risk"),
                    Message.of("report-replicates-below-blim", "Replicates below Blim (%)"),
                    group -> 100 * group.managed().orElseThrow().risk(),
                    true));
        }
        study.realColumns().stream()
                .filter(column -> !column.figure().equals(Names.LAST_YEAR))
                .forEach(column -> all.add(new Measure(
                        column.heading(),
                        column.heading(),
                        group -> group.real().getOrDefault(column, Double.NaN),
                        true)));
        all.add(new Measure(
                Message.of("report-median-error-title", "Median error"),
                Message.of("report-error-percent", "Error (%)"),
                group -> 100 * group.error(),
                true));
        all.add(new Measure(
                Message.of("report-coverage-title", "Coverage"),
                Message.of("report-truth-within-limits", "Truth within limits (%)"),
                group -> 100 * group.coverage(),
                true));
        if (study.groups().stream().anyMatch(group -> group.ok() < group.cases())) {
            all.add(new Measure(
                    Message.of("report-cases-ok", "Cases that are ok"),
                    Message.of("report-share", "Share (%)"),
                    group -> 100.0 * group.ok() / group.cases(),
                    false));
        }
        return all.stream()
                .filter(measure ->
                        study.groups().stream().mapToDouble(measure.value()).anyMatch(Double::isFinite))
                .toList();
    }

    /** A closed loop that compares only rules is shown by its catch against risk. */
    List<Figure> lines() {
        return IntStream.range(0, study.keys().size())
                .filter(key -> study.valuesOf(key).size() > 1
                        && (!study.isManaged() || numbersIn(study.valuesOf(key)).isPresent()))
                .mapToObj(this::lines)
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    private Figure lines(int key) {
        Optional<double[]> numbers = numbersIn(study.valuesOf(key));
        List<String> labels = study.valuesOf(key).stream()
                .sorted(Comparator.comparingDouble(label -> numbers.isPresent() ? Double.parseDouble(label) : 0))
                .toList();
        double[] x = numbers.map(values -> Arrays.stream(values).sorted().toArray())
                .orElseGet(
                        () -> IntStream.range(0, labels.size()).asDoubleStream().toArray());
        Message title = Message.ofText(study.keys().get(key));
        Axis across = numbers.isEmpty()
                ? Axis.ofLabels(title, Texts.ofAll(labels), 6)
                : x[0] > 0 && x[x.length - 1] > 200 * x[0]
                        ? Axis.ofDecades(title, x[0], x[x.length - 1])
                        : Axis.of(title, x[0], x[x.length - 1]);
        Map<List<String>, List<StudyFindings.Group>> pooled = study.groups().stream()
                .collect(Collectors.groupingBy(
                        group -> List.of(group.observer(), group.values().get(key))));
        List<String> observers = study.observers();
        List<Panel> panels = measures().stream()
                .flatMap(measure -> {
                    List<Points> lines = observers.stream()
                            .map(observer -> Points.of(
                                    x,
                                    labels.stream()
                                            .mapToDouble(label -> measure.of(
                                                    pooled.getOrDefault(List.of(observer, label), List.of())))
                                            .toArray()))
                            .toList();
                    DoubleSummaryStatistics range =
                            lines.stream().flatMapToDouble(Points::values).summaryStatistics();
                    Axis up = range.getMin() > 0 && range.getMax() > 100 * range.getMin()
                            ? Axis.ofDecades(measure.axisTitle(), range.getMin(), range.getMax())
                            : range.getMin() < 0
                                    ? Axis.of(measure.axisTitle(), range.getMin(), range.getMax())
                                    : Axis.of(measure.axisTitle(), 0, Math.max(0, range.getMax()));
                    List<Mark> marks = IntStream.range(0, lines.size())
                            .boxed()
                            .flatMap(i -> Stream.of(
                                    Mark.line(lines.get(i), Pen.number(i)), Mark.dots(lines.get(i), Pen.number(i))))
                            .toList();
                    return Stream.of(new Panel(
                                    measure.title(),
                                    across,
                                    up,
                                    marks,
                                    Message.of(
                                                    "report-sweep-in-words",
                                                    "{measure} against {key}: from {least} to {most}.")
                                            .with("measure", measure.title())
                                            .with("key", title)
                                            .with("least", Amounts.of(range.getMin()))
                                            .with("most", Amounts.of(range.getMax()))))
                            .filter(panel -> range.getCount() > 0);
                })
                .toList();
        return new Figure(
                "sweep-" + (key + 1),
                Texts.NONE,
                Panel.Size.forCount(panels.size()),
                panels,
                IntStream.range(0, observers.size())
                        .mapToObj(i -> LegendKey.line(Message.ofText(observers.get(i)), Pen.number(i)))
                        .toList(),
                List.of());
    }

    /** Over the first two keys, with a panel for each observer. */
    List<Figure> heatMaps() {
        List<Measure> shown = measures().stream()
                .filter(Measure::needsOk)
                .limit(study.keys().size() < 2 ? 0 : 2)
                .toList();
        return IntStream.range(0, shown.size())
                .mapToObj(i -> heatMap("map-" + (i + 1), shown.get(i)))
                .toList();
    }

    private Figure heatMap(String id, Measure measure) {
        List<String> columns = thinned(study.valuesOf(0));
        List<String> rows = thinned(study.valuesOf(1));
        Map<List<String>, Double> cells = study.groups().stream()
                .collect(Collectors.groupingBy(
                        group -> List.of(
                                group.observer(),
                                group.values().get(0),
                                group.values().get(1)),
                        Collectors.collectingAndThen(Collectors.toList(), measure::of)));
        double[] sorted = cells.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // Each shade holds about as many cells, between limits of two digits.
        double[] limits = IntStream.range(1, sorted.length == 0 ? 0 : SHADES.size())
                .mapToDouble(i -> Double.parseDouble(Words.number(sorted[i * sorted.length / SHADES.size()], 2)))
                .distinct()
                .toArray();
        List<String> observers = study.groups().stream()
                .filter(group -> Double.isFinite(measure.value().applyAsDouble(group)))
                .map(StudyFindings.Group::observer)
                .distinct()
                .toList();
        List<Panel> panels = observers.stream()
                .map(observer -> {
                    List<Mark> marks = new ArrayList<>();
                    for (int i = 0; i < columns.size(); i++) {
                        for (int j = 0; j < rows.size(); j++) {
                            Double value = cells.get(List.of(observer, columns.get(i), rows.get(j)));
                            if (value != null) {
                                marks.add(Mark.area(
                                        i - 0.5,
                                        i + 0.5,
                                        j - 0.5,
                                        j + 0.5,
                                        value.isNaN()
                                                ? NOT_OK
                                                : SHADES.get((int) Arrays.stream(limits)
                                                        .filter(limit -> value >= limit)
                                                        .count())));
                            }
                        }
                    }
                    return new Panel(
                            Texts.labelled(measure.title(), Message.ofText(observer)),
                            Axis.ofLabels(Message.ofText(study.keys().get(0)), Texts.ofAll(columns), 6),
                            Axis.ofLabels(Message.ofText(study.keys().get(1)), Texts.ofAll(rows), 8),
                            marks,
                            Message.of(
                                            "report-map-in-words",
                                            "{measure} of {observer} for each {across} and {up}. The table has the values.")
                                    .with("measure", measure.title())
                                    .with("observer", observer)
                                    .with("across", study.keys().get(0))
                                    .with("up", study.keys().get(1)));
                })
                .toList();
        List<LegendKey> legend = new ArrayList<>();
        for (int i = 0; i <= limits.length && limits.length > 0; i++) {
            legend.add(LegendKey.patch(
                    i == 0
                            ? Message.of("report-below-limit", "below {limit}").with("limit", Amounts.of(limits[0]))
                            : Message.of("report-from-limit", "from {limit}").with("limit", Amounts.of(limits[i - 1])),
                    SHADES.get(i)));
        }
        if (cells.entrySet().stream()
                .anyMatch(cell -> cell.getValue().isNaN()
                        && observers.contains(cell.getKey().get(0)))) {
            legend.add(LegendKey.patch(Message.of("report-mostly-not-ok", "mostly NOT OK"), NOT_OK));
        }
        return new Figure(id, Texts.sentence(measure.axisTitle()), Panel.Size.LARGE, panels, legend, List.of());
    }

    private static List<String> thinned(List<String> labels) {
        int every = (labels.size() + MOST_CELLS - 1) / MOST_CELLS;
        return IntStream.range(0, labels.size())
                .filter(i -> i % every == 0)
                .mapToObj(labels::get)
                .toList();
    }

    private static Optional<double[]> numbersIn(List<String> labels) {
        return labels.stream().allMatch(label -> label.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))
                ? Optional.of(labels.stream().mapToDouble(Double::parseDouble).toArray())
                : Optional.empty();
    }
}
