package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Headline;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.text.Words;

/** The tables of a report. */
record Grids(Findings findings) {
    /** The observers side by side. One that is not ok shows no size. */
    Grid observers(Map<Findings.Run, StockSize> sizes) {
        List<Headline> columns =
                Headline.in(findings.runs().stream().map(Findings.Run::verdict).toList());
        List<String> headings = new ArrayList<>(List.of("Observer", "Status", "Last stock", "Limits"));
        columns.forEach(
                column -> headings.add(Character.toUpperCase(column.heading().charAt(0))
                        + column.heading().substring(1)));
        return new Grid(
                "",
                headings,
                sizes.entrySet().stream()
                        .map(entry -> {
                            Findings.Run run = entry.getKey();
                            StockSize size = entry.getValue();
                            return Stream.concat(
                                            Stream.of(
                                                    Grid.text(run.name()),
                                                    Grid.status(run),
                                                    Grid.number(
                                                            run.isOk()
                                                                    ? (size.name()
                                                                                            .equals(Totals.NUMBERS)
                                                                                    ? ""
                                                                                    : size.quantity()
                                                                                                    .brief() + " ")
                                                                            + Amounts.of(size.value())
                                                                    : "–"),
                                                    Grid.number(
                                                            run.isOk()
                                                                    ? Amounts.range(size.lower(), size.upper())
                                                                    : "–")),
                                            columns.stream().map(column -> Grid.number(column.of(run.verdict()))))
                                    .toList();
                        })
                        .toList());
    }

    List<Grid> checklists() {
        return findings.runs().stream()
                .map(run -> new Grid(
                        run.label(),
                        List.of("Check", "Verdict", "Finding"),
                        run.verdict().checks().stream()
                                .map(check -> List.of(
                                        Grid.text(check.subject().text()),
                                        new Grid.Cell(markOf(check.grade()), "grade " + Words.of(check.grade())),
                                        Grid.text(check.finding().text())))
                                .toList()))
                .toList();
    }

    private static String markOf(Check.Grade grade) {
        return switch (grade) {
            case PASS -> "✓ pass";
            case CAUTION -> "! caution";
            case FAIL -> "✗ fail";
            case NONE -> "– does not apply";
        };
    }

    List<Grid> parameters() {
        return findings.runs().stream()
                .filter(run -> !run.result().parameters().isEmpty())
                .map(run -> new Grid(
                        run.label(),
                        List.of("Parameter", "Estimate", "95% limits"),
                        run.result().parameters().stream()
                                .map(each -> List.of(
                                        Grid.text(each.name()),
                                        Grid.number(Amounts.of(each.estimate())),
                                        Grid.number(
                                                each.fixed() ? "fixed" : Amounts.range(each.lower(), each.upper()))))
                                .toList()))
                .toList();
    }
}
