package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The years in which the user says that nothing was fished. */
final class Closures {
    private Closures() {}

    /** An effort that is 0 in those years. */
    static Expr stopping(Expr effort, List<Integer> years) {
        return years.isEmpty() ? effort : effort.times(Expr.known("open", time -> holds(years, time) ? 0 : 1));
    }

    private static boolean holds(List<Integer> years, double time) {
        return years.contains((int) Math.floor(time + 1e-9));
    }

    /** The data with those years marked, and with a catch of 0 in them. */
    static Observations added(Observations data, List<Integer> years, Place place) {
        return Observations.ofSeries(data.times(), added(data.series(), data.times(), Series.ALL_FLEETS, years, place));
    }

    /** The same for one fleet, whose closure leaves the others' series as they are. */
    static List<Series> added(List<Series> data, Timeline times, String fleet, List<Integer> years, Place place) {
        IntPredicate closed = k -> holds(years, times.at(k));
        for (int year : years) {
            if (year < Math.floor(times.at(0)) || year > times.last()) {
                throw place.fault(Message.of(
                                "error-closed-outside-data",
                                "closed names {year,whole}, but the data run from {first,time} to {last,time}: correct the year, or give it a row with a catch of 0")
                        .with("year", year)
                        .with("first", times.at(0))
                        .with("last", times.last()));
            }
        }
        List<Series> all = new ArrayList<>();
        for (Series series : data) {
            boolean given = (fleet.equals(Series.ALL_FLEETS) || series.fleet().equals(fleet))
                    && series.kind().isCatch()
                    && series.lastObserved() >= 0;
            IntStream.range(0, times.size())
                    .filter(k -> given
                            && closed.test(k)
                            && Arrays.stream(series.values().row(k)).anyMatch(caught -> caught > 0))
                    .findFirst()
                    .ifPresent(k -> {
                        throw place.fault(Message.of(
                                        "error-closed-with-catch",
                                        "closed names {year,time}, which has a catch above 0: take the year out of closed, or correct its catch")
                                .with("year", Math.floor(times.at(k) + 1e-9)));
                    });
            all.add(
                    given
                            ? series.withValues(
                                    times,
                                    k -> closed.test(k)
                                            ? new double[series.labels().size()]
                                            : series.values().row(k))
                            : series);
        }
        all.add(Series.plannedFor(fleet, Series.Kind.CLOSED, List.of())
                .withValues(times, k -> new double[] {closed.test(k) ? 1 : 0}));
        return all;
    }
}
