package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockscope.observer.LastState;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;

/** The estimated correlations between the classes of a series. */
record CorrelationFigures(Findings findings) {
    private static final int MOST_LABELS = 12;

    /** One for each observer and series whose errors are correlated. */
    List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        for (Findings.Run run : findings.runs()) {
            Map<String, List<LastState.Gauge>> bySeries = run.result().lastState().stream()
                    .flatMap(last -> last.gauges().stream())
                    .collect(Collectors.groupingBy(LastState.Gauge::series, LinkedHashMap::new, Collectors.toList()));
            bySeries.values()
                    .removeIf(gauges -> gauges.stream()
                            .allMatch(gauge -> gauge.correlations().isEmpty()));
            bySeries.forEach((series, gauges) ->
                    figures.add(matrix("correlations-" + (figures.size() + 1), run, series, gauges)));
        }
        return figures;
    }

    private Figure matrix(String id, Findings.Run run, String series, List<LastState.Gauge> gauges) {
        List<String> labels = gauges.stream().map(LastState.Gauge::label).toList();
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < gauges.size(); row++) {
            for (int column = 0; column < gauges.size(); column++) {
                marks.add(Mark.tile(column, row, between(gauges, row, column)));
            }
        }
        Message title = (findings.runs().size() > 1
                        ? Message.of("report-correlations-by", "Correlations: {series}, by {observer}")
                                .with("observer", run.name())
                        : Message.of("report-correlations-series", "Correlations: {series}"))
                .with("series", Units.Quantity.inLowerCase(series));
        Message neighbours = Texts.clauses(IntStream.range(1, gauges.size())
                .mapToObj(i -> Message.of("report-correlation-of-pair", "{one} and {other}: {value,2}")
                        .with("one", labels.get(i - 1))
                        .with("other", labels.get(i))
                        .with("value", between(gauges, i, i - 1))));
        Axis classes = Axis.ofLabels(Message.of("report-class", "Class"), Texts.ofAll(labels), MOST_LABELS);
        return new Figure(
                id,
                Texts.NONE,
                new Panel.Size(Panel.Size.LARGE.width(), 84 + Math.min(280, 30 * labels.size())),
                List.of(new Panel(
                        title,
                        classes,
                        classes,
                        marks,
                        Message.of("report-between-classes", "{title}. Between classes {pairs}.")
                                .with("title", title)
                                .with("pairs", neighbours))),
                List.of(),
                run.alarm().stream().toList());
    }

    private static double between(List<LastState.Gauge> gauges, int one, int other) {
        List<Double> earlier = gauges.get(Math.max(one, other)).correlations();
        return one == other ? 1 : earlier.isEmpty() ? 0 : earlier.get(Math.min(one, other));
    }
}
