package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Survey;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/**
 * A survey or a CPUE whose table has been read.
 *
 * @param timings by the time of a step, the share of it that has passed when its value is taken; none unless the values are dated
 */
record Index(SurveyKeys.Use keys, String name, Table table, Place place, Optional<DoubleUnaryOperator> timings) {
    /** Dates are told apart to about a week, since each moment is one more equation. */
    private static final double MOMENTS_IN_A_YEAR = 48;

    static boolean isInWholeYears(Table table) {
        return IntStream.range(0, table.rows()).allMatch(row -> table.year(row) == Math.rint(table.year(row)));
    }

    /** From the first to the last wanted time with an index above zero, if there is one. */
    Optional<Timeline> span() {
        int[] wanted = IntStream.range(0, table.rows())
                .filter(row -> isWanted(table.year(row)))
                .toArray();
        Timeline all = table.span();
        if (wanted.length == 0) {
            throw place.fault(Message.of(
                            "error-years-leave-nothing",
                            "years leaves nothing of {file}, which runs from {first,time} to {last,time}: widen it, or set use: false")
                    .with("file", table.source())
                    .with("first", all.at(0))
                    .with("last", all.last()));
        }
        int[] used = Arrays.stream(wanted)
                .filter(row ->
                        IntStream.range(0, table.columns().size()).anyMatch(column -> table.get(row, column) > 0))
                .map(row -> all.indexOf(table.year(row)))
                .toArray();
        return used.length == 0
                ? Optional.empty()
                : Optional.of(Timeline.of(all.at(used[0]), all.step(), used[used.length - 1] - used[0] + 1));
    }

    /** This index with each value in the step of the catches in which it was taken. It stays as it is if it is on those steps, or has more values than they. */
    Index on(Timeline steps, Set<Message> warnings) {
        if (table.isEven()
                && Math.abs(table.span().step() / steps.step() - 1) < 1e-6
                && Math.abs(position(table.year(0), steps) - Math.rint(position(table.year(0), steps))) < 1e-6) {
            return this;
        }
        double[] dates = IntStream.range(0, table.rows())
                .mapToDouble(table::year)
                .map(time -> keys.timing().isPresent() || isInWholeYears(table)
                        ? Math.floor(time) + Math.min(timing(), 1 - 1e-5)
                        : time)
                .toArray();
        double[] starts = Arrays.stream(dates)
                .map(date -> steps.at((int) Math.floor(position(date, steps) + 1e-6)))
                .toArray();
        OptionalInt second = IntStream.range(1, starts.length)
                .filter(row -> starts[row] == starts[row - 1])
                .findFirst();
        if (second.isPresent() && table.isEven()) {
            return this;
        }
        second.ifPresent(row -> {
            throw table.placeOf(row, 0)
                    .fault((keys.timing().isPresent()
                                    ? Message.of(
                                            "error-timed-index-twice-in-step",
                                            "the index {name} has two values in the step from {time,time}: remove timing, give one of them to an index of its own, or take their mean")
                                    : Message.of(
                                            "error-index-twice-in-step",
                                            "the index {name} has two values in the step from {time,time}: give one of them to an index of its own, or take their mean"))
                            .with("name", name)
                            .with("time", starts[row]));
        });
        warnOfOtherDates(dates, warnings);
        // In yearly steps one timing serves all years, if the user gave it or every catch rate has it.
        boolean keepsItsTiming = steps.step() == 1
                && (keys.timing().isPresent()
                        || (isCatchRate() && Arrays.stream(dates).allMatch(date -> date % 1 == timing())));
        Timeline span = Timeline.of(starts[0], steps.step(), Integer.MAX_VALUE);
        Map<Integer, Double> shares = new HashMap<>();
        double moments = Math.max(1, Math.rint(MOMENTS_IN_A_YEAR * steps.step()));
        IntStream.range(0, dates.length)
                .forEach(row -> shares.put(
                        span.indexOf(starts[row]),
                        Math.rint(Math.max(0, dates[row] - starts[row]) / steps.step() * moments) / moments));
        double usual = Objects.requireNonNull(shares.get(0));
        return new Index(
                keys,
                name,
                table.at(starts, steps.step()),
                place,
                keepsItsTiming ? timings : Optional.of(time -> shares.getOrDefault(span.indexOf(time), usual)));
    }

    private static double position(double time, Timeline steps) {
        return (time - steps.at(0)) / steps.step();
    }

    private void warnOfOtherDates(double[] dates, Set<Message> warnings) {
        IntStream.range(0, dates.length)
                .filter(row -> !isInWholeYears(table) && Math.abs(table.year(row) - dates[row]) > 0.01)
                .findFirst()
                .ifPresent(row -> warnings.add(Message.of(
                                "index-dated-within-year",
                                "{place} is dated {offset} into a year. Each value is joined to its year, and taken at its timing, {timing}.")
                        .at(table.place())
                        .with("offset", table.year(row) - Math.floor(table.year(row)))
                        .with("timing", timing())));
    }

