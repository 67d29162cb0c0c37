package org.stockscope.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that an observer may know of a stock: a list of series on one timeline. It never holds the truth or the
 * reference. {@link #at}, {@link #catchAtAge} and {@link #surveys} are views of that list, in which the fleets' catches are added up.
 */
public final class Observations {
    private final Timeline times;
    private final List<Series> series;
    private final Optional<CatchSignal> exactCatch;
    private final Optional<TimeSeries> effort;
    private final Optional<TimeSeries> totalCatch;
    private final Optional<TimeSeries> firstClassCatch;
    private final Optional<TimeSeries> catchAtAge;
    private final Optional<TimeSeries> closed;
    private final int lastCatch;

    /** Those that an {@link Observation} has no field for. */
    private final List<Series> others;

    private Observations(Timeline times, List<Series> series, Optional<CatchSignal> exactCatch) {
        this.times = times;
        this.series = List.copyOf(series);
        this.exactCatch = exactCatch;
        for (Series each : series) {
            if (!each.values().times().isSameAs(times)) {
                throw new IllegalArgumentException("the series " + each.name() + " has "
                        + each.values().times() + ", not the " + times + " of the catches: fill it up with NaN");
            }
        }
        // The efforts of several fleets have no sum. The one effort is then a multiplier on them all.
        effort = series(Series.Kind.EFFORT).size() <= 1
                ? sumOf(Series.Kind.EFFORT)
                : Optional.of(TimeSeries.of(times, List.of("effort"), k -> new double[] {1}));
        others = series.stream()
                .filter(each -> !each.fleet().equals(Series.ALL_FLEETS)
                        || !List.of(Series.Kind.EFFORT, Series.Kind.CATCH, Series.Kind.FIRST_CLASS_CATCH)
                                .contains(each.kind()))
                .toList();
        totalCatch = sumOf(Series.Kind.CATCH);
        firstClassCatch = sumOf(Series.Kind.FIRST_CLASS_CATCH);
        catchAtAge = sumOf(Series.Kind.CATCH_AT_AGE);
        closed = series(Series.Kind.CLOSED).stream()
                .filter(each -> each.fleet().equals(Series.ALL_FLEETS))
                .findFirst()
                .map(Series::values);
        lastCatch = series.stream()
                .filter(each -> each.kind().isCatch())
                .mapToInt(Series::lastObserved)
                .max()
                .orElse(-1);
    }

    /** Some series, which must all have these times. */
    public static Observations ofSeries(Timeline times, List<Series> series) {
        return new Observations(times, series, Optional.empty());
    }

    /** Effort and catches, asked for once for each index of the timeline, in order. */
    public static Observations of(Timeline times, IntFunction<Observation> step) {
        double[][] columns = new double[3][times.size()];
        for (int k = 0; k < times.size(); k++) {
            Observation next = step.apply(k);
            if (!(Math.abs(next.time() - times.at(k)) < times.step() / 2)) {
                throw new IllegalArgumentException(
                        "the observation for time " + times.at(k) + " has the time " + next.time());
            }
            columns[0][k] = next.effort();
            columns[1][k] = next.totalCatch();
            columns[2][k] = next.firstClassCatch();
        }
        List<Series.Kind> kinds = List.of(Series.Kind.EFFORT, Series.Kind.CATCH, Series.Kind.FIRST_CLASS_CATCH);
        return ofSeries(
                times,
                IntStream.range(0, kinds.size())
                        .mapToObj(i -> Series.planned(kinds.get(i), List.of())
                                .withValues(times, k -> new double[] {columns[i][k]}))
                        .toList());
    }

    /** These observations with the catch in numbers of each of the model's classes, on the same timeline. */
    public Observations withCatchAtAge(TimeSeries numbers) {
        return replacing(
                kind -> kind == Series.Kind.CATCH_AT_AGE,
                Stream.of(Series.of(Series.CATCH, Series.Kind.CATCH_AT_AGE, numbers)));
    }

    /** These observations with surveys, on the same timeline. */
    public Observations withSurveys(List<Survey> all) {
        return replacing(Series.Kind::isIndex, all.stream().map(Series::of));
    }

    /** These observations with the catch rate at every instant. */
    public Observations withExactCatch(CatchSignal signal) {
        return new Observations(times, series, Optional.of(signal));
    }

    /** These observations with each series changed. The catch rate at every instant is left out, since it would not change with them. */
    public Observations withEach(UnaryOperator<Series> change) {
        return ofSeries(times, series.stream().map(change).toList());
    }

    /** The catch rate at every instant, which only a continuous simulation without noise has. */
    public Optional<CatchSignal> exactCatch() {
        return exactCatch;
    }

    /** The times of all its series. */
    public Timeline times() {
        return times;
    }

    /** Every series. */
    public List<Series> series() {
        return series;
    }

    /** The series of one kind. */
    public List<Series> series(Series.Kind kind) {
        return series.stream().filter(each -> each.kind() == kind).toList();
    }

    /** The series that are indices of abundance. */
    public List<Series> indices() {
        return series.stream().filter(each -> each.kind().isIndex()).toList();
    }

    /** The step of index {@code k}. */
    public Observation at(int k) {
        Objects.checkIndex(k, times.size());
        return new Observation(
                times.at(k),
                valueOf(effort, k),
                valueOf(totalCatch, k),
                valueOf(firstClassCatch, k),
                others.isEmpty() ? List.of() : new StepReadings(others, k));
    }

    /** The index of the last step with any figure of its catch; -1 if there is none. */
    public int lastCatch() {
        return lastCatch;
    }

    /** Whether it is known that nothing was fished in the step of index {@code k}. */
    public boolean isClosed(int k) {
        return valueOf(closed, k) >= 1;
    }

    /** Whether it is known that one fleet did not fish then: by a closure, or by an effort of 0 that is its own. */
    public boolean isClosed(int k, String fleet) {
        return isClosed(k)
                || (!fleet.equals(Series.ALL_FLEETS)
                        && series.stream()
                                .anyMatch(each -> each.fleet().equals(fleet)
                                        && (each.kind() == Series.Kind.CLOSED
                                                ? each.values().get(k, 0) >= 1
                                                : each.kind() == Series.Kind.EFFORT
                                                        && each.values().get(k, 0) == 0)));
    }

    /** Every step, in order. */
    public Stream<Observation> steps() {
        return IntStream.range(0, times.size()).mapToObj(this::at);
    }

    /** The catch in numbers of each class, if it is known. */
    public Optional<TimeSeries> catchAtAge() {
        return catchAtAge;
    }

    /** The surveys and catch rates. */
    public List<Survey> surveys() {
        return indices().stream()
                .map(index -> new Survey(
                        index.name(),
                        index.timing(),
                        Survey.Measure.valueOf(index.kind().name()),
                        index.values()))
                .toList();
    }

    /** What was known after the first {@code count} steps. */
    public Observations first(int count) {
        return count >= times.size()
                ? this
                : ofSeries(
                        times.first(count),
                        series.stream().map(each -> each.first(count)).toList());
    }

    private Observations replacing(Predicate<Series.Kind> old, Stream<Series> others) {
        return new Observations(
                times,
                Stream.concat(series.stream().filter(each -> !old.test(each.kind())), others)
                        .toList(),
                exactCatch);
    }

    /** A value that one fleet lacks is missing from the sum. */
    private Optional<TimeSeries> sumOf(Series.Kind kind) {
        List<Series> parts = series(kind);
        if (parts.size() > 1 && parts.stream().anyMatch(each -> each.fleet().equals(Series.ALL_FLEETS))) {
            throw new IllegalArgumentException(
                    "a catch of all fleets cannot stand beside another of its kind: give each its fleet");
        }
        return parts.stream().map(Series::values).reduce((sum, more) -> {
            if (kind.isByClass() && !sum.columns().equals(more.columns())) {
                throw new IllegalArgumentException("every fleet's catch at age must have the classes " + sum.columns());
            }
            return TimeSeries.of(times, sum.columns(), k -> {
                double[] row = sum.row(k);
                Arrays.setAll(row, i -> row[i] + more.get(k, i));
                return row;
            });
        });
    }

    private static double valueOf(Optional<TimeSeries> column, int k) {
        return column.isPresent() ? column.get().get(k, 0) : Double.NaN;
    }
}
