package org.stockscope.report.internal.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/**
 * All that a comparison's report is made from.
 *
 * @param differences for each key in which the experiments differ, its value in each run
 */
public record ComparisonFindings(
        List<String> runs,
        List<Fit> fits,
        Map<String, List<String>> differences,
        List<Message> warnings,
        Units units,
        String version) {
    /**
     * One observer of one run.
     *
     * @param label what sets it apart from the others
     * @param figures those of its summary, and of its last state
     * @param group the letter that it shares with the fits to the same data; empty if it has no AIC to compare
     */
    public record Fit(
            String run,
            String observer,
            String label,
            String status,
            Estimates totals,
            Map<String, Double> figures,
            String group,
            List<Option> options) {
        public boolean isOk() {
            return status.equals(Status.OK.toString());
        }

        public double figure(String name) {
            return figures.getOrDefault(name, Double.NaN);
        }

        public String size() {
            return totals.values().columns().isEmpty()
                    ? ""
                    : totals.values().columns().get(Quantities.sizeIn(totals.values()));
        }

        public double rho() {
            return figure(Verdict.MOHNS_RHO + size());
        }
    }

    /** A catch option, in the advice year. */
    public record Option(String label, double year, double caught, String status) {}

    /** How far a fit's AIC lies above the least among those of its group. */
    public double deltaAic(Fit fit) {
        return fit.group().isEmpty()
                ? Double.NaN
                : fit.figure(Verdict.AIC)
                        - fits.stream()
                                .filter(each -> each.group().equals(fit.group()))
                                .mapToDouble(each -> each.figure(Verdict.AIC))
                                .min()
                                .orElseThrow();
    }

    /** The headings, then a row for each fit. Columns without any value are left out. */
    public List<List<Message>> table() {
        TableColumns<Fit> columns = new TableColumns<>();
        columns.add(Message.of("report-run-column", "run"), fit -> Message.ofText(fit.label()));
        columns.add(Message.of("report-status-column", "status"), fit -> Statuses.wordOf(fit.status()));
        fits.stream()
                .flatMap(fit -> StudyFindings.Column.valuesIn(fit.figures()).keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(column -> column.figure().equals(Verdict.LOG_LIKELIHOOD)))
                .forEach(column ->
                        columns.add(column.heading(), fit -> ifFinite(fit.figure(column.figure()), column::shown)));
        columns.add(
                Message.of("report-aic", "AIC"),
                fit -> ifFinite(fit.figure(Verdict.AIC), aic -> Amounts.fixed(aic, 1)));
        columns.add(
                Message.of("report-same-data", "same data"),
                fit -> fit.group().isEmpty() ? Texts.DASH : Message.ofText(fit.group()));
        columns.add(
                Message.of("report-delta-aic", "ΔAIC"),
                fit -> ifFinite(deltaAic(fit), delta -> Amounts.fixed(delta, 1)));
        columns.add(Message.of("report-mohn-rho", "Mohn's rho"), fit -> ifFinite(fit.rho(), Amounts::rough));
        columns.add(
                Message.of("report-advised-catch", "advised catch"),
                fit -> ifFinite(fit.figure(Verdict.ADVICE + "catch"), Amounts::of));
        return columns.rows(fits);
    }

    private static Message ifFinite(double value, DoubleFunction<Message> shown) {
        return Double.isFinite(value) ? shown.apply(value) : Texts.DASH;
    }
}
