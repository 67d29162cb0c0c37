package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.stock.Equilibrium;

/** The year that a whole model repeats for ever under a level of fishing, found by running it on. */
public record SteadyYears(Stepper stepper, Stepper.State start) {

    private static final int YEARS = 200;

    /** A stock that has grown by this factor has no bound, and a class that has shrunk by it has died out. */
    private static final double UNBOUNDED = 1e6;

    /**
     * A year that repeats.
     *
     * @param totals in the stepper's order
     * @param lost the indices of the classes that have died out
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record SteadyState(double[] totals, List<Integer> lost) {}

    /** A stock that does not settle has its means, and one without a bound has none. */
    public Optional<SteadyState> at(double level) {
        UnaryOperator<double[]> next = packed -> {
            Stepper.State now = unpacked(packed);
            return packed(stepper.next(now, stepper.year(now, level), OptionalDouble.empty(), new double[0]));
        };
        double[] first = packed(start);
        List<double[]> late = Equilibrium.of(next, first)
                .map(rest -> List.<double[]>of(rest))
                .orElseGet(() -> Stream.iterate(first, next)
                        .skip(YEARS / 2)
                        .limit(YEARS / 2)
                        .toList());
        List<double[]> years = late.stream()
                .map(packed -> stepper.year(unpacked(packed), level).totals())
                .toList();
        List<Integer> lost = IntStream.range(0, start.stock().length)
                .filter(i -> late.stream().allMatch(packed -> packed[i] * UNBOUNDED < first[i]))
                .boxed()
                .toList();
        return Optional.of(new SteadyState(
                        IntStream.range(0, stepper.totals().size())
                                .mapToDouble(i -> years.stream()
                                        .mapToDouble(year -> year[i])
                                        .average()
                                        .orElseThrow())
                                .toArray(),
                        lost))
                .filter(unused -> Arrays.stream(late.get(late.size() - 1)).sum()
                        < UNBOUNDED * Arrays.stream(first).sum());
    }

    /** The recruits that are on their way belong to the state too. */
    private static double[] packed(Stepper.State state) {
        return DoubleStream.concat(Arrays.stream(state.stock()), Arrays.stream(state.spawned()))
                .toArray();
    }

    private Stepper.State unpacked(double[] packed) {
        int classes = start.stock().length;
        return start.withStock(Arrays.copyOf(packed, classes), Arrays.copyOfRange(packed, classes, packed.length));
    }
}
