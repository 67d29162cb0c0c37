package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.internal.text.Words;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Headline;
import org.stockscope.report.internal.findings.PointNames;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.spi.Message;

/** The tables of a report. */
record Grids(Findings findings) {
    /** The observers side by side. One that is not ok shows no size. */
    Grid observers(Map<Findings.Run, StockSize> sizes) {
        List<Headline> columns =
                Headline.in(findings.runs().stream().map(Findings.Run::verdict).toList());
        List<Message> headings = new ArrayList<>(List.of(
                Message.of("report-observer", "Observer"),
                Message.of("report-status", "Status"),
                Message.of("report-last-stock", "Last stock"),
                Message.of("report-limits", "Limits")));
        columns.forEach(column -> headings.add(Texts.capital(column.heading())));
        return new Grid(
                Texts.NONE,
                headings,
                sizes.entrySet().stream()
                        .map(entry -> {
                            Findings.Run run = entry.getKey();
                            StockSize size = entry.getValue();
                            return Stream.concat(
                                            Stream.of(
                                                    Grid.text(Message.ofText(run.name())),
                                                    Grid.status(run.verdict()
                                                            .status()
                                                            .word()),
                                                    Grid.number(run.isOk() ? lastStock(size) : Texts.DASH),
                                                    Grid.number(
                                                            run.isOk()
                                                                    ? Amounts.range(size.lower(), size.upper())
                                                                    : Texts.DASH)),
                                            columns.stream().map(column -> Grid.number(column.of(run.verdict()))))
                                    .toList();
                        })
                        .toList());
    }

    List<Grid> checklists() {
        return findings.runs().stream()
                .map(run -> new Grid(
                        run.label(),
                        List.of(
                                Message.of("report-check", "Check"),
                                Message.of("report-verdict", "Verdict"),
                                Message.of("report-finding", "Finding")),
                        run.verdict().checks().stream()
                                .map(check -> List.of(
                                        Grid.text(check.subject()),
                                        new Grid.Cell(markOf(check.grade()), "grade " + Words.of(check.grade())),
                                        Grid.text(check.finding())))
                                .toList()))
                .toList();
    }

    private static Message markOf(Check.Grade grade) {
        return switch (grade) {
            case PASS -> Message.of("report-pass", "✓ pass");
            case CAUTION -> Message.of("report-caution", "! caution");
            case FAIL -> Message.of("report-fail", "✗ fail");
            case NONE -> Message.of("report-does-not-apply", "– does not apply");
        };
    }

    List<Grid> parameters() {
        return findings.runs().stream()
                .filter(run -> !run.result().parameters().isEmpty())
                .map(run -> new Grid(
                        run.label(),
                        List.of(
                                Message.of("report-parameter", "Parameter"),
                                Message.of("report-estimate", "Estimate"),
                                Message.of("report-95-limits", "95% limits")),
                        run.result().parameters().stream()
                                .map(each -> List.of(
                                        Grid.text(Message.ofText(each.name())),
                                        Grid.number(Amounts.of(each.estimate())),
                                        Grid.number(
                                                each.fixed()
                                                        ? Message.of("report-fixed", "fixed")
                                                        : Amounts.range(each.lower(), each.upper()))))
                                .toList()))
                .toList();
    }

    /** Reference points by name, each with its value as {@code shown} gives it. */
    static Grid points(
            Map<String, Double> points, BiFunction<String, Double, Message> shown, Function<String, Message> meaning) {
        return new Grid(
                Texts.NONE,
                List.of(
                        Message.of("report-point", "Point"),
                        Message.of("report-value", "Value"),
                        Message.of("report-meaning", "Meaning")),
                points.entrySet().stream()
                        .map(point -> List.of(
                                Grid.text(PointNames.shown(point.getKey())),
                                Grid.number(
                                        point.getValue().isNaN()
                                                ? Message.of("report-none", "none")
                                                : shown.apply(point.getKey(), point.getValue())),
                                Grid.text(meaning.apply(point.getKey()))))
                        .toList());
    }

    private static Message lastStock(StockSize size) {
        Message amount = Amounts.of(size.value());
        return size.name().equals(Totals.NUMBERS)
                ? amount
                : Texts.spaced(size.quantity().brief(), amount);
    }
}
