package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.stock.Steps;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.spi.Place;

/**
 * Sees each input table as the model gets it, during one reading of an experiment. The first reading looks for suspects. A later
 * one is given a suspect, and leaves its values out.
 */
public final class Screening {
    /** Longer tables come from simulations, and not from people's hands. */
    private static final int MOST_ROWS = 5000;

    private final Optional<Suspect> leftOut;
    private final List<InputTable> tables = new ArrayList<>();
    private final List<Suspect> suspects = new ArrayList<>();

    private final Set<String> seen = new LinkedHashSet<>();
    private List<Omission> omissions = List.of();

    public Screening(Optional<Suspect> leftOut) {
        this.leftOut = leftOut;
    }

    /** Leaves these values out of the tables that are still to come. */
    public void omit(List<Omission> asked) {
        omissions = asked;
    }

    /** Refuses an omission whose table has not come. */
    public void requireOmitted() {
        omissions.stream()
                .filter(omission -> !seen.contains(omission.table()))
                .findFirst()
                .ifPresent(omission -> {
                    throw omission.notAmong(List.copyOf(seen));
                });
    }

    /** A series, in which a value that is left out is missing. {@code closed} says for a time's index whether a catch of 0 is meant. */
    public Series observed(Series whole, Place place, IntPredicate closed) {
        InputTable table = new InputTable(whole.name(), place, whole.kind().isByClass(), true);
        Timeline times = whole.values().times();
        Series series = omittedFrom(table, times, whole.labels())
                .map(cells -> without(whole, cells))
                .orElse(whole);
        TimeSeries values = TimeSeries.of(times.first(MOST_ROWS), series.labels(), series.values()::row);
        // In any other series a 0 is taken as missing, or is usual.
        look(table, values, series.kind() == Series.Kind.CATCH ? closed : k -> true);
        return leftOutOf(table).map(cells -> without(series, cells)).orElse(series);
    }

    /**
     * A key's values over some times, with a label for each. One that is left out is missing if the table holds observations, and else
     * takes that of the nearest other time.
     *
     * @param mayBeZero whether a sudden 0 is usual, as it is in fishing
     */
    public List<Expr> known(InputTable table, List<String> labels, List<Expr> whole, Timeline all, boolean mayBeZero) {
        Timeline times = all.first(MOST_ROWS);
        BiFunction<List<Expr>, Cells, List<Expr>> leavingOut = (columns, cells) -> IntStream.range(0, labels.size())
                .mapToObj(i -> Expr.withKnownValues(
                                List.of(columns.get(i)),
                                given -> without(
                                        given, times, time -> cells.covers(time, labels.get(i)), table.observed()))
                        .get(0))
                .toList();
        List<Expr> values = omittedFrom(table, times, labels)
                .map(cells -> leavingOut.apply(whole, cells))
                .orElse(whole);
        Tape tape = new Tape(List.of(), values);
        look(table, TimeSeries.of(times, labels, k -> tape.at(times.at(k))), k -> mayBeZero);
        return leftOutOf(table).map(cells -> leavingOut.apply(values, cells)).orElse(values);
    }

    /** The tables that were looked at. */
    public List<InputTable> tables() {
        return List.copyOf(tables);
    }

    public List<Suspect> suspects() {
        return suspects.stream().map(suspect -> suspect.among(tables)).toList();
    }

    private void look(InputTable table, TimeSeries values, IntPredicate zeroMeant) {
        if (leftOut.isPresent() || tables.contains(table)) {
            return;
        }
        tables.add(table);
        Logs logs = new Logs(
                values, table.observed() && table.byClass() && values.times().step() == 1);
        double[] jumps = logs.jumps();
        YearsOutOfScale years = new YearsOutOfScale(table, values, logs);
        suspects.addAll(years.ofAllClasses(jumps));
        if (logs.columns > 1) {
            suspects.addAll(years.ofSomeClasses(jumps));
            suspects.addAll(new CellsOutOfScale(table, values, logs, jumps).all());
        }
        Zeros.in(table, values, zeroMeant).ifPresent(suspects::add);
    }

    private Optional<Cells> leftOutOf(InputTable table) {
        return leftOut.filter(suspect -> suspect.table().equals(table)).map(suspect -> suspect::covers);
    }

    private Optional<Cells> omittedFrom(InputTable table, Timeline times, List<String> labels) {
        seen.add(table.name());
        List<Omission> own = omissions.stream()
                .filter(omission -> omission.table().equals(table.name()))
                .toList();
        own.forEach(omission -> omission.requireWithin(times, labels));
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of((time, label) -> own.stream().anyMatch(omission -> omission.covers(time, label)));
    }

    private static Series without(Series series, Cells cells) {
        Timeline times = series.values().times();
        return series.withValues(
                times,
                k -> IntStream.range(0, series.labels().size())
                        .mapToDouble(
                                i -> cells.covers(times.at(k), series.labels().get(i))
                                        ? Double.NaN
                                        : series.values().get(k, i))
                        .toArray());
    }

    /** Some values of a table. */
    private interface Cells {
        boolean covers(double time, String label);
    }

    private static DoubleUnaryOperator without(
            DoubleUnaryOperator given, Timeline times, DoublePredicate leftOut, boolean missing) {
        return time -> {
            int k = Steps.during(times, time);
            if (!leftOut.test(times.at(k))) {
                return given.applyAsDouble(time);
            }
            return missing
                    ? Double.NaN
                    : given.applyAsDouble(IntStream.range(0, times.size())
                            .boxed()
                            .filter(other -> !leftOut.test(times.at(other)))
                            .min(Comparator.comparingInt(other -> Math.abs(other - k)))
                            .map(times::at)
                            .orElse(time));
        };
    }
}
