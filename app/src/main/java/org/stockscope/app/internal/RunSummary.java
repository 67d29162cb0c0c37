package org.stockscope.app.internal;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.internal.text.Words;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Headline;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;
import org.stockscope.text.Language;

/** What {@code run} prints: each observer's figures, the last stock of those that can be used, and the warnings. */
record RunSummary(Experiment experiment, Outcome outcome, Terminal out) {
    /** The codes of the warnings about a forecast's options that are left out or not ok. */
    private static final Set<String> SHORTFALLS = Set.of(
            "option-left-out",
            "table-lacks-advice",
            "option-without-advice",
            "option-diverged",
            "option-flawed",
            "option-in-doubt",
            "option-rests-on-later-years");

    private static final Message RHO = Message.of("report-mohn-rho", "Mohn's rho");

    void print() {
        List<String> observers = outcome.observers();
        out.line(experiment.name());
        out.line("");
        if (!observers.isEmpty()) {
            printVerdicts();
            printLastStock(observers.stream()
                    .filter(observer -> verdict(observer).status() == Status.OK
                            && outcome.result(observer).hasStock())
                    .toList());
            observers.forEach(this::printAdvice);
        }
        Language language = experiment.language();
        outcome.warningMessages().forEach(warning -> out.paragraph(Leads.warning(language), warning.in(language)));
        experiment.noteMessages().forEach(note -> out.paragraph(Leads.note(language), note.in(language)));
        for (String observer : observers) {
            // The reason for a status that is not ok leads the warnings, and goes to standard error.
            verdict(observer).warningMessages().stream()
                    .skip(verdict(observer).status() == Status.OK ? 0 : 1)
                    .forEach(
                            warning -> out.paragraph(Leads.warning(language), Leads.from(observer, warning, language)));
        }
    }

    /** What even a quiet run must say, since no status or exit code shows it. */
    Stream<String> shortfalls() {
        return outcome.observers().stream()
                .flatMap(observer -> verdict(observer).warningMessages().stream()
                        .filter(warning -> SHORTFALLS.contains(warning.code()))
                        .map(warning -> Leads.from(observer, warning, experiment.language())));
    }

