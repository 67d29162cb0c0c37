package org.stockscope.observers.internal.indicators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Message;
import org.stockscope.spi.Plugin;

/** Registers the observers for stocks with little data. */
public final class IndicatorObservers implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(IndexIndicators.class, Lbspr.class);
    }

    /** Which of them some data would bear, for a user whose fit has failed. Nothing if they are not data of that kind. */
    public static Optional<Message> alternativesFor(Problem problem, Observations data) {
        if (data.times().step() != 1) {
            return Optional.empty();
        }
        boolean hasLengths = !data.series(Series.Kind.LENGTHS).isEmpty();
        boolean hasTrend = Indices.candidates(data).values().stream().anyMatch(Indices::hasTrend);
        List<Message> ways = new ArrayList<>();
        if (hasTrend) {
            ways.add(
                    hasLengths
                            ? Message.of(
                                    "bears-all-rules",
                                    "the observer indicators, with the rule rb, or given linf with rfb or chr")
                            : Message.of(
                                    "bears-rb",
                                    "the observer indicators with the rule rb; with lengths, rfb, chr and lbspr would be open too"));
        }
        if (hasLengths) {
            ways.add(Message.of("bears-lbspr", "the observer lbspr, given growth and maturity"));
        }
        return ways.isEmpty()
                ? Optional.of(
                                Message.of(
                                        "bears-nothing",
                                        "These data bear no simpler method either: the rule rb needs five recent years of an index, and lbspr needs lengths."))
                        .filter(unused -> !problem.dynamics().hasClasses())
                : Optional.of(Message.of("data-would-bear", "The same data would bear {methods,and}.")
                        .with("methods", ways.stream()));
    }
}
