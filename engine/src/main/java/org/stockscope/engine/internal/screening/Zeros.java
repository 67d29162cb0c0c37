package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.internal.math.Median;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** Finds zeros in a column that is otherwise well above zero, as where an empty cell was filled with 0. */
final class Zeros {
    /** A value that is less than this share of its column's usual one is nearly 0. */
    private static final double NEGLIGIBLE = 0.1;

    /** A column whose usual value is less than this share of the largest column's, such as a young age's maturity, may well be 0 at times. */
    private static final double MINOR = 0.5;

    private Zeros() {}

    /** {@code meant} says for a time's index whether a 0 is known to be meant there. */
    static Optional<Suspect> in(InputTable table, TimeSeries values, IntPredicate meant) {
        double[] usual = IntStream.range(0, values.columns().size())
                .mapToDouble(
                        column -> Median.of(Arrays.stream(values.column(column)).filter(Double::isFinite)))
                .toArray();
        boolean plain = false;
        double major =
                MINOR * Arrays.stream(usual).filter(Double::isFinite).max().orElse(0);
        Map<String, Set<Double>> times = new HashMap<>();
        List<Message> cells = new ArrayList<>();
        for (int k = 0; k < values.times().size(); k++) {
            for (int i = 0; i < usual.length; i++) {
                if (values.get(k, i) == 0
                        && usual[i] > 0
                        && !meant.test(k)
                        && isSudden(values, k, i, NEGLIGIBLE * usual[i], table.observed())) {
                    times.computeIfAbsent(values.columns().get(i), label -> new HashSet<>())
                            .add(values.times().at(k));
                    plain |= usual[i] >= major;
                    cells.add(Names.cell(values.times().at(k), values.columns().get(i)));
                }
            }
        }
        Message warning = table.observed()
                ? Message.of(
                        "zero-catch",
                        "In {place}, the catch is 0 in {cells}, beside years in which it is far from 0. If it is missing, leave the cell empty; if nothing was fished, name the year in closed under data.")
                : Message.of(
                        "zero-value",
                        "In {place}, the value is 0 in {cells}, beside years in which it is far from 0. If it is missing, give an estimate of it.");
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Suspect(table, times, warning.at(table.place()).with("cells", cells.stream()), plain));
    }

    /** Whether the nearest other value on each side is well above zero. The first catches of a fishery may be 0. */
    private static boolean isSudden(TimeSeries values, int k, int column, double threshold, boolean isCatch) {
        IntFunction<OptionalDouble> nearest = step -> IntStream.iterate(
                        k, at -> at >= 0 && at < values.times().size(), at -> at + step)
                .mapToDouble(at -> values.get(at, column))
                .filter(value -> value > 0)
                .findFirst();
        return nearest.apply(-1).orElse(isCatch ? 0 : Double.POSITIVE_INFINITY) > threshold
                && nearest.apply(1).orElse(Double.POSITIVE_INFINITY) > threshold;
    }
}
