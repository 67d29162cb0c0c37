package org.stockscope.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One series of observations: what it measures, of which fleet and when, with its values and their weights. */
public final class Series {
    /** The fleet of a catch or an effort that is not split by fleet. */
    public static final String ALL_FLEETS = "";

    /** The name of the catch of all fleets. */
    static final String CATCH = "catch";

    /** What a series measures. */
    public enum Kind {
        /** The fishing effort during each step. */
        EFFORT,
        /** 1 in each step in which nothing was fished, so that a catch of 0 is a fact. */
        CLOSED,
        /** The catch of all classes, in the problem's unit of catch. */
        CATCH,
        /** The catch of the first class, in the same unit. */
        FIRST_CLASS_CATCH,
        /** The catch in numbers, with a column for each class. */
        CATCH_AT_AGE,
        /** An index of numbers, with a column for each class that it sees. */
        NUMBERS,
        /** An index of the spawners' weight. */
        SSB,
        /** An index of the stock's weight. */
        BIOMASS,
        /** An index of the weight that the fleets can catch, as a catch rate is. */
        FISHABLE_BIOMASS,
        /** An index of the catch's weight. */
        CATCH_WEIGHT,
        /** An index of the landings' weight. */
        LANDED_WEIGHT,
        /** An index of the numbers of all classes together. */
        TOTAL_NUMBERS,
        /** The fish of a sample of the catch, with a column for each class of length. Its label is a number. */
        LENGTHS,
        /** The part of the total catch that is not landed, in the same unit. */
        DISCARDS;

        /** The kind of a survey. */
        public static Kind of(Survey.Measure measure) {
            return valueOf(measure.name());
        }

        /** Whether it is an index of abundance, in a unit of its own. */
        public boolean isIndex() {
            return this != EFFORT && this != CLOSED && this != LENGTHS && this != DISCARDS && !isCatch();
        }

        /** Whether it is a figure of the catch. */
        public boolean isCatch() {
            return this == CATCH || this == FIRST_CLASS_CATCH || this == CATCH_AT_AGE;
        }

        /** Whether its columns are the model's classes. Any other series but lengths has one column. */
        public boolean isByClass() {
            return this == CATCH_AT_AGE || this == NUMBERS;
        }
    }

    private final String name;
    private final Kind kind;
    private String fleet = ALL_FLEETS;
    private double timing;
    private Optional<List<String>> classes = Optional.empty();
    private boolean plusGroup;
    private Optional<DoublePredicate> rows = Optional.empty();
    private TimeSeries values;
    private Optional<TimeSeries> weights = Optional.empty();
    private Optional<TimeSeries> knownSds = Optional.empty();
    private Optional<TimeSeries> timings = Optional.empty();

    private Series(String name, Kind kind, TimeSeries values) {
        this.name = name;
        this.kind = kind;
        this.values = values;
    }

    /** A series of all fleets, taken at the start of each step. A missing value is NaN. */
    public static Series of(String name, Kind kind, TimeSeries values) {
        return new Series(name, kind, values);
    }

    /** A survey as a series. */
    public static Series of(Survey survey) {
        return of(survey.name(), Kind.of(survey.measures()), survey.index()).withTiming(survey.timing());
    }

    /** A series that has no times yet: it only says what is to be observed. */
    public static Series planned(String name, Kind kind, List<String> columns) {
        return of(name, kind, TimeSeries.of(Timeline.of(0, 1, 0), columns, k -> new double[0]));
    }

    /** One fleet's effort or catch, under its usual name. For {@link #ALL_FLEETS} it is that of all. */
    public static Series plannedFor(String fleet, Kind kind, List<String> classes) {
        Series whole = planned(kind, classes);
        return fleet.equals(ALL_FLEETS)
                ? whole
                : planned(kind.isCatch() ? fleet : whole.name + "." + fleet, kind, whole.values.columns())
                        .withFleet(fleet);
    }

