package org.stockscope.report.internal.findings;

import java.util.List;
import java.util.function.DoubleFunction;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.text.Words;

/** A figure of a verdict that is worth a column, on the page and on the terminal. */
public record Headline(String figure, String heading, DoubleFunction<String> format) {
    private static final List<Headline> ALL = List.of(
            new Headline(Verdict.ERROR_GROWTH, "error growth", Words::number),
            new Headline(Verdict.K0, "agrees from (k0)", Headline::time),
            new Headline(Verdict.AIC, "AIC", aic -> Words.number(aic, 5)),
            new Headline(Verdict.MEDIAN_RELATIVE_ERROR, "median error", Words::percent),
            new Headline(Verdict.SETTLING_TIME, "within 5% from", Headline::time),
            new Headline(Verdict.COVERAGE, "coverage", Words::percent));

    /** Those that any of the verdicts has. */
    public static List<Headline> in(List<Verdict> verdicts) {
        return ALL.stream()
                .filter(column -> verdicts.stream().anyMatch(verdict -> !Double.isNaN(verdict.figure(column.figure()))))
                .toList();
    }

    public String of(Verdict verdict) {
        // An observer that stopped early would be credited for the few steps before.
        double value = verdict.status() == Status.OK
                        || List.of(Verdict.ERROR_GROWTH, Verdict.MEDIAN_RELATIVE_ERROR)
                                .contains(figure)
                ? verdict.figure(figure)
                : Double.NaN;
        return Double.isNaN(value) ? "–" : format.apply(value);
    }

    private static String time(double time) {
        return time == Math.rint(time) ? Words.time(time) : Words.number(time, Math.abs(time) < 100 ? 3 : 6);
    }
}
