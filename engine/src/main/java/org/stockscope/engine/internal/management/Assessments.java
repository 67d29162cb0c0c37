package org.stockscope.engine.internal.management;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.judging.Scores;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** The yearly assessments of a closed loop, and how well they did. */
final class Assessments {
    /** One that failed has the reason in its verdict. */
    private final List<Result> assessments = new ArrayList<>();

    void add(Result assessment) {
        assessments.add(assessment);
    }

    List<Verdict> failures() {
        return assessments.stream()
                .map(Result::verdict)
                .filter(verdict -> verdict.status() != Status.OK)
                .toList();
    }

    /** Adds a warning of the failures, and the status of the last one if most failed. Without any, it adds the first warning of the last assessment. */
    Verdict withFailures(Verdict figures) {
        List<Verdict> failures = failures();
        if (failures.isEmpty()) {
            return figures.withWarnings(
                    last().warningMessages().stream().limit(1).toList());
        }
        Verdict failure = failures.get(failures.size() - 1);
        Message why = Message.of("assessments-failed", "{failed,whole} of {all,count,assessment} failed.")
                .with("failed", failures.size())
                .with("all", assessments.size())
                .followedBy(failure.warningMessages().get(0));
        return 2 * failures.size() <= assessments.size()
                ? figures.withWarning(why)
                : figures.withStatus(failure.status(), why);
    }

    /** The figures that the observer gave in its last assessment. */
    Verdict ownFigures() {
        Verdict own = Verdict.OK;
        for (Map.Entry<String, Double> figure : last().figures().entrySet()) {
            own = List.of(Verdict.MEDIAN_RELATIVE_ERROR, Verdict.COVERAGE, Verdict.SETTLING_TIME)
                            .contains(figure.getKey())
                    ? own
                    : own.withFigure(figure.getKey(), figure.getValue());
        }
        return own;
    }

    /** The errors of each assessment in its last year. {@code truth} gives the stock of that year, by the index of the assessment. */
    Verdict scores(List<String> classes, IntFunction<double[]> truth) {
        List<Integer> usable = IntStream.range(0, assessments.size())
                .filter(k -> assessments.get(k).verdict().status() == Status.OK
                        && assessments.get(k).hasStock()
                        && assessments.get(k).stock().values().times().size() > 0)
                .boxed()
                .toList();
        Timeline times = Timeline.of(0, 1, usable.size());
        Function<ToDoubleBiFunction<Estimates, Integer>, TimeSeries> side = value -> TimeSeries.of(
                times,
                classes,
                k -> IntStream.range(0, classes.size())
                        .mapToDouble(i -> value.applyAsDouble(
                                assessments.get(usable.get(k)).stock(), i))
                        .toArray());
        TimeSeries values = side.apply((stock, i) -> stock.values().get(0, i));
        return Scores.of(
                usable.stream().allMatch(k -> assessments.get(k).stock().hasLimits())
                        ? Estimates.of(
                                values,
                                side.apply((stock, i) -> stock.lower(0, i)),
                                side.apply((stock, i) -> stock.upper(0, i)))
                        : Estimates.of(values),
                TimeSeries.of(times, classes, k -> truth.apply(usable.get(k))));
    }

    private Verdict last() {
        return assessments.get(assessments.size() - 1).verdict();
    }
}
