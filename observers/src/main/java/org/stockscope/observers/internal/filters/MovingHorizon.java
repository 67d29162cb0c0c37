package org.stockscope.observers.internal.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ClassKeys;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Type;
import org.stockscope.statespace.Beliefs;
import org.stockscope.statespace.Gaussian;
import org.stockscope.statespace.NoiseKeys;
import org.stockscope.statespace.StateSpaceModel;
import org.stockscope.statespace.StateSpaceObserver;

@Type(
        name = "moving-horizon",
        summary = "The likeliest states of the last few times, within hard bounds",
        source = "Rao, Rawlings and Mayne (2003), IEEE Transactions on Automatic Control 48, 246-258")
record MovingHorizon(
        @Param(doc = "the times whose states are sought together", atLeast = 1, atMost = 100, orElse = "5")
        int horizon,

        @Param(doc = "the most fish that each class can have", above = 0)
        Optional<PerClass> domain,

        @Param(doc = "the fewest", atLeast = 0) Optional<PerClass> domainLower,
        @Inline NoiseKeys noises)
        implements StateSpaceObserver {
    MovingHorizon {
        double[] most = numbers(domain, "domain");
        double[] fewest = numbers(domainLower, "domain_lower");
        if (IntStream.range(0, Math.min(most.length, fewest.length)).anyMatch(i -> fewest[i] >= most[i])) {
            throw BadInputException.about(
                    "domain_lower",
                    Message.of(
                            "error-domain-bounds-cross",
                            "domain_lower must be below domain in every class: correct one of them"));
        }
    }

    @Override
    public Result estimate(StateSpaceModel model) {
        int size = model.start().mean().length;
        double[] lower = bounds(numbers(domainLower, "domain_lower"), size, 0);
        double[] upper = bounds(numbers(domain, "domain"), size, Double.POSITIVE_INFINITY);
        Beliefs beliefs = model.beliefs();
        List<Gaussian> past = new ArrayList<>();
        List<double[]> path = new ArrayList<>(List.of(model.start().mean()));
        List<Double> bounded = new ArrayList<>();
        for (int k = 0; k < model.times().size(); k++) {
            int first = Math.max(0, k + 1 - horizon);
            // What came before the window enters as the forecast from the belief of that time: the arrival cost.
            Gaussian arrival =
                    first == 0 ? model.start() : model.process(first - 1).linearised(past.get(first - 1));
            Optional<Window.Solution> best = new Window(model, first, arrival, logs(lower), logs(upper))
                    .solve(path.subList(path.size() - (k + 1 - first), path.size()));
            if (best.isEmpty()) {
                break;
            }
            past.add(best.get().last());
            beliefs.add(best.get().last());
            if (best.get().isBounded()) {
                bounded.add(model.times().at(k));
            }
            path = new ArrayList<>(best.get().path());
            path.add(model.process(k).mean(best.get().last().mean()));
        }
        Result result = beliefs.result();
        return result.withStock(within(result.stock(), lower, upper))
                .withVerdict(result.verdict().and(ofBounds(bounded)));
    }

    private static Verdict ofBounds(List<Double> times) {
        Verdict verdict = Verdict.OK.withFigure("times_at_bound", times.size());
        return times.isEmpty()
                ? verdict
                : verdict.withWarning(Message.of(
                                "held-at-bound",
                                "A bound holds the estimate at {times,time}, where the data alone would put it outside the domain. The limits of the totals and of a forecast ignore the bounds.")
                        .with("times", times.stream().mapToDouble(Double::doubleValue)));
    }

    /** The limits are those of a normal belief, which knows nothing of the bounds. */
    private static Estimates within(Estimates stock, double[] lower, double[] upper) {
        TimeSeries values = stock.values();
        Function<ToDoubleBiFunction<Integer, Integer>, TimeSeries> cut = cell -> TimeSeries.of(
                values.times(),
                values.columns(),
                k -> IntStream.range(0, values.columns().size())
                        .mapToDouble(i -> Math.max(lower[i], Math.min(upper[i], cell.applyAsDouble(k, i))))
                        .toArray());
        return stock.hasLimits()
                ? Estimates.of(cut.apply(values::get), cut.apply(stock::lower), cut.apply(stock::upper))
                : stock;
    }

    private static double[] numbers(Optional<PerClass> corner, String key) {
        return corner.map(own -> ClassKeys.numbers(own, key)).orElse(new double[0]);
    }

    /** The classes come first among the states, and the others have no bound. */
    private static double[] bounds(double[] ofClasses, int size, double none) {
        return IntStream.range(0, size)
                .mapToDouble(i -> i < ofClasses.length ? ofClasses[i] : none)
                .toArray();
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }
}
