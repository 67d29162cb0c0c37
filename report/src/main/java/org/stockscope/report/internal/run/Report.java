package org.stockscope.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.observer.Check;
import org.stockscope.observer.Result;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.page.Page;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** A run's page: its answer, and its sections in their order. */
public final class Report {

    private final Findings findings;
    private final Map<Findings.Run, StockSize> sizes = new LinkedHashMap<>();

    private Report(Findings findings) {
        this.findings = findings;
        findings.ofStocks()
                .runs()
                .forEach(run -> sizes.put(run, StockSize.of(run, findings.data().times())));
    }

    /** The text of each file, by name. */
    public static Map<String, String> files(Findings findings, Language language) {
        return of(findings).files(language);
    }

    public static Page of(Findings findings) {
        return new Report(findings).page();
    }

    private Page page() {

        List<Page.Alarm> alarms = findings.runs().stream()
                .flatMap(run ->
                        run
                                .alarm()
                                .map(headline -> new Page.Alarm(
                                        headline,
                                        run.verdict().warningMessages().get(0)))
                                .stream())
                .toList();
        // Of those that can be used, one with limits gives the answer, and then the one with the fewest doubts.
        List<Message> ofStock = sizes.keySet().stream()
                .filter(Findings.Run::isOk)
                .min(Comparator.<Findings.Run, Boolean>comparing(
                                run -> !run.result().stock().hasLimits())
                        .thenComparingInt(run -> run.graded(Check.Grade.FAIL, Check.Grade.CAUTION)
                                .size()))
                .map(lead -> Answer.of(findings, lead, requireNonNull(sizes.get(lead))))
                .orElse(List.of());
        List<Message> ofIndicators = findings.runs().stream()
                .filter(run -> run.isOk() && !run.result().hasStock())
                .flatMap(run -> new IndicatorSections(findings, run, "").answer().stream())
                .toList();
        List<Message> answer = new ArrayList<>(ofStock);
        if (!ofStock.isEmpty() && !ofIndicators.isEmpty()) {
            answer.add(Message.of(
                    "report-second-opinion",
                    "What follows is a second opinion from other data and other assumptions, so it may disagree."));
        }
        answer.addAll(ofIndicators);
        return new Page(
                Message.ofText(findings.name()),
                alarms,
                answer.isEmpty() ? Answer.none(findings) : answer,
                sections().toList(),
                findings.provenance().version());
    }

