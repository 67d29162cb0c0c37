package org.stockscope.report.internal.findings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
        Map<Message, Function<Fit, Message>> columns = new LinkedHashMap<>();
        BiConsumer<Message, Function<Fit, Optional<Message>>> add = (heading, cell) -> {
            if (fits.stream().anyMatch(fit -> cell.apply(fit).isPresent())) {
                columns.put(heading, cell.andThen(text -> text.orElse(Texts.DASH)));
            }
        };
        columns.put(Message.of("report-run-column", "run"), fit -> Message.ofText(fit.label()));
        columns.put(Message.of("report-status-column", "status"), fit -> Statuses.wordOf(fit.status()));
        fits.stream()
                .flatMap(fit -> StudyFindings.Column.valuesIn(fit.figures()).keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(column -> column.figure().equals(Verdict.LOG_LIKELIHOOD)))
                .forEach(column -> add.accept(
                        column.heading(),
                        fit -> finite(fit.figure(column.figure())).map(column::shown)));
        add.accept(
                Message.of("report-aic", "AIC"),
                fit -> finite(fit.figure(Verdict.AIC)).map(aic -> Amounts.fixed(aic, 1)));
        add.accept(
                Message.of("report-same-data", "same data"),
                fit -> Optional.of(fit.group())
                        .filter(group -> !group.isEmpty())
                        .map(Message::ofText));
        add.accept(
                Message.of("report-delta-aic", "ΔAIC"),
                fit -> finite(deltaAic(fit)).map(delta -> Amounts.fixed(delta, 1)));
        add.accept(
                Message.of("report-mohn-rho", "Mohn's rho"),
                fit -> finite(fit.rho()).map(Amounts::rough));
        add.accept(
                Message.of("report-advised-catch", "advised catch"),
                fit -> finite(fit.figure(Verdict.ADVICE + "catch")).map(Amounts::of));
        return Stream.concat(
                        Stream.of(List.copyOf(columns.keySet())),
                        fits.stream()
                                .map(fit -> columns.values().stream()
                                        .map(cell -> cell.apply(fit))
                                        .toList()))
                .toList();
    }

    private static Optional<Double> finite(double value) {
        return Optional.of(value).filter(Double::isFinite);
    }
}
