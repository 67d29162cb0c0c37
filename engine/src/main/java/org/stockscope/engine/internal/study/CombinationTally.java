package org.stockscope.engine.internal.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.management.ManagedYear;
import org.stockscope.internal.math.Median;
import org.stockscope.model.Totals;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.StudyFindings;
import org.stockscope.spi.Message;

/** One observer's rows in the replicates of one combination. Scores count only where a row is ok, and the true stock's figures always. */
final class CombinationTally {

    private final Heading heading;
    private final List<String> names;
    private final boolean keepsPaths;
    private final Map<String, DoubleStream.Builder> figures = new HashMap<>();
    private final List<TimeSeries> paths = new ArrayList<>();
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private Map<String, Double> own = Map.of();

    CombinationTally(Heading heading, boolean keepsPaths) {
        this.heading = heading;
        names = heading.figures();
        this.keepsPaths = keepsPaths;
    }

    void add(Finished.Row row) {
        own = row.own().keySet().stream().anyMatch(name -> name.startsWith("last_")) ? row.own() : own;
        counts.merge(row.status(), 1, Integer::sum);
        for (int i = row.status() == Status.OK ? 0 : Heading.SCORES.size(); i < names.size(); i++) {
            if (!row.figures().get(i).isNaN()) {
                figures.computeIfAbsent(names.get(i), name -> DoubleStream.builder())
                        .add(row.figures().get(i));
            }
        }
        if (keepsPaths && !row.path().isEmpty()) {
            paths.add(seriesOf(row.path()));
        }
    }

    /** It is asked once, after the last row. */
    StudyFindings.Group group(int combination, String observer) {
        return new StudyFindings.Group(
                heading.design().labels(combination),
                observer,
                counts.values().stream().mapToInt(Integer::intValue).sum(),
                counts.getOrDefault(Status.OK, 0),
                counts.keySet().stream()
                        .filter(status -> status != Status.OK)
                        .map(Status::word)
                        .reduce((one, other) -> Message.of("report-not-ok", "not ok"))
                        .orElse(Texts.NONE),
                Median.of(valuesOf(Verdict.MEDIAN_RELATIVE_ERROR)),
                mean(valuesOf(Verdict.COVERAGE)),
                StudyFindings.Column.valuesIn(own),
                heading.isManaged() ? Optional.of(managed()) : Optional.empty());
    }

    private StudyFindings.Managed managed() {
        return new StudyFindings.Managed(
                mean(valuesOf(ClosedLoop.MEAN_CATCH)),
                Median.of(valuesOf(ClosedLoop.CATCH_VARIATION)),
                Median.of(valuesOf(ClosedLoop.LOWEST_SSB)),
                mean(valuesOf(ClosedLoop.YEARS_BELOW_BLIM).map(Math::signum)),
                mean(valuesOf(ClosedLoop.FAILED_ASSESSMENTS)),
                List.copyOf(paths));
    }

    private TimeSeries seriesOf(List<ManagedYear> path) {
        return TimeSeries.of(
                Timeline.of(path.get(0).time(), 1, path.size()), List.of(heading.size(), Totals.CATCH), k ->
                        new double[] {path.get(k).size(), path.get(k).caught()});
    }

    private DoubleStream valuesOf(String figure) {
        return figures.getOrDefault(figure, DoubleStream.builder()).build();
    }

    private static double mean(DoubleStream values) {
        return values.average().orElse(Double.NaN);
    }
}