    private Stream<Section> sections() {
        StockFigures stock = new StockFigures(findings.ofStocks());
        DataFigures data = new DataFigures(findings);
        Grids grids = new Grids(findings);
        boolean simulated = findings.isSimulated();
        Section observers = Section.of("observers", Message.of("report-observers", "Observers"))
                .withGrids(sizes.size() > (simulated ? 0 : 1) ? List.of(grids.observers(sizes)) : List.of());
        Section totals = Section.of(
                        "totals",
                        Message.of("report-stock-in-total", "The stock in total"),
                        findings
                                .truth()
                                .filter(truth -> !simulated)
                                .map(
                                        truth -> Message.of(
                                                "report-reference-totals-worked-out",
                                                "The reference's totals are worked out from its numbers, with this run's weights and mortality."))
                                .stream()
                                .toArray(Message[]::new))
                .withFigures(stock.totals());
        Section classes = Section.of(
                        "classes",
                        Message.of("report-stock-by-class", "The stock by class"),
                        Points.thins(findings.data().times())
                                ? new Message[] {
                                    Message.of(
                                            "report-this-run-long-so",
                                            "This run is long, so its figures show the least and the greatest value of each short stretch.")
                                }
                                : new Message[0])
                .withFigures(stock.stockByClass().stream().toList());
        Section errors = Section.of("error", Message.of("report-error", "Error"))
                .withFigures(
                        findings
                                .truth()
                                .filter(truth -> simulated)
                                .flatMap(truth -> stock.errors(truth.stock()))
                                .stream()
                                .toList());
        Section checklist = Section.of("checklist", Message.of("report-checklist", "Checklist"))
                .withGrids(grids.checklists());
        Section warnings = Section.warnings(Stream.concat(
                        findings.warnings().stream(),
                        ofEachRun(
                                run -> run.verdict().warningMessages().stream().skip(run.isOk() ? 0 : 1)))
                .toList());
        Stream<Section> head =
                simulated ? Stream.of(warnings, observers, classes, errors, totals) : Stream.of(totals, warnings);
        return Stream.concat(
                Stream.of(
                                head,
                                findings.runs().stream().flatMap(this::adviceOf),
                                simulated ? Stream.of(checklist) : Stream.of(checklist, observers, classes))
                        .flatMap(part -> part),
                Stream.of(
                        Section.of("fishing", Message.of("report-fishing-by-class", "Fishing by class"))
                                .withFigures(stock.fishingByClass().stream().toList()),
                        Section.of("fleets", Message.of("report-fleets", "Fleets"))
                                .withFigures(stock.fleets()),
                        Section.of(
                                        "observer-series",
                                        Message.of("report-observers-own-series", "The observers' own series"))
                                .withFigures(stock.ownSeries().stream().toList()),
                        Section.of("data", Message.of("report-data", "Data"))
                                .withFigures(data.coverage().filter(figure -> !simulated).stream()
                                        .toList()),
                        Section.of("fit", Message.of("report-observed-against-fitted", "Observed against fitted"))
                                .withFigures(data.fits()),
                        Section.of(
                                        "residuals",
                                        Message.of("report-residuals", "Residuals"),
                                        Message.of(
                                                "report-about-residuals",
                                                "Each observation against its forecast from all earlier ones. Runs of one sign, along a row, a column or a cohort, show where the model is wrong."))
                                .withFigures(data.residuals("residuals", Result::residuals)),
                        Section.of(
                                        "process-residuals",
                                        Message.of("report-process-residuals", "Process residuals"),
                                        Message.of(
                                                "report-about-process-residuals",
                                                "Each class and each F against what the model expects from the year before, along one random draw of the stock. They should look like noise."))
                                .withFigures(data.residuals("process-residuals", Result::processResiduals)),
                        Section.of(
                                        "correlations",
                                        Message.of(
                                                "report-correlations-between-classes", "Correlations between classes"),
                                        Message.of(
                                                "report-about-correlations",
                                                "How the errors of one series go together within a year, as the fit estimates it. Where they are strongly correlated, the classes count as few observations and not as many."))
                                .withFigures(new CorrelationFigures(findings).all()),
                        Section.of("parameters", Message.of("report-parameters", "Parameters"))
                                .withGrids(grids.parameters()),
                        Section.notes(Stream.concat(
                                        findings.notes().stream(),
                                        ofEachRun(run -> run.verdict().noteMessages().stream()
                                                .filter(note -> run.isOk())))
                                .toList()),
                        Section.inputs(findings.provenance())));
    }

    private Stream<Section> adviceOf(Findings.Run run) {
        int index = findings.runs().indexOf(run);
        String suffix = index == 0 ? "" : "-" + (index + 1);
        Stream<Section> own = new IndicatorSections(findings, run, suffix).all();
        if (!run.result().hasStock()) {
            return Stream.concat(own, new AnalysisSections(findings, run, suffix).all());
        }
        RefitSection refits = new RefitSection(findings, run, suffix);
        return Stream.concat(
                Stream.of(
                        new ForecastSection(findings, run, suffix).section(),
                        new PointsSection(findings, run, suffix).section(),
                        new StochasticSection(findings, run, suffix).section(),
                        refits.retrospective(),
                        refits.leaveOneOut()),
                Stream.concat(own, new AnalysisSections(findings, run, suffix).all()));
    }

    private Stream<Message> ofEachRun(Function<Findings.Run, Stream<Message>> sentences) {
        return findings.runs().stream()
                .flatMap(run -> sentences
                        .apply(run)
                        .map(sentence -> findings.runs().size() > 1
                                ? Texts.labelled(Message.ofText(run.name()), sentence)
                                : sentence));
    }
}
