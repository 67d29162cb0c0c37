package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** Turns the series that are fitted into columns. */
record Columns(
        Formulation formulation,
        StateEquations equations,
        Settings settings,
        Parameters parameters,
        Consumer<Message> warn) {

    /** The columns of each series, the catches first. */
    List<List<Column>> of(List<Series> catches, List<Series> indices) {
        List<List<Column>> all = new ArrayList<>();
        if (equations.estimatesFishing()) {
            for (FleetFishing fleet : equations.fleets()) {
                closedYears(fleet.caught()).ifPresent(warn);
                absentYears(fleet.caught(), catches).ifPresent(warn);
                all.add(ofCatch(fleet.fished()));
            }
        } else {
            catches.forEach(caught -> all.add(ofCatch(caught)));
        }
        for (Series index : indices) {
            // An effort observes F, and so tells nothing where F is known.
            if (index.kind() != Series.Kind.EFFORT || equations.estimatesFishing()) {
                all.add(ofIndex(index));
            }
        }
        return all;
    }

    /** The catch that is reported is the true one divided by its scaling. */
    private List<Column> ofCatch(Series caught) {
        List<Expr> expected = equations.seen().expected(caught);
        List<Cells> scaled = settings.series().catchScaling().orElse(List.of());
        warnOfZeros(caught);
        return IntStream.range(0, expected.size())
                .mapToObj(i -> new Column(
                        caught,
                        i,
                        expected.get(i)
                                .times(Cells.factorOf(
                                                "catch_scaling",
                                                scaled,
                                                caught,
                                                i,
                                                suffix -> parameters.factor("catch_scaling" + suffix),
                                                suffix -> parameters.resolved(
                                                        "catch_scaling" + suffix, Parameters.Kind.FACTOR))
                                        .log()
                                        .negate()
                                        .exp()),
                        logsOf(caught, i),
                        Optional.empty(),
                        Expr.ONE))
                .toList();
    }

    private List<Column> ofIndex(Series index) {
        List<Expr> expected = equations.seen().expected(index);
        IntFunction<String> catchability = catchabilities(index);
        Groups powers = Groups.of("catchability_power", settings.series().catchabilityPower(), index);
        warnOfZeros(index);
        return IntStream.range(0, expected.size())
                .mapToObj(i -> formulation.scaled(new Column(
                        index,
                        i,
                        expected.get(i),
                        logsOf(index, i),
                        Optional.of(catchability.apply(i))
                                .filter(name -> !settings.series().isCatchTotal(index)),
                        powers.suffixOf(i)
                                .filter(suffix -> isSeen(index, i))
                                .map(suffix -> parameters.factor("catchability_power." + index.name() + suffix))
                                .orElse(Expr.ONE))))
                .toList();
    }

    private static Optional<Message> closedYears(Series caught) {
        Timeline times = caught.values().times();
        double[] closed = IntStream.range(0, times.size())
                .filter(k -> Arrays.stream(caught.values().row(k)).allMatch(number -> number == 0))
                .mapToDouble(times::at)
                .toArray();
        return closed.length == 0
                ? Optional.empty()
                : Optional.of(FleetFishing.ofFleet(
                        caught,
                        Message.of(
                                        "no-catch-of-any-class",
                                        "Every class's catch is 0 at {times,time}. That is taken as missing, so F goes on through those years. If the fishery was closed, add closed: [{years,all}] {where}.")
                                .with(
                                        "where",
                                        caught.fleet().equals(Series.ALL_FLEETS)
                                                ? Message.of("under-data", "under data")
                                                : Message.of("to-the-fleet", "to that fleet"))
                                .with(
                                        "years",
                                        Arrays.stream(closed)
                                                .mapToLong(time -> (long) Math.floor(time))
                                                .distinct()
                                                .mapToObj(Long::toString)
                                                .toList())
                                .with("times", Arrays.stream(closed))));
    }

    /** The times at which a fleet has no figure, although another has a catch. */
    private Optional<Message> absentYears(Series caught, List<Series> all) {
        Timeline times = caught.values().times();
        double[] absent = IntStream.range(0, times.size())
                .filter(k -> !caught.isObservedAt(k)
                        && !formulation.isClosed(k, caught.fleet())
                        && all.stream().anyMatch(other -> other.isObservedAt(k)))
                .mapToDouble(times::at)
                .toArray();
        return Optional.of(Message.of(
                                "fleet-without-catch",
                                "The fleet {fleet} has no catch figure at {times,time}, so its F goes on through those years, with catches that the fit makes up. If it did not fish, add those years to the fleet as closed.")
                        .with("fleet", caught.fleet())
                        .with("times", Arrays.stream(absent)))
                .filter(unused -> absent.length > 0);
    }

    /** The name of each column's catchability. A survey's ages share theirs by the groups, or else from the plateau on. */
    private IntFunction<String> catchabilities(Series index) {
        String name = "survey_catchability." + index.name();
        Coupling keys = settings.coupling();
        Groups groups = Groups.of("catchability_groups", keys.catchabilityGroups(), index);
        if (!index.kind().isByClass()) {
            return i -> name;
        }
        if (keys.catchabilityGroups()
                .filter(all -> all.containsKey(index.name()))
                .isPresent()) {
            return i -> name + groups.suffixOf(i).orElse("." + index.labels().get(i));
        }
        List<String> all = formulation.problem().classes();
        List<Integer> classes = index.labels().stream().map(all::indexOf).toList();
        // A class that the survey never saw takes no part in the default plateau.
        List<Integer> seen = IntStream.range(0, classes.size())
                .filter(i -> isSeen(index, i))
                .mapToObj(classes::get)
                .toList();
        int plateau = keys.catchabilityPlateau()
                .flatMap(ages -> ages.get(index.name()))
                .map(age -> Groups.classOf("catchability_plateau", age, all))
                .orElse(seen.isEmpty() ? 0 : seen.get(Math.max(0, seen.size() - 2)));
        int firstShared = Math.max(plateau, classes.get(0));
        return i -> name + "." + all.get(Math.min(classes.get(i), firstShared));
    }

    private static boolean isSeen(Series series, int column) {
        return Arrays.stream(series.values().column(column)).anyMatch(value -> value > 0);
    }

    private static IntToDoubleFunction logsOf(Series series, int column) {
        double[] logs = series.values().column(column);
        for (int k = 0; k < logs.length; k++) {
            logs[k] = logs[k] > 0 ? Math.log(logs[k]) : Double.NaN;
        }
        return k -> logs[k];
    }

    private void warnOfZeros(Series series) {
        TimeSeries values = series.values();
        List<Message> unusable = new ArrayList<>();
        for (int k = 0; k < values.times().size(); k++) {
            for (int i = 0; i < values.columns().size(); i++) {
                if (values.get(k, i) <= 0) {
                    unusable.add(
                            Names.cell(values.times().at(k), series.labels().get(i)));
                }
            }
        }
        if (!unusable.isEmpty()) {
            warn.accept(Message.of(
                            "zeros-as-missing",
                            "{series} has {count,count,value} of zero or less, taken as missing: the model works on logs. See {cells}.")
                    .with("series", series.name())
                    .with("count", unusable.size())
                    .with("cells", unusable.stream()));
        }
    }
}
