package org.stockscope.report.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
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
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;

/** A closed loop's figures. */
record RuleFigures(StudyFindings study) {
    private static final int MOST_NAMED = 12;
    private static final int MOST_POINTS = 2000;

    static Message catchTitle(StudyFindings study) {
        return Units.titled(
                Message.of("report-catch", "Catch"),
                Units.Quantity.of(study.size()).unit().apply(study.units()));
    }

    /** Without a Blim, the lowest stock stands in for the risk. */
    Optional<Figure> tradeOff() {
        List<StudyFindings.Group> groups = study.groups().stream()
                .filter(group -> group.managed()
                        .filter(managed -> Double.isFinite(managed.meanCatch()))
                        .isPresent())
                .limit(MOST_POINTS)
                .toList();
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        boolean byRisk = groups.stream()
                .allMatch(group -> Double.isFinite(group.managed().orElseThrow().risk()));
        double[] x = groups.stream()
                .map(group -> group.managed().orElseThrow())
                .mapToDouble(managed -> byRisk ? 100 * managed.risk() : managed.lowest())
                .toArray();
        double[] y = groups.stream()
                .mapToDouble(group -> group.managed().orElseThrow().meanCatch())
                .toArray();
        double widest = Math.max(byRisk ? 10 : 0, Arrays.stream(x).max().orElseThrow());
        Axis across = Axis.of(
                        byRisk
                                ? Message.of("report-replicates-fell-below-blim", "Replicates that fell below Blim (%)")
                                : Message.of("report-lowest-axis", "Median lowest {size}")
                                        .with(
                                                "size",
                                                Units.Quantity.of(study.size()).axisTitle(study.units())),
                        -0.05 * widest,
                        1.05 * widest)
                .withRoomForLastLabel();
        boolean named = groups.size() <= MOST_NAMED;
        IntFunction<Message> label = i -> groups.get(i).isMostlyOk()
                ? Message.ofText(study.nameOf(groups.get(i)))
                : Texts.qualified(
                        Message.ofText(study.nameOf(groups.get(i))),
                        groups.get(i).status());
        List<Mark> marks = named
                ? List.of(Mark.labels(IntStream.range(0, x.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -y[i]))
                        .map(i -> new Mark.Label(x[i], y[i], Amounts.count(i + 1L)))
                        .toList()))
                : IntStream.range(0, x.length)
                        .mapToObj(i -> Mark.dots(
                                Points.of(new double[] {x[i]}, new double[] {y[i]}),
                                Pen.number(groups.get(i).isMostlyOk() ? 0 : 1)))
                        .toList();
        List<LegendKey> legend = named
                ? IntStream.range(0, x.length)
                        .mapToObj(i -> new LegendKey(Texts.labelled(Amounts.count(i + 1L), label.apply(i)), List.of()))
                        .toList()
                : List.of(
                        LegendKey.dots(Message.of("report-row-table", "a row of the table"), Pen.number(0)),
                        LegendKey.dots(
                                Message.of("report-one-mostly-not-ok", "one that is mostly NOT OK"), Pen.number(1)));
        return Optional.of(new Figure(
                "catch-against-risk",
                Texts.NONE,
                Panel.Size.LARGE,
                List.of(new Panel(
                        byRisk
                                ? Message.of("report-mean-catch-against-risk", "Mean catch against risk")
                                : Message.of("report-mean-catch-against-lowest", "Mean catch against the lowest stock"),
                        across,
                        Axis.of(
                                catchTitle(study),
                                0.9 * Arrays.stream(y).min().orElseThrow(),
                                1.05 * Arrays.stream(y).max().orElseThrow()),
                        marks,
                        Message.of(
                                "report-trade-off-in-words", "Mean catch against risk, for each row of the table."))),
                legend,
                List.of()));
    }

    List<Figure> paths() {
        List<StudyFindings.Group> groups = study.groups().stream()
                .filter(group -> group.managed()
                        .filter(managed -> !managed.paths().isEmpty())
                        .isPresent())
                .toList();
        return groups.isEmpty()
                ? List.of()
                : List.of(
                        paths(
                                groups,
                                0,
                                "paths-stock",
                                Units.Quantity.of(study.size()).axisTitle(study.units()),
                                study.blim()),
                        paths(groups, 1, "paths-catch", catchTitle(study), Double.NaN));
    }

    private Figure paths(List<StudyFindings.Group> groups, int column, String id, Message axisTitle, double limit) {

        Axis up = Axis.of(
                axisTitle,
                0,
                groups.stream()
                        .flatMap(group -> group.managed().orElseThrow().paths().stream())
                        .flatMapToDouble(path -> Arrays.stream(path.column(column)))
                        .reduce(limit > 0 ? limit : 0, Math::max));
        List<Panel> panels = groups.stream()
                .map(group -> {
                    List<TimeSeries> paths = group.managed().orElseThrow().paths();
                    Timeline times = paths.get(0).times();
                    List<Mark> marks = new ArrayList<>(List.of(Mark.line(Points.of(times, k -> limit), Pen.DOTTED)));
                    IntStream.range(0, paths.size())
                            .forEach(i -> marks.add(Mark.line(
                                    Points.of(times, k -> paths.get(i).get(k, column)), Pen.number(i))));
                    return new Panel(
                            Texts.labelled(
                                    Amounts.plain(study.groups().indexOf(group) + 1),
                                    Message.ofText(study.nameOf(group))),
                            Axis.ofTime(Message.of("report-year", "Year"), times.at(0), times.last(), 1),
                            up,
                            marks,
                            Message.of("report-path-under-rule", "{quantity} under {rule}: {course}")
                                    .with("quantity", axisTitle)
                                    .with("rule", study.nameOf(group))
                                    .with(
                                            "course",
                                            Points.of(times, k -> paths.get(0).get(k, column))
                                                    .inWords(Message.of(
                                                            "report-first-replicate", "the first replicate"))));
                })
                .toList();
        return new Figure(
                id,
                Texts.NONE,
                Panel.Size.forCount(panels.size()),
                panels,
                limit > 0 ? List.of(LegendKey.line(Message.of("report-blim", "Blim"), Pen.DOTTED)) : List.of(),
                List.of());
    }
}
