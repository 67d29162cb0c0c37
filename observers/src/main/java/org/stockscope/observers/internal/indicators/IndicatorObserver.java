package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** An observer that tells how a stock fares, but not its size. */
interface IndicatorObserver extends Observer {
    /** The inputs that it reads, beside lengths. */
    Set<Input> inputs();

    @Override
    default boolean estimatesStock() {
        return false;
    }

    @Override
    default Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Arrays.stream(Input.values())
                .filter(input -> !inputs().contains(input))
                .collect(Collectors.toSet());
    }

    /** A curve through the times that have a value. */
    static Plot.Curve curve(Message label, Plot.Style style, Timeline times, IntToDoubleFunction value) {
        List<Integer> filled = IntStream.range(0, times.size())
                .filter(k -> Double.isFinite(value.applyAsDouble(k)))
                .boxed()
                .toList();
        return Plot.Curve.of(label, style, filled, times::at, value::applyAsDouble);
    }

    /** A note for the keys of the life history that are given in vain. */
    static Verdict notUsing(Map<String, Optional<Double>> keys) {
        List<String> given = keys.keySet().stream()
                .filter(key -> keys.getOrDefault(key, Optional.empty()).isPresent())
                .sorted()
                .toList();
        return given.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withNote(Message.of("life-history-not-used", "It has no use for the model's {keys,all}.")
                        .with("keys", given));
    }
}