    /** An effort or a catch of all fleets, under its usual name. Only a catch at age has the classes as its columns. */
    public static Series planned(Kind kind, List<String> classes) {
        String name = kind == Kind.CATCH_AT_AGE ? CATCH : kind.name().toLowerCase(Locale.ROOT);
        return planned(name, kind, kind.isByClass() ? classes : List.of(name));
    }

    /** This catch or effort as that of one fleet. */
    public Series withFleet(String other) {
        return changed(copy -> copy.fleet = other);
    }

    /** This index as taken when a fraction of each step has passed. */
    public Series withTiming(double fraction) {
        return changed(copy -> copy.timing = fraction);
    }

    /** This index with a moment of its own for each time's values: one column of the fractions of the step that have passed. */
    public Series withTimings(IntToDoubleFunction fraction) {
        return changed(copy -> copy.timings = Optional.of(
                TimeSeries.of(values.times(), List.of("timing"), k -> new double[] {fraction.applyAsDouble(k)})));
    }

    /** Whether its values have moments of their own. A catch rate without them is that of the whole step. */
    public boolean isDated() {
        return timings.isPresent();
    }

    /** The fraction of a step that has passed when its value is taken, by the time of that step. Without a value it is {@link #timing()}. */
    public double timingAt(double time) {
        double own = timings.filter(all -> all.times().indexOf(time) >= 0)
                .map(all -> all.get(all.times().indexOf(time), 0))
                .orElse(timing);
        return Double.isNaN(own) ? timing : own;
    }

    /** This index of biomass as that of some classes only. */
    public Series withClasses(List<String> counted) {
        return changed(copy -> copy.classes = Optional.of(List.copyOf(counted)));
    }

    /** This index of numbers with a last column that counts all older classes too. */
    public Series withPlusGroup() {
        return changed(copy -> copy.plusGroup = true);
    }

    /** This series as one whose table has a row at some times, even where all of that row is missing. */
    public Series withRowsAt(DoublePredicate times) {
        return changed(copy -> copy.rows = Optional.of(times));
    }

    /** Whether a time's index is among the rows of its table, or else lies between two of its values. */
    public boolean spans(int k) {
        return rows.filter(times -> times.test(values.times().at(k))).isPresent()
                || (k <= lastObserved() && IntStream.rangeClosed(0, k).anyMatch(this::isObservedAt));
    }

    /** Whether its last column counts all older classes too. */
    public boolean hasPlusGroup() {
        return plusGroup;
    }

    /** The classes that an index of biomass counts, unless it counts all. */
    public Optional<List<String>> classes() {
        return classes;
    }

    /** This series with a relative weight for each value: its variance is the series' own divided by the weight. A weight of 0 makes the value missing, and a missing one is 1. */
    public Series withWeights(TimeSeries relative) {
        check(relative, "weights", weight -> weight < 0, "not negative");
        Series weighted = changed(copy -> copy.weights = Optional.of(relative));
        return weighted.withValues(
                values.times(),
                k -> IntStream.range(0, values.columns().size())
                        .mapToDouble(i -> relative.get(k, i) == 0 ? Double.NaN : values.get(k, i))
                        .toArray());
    }

    /** This series with the known standard deviation of each value's log. Where one is missing, the series' own holds. */
    public Series withKnownSds(TimeSeries sds) {
        check(sds, "standard deviations", sd -> sd <= 0, "above 0");
        return changed(copy -> copy.knownSds = Optional.of(sds));
    }

    /** This series with other values, on times that start with its own. A new time has the weight and the sd of the column's last value. */
    public Series withValues(Timeline times, IntFunction<double[]> row) {
        UnaryOperator<TimeSeries> extended = old -> TimeSeries.of(
                times,
                old.columns(),
                k -> k < old.times().size()
                        ? old.row(k)
                        : IntStream.range(0, old.columns().size())
                                .mapToDouble(i -> atLastValue(old, i))
                                .toArray());
        return changed(copy -> {
            copy.values = TimeSeries.of(times, values.columns(), row);
            copy.weights = weights.map(extended);
            copy.knownSds = knownSds.map(extended);
        });
    }

