package org.stockscope.report.internal.run;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** How one observer's totals move when years or surveys are left out. */
record RefitSection(Findings findings, Findings.Run run, String suffix) {
    private static final int YEARS_BEFORE_PEELS = 15;

    Section retrospective() {
        List<Scenario> peels = run.scenarios(Chart.PEELS);
        // The ends of the peels are what matters, so a long history is left out.
        double since = findings.data().times().last() - YEARS_BEFORE_PEELS - peels.size();
        List<List<Grid.Cell>> rho = run.verdict().figuresUnder(Verdict.MOHNS_RHO).entrySet().stream()
                .filter(each -> shown().contains(each.getKey()))
                .map(each -> List.of(
                        Grid.text(Units.Quantity.of(each.getKey()).title()),
                        Grid.number(Amounts.rough(each.getValue()))))
                .toList();
        return Section.of(
                        "retrospective" + suffix,
                        findings.titleFor(Message.of("report-retrospective", "Retrospective"), run),
                        Stream.concat(
                                        Stream.of(
                                                Message.of(
                                                        "report-about-retrospective",
                                                        "Each refit lacks one more last year. Mohn's rho is the mean relative difference of their ends from the whole run; above 0, the stock has tended to look larger than it later proved.")),
                                        run.verdict().noteMessages().stream()
                                                .filter(note -> note.code().equals("rho-years")))
                                .toArray(Message[]::new))
                .withFigures(figures(
                        "retrospective",
                        peels,
                        since,
                        peel -> Message.of("report-peel-label", "peel {label}").with("label", Findings.labelOf(peel))))
                .withGrids(
                        rho.isEmpty()
                                ? List.of()
                                : List.of(new Grid(
                                        Texts.NONE,
                                        List.of(
                                                Message.of("report-quantity", "Quantity"),
                                                Message.of("report-mohn-rho", "Mohn's rho")),
                                        rho)));
    }

    Section leaveOneOut() {
        return Section.of(
                        "leave-one-out" + suffix,
                        findings.titleFor(Message.of("report-without-each-survey", "Without each survey"), run))
                .withFigures(figures(
                        "leave-one-out",
                        run.scenarios(Chart.WITHOUT_SURVEYS),
                        Double.NEGATIVE_INFINITY,
                        refit -> Message.of("report-without-survey", "without {survey}")
                                .with("survey", Findings.labelOf(refit))));
    }

    private List<String> shown() {
        TimeSeries totals = run.totals().get().values();
        return Stream.of(totals.columns().get(Quantities.sizeIn(totals)), Totals.FBAR, Totals.RECRUITMENT)
                .filter(totals.columns()::contains)
                .toList();
    }

    /** The whole fit, and a line for each refit. */
    private List<Figure> figures(String id, List<Scenario> refits, double since, Function<Scenario, Message> label) {
        if (refits.isEmpty()) {
            return List.of();
        }
        Estimates whole = run.totals().get();
        double from = Math.max(findings.data().times().at(0), since);
        TimeFigure figure = new TimeFigure(findings);
        for (String name : shown()) {
            Units.Quantity quantity = Units.Quantity.of(name);
            int column = whole.values().columns().indexOf(name);
            figure.panel(
                    quantity.title(),
                    quantity.axisTitle(findings.units()),
                    Stream.concat(
                            Stream.of(Trace.of(run, Pen.SOLID, whole.from(from), column)),
                            IntStream.range(0, refits.size())
                                    .mapToObj(i -> Trace.of(
                                            label.apply(refits.get(i)),
                                            refits.get(i).isOk(),
                                            Pen.number(i),
                                            Estimates.of(refits.get(i).totals().values())
                                                    .from(from),
                                            column))));
        }
        return figure.figure(id + suffix, Texts.NONE, DoubleStream.empty()).stream()
                .toList();
    }
}
