package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;

/** The yearly indices of abundance that a rule can follow. */
final class Indices {
    private Indices() {}

    /** By name, each index that is one series. Without any, it is the catch over the effort. A value of 0 or less is missing. */
    static Map<String, double[]> candidates(Observations data) {
        Map<String, double[]> all = new LinkedHashMap<>();
        data.indices().stream()
                .filter(each -> each.labels().size() == 1)
                .forEach(each -> all.put(each.name(), each.values().column(0)));
        if (data.indices().isEmpty() && data.series(Series.Kind.EFFORT).size() == 1) {
            all.put(
                    "cpue",
                    data.steps()
                            .mapToDouble(step -> step.totalCatch() / step.effort())
                            .toArray());
        }
        all.replaceAll((name, values) -> Arrays.stream(values)
                .map(value -> value > 0 && Double.isFinite(value) ? value : Double.NaN)
                .toArray());
        all.values().removeIf(values -> Arrays.stream(values).allMatch(Double::isNaN));
        return all;
    }

    /** Whether it reaches the last two years of the data, and has at least four of its own last five. */
    static boolean hasTrend(double[] values) {
        int last = lastIn(values);
        return last >= values.length - 2
                && Arrays.stream(values, Math.max(0, last - 4), last + 1)
                                .filter(Double::isFinite)
                                .count()
                        >= 4;
    }

    /** The index of the last value; −1 if there is none. */
    static int lastIn(double[] values) {
        return IntStream.range(0, values.length)
                .filter(k -> Double.isFinite(values[k]))
                .max()
                .orElse(-1);
    }
}
