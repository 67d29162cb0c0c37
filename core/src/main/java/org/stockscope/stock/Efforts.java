package org.stockscope.stock;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Problem;

/** The effort between samples, where a continuous model feels it: it may jump, or stop for a season. */
public final class Efforts {
    private static final int PARTS = 12;
    private static final double GAUSS = 1 / Math.sqrt(12);

    private Efforts() {}

    /** The straight line that is nearest to the effort over a period. */
    public record Trend(double mean, double rise) {
        /** The value when a share of the period has passed. */
        public double at(double share) {
            return mean + rise * (share - 0.5);
        }
    }

    /** By Gauss's rule of two points in each twelfth, which keeps clear of the months' ends, where a table jumps. */
    public static Trend over(Problem problem, double start, double period) {
        double first = problem.effortAt(start + period * shareOf(0));
        double mean = 0;
        double rise = 0;
        for (int i = 0; i < 2 * PARTS; i++) {
            // Differences from the first keep a constant exact.
            double change = problem.effortAt(start + period * shareOf(i)) - first;
            mean += change / (2 * PARTS);
            rise += 12 * change * (shareOf(i) - 0.5) / (2 * PARTS);
        }
        return new Trend(first + mean, rise);
    }

    /** The problem with one fleet's effort as its one effort, to ask about that effort. For {@link Series#ALL_FLEETS} it is as it was. */
    public static Problem ofFleet(Problem problem, String fleet) {
        return Optional.ofNullable(problem.efforts().get(fleet))
                .map(problem::withEffort)
                .orElse(problem);
    }

    /** The effort of each fleet that has one of its own, or else the one effort. */
    public static List<Series> series(Problem problem, Timeline times) {
        return (problem.efforts().isEmpty() ? Stream.of(Series.ALL_FLEETS) : problem.efforts().keySet().stream())
                .map(fleet -> {
                    Problem own = ofFleet(problem, fleet);
                    return Series.plannedFor(fleet, Series.Kind.EFFORT, List.of())
                            .withValues(times, k -> new double[] {own.effortAt(times.at(k))});
                })
                .toList();
    }

    /** The effort of each step: for a continuous model's totals, its mean. */
    public static DoubleStream of(Problem problem, Observations data) {
        return data.steps().mapToDouble(step -> of(problem, step, data.times().step()));
    }

    /** The effort of one step, which lasts for a period. */
    public static double of(Problem problem, Observation step, double period) {

        // An observation that brings an effort of its own holds it until the next.
        return problem.integratesCatch() && period > 0.02 && step.effort() == problem.effortAt(step.time())
                ? over(problem, step.time(), period).mean()
                : step.effort();
    }

    private static double shareOf(int point) {
        return (Math.floorDiv(point, 2) + 0.5 + (point % 2 == 0 ? -GAUSS : GAUSS)) / PARTS;
    }

    /** The highest effort of all fleets together, in any step of some data; 0 if none is known. */
    public static double highestIn(Observations data) {
        List<Series> efforts = data.series(Series.Kind.EFFORT);
        return IntStream.range(0, data.times().size())
                .mapToDouble(k -> efforts.stream()
                        .mapToDouble(effort -> effort.values().get(k, 0))
                        .sum())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
