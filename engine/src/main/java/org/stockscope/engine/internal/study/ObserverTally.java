package org.stockscope.engine.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.stockscope.internal.math.Median;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** One observer's rows in all the cases of a study. */
final class ObserverTally {

    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private final Map<Status, Finished.Row> firsts = new EnumMap<>(Status.class);
    private final DoubleStream.Builder errors = DoubleStream.builder();
    private final DoubleSummaryStatistics coverage = new DoubleSummaryStatistics();
    private double seconds;
    private int cases;
    private int warned;

    void add(Finished.Row row) {
        cases++;
        counts.merge(row.status(), 1, Integer::sum);
        if (!row.reason().isEmpty()) {
            firsts.putIfAbsent(row.status(), row);
            warned += row.status() == Status.OK ? 1 : 0;
        }
        seconds += row.seconds();
        if (row.status() == Status.OK) {
            DoubleStream.of(row.score(Verdict.MEDIAN_RELATIVE_ERROR))
                    .filter(error -> !Double.isNaN(error))
                    .forEach(errors);
            DoubleStream.of(row.score(Verdict.COVERAGE))
                    .filter(Double::isFinite)
                    .forEach(coverage);
        }
    }

    /** The worst status, with the first reason for each in one of its wordings. */
    Verdict verdict(Function<Finished.Row, String> wording) {
        Function<Status, String> reason =
                status -> Optional.ofNullable(firsts.get(status)).map(wording).orElse("");
        Verdict verdict = counts.entrySet().stream()
                .filter(each -> each.getKey() != Status.OK)
                .map(each -> Verdict.OK.withStatus(
                        each.getKey(),
                        Message.of(
                                        "cases-not-ok",
                                        "{count,whole} of {cases,count,case} ended {status}. The first says: {reason}")
                                .with("count", each.getValue())
                                .with("cases", cases)
                                .with("status", each.getKey().word())
                                .with("reason", reason.apply(each.getKey()))))
                .reduce(Verdict.OK, Verdict::and);
        return warned == 0
                ? verdict
                : verdict.withWarning(Message.of(
                                "cases-warned",
                                "{count,whole} of {cases,count,case} ended ok with a warning. The first says: {reason}")
                        .with("count", warned)
                        .with("cases", cases)
                        .with("reason", reason.apply(Status.OK)));
    }

    /** It is asked once, after the last row. */
    Verdict figures() {
        return Verdict.OK
                .withFigure("seconds", seconds)
                .withFigure("cases", cases)
                .withFigure("cases_ok", counts.getOrDefault(Status.OK, 0))
                .withFigure(Verdict.MEDIAN_RELATIVE_ERROR, Median.of(errors.build()))
                .withFigure(Verdict.COVERAGE, coverage.getCount() == 0 ? Double.NaN : coverage.getAverage());
    }
}
