package org.stockscope.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.ResultTable;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** A section for each of an observer's analyses that has no layout of its own: its charts, and the first rows of its tables. */
record AnalysisSections(Findings findings, Findings.Run run, String suffix) {
    private static final Set<String> LAID_OUT = Set.of(
            Chart.PEELS,
            Chart.WITHOUT_SURVEYS,
            Chart.PER_RECRUIT,
            Chart.CATCH_OPTIONS,
            Chart.STOCK_RECRUIT,
            Chart.LONG_RUN);
    private static final int MOST_ROWS = 20;

    Stream<Section> all() {
        List<String> names = List.copyOf(run.analyses().keySet());
        // Numbered, not named: a plugin's text never becomes a path.
        return IntStream.range(0, names.size())
                .mapToObj(i -> section(
                        "analysis-" + (i + 1) + suffix,
                        names.get(i),
                        requireNonNull(run.analyses().get(names.get(i)))));
    }

    private Section section(String id, String name, AnalysisResult result) {
        List<Chart> charts = result.charts().stream()
                .filter(chart -> !LAID_OUT.contains(chart.name()))
                .toList();
        List<ResultTable> tables = charts.size() < result.charts().size()
                        || result.tables().stream()
                                .anyMatch(table -> table.name().equals(Names.ADVICE_COMPONENTS))
                ? List.of()
                : result.tables();

        // Where there is a figure, the first rows of a table add nothing. Process residuals are drawn beside the
        // others.
        boolean drawn = !result.plots().isEmpty()
                || (tables.stream().anyMatch(table -> table.name().equals("process_residuals"))
                        && !run.result().processResiduals().isEmpty());
        return Section.of(
                        id,
                        findings.titleFor(
                                drawn
                                        ? titleOf(name)
                                        : Message.of("report-analysis-name", "Analysis {name}")
                                                .with("name", name),
                                run))
                .withFigures(Stream.concat(
                                IntStream.range(0, charts.size())
                                        .mapToObj(i -> figure(id + "-chart-" + (i + 1), charts.get(i))),
                                IntStream.range(0, result.plots().size())
                                        .mapToObj(i -> PlotFigure.of(
                                                id + "-plot-" + (i + 1),
                                                result.plots().get(i),
                                                findings,
                                                run)))
                        .flatMap(Optional::stream)
                        .toList())
                .withGrids(tables.stream()
                        .filter(table -> !drawn)
                        .flatMap(table -> new TableCells(table, MOST_ROWS).grid())
                        .toList());
    }

    private Optional<Figure> figure(String id, Chart chart) {
        List<Scenario> all = chart.scenarios();
        TimeFigure figure = new TimeFigure(findings, chart.axis());
        all.stream()
                .flatMap(each -> each.totals().values().columns().stream())
                .distinct()
                .forEach(name -> {
                    Units.Quantity quantity = Units.Quantity.of(name);
                    figure.panel(
                            quantity.title(),
                            quantity.title().text().equals(name)
                                    ? quantity.title()
                                    : quantity.axisTitle(findings.units()),
                            IntStream.range(0, all.size())
                                    .filter(i -> all.get(i)
                                            .totals()
                                            .values()
                                            .columns()
                                            .contains(name))
                                    .mapToObj(i -> Trace.of(
                                                    Findings.labelOf(all.get(i)),
                                                    all.get(i).isOk(),
                                                    Pen.number(i),
                                                    all.get(i).totals(),
                                                    all.get(i)
                                                            .totals()
                                                            .values()
                                                            .columns()
                                                            .indexOf(name))
                                            .map(trace -> all.get(i).isOk() ? trace.whole() : trace)));
                });
        return figure.flaggedAs(run).figure(id, chart.title(), DoubleStream.empty());
    }

    /** A plugin's analysis goes by its key. */
    private static Message titleOf(String name) {
        return switch (name) {
            case "hindcast" -> Message.of("report-hindcast", "Hindcast");
            case "jitter" -> Message.of("report-jitter", "Jitter");
            case "profile" -> Message.of("report-profile", "Profile");
            case "self_test" -> Message.of("report-self-test", "Self test");
            case "process_residuals" -> Message.of("report-process-residuals", "Process residuals");
            default -> Texts.capital(Message.ofText(name.replace('_', ' ')));
        };
    }
}