    /** What a table of weights or sds holds beside a column's last value above 0; NaN if there is none. */
    public double atLastValue(TimeSeries beside, int column) {
        return IntStream.iterate(values.times().size() - 1, k -> k >= 0, k -> k - 1)
                .filter(k -> values.get(k, column) > 0)
                .mapToDouble(k -> beside.get(k, column))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** This series with every value after the time of index {@code last} missing. */
    public Series upTo(int last) {
        Series cut = withValues(values.times(), k -> k <= last ? values.row(k) : missing());
        return last >= lastObserved()
                ? cut
                : cut.withRowsAt(time -> time <= values.times().at(last)
                        && rows.filter(all -> all.test(time)).isPresent());
    }

    /** The first times, up to {@code count} of them. */
    public Series first(int count) {
        return changed(copy -> {
            copy.values = values.first(count);
            copy.weights = weights.map(all -> all.first(count));
            copy.knownSds = knownSds.map(all -> all.first(count));
        });
    }

    /** What results call it. A fleet's total catch and its catch at age have the same name. */
    public String name() {
        return name;
    }

    /** What it measures. */
    public Kind kind() {
        return kind;
    }

    /** The fleet of a catch or an effort; else {@link #ALL_FLEETS}. */
    public String fleet() {
        return fleet;
    }

    /** The fraction of the step that has passed when an index is taken. */
    public double timing() {
        return timing;
    }

    /** A row for each time. */
    public TimeSeries values() {
        return values;
    }

    /** The relative weight of each value, unless all count alike. */
    public Optional<TimeSeries> weights() {
        return weights;
    }

    /** The known standard deviation of each value's log, if any is known. */
    public Optional<TimeSeries> knownSds() {
        return knownSds;
    }

    /** The class of each column; for a series that is not by class, one empty label. */
    public List<String> labels() {
        return kind.isByClass() || kind == Kind.LENGTHS ? values.columns() : List.of("");
    }

    /** A row in which every value is missing. */
    public double[] missing() {
        double[] row = new double[values.columns().size()];
        Arrays.fill(row, Double.NaN);
        return row;
    }

    /** The index of the last time with a value; -1 if there is none. An index of 0 or less is no value. */
    public int lastObserved() {
        int last = values.times().size() - 1;
        while (last >= 0 && !isObservedAt(last)) {
            last--;
        }
        return last;
    }

    /** Whether there is a value at a time's index. */
    public boolean isObservedAt(int k) {
        for (double value : values.row(k)) {
            if (kind.isIndex() ? value > 0 : value >= 0) {
                return true;
            }
        }
        return false;
    }

    private void check(TimeSeries beside, String what, DoublePredicate wrong, String right) {
        if (!beside.times().isSameAs(values.times()) || !beside.columns().equals(values.columns())) {
            throw new IllegalArgumentException(
                    "the " + what + " of " + name + " must have the times and the columns of its values");
        }
        if (IntStream.range(0, beside.times().size())
                .anyMatch(k -> Arrays.stream(beside.row(k)).anyMatch(wrong.or(Double::isInfinite)))) {
            throw new IllegalArgumentException("the " + what + " of " + name + " must be finite and " + right);
        }
    }

    /** A series never changes once it has been handed out. */
    private Series changed(Consumer<Series> change) {
        Series copy = new Series(name, kind, values);
        copy.fleet = fleet;
        copy.timing = timing;
        copy.classes = classes;
        copy.plusGroup = plusGroup;
        copy.rows = rows;
        copy.weights = weights;
        copy.knownSds = knownSds;
        copy.timings = timings;
        change.accept(copy);
        return copy;
    }
}