    private void printVerdicts() {
        List<Headline> columns =
                Headline.in(outcome.observers().stream().map(this::verdict).toList());
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                columns.stream().map(column -> shown(column.heading())),
                shown(Message.of("report-observer-column", "observer")),
                shown(Message.of("report-status-column", "status"))));
        outcome.observers()
                .forEach(observer -> rows.add(row(
                        columns.stream().map(column -> shown(column.of(verdict(observer)))),
                        observer,
                        shown(verdict(observer).status().word()))));
        out.table(rows, 2);
        out.line("");
    }

    private void printLastStock(List<String> usable) {
        if (usable.isEmpty()) {
            return;
        }
        Timeline shared = usable.stream()
                .map(observer -> stock(observer).values().times())
                .min(Comparator.comparingInt(Timeline::size))
                .orElseThrow();
        int last = shared.size() - 1;
        Map<String, Map<String, String>> cells = new LinkedHashMap<>();
        usable.stream()
                .filter(observer -> stock(observer).values().columns().size() > 1)
                .forEach(observer -> addCells(
                        cells, observer, shown(Message.of("lead-of-class", "class")) + " ", stock(observer), last));
        usable.forEach(observer -> addCells(cells, observer, "", outcome.totals(observer), last));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                usable.stream(),
                shown(Message.of("report-at-time", "at time {time,time}").with("time", shared.last()))));
        cells.forEach((label, byObserver) ->
                rows.add(row(usable.stream().map(observer -> byObserver.getOrDefault(observer, "-")), label)));
        out.table(rows, 1);
        if (experiment.units().containsKey("numbers")) {
            Units units = Units.of(experiment.units());
            out.line(Stream.concat(
                            units
                                    .numbers()
                                    .map(unit -> shown(Message.of("stock-in-unit", "stock in {unit}")
                                            .with("unit", unit)))
                                    .stream(),
                            units
                                    .biomass()
                                    .filter(unit -> units.weight().isPresent())
                                    .map(unit -> shown(Message.of("weights-in-unit", "weights in {unit}")
                                            .with("unit", unit)))
                                    .stream())
                    .collect(Collectors.joining(", ", "(", ")")));
        }
        out.line("");
    }

    private void printAdvice(String observer) {
        String lead = outcome.observers().size() > 1 ? observer + ", " : "";
        List<Message> answer = Stream.concat(
                        outcome.result(observer).answer().stream(),
                        verdict(observer).noteMessages().stream()
                                .filter(note -> note.code().equals(Names.EMPIRICAL_ADVICE)))
                .filter(unused -> verdict(observer).status() == Status.OK)
                .toList();
        answer.forEach(
                sentence -> out.paragraph(outcome.observers().size() > 1 ? observer + ": " : "", shown(sentence)));
        answer.stream().limit(1).forEach(unused -> out.line(""));
        Message rho = verdict(observer).noteMessages().stream()
                .filter(note -> note.code().equals("rho-years"))
                .map(note ->
                        List.of(requireNonNull(note.arguments().get("years")).split(", ", -1)))
                .map(years -> years.size() < 6
                        ? String.join(", ", years)
                        : shown(range(years.get(0), years.get(years.size() - 1))))
                .map(years -> Texts.qualified(RHO, Message.ofText(years)))
                .findFirst()
                .orElse(RHO);
        printFigures(lead, rho, verdict(observer).figuresUnder(Verdict.MOHNS_RHO));
        outcome.analyses(observer).values().stream()
                .filter(analysis -> !analysis.plots().isEmpty())
                .flatMap(analysis -> analysis.verdict().checks().stream())
                .forEach(check -> out.paragraph(
                        lead + heading(Message.of("report-check", "Check")),
                        shown(Texts.labelled(
                                Texts.qualified(check.subject(), wordOf(check.grade())),
                                Texts.sentence(check.finding())))));
        printFigures(
                lead,
                Message.of("lead-of-points", "reference points"),
                verdict(observer).figuresUnder(Verdict.REFERENCE_POINTS));
        printFigures(
                lead,
                Message.of("lead-of-stochastic-points", "stochastic points"),
                verdict(observer).figuresUnder(Verdict.STOCHASTIC_POINTS));
        AnalysisResult.chartIn(outcome.analyses(observer).values(), Chart.CATCH_OPTIONS)
                .ifPresent(options -> printOptions(lead, options));
    }

    /** As in the report: the fishing of the advice year, and the stock that it leaves. */
    private void printOptions(String lead, Chart options) {
        TimeSeries first = options.scenarios().get(0).totals().values();
        int year = options.marks().getOrDefault(Chart.INTERIM_YEARS, 0.0).intValue();
        Map<String, ToDoubleFunction<Scenario>> columns = new LinkedHashMap<>();
        Stream.of(Totals.CATCH, Totals.LANDINGS, Totals.FBAR)
                .filter(first.columns()::contains)
                .forEach(name -> columns.put(name, option -> option.at(year, name)));
        Stream.of(Quantities.sizeAmong(first.columns()), Names.RISK)
                .filter(first.columns()::contains)
                .forEach(name -> columns.put(
                        name + " " + Words.time(first.times().at(year + 1)), option -> option.at(year + 1, name)));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                columns.keySet().stream(),
                lead
                        + shown(Message.of("lead-of-forecast", "forecast for {year,time}")
                                .with("year", first.times().at(year)))));
        options.scenarios()
                .forEach(option -> rows.add(row(
                        columns.values().stream()
                                .map(column -> column.applyAsDouble(option))
                                .map(value -> value.isNaN() ? "-" : number(value, 4)),
                        shown(Findings.labelOfOption(option)))));
        out.table(rows, 1);
        out.line("");
    }

    private void printFigures(String lead, Message title, Map<String, Double> figures) {
        if (!figures.isEmpty()) {
            out.paragraph(
                    lead + heading(title),
                    figures.entrySet().stream()
                            .map(each -> each.getKey() + " "
                                    + (each.getValue().isNaN()
                                            ? shown(Message.of("no-value", "none"))
                                            : number(each.getValue(), 3)))
                            .collect(Collectors.joining(
                                    experiment.language().template("language.between-numbers", ", "))));
            out.line("");
        }
    }

    private void addCells(
            Map<String, Map<String, String>> cells, String observer, String prefix, Estimates estimates, int k) {
        List<String> labels = estimates.values().columns();
        for (int i = 0; i < labels.size(); i++) {
            String limits = estimates.hasLimits()
                    ? " ("
                            + shown(range(
                                    number(Words.rounded(estimates.lower(k, i), RoundingMode.FLOOR), 4),
                                    number(Words.rounded(estimates.upper(k, i), RoundingMode.CEILING), 4)))
                            + ")"
                    : "";
            cells.computeIfAbsent(prefix + labels.get(i), label -> new HashMap<>())
                    .put(observer, number(estimates.values().get(k, i), 4) + limits);
        }
    }

    private static Message wordOf(Check.Grade grade) {
        return switch (grade) {
            case PASS -> Message.of("grade-pass", "pass");
            case CAUTION -> Message.of("grade-caution", "caution");
            case FAIL -> Message.of("grade-fail", "fail");
            case NONE -> Message.of("grade-none", "none");
        };
    }

    private static Message range(String first, String last) {
        return Message.of("report-range", "{lower} to {upper}")
                .with("lower", first)
                .with("upper", last);
    }

    private String heading(Message title) {
        return shown(Texts.labelled(title, Texts.NONE));
    }

    private String number(double value, int digits) {
        return experiment.language().numbers(Words.number(value, digits));
    }

    private String shown(Message message) {
        return message.in(experiment.language());
    }

    private static List<String> row(Stream<String> cells, String... labels) {
        return Stream.concat(Stream.of(labels), cells).toList();
    }

    private Verdict verdict(String observer) {
        return outcome.result(observer).verdict();
    }

    private Estimates stock(String observer) {
        return outcome.result(observer).stock();
    }
}
