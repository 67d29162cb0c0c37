package org.stockscope.engine.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.stockscope.engine.internal.setup.Design;
import org.stockscope.internal.math.Median;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** One observer's rows in all the cases of a study. */
final class ObserverTally {

    private final Design design;
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private final Map<Status, First> firsts = new EnumMap<>(Status.class);
    private final DoubleStream.Builder errors = DoubleStream.builder();
    private final DoubleSummaryStatistics coverage = new DoubleSummaryStatistics();
    private double seconds;
    private int cases;
    private int warned;

    /** The first row of a status that has a reason, and the number of its case. */
    private record First(int number, Finished.Row row) {}

    ObserverTally(Design design) {
        this.design = design;
    }

    void add(int number, Finished.Row row) {
        cases++;
        counts.merge(row.status(), 1, Integer::sum);
        if (!row.reason().isEmpty()) {
            firsts.putIfAbsent(row.status(), new First(number, row));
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

        Verdict verdict = counts.entrySet().stream()
                .filter(each -> each.getKey() != Status.OK)
                .map(each -> Verdict.OK.withStatus(
                        each.getKey(),
                        quoting(
                                each.getKey(),
                                each.getValue(),
                                wording,
                                Message.of(
                                                "cases-not-ok",
                                                "{count,whole} of {cases,count,case} ended {status}. The first says: {reason}")
                                        .with("status", each.getKey().word()))))
                .reduce(Verdict.OK, Verdict::and);
        return warned == 0
                ? verdict
                : verdict.withWarning(
                        quoting(
                                Status.OK,
                                warned,
                                wording,
                                Message.of(
                                        "cases-warned",
                                        "{count,whole} of {cases,count,case} ended ok with a warning. The first says: {reason}")));
    }

    /** Where only some cases of a sweep are meant, it names the one that it quotes. */
    private Message quoting(Status status, int count, Function<Finished.Row, String> wording, Message sentence) {
        Optional<First> first = Optional.ofNullable(firsts.get(status));
        Message quoted = sentence.with("count", count)
                .with("cases", cases)
                .with("reason", first.map(First::row).map(wording).orElse(""));
        return first.filter(unused -> count < cases && design.combinations() > 1)
                .map(own -> quoted.followedBy(Message.of("settings-of-case", "That case has {settings,and}.")
                        .with("settings", design.settingsOf(own.number()))))
                .orElse(quoted);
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