    private boolean isCatchRate() {
        return keys.measures().equals(Optional.of(Survey.Measure.FISHABLE_BIOMASS));
    }

    /** A catch rate without a timing is that of mid-year. A survey without one is taken at the times of its table. */
    private double timing() {
        return keys.timing().orElse(isCatchRate() ? 0.5 : 0);
    }

    Series over(ClassLayout layout, Timeline times) {
        Series series =
                valuesOver(layout, times).withRowsAt(time -> table.span().indexOf(time) >= 0 && isWanted(time));
        return timings.map(share -> series.withTiming(share.applyAsDouble(table.year(0)))
                        .withTimings(k -> share.applyAsDouble(times.at(k))))
                .orElse(series);
    }

    private boolean isWanted(double time) {
        return keys.years()
                .map(years -> years.contains((int) Math.floor(time + 1e-9)))
                .orElse(true);
    }

    private Series valuesOver(ClassLayout layout, Timeline times) {
        String header = table.columns().get(0);
        boolean byClass = table.columns().size() > 1
                || layout.classOf(header) >= 0
                || Labels.ageOf(header).isPresent();
        Survey.Measure measure = keys.measures().orElse(byClass ? Survey.Measure.NUMBERS : Survey.Measure.SSB);
        if (measure != Survey.Measure.NUMBERS) {
            TableChecks.oneColumn(
                    table,
                    () -> Message.of("error-a-survey-of", "a survey of {measure}")
                            .with("measure", Words.of(measure)));
            if (keys.plusGroup().orElse(false)) {
                throw place.fault(Message.of(
                                "error-plus-group-without-ages",
                                "the survey {name} has no ages, and so no plus group: remove plus_group")
                        .with("name", name));
            }
            Series index =
                    Series.of(new Survey(name, timing(), measure, index(times, List.of(header), List.of(List.of(0)))));
            return keys.ages()
                    .map(ages -> index.withClasses(
                            some(layout.labels().stream().filter(ages::contains).toList(), layout)))
                    .orElse(index);
        }
        List<List<Integer>> all = layout.columnsIn(table);
        List<Integer> seen = IntStream.range(0, layout.size())
                .filter(i -> !all.get(i).isEmpty())
                .filter(i -> keys.ages()
                        .map(ages -> ages.contains(layout.labels().get(i)))
                        .orElse(true))
                .boxed()
                .toList();
        int oldest = some(seen, layout).get(seen.size() - 1);
        List<List<Integer>> groups = new ArrayList<>(seen.stream().map(all::get).toList());
        for (int i : seen.subList(0, seen.size() - 1)) {
            if (isOpenEnded(all.get(i))) {
                throw place.fault(Message.of(
                                "error-plus-group-before-older-ages",
                                "the survey's column '{column}' is a plus group, but it has older ages too: correct the heading")
                        .with("column", table.columns().get(all.get(i).get(0))));
            }
        }
        boolean plusGroup = keys.plusGroup().orElse(isOpenEnded(all.get(oldest)));
        if (plusGroup) {
            groups.set(
                    seen.size() - 1,
                    all.subList(oldest, all.size()).stream()
                            .flatMap(List::stream)
                            .toList());
        }
        Series index = Series.of(new Survey(
                name,
                timing(),
                measure,
                index(times, seen.stream().map(layout.labels()::get).toList(), groups)));
        return plusGroup ? index.withPlusGroup() : index;
    }

    private boolean isOpenEnded(List<Integer> columns) {
        return table.columns().get(columns.get(0)).endsWith("+");
    }

    private <T> List<T> some(List<T> classes, ClassLayout layout) {
        if (classes.isEmpty()) {
            throw place.fault(Message.of(
                            "error-survey-without-classes",
                            "the survey {name} has none of {classes}: correct ages, or set use: false")
                    .with("name", name)
                    .with("classes", layout.described()));
        }
        return classes;
    }

    private TimeSeries index(Timeline times, List<String> labels, List<List<Integer>> groups) {
        Timeline used = span().orElse(times.first(0));
        return TimeSeries.of(
                times,
                labels,
                k -> groups.stream()
                        .mapToDouble(group -> used.indexOf(times.at(k)) < 0 ? Double.NaN : sum(times.at(k), group))
                        .toArray());
    }

    /** A negative value marks a missing one, and must not be added to the others. */
    private double sum(double year, List<Integer> columns) {
        double[] values =
                columns.stream().mapToDouble(column -> table.at(year, column)).toArray();
        return Arrays.stream(values)
                .filter(value -> value < 0)
                .findFirst()
                .orElse(Arrays.stream(values).sum());
    }
}
