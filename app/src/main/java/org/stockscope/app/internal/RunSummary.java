package org.stockscope.app.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.advice.Forecast;
import org.stockscope.engine.internal.results.ResultFiles;
import org.stockscope.engine.internal.run.Assessment;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.stock.Names;
import org.stockscope.text.Words;
import org.stockscope.stock.Quantities;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.findings.Headline;
import org.stockscope.report.internal.findings.Units;

/** What {@code run} prints: each observer's figures, the last stock of those that can be used, and the warnings. */
record RunSummary(ResultFiles results, Terminal out) {

    void print() {
        out.line(results.plan().name());
        out.line("");
        if (!results.runs().isEmpty()) {
            printVerdicts();
            printLastStock(results.runs().stream()
                    .filter(run -> verdict(run).status() == Status.OK)
                    .toList());
            results.assessments().forEach(this::printAdvice);
        }
        results.provenance().warnings().forEach(warning -> out.paragraph("Warning: ", warning));
        for (Runner.Run run : results.runs()) {
            // The reason for a status that is not ok leads the warnings, and goes to standard error.
            verdict(run).warnings().stream()
                    .skip(verdict(run).status() == Status.OK ? 0 : 1)
                    .forEach(warning -> out.paragraph("Warning: ", run.name() + ": " + warning));
        }
    }

    private void printVerdicts() {
        List<Headline> columns =
                Headline.in(results.runs().stream().map(RunSummary::verdict).toList());
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(columns.stream().map(Headline::heading), "observer", "status"));
        results.runs()
                .forEach(run -> rows.add(row(
                        columns.stream().map(column -> column.of(verdict(run))),
                        run.name(),
                        verdict(run).status().toString())));
        out.table(rows, 2);
        out.line("");
    }

    private void printLastStock(List<Runner.Run> usable) {
        if (usable.isEmpty()) {
            return;
        }
        Timeline shared = usable.stream()
                .map(run -> run.result().stock().values().times())
                .min(Comparator.comparingInt(Timeline::size))
                .orElseThrow();
        int last = shared.size() - 1;
        Map<String, Map<String, String>> cells = new LinkedHashMap<>();
        usable.stream()
                .filter(run -> run.problem().classes().size() > 1)
                .forEach(run ->
                        addCells(cells, run.name(), "class ", run.result().stock(), last));
        usable.forEach(run ->
                addCells(cells, run.name(), "", run.totals(results.evidence().data()), last));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(usable.stream().map(Runner.Run::name), "at time " + Words.time(shared.last())));
        cells.forEach((label, byObserver) ->
                rows.add(row(usable.stream().map(run -> byObserver.getOrDefault(run.name(), "-")), label)));
        out.table(rows, 1);
        if (results.plan().units().containsKey("numbers")) {
            Units units = Units.of(results.plan().units());
            out.line(Stream.concat(
                            units.numbers().map(unit -> "stock in " + unit).stream(),
                            units
                                    .biomass()
                                    .filter(unit -> units.weight().isPresent())
                                    .map(unit -> "weights in " + unit)
                                    .stream())
                    .collect(Collectors.joining(", ", "(", ")")));
        }
        out.line("");
    }

    private void printAdvice(Assessment assessment) {
        String lead = results.runs().size() > 1 ? assessment.run().name() + ", " : "";
        printFigures(lead + "Mohn's rho: ", verdict(assessment.run()).figuresUnder(Verdict.MOHNS_RHO));
        printFigures(lead + "reference points: ", verdict(assessment.run()).figuresUnder(Verdict.REFERENCE_POINTS));
        List<Forecast> options = assessment.advice().forecasts();
        if (options.isEmpty()) {
            return;
        }
        TimeSeries first = options.get(0).asAsked().values();
        List<String> shown = Stream.of(Totals.CATCH, Totals.FBAR, Quantities.sizeAmong(first.columns()), Names.RISK)
                .filter(first.columns()::contains)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                shown.stream(),
                lead + "forecast for " + Words.time(first.times().last())));
        for (Forecast option : options) {
            double[] values = option.totals().values().row(first.times().size() - 1);
            rows.add(row(
                    shown.stream()
                            .map(name -> values[first.columns().indexOf(name)])
                            .map(value -> value.isNaN() ? "-" : Words.number(value)),
                    option.option()
                            + option.flaw()
                                    .map(flaw -> " (" + flaw.inWords() + ")")
                                    .orElse("")));
        }
        out.table(rows, 1);
        out.line("");
    }

    private void printFigures(String lead, Map<String, Double> figures) {
        if (!figures.isEmpty()) {
            out.paragraph(
                    lead,
                    figures.entrySet().stream()
                            .map(each -> each.getKey() + " "
                                    + (each.getValue().isNaN() ? "none" : Words.number(each.getValue(), 3)))
                            .collect(Collectors.joining(", ")));
            out.line("");
        }
    }

    private static void addCells(
            Map<String, Map<String, String>> cells, String observer, String prefix, Estimates estimates, int k) {
        List<String> labels = estimates.values().columns();
        for (int i = 0; i < labels.size(); i++) {
            String limits =
                    estimates.hasLimits() ? " (" + Words.range(estimates.lower(k, i), estimates.upper(k, i)) + ")" : "";
            cells.computeIfAbsent(prefix + labels.get(i), label -> new HashMap<>())
                    .put(observer, Words.number(estimates.values().get(k, i)) + limits);
        }
    }

    private static List<String> row(Stream<String> cells, String... labels) {
        return Stream.concat(Stream.of(labels), cells).toList();
    }

    private static Verdict verdict(Runner.Run run) {
        return run.result().verdict();
    }
}
