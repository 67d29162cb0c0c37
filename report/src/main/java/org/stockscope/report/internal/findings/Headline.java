package org.stockscope.report.internal.findings;

import java.util.List;
import java.util.function.DoubleFunction;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/** A figure of a verdict that is worth a column, on the page and on the terminal. */
public record Headline(String figure, Message heading, DoubleFunction<Message> format) {
    private static final List<Headline> ALL = List.of(
            new Headline(Verdict.ERROR_GROWTH, Message.of("report-error-growth", "error growth"), Amounts::plain),
            new Headline(Verdict.K0, Message.of("report-agrees-from-k0", "agrees from (k0)"), Headline::time),
            new Headline(Verdict.AIC, Message.of("report-aic", "AIC"), aic -> Message.ofNumbers(Words.number(aic, 5))),
            new Headline(
                    Verdict.MEDIAN_RELATIVE_ERROR, Message.of("report-median-error", "median error"), Amounts::percent),
            new Headline(Verdict.SETTLING_TIME, Message.of("report-within-5-from", "within 5% from"), Headline::time),
            new Headline(Verdict.COVERAGE, Message.of("report-coverage", "coverage"), Amounts::percent));

    /** Those that any of the verdicts has. */
    public static List<Headline> in(List<Verdict> verdicts) {
        return ALL.stream()
                .filter(column -> verdicts.stream().anyMatch(verdict -> !Double.isNaN(verdict.figure(column.figure()))))
                .toList();
    }

    public Message of(Verdict verdict) {
        // An observer that stopped early would be credited for the few steps before.
        double value = verdict.status() == Status.OK
                        || List.of(Verdict.ERROR_GROWTH, Verdict.MEDIAN_RELATIVE_ERROR)
                                .contains(figure)
                ? verdict.figure(figure)
                : Double.NaN;
        return Double.isNaN(value) ? Texts.DASH : format.apply(value);
    }

    private static Message time(double time) {
        return time == Math.rint(time)
                ? Amounts.time(time)
                : Message.ofNumbers(Words.number(time, Math.abs(time) < 100 ? 3 : 6));
    }
}
