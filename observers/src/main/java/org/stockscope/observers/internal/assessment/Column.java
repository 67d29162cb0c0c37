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

/**
 * One column of a series, with the equation that predicts it up to a catchability.
 *
 * @param observed the log of each time's value; NaN where there is none
 * @param catchability the name of the fixed effect that scales it; none for a catch
 */
record Column(Series series, int index, Expr expected, IntToDoubleFunction observed, Optional<String> catchability) {
    /** The columns of each series that is fitted, the catches first. */
    static List<List<Column>> all(
            Formulation formulation, StateEquations equations, Settings settings, Consumer<Message> warn) {
        List<List<Column>> all = new ArrayList<>();
        for (Series caught : formulation.catches()) {
            if (equations.estimatesFishing()) {
                closedYears(caught).ifPresent(warn);
            }
            all.add(of(caught, equations, i -> Optional.empty(), warn));
        }
        for (Series index : formulation.indices()) {
            // An effort observes F, and so tells nothing where F is known.
            if (index.kind() != Series.Kind.EFFORT || equations.estimatesFishing()) {
                IntFunction<Optional<String>> catchability =
                        catchabilities(index, formulation.problem().classes(), settings);
                all.add(of(index, equations, catchability, warn).stream()
                        .map(formulation::scaled)
                        .toList());
            }
        }
        return all;
    }

    /** Its class, or nothing. */
    String label() {
        return series.labels().get(index);
    }

    /** The indices of the times at which there is a value. */
    IntStream times() {
        return IntStream.range(0, series.values().times().size()).filter(k -> !Double.isNaN(observed.applyAsDouble(k)));
    }

    Column scaled(Expr prediction, Optional<String> scale) {
        return new Column(series, index, prediction, observed, scale);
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
                                        "Every class's catch is 0 at {times,time}. That is taken as missing, so F goes on through those years. If the fishery was closed, add closed: [{years,all}] under data.")
                                .with(
                                        "years",
                                        Arrays.stream(closed)
                                                .mapToLong(time -> (long) Math.floor(time))
                                                .distinct()
                                                .mapToObj(Long::toString)
                                                .toList())
                                .with("times", Arrays.stream(closed))));
    }

    /** The name of each column's catchability. A survey's ages from the plateau on share one. */
    private static IntFunction<Optional<String>> catchabilities(Series index, List<String> all, Settings settings) {
        String name = "survey_catchability." + index.name();
        if (!index.kind().isByClass()) {
            return i -> Optional.of(name);
        }
        List<Integer> classes = index.labels().stream().map(all::indexOf).toList();
        // A class that the survey never saw takes no part in the default plateau.
        List<Integer> seen = IntStream.range(0, classes.size())
                .filter(i -> Arrays.stream(index.values().column(i)).anyMatch(value -> value > 0))
                .mapToObj(classes::get)
                .toList();
        int plateau = settings.catchabilityPlateau()
                .flatMap(ages -> ages.get(index.name()))
                .map(age -> Settings.classOf("catchability_plateau", age, all))
                .orElse(seen.isEmpty() ? 0 : seen.get(Math.max(0, seen.size() - 2)));
        int firstShared = Math.max(plateau, classes.get(0));
        return i -> Optional.of(name + "." + all.get(Math.min(classes.get(i), firstShared)));
    }

    private static List<Column> of(
            Series series,
            StateEquations equations,
            IntFunction<Optional<String>> catchability,
            Consumer<Message> warn) {
        List<Expr> expected = equations.seen().expected(series);
        List<Column> columns = new ArrayList<>();

        for (int i = 0; i < expected.size(); i++) {
            double[] logs = series.values().column(i);
            for (int k = 0; k < logs.length; k++) {

                logs[k] = logs[k] > 0 ? Math.log(logs[k]) : Double.NaN;
            }
            columns.add(new Column(series, i, expected.get(i), k -> logs[k], catchability.apply(i)));
        }
        TimeSeries values = series.values();
        List<Message> unusable = IntStream.range(0, values.times().size())
                .boxed()
                .flatMap(k -> IntStream.range(0, expected.size())
                        .filter(i -> values.get(k, i) <= 0)
                        .mapToObj(i ->
                                Names.cell(values.times().at(k), series.labels().get(i))))
                .toList();
        if (!unusable.isEmpty()) {
            warn.accept(Message.of(
                            "zeros-as-missing",
                            "{series} has {count,count,value} of zero or less, taken as missing: the model works on logs. See {cells}.")
                    .with("series", series.name())
                    .with("count", unusable.size())
                    .with("cells", unusable.stream()));
        }
        return columns;
    }
}
