package org.stockscope.advice.internal.analyses;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.Roots;
import org.stockscope.advice.internal.projection.SteadyYears;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.internal.math.Vectors;
import org.stockscope.model.Totals;
import org.stockscope.spi.Message;

/**
 * The MSY of any whole model: the greatest total catch that it gives for ever, under one multiplier on all its fishing.
 *
 * @param points by name; NaN if there is none
 * @param lost the classes that die out under that fishing
 */
record SustainedYield(Map<String, Double> points, Optional<Message> whyNone, List<String> lost) {

    private static final int STRETCHES = 16;

    /** An effort has no natural limit, so the search for its peak is widened so often. */
    private static final int WIDENINGS = 2;

    static SustainedYield of(Basis basis) {
        return upTo(basis, basis.steering().most(), basis.stepper().hasF() ? 0 : WIDENINGS);
    }

    private static SustainedYield upTo(Basis basis, double most, int widenings) {
        Stepper stepper = basis.stepper();
        SteadyYears steady =
                new SteadyYears(stepper, basis.steadyStateOf(basis.last().mean()));
        int caught = stepper.totals().indexOf(Totals.CATCH);
        DoubleUnaryOperator yield =
                level -> steady.at(level).map(year -> year.totals()[caught]).orElse(Double.NaN);

        double[] grid = Roots.grid(most, STRETCHES);
        double[] yields = Arrays.stream(grid)
                .map(level -> level == 0 ? 0 : yield.applyAsDouble(level))
                .toArray();
        int best = Vectors.indexOfLargest(yields);
        if (best == STRETCHES && widenings > 0) {
            SustainedYield further = upTo(basis, Stepper.MOST_EFFORTS * most, widenings - 1);
            if (further.whyNone().isEmpty()) {
                return further;
            }
        }
        Optional<Message> whyNone = Double.isNaN(yields[1])
                ? Optional.of(Message.of("model-unbounded", "the stock grows without bound"))
                : !(yields[best] > 1e-9 * basis.lastAmount())
                        ? Optional.of(Message.of("model-dies-out", "the stock dies out under any fishing"))
                        : best == STRETCHES
                                ? Optional.of(
                                        Message.of("yield-rises-on", "the yield still rises at a fishing of {most}")
                                                .with("most", most))
                                : Optional.empty();
        double level = whyNone.isPresent()
                ? Double.NaN
                : Roots.peak(yield, grid[best - 1], grid[best + 1], 1e-6 * grid[best + 1]);
        Optional<SteadyYears.SteadyState> atPeak = whyNone.isPresent() ? Optional.empty() : steady.at(level);
        ToDoubleFunction<String> total =
                name -> atPeak.map(year -> year.totals()[stepper.totals().indexOf(name)])
                        .orElse(Double.NaN);

        Map<String, Double> points = new LinkedHashMap<>();
        points.put(stepper.hasF() ? "fmsy" : "effort_msy", level);
        points.put("msy", total.applyAsDouble(Totals.CATCH));
        points.put("bmsy", total.applyAsDouble(stepper.sizeName()));
        for (String fleet : stepper.fleets().size() > 1 ? stepper.fleets() : List.<String>of()) {
            points.put("msy." + fleet, total.applyAsDouble(Totals.CATCH + "." + fleet));
            if (!stepper.hasF()) {
                points.put("effort_msy." + fleet, total.applyAsDouble(Stepper.EFFORT + "." + fleet));
            }
        }
        return new SustainedYield(
                points,
                whyNone,
                atPeak.stream()
                        .flatMap(year -> year.lost().stream())
                        .map(basis.problem().classes()::get)
                        .toList());
    }
}
