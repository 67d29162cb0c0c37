package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Finds a year, or a run of years, that stands at another level than the rest of its table: in all classes, or in some. */
record YearsOutOfScale(InputTable table, TimeSeries values, Logs logs) {
    /** In its first years, a fishery does grow by leaps. */
    private static final int YOUNG_ROWS = 5;

    List<Suspect> ofAllClasses(double[] jumps) {
        return Stretch.allIn(logs, jumps, logs.scatterOfRows()).stream()
                .map(stretch ->
                        suspect(stretch, values.columns(), warningOf(stretch), stretch.plain() && !isGrowth(stretch)))
                .toList();
    }

    /** Classes that stray in the same years are one suspect. Their cells are then left out of the logs, so that none is named twice. */
    List<Suspect> ofSomeClasses(double[] jumps) {
        Map<List<Integer>, SortedMap<Integer, Stretch>> byRows = new LinkedHashMap<>();
        IntStream.range(0, logs.columns)
                .forEach(column -> stretchesIn(column, jumps)
                        .forEach(stretch -> byRows.computeIfAbsent(
                                        List.of(stretch.from(), stretch.end()), rows -> new TreeMap<>())
                                .put(column, stretch)));
        List<Suspect> found = new ArrayList<>();
        for (SortedMap<Integer, Stretch> classes : byRows.values()) {
            Stretch worst = Collections.max(
                    classes.values(), Comparator.comparingDouble(stretch -> Math.abs(stretch.logFactor())));
            List<String> labels =
                    classes.keySet().stream().map(values.columns()::get).toList();
            Message warning = Message.of(
                            "classes-out-of-scale",
                            "In {place}, the values {classes} from {from,time} to {until,time} are about {factor,2} times those of the other years. Look there for other units.")
                    .with(
                            "classes",
                            (Labels.ageOf(labels.get(0)).isPresent()
                                            ? Message.of("at-ages", "at age {labels,and}")
                                            : Message.of("in-classes", "in class {labels,and}"))
                                    .with("labels", labels));
            // Fishing does turn to an age or away from it, so in observations only a huge change is plain.
            found.add(suspect(
                    worst,
                    labels,
                    warning,
                    table.observed() ? Math.abs(worst.logFactor()) > Stretch.HUGE_JUMP : worst.plain()));
            classes.keySet()
                    .forEach(column ->
                            IntStream.range(worst.from(), worst.end()).forEach(row -> logs.leaveOut(row, column)));
        }
        return found;
    }

    private Stream<Stretch> stretchesIn(int column, double[] ofRows) {
        double[] jumps = IntStream.range(0, ofRows.length)
                .mapToDouble(row -> logs.excessChange(row, column, 0) - ofRows[row])
                .map(jump -> Double.isNaN(jump) ? 0 : jump)
                .toArray();
        return Stretch.allIn(logs, jumps, logs.scatter(column, 0)).stream()
                .filter(stretch -> stretch.end() - stretch.from() > 1 && lasts(stretch, column))
                .filter(stretch -> table.observed()
                        ? isNotable(stretch)
                        : logs.matters(stretch.from(), column, stretch.logFactor()));
    }

    /** Observations of one class do drift severalfold, and those of long ago have little say in the last estimate. */
    private boolean isNotable(Stretch stretch) {
        return Math.abs(stretch.logFactor())
                > (stretch.end() > logs.rows.length - Suspect.RECENT_TIMES ? Stretch.PLAIN_JUMP : Stretch.HUGE_JUMP);
    }

    /** Whether the level differs for two rows on each side of the jump, as it does not around a single odd cell. */
    private boolean lasts(Stretch stretch, int column) {
        int inside = stretch.from() == 0 ? stretch.end() - 2 : stretch.from() + 1;
        int outside = stretch.from() == 0 ? stretch.end() + 1 : Math.max(0, stretch.from() - 2);
        return outside < logs.rows.length
                && (logs.at(inside, column) - logs.at(outside, column)) / stretch.logFactor() > 0.5;
    }

    private boolean isGrowth(Stretch stretch) {
        return table.observed()
                && stretch.from() == 0
                && stretch.end() <= YOUNG_ROWS
                && stretch.logFactor() < 0
                && -stretch.logFactor() < Stretch.HUGE_JUMP;
    }

    private Message warningOf(Stretch stretch) {
        boolean one = stretch.end() == stretch.from() + 1;
        if (stretch.from() == 0) {
            return Message.of(
                            "first-years-out-of-scale",
                            "In {place}, the values up to {until,time} are about {factor,2} times those from {next,time} on. Look there for a slip, or other units.")
                    .with("next", timeOf(stretch.end()));
        }
        if (stretch.end() == logs.rows.length) {
            return one
                    ? Message.of(
                            "last-year-out-of-scale",
                            "In {place}, the last year, {from,time}, is about {factor,2} times the year before. Look there for a slip, or other units.")
                    : Message.of(
                            "last-years-out-of-scale",
                            "In {place}, the years from {from,time} on are about {factor,2} times those before. Look there for other units.");
        }
        return one
                ? Message.of(
                        "year-out-of-scale",
                        "In {place}, {from,time} is about {factor,2} times the years around it. Look there for a slip, or other units.")
                : Message.of(
                        "years-out-of-scale",
                        "In {place}, the years from {from,time} to {until,time} are about {factor,2} times those around them. Look there for other units.");
    }

    private Suspect suspect(Stretch stretch, List<String> labels, Message warning, boolean plain) {
        Set<Double> times = IntStream.range(stretch.from(), stretch.end())
                .mapToObj(this::timeOf)
                .collect(Collectors.toSet());
        return new Suspect(
                table,
                labels.stream().collect(Collectors.toMap(label -> label, label -> times)),
                warning.at(table.place())
                        .with("from", timeOf(stretch.from()))
                        .with("until", timeOf(stretch.end() - 1))
                        .with("factor", Math.exp(stretch.logFactor())),
                plain);
    }

    private double timeOf(int row) {
        return values.times().at(logs.rows[row]);
    }
}
