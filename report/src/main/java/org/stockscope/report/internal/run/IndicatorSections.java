package org.stockscope.report.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Check;
import org.stockscope.observer.Plot;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** What an observer shows of its own accord, and the advice that a rule takes from its indicators. */
record IndicatorSections(Findings findings, Findings.Run run, String suffix) {
    /** The sentences for the top of the report. */
    List<Message> answer() {
        List<Check> doubts = run.graded(Check.Grade.FAIL, Check.Grade.CAUTION);
        return Stream.of(
                        run.verdict().noteMessages().stream()
                                .filter(note -> note.code().equals(Names.EMPIRICAL_ADVICE))
                                .limit(1),
                        run.result().answer().stream(),
                        Stream.of(Answer.withCare(doubts)).filter(unused -> !doubts.isEmpty()))
                .flatMap(part -> part)
                .toList();
    }

    Stream<Section> all() {
        List<Plot> plots = run.result().plots();
        return Stream.of(
                Section.of(
                                "components" + suffix,
                                findings.titleFor(
                                        Message.of("report-how-advice-comes-about", "How the advice comes about"), run))
                        .withGrids(run.analyses().values().stream()
                                .flatMap(analysis -> analysis.tables().stream())
                                .filter(table -> table.name().equals(Names.ADVICE_COMPONENTS))
                                .flatMap(IndicatorSections::byOption)
                                .toList()),
                Section.of("indicators" + suffix, findings.titleFor(Message.of("report-indicators", "Indicators"), run))
                        .withFigures(IntStream.range(0, plots.size())
                                .mapToObj(i -> PlotFigure.of(
                                        "indicators" + suffix + "-plot-" + (i + 1), plots.get(i), findings, run))
                                .flatMap(Optional::stream)
                                .toList()));
    }

    private static Stream<Grid> byOption(ResultTable table) {
        return new TableCells(table, Integer.MAX_VALUE)
                .rows().stream()
                        .collect(Collectors.groupingBy(
                                row -> row.get(0).text(),
                                LinkedHashMap::new,
                                Collectors.mapping(
                                        row -> List.of(row.get(2), row.get(4), row.get(3)), Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(option -> new Grid(
                                option.getKey(),
                                List.of(
                                        Message.of("report-component", "Component"),
                                        Message.of("report-meaning", "Meaning"),
                                        Message.of("report-value", "Value")),
                                option.getValue()));
    }
}
