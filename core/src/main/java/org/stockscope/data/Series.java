package org.stockscope.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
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
        FISHABLE_BIOMASS;

        /** The kind of a survey. */
        public static Kind of(Survey.Measure measure) {
            return valueOf(measure.name());
        }

        /** Whether it is an index of abundance, in a unit of its own. */
        public boolean isIndex() {
            return this != EFFORT && this != CLOSED && !isCatch();
        }

        /** Whether it is a figure of the catch. */
        public boolean isCatch() {
            return this == CATCH || this == FIRST_CLASS_CATCH || this == CATCH_AT_AGE;
        }

        /** Whether its columns are classes. Any other series has one column. */
        public boolean isByClass() {
            return this == CATCH_AT_AGE || this == NUMBERS;
        }
    }

    private final String name;
    private final Kind kind;
    private final String fleet;
    private final double timing;
    private final Optional<List<String>> classes;
    private final TimeSeries values;
    private final Optional<TimeSeries> weights;

    private Series(
            String name,
            Kind kind,
            String fleet,
            double timing,
            Optional<List<String>> classes,
            TimeSeries values,
            Optional<TimeSeries> weights) {
        if (weights.filter(given -> !given.times().isSameAs(values.times())
                        || !given.columns().equals(values.columns()))
                .isPresent()) {
            throw new IllegalArgumentException(
                    "the weights of " + name + " must have the times and the columns of its values");
        }
        this.name = name;
        this.kind = kind;
        this.fleet = fleet;
        this.timing = timing;
        this.classes = classes;
        this.values = values;
        this.weights = weights;
    }

    /** A series of all fleets, taken at the start of each step. A missing value is NaN. */
    public static Series of(String name, Kind kind, TimeSeries values) {
        return new Series(name, kind, ALL_FLEETS, 0, Optional.empty(), values, Optional.empty());
    }

    /** A survey as a series. */
    public static Series of(Survey survey) {
        return of(survey.name(), Kind.of(survey.measures()), survey.index()).withTiming(survey.timing());
    }

    /** A series that has no times yet: it only says what is to be observed. */
    public static Series planned(String name, Kind kind, List<String> columns) {
        return of(name, kind, TimeSeries.of(Timeline.of(0, 1, 0), columns, k -> new double[0]));
    }

    /** An effort or a catch of all fleets, under its usual name. Only a catch at age has the classes as its columns. */
    public static Series planned(Kind kind, List<String> classes) {
        String name = kind == Kind.CATCH_AT_AGE ? CATCH : kind.name().toLowerCase(Locale.ROOT);
        return planned(name, kind, kind.isByClass() ? classes : List.of(name));
    }

    /** This catch or effort as that of one fleet. */
    public Series withFleet(String other) {
        return new Series(name, kind, other, timing, classes, values, weights);
    }

    /** This index as taken when a fraction of each step has passed. */
    public Series withTiming(double fraction) {
        return new Series(name, kind, fleet, fraction, classes, values, weights);
    }

    /** This index of biomass as that of some classes only. */
    public Series withClasses(List<String> counted) {
        return new Series(name, kind, fleet, timing, Optional.of(List.copyOf(counted)), values, weights);
    }

    /** The classes that an index of biomass counts, unless it counts all. */
    public Optional<List<String>> classes() {
        return classes;
    }

    /** This series with a relative weight for each value: its variance is the series' own divided by the weight. A weight of 0 makes the value missing, and a missing one is 1. */
    public Series withWeights(TimeSeries relative) {
        if (IntStream.range(0, relative.times().size())
                .anyMatch(k ->
                        Arrays.stream(relative.row(k)).anyMatch(weight -> weight < 0 || Double.isInfinite(weight)))) {
            throw new IllegalArgumentException("the weights of " + name + " must be finite and not negative");
        }
        Series weighted = new Series(name, kind, fleet, timing, classes, values, Optional.of(relative));
        return weighted.withValues(
                values.times(),
                k -> IntStream.range(0, values.columns().size())
                        .mapToDouble(i -> relative.get(k, i) == 0 ? Double.NaN : values.get(k, i))
                        .toArray());
    }

    /** This series with other values, on times that start with its own. Each old time keeps its weights, and a new one has 1. */
    public Series withValues(Timeline times, IntFunction<double[]> row) {
        int width = values.columns().size();
        return new Series(
                name,
                kind,
                fleet,
                timing,
                classes,
                TimeSeries.of(times, values.columns(), row),
                weights.map(old -> TimeSeries.of(
                        times,
                        old.columns(),
                        k -> k < old.times().size()
                                ? old.row(k)
                                : DoubleStream.generate(() -> 1).limit(width).toArray())));
    }

    /** This series with every value after the time of index {@code last} missing. */
    public Series upTo(int last) {
        return withValues(values.times(), k -> k <= last ? values.row(k) : missing());
    }

    /** The first times, up to {@code count} of them. */
    public Series first(int count) {
        return new Series(
                name, kind, fleet, timing, classes, values.first(count), weights.map(all -> all.first(count)));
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

    /** The class of each column; for a series that is not by class, one empty label. */
    public List<String> labels() {
        return kind.isByClass() ? values.columns() : List.of("");
    }

    /** A row in which every value is missing. */
    public double[] missing() {
        double[] row = new double[values.columns().size()];
        Arrays.fill(row, Double.NaN);
        return row;
    }

    /** The index of the last time with a value; -1 if there is none. An index of 0 or less is no value. */
    public int lastObserved() {
        return IntStream.iterate(values.times().size() - 1, k -> k >= 0, k -> k - 1)
                .filter(this::isObservedAt)
                .findFirst()
                .orElse(-1);
    }

    /** Whether there is a value at a time's index. */
    public boolean isObservedAt(int k) {
        return Arrays.stream(values.row(k)).anyMatch(value -> kind.isIndex() ? value > 0 : value >= 0);
    }
}
