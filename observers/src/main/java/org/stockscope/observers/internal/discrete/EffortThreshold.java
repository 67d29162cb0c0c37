package org.stockscope.observers.internal.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.model.Catchability;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/**
 * The efforts above which Propositions 1 and 2 prove convergence. The two papers' forms are one formula, in which the
 * 2010 paper has the season's natural mortality, M τ, where the 2008 paper has the year's.
 */
final class EffortThreshold {
    private static final String FIGURE = "effort_threshold";

    private final double[] catchability;
    private final double[] natural;
    private final double season;

    private EffortThreshold(double[] catchability, double[] natural, double season) {
        this.catchability = catchability;
        this.natural = natural;
        this.season = season;
    }

    /** Proposition 2's threshold where its assumptions hold, else Proposition 1's, against the lowest effort in the data. */
    static Verdict of(Problem problem, Observations data) {
        Optional<Catchability> form = problem.find(Catchability.class);
        if (form.isEmpty()) {
            return none(
                    Message.of("threshold-needs-catchability", "they assume fishing given as catchability and effort"));
        }
        if (problem.catchUnit() != CatchUnit.NUMBERS) {
            return none(Message.of("threshold-needs-numbers", "they assume a catch in numbers"));
        }
        Optional<double[]> catchability = form.get().catchability().constants();
        Optional<double[]> natural = form.get().naturalMortality().constants();
        OptionalDouble season = form.get().seasonLength().constant();
        if (catchability.isEmpty() || natural.isEmpty() || season.isEmpty()) {
            return none(Message.of(
                    "threshold-needs-constant-rates",
                    "they assume that catchability and natural mortality are known and never change"));
        }
        double share = form.get().competingShare().constant().orElseThrow();
        double[] competing =
                Arrays.stream(natural.get()).map(rate -> rate * share).toArray();
        List<String> papers =
                share < 1 ? List.of("2010") : season.getAsDouble() < 1 ? List.of("2008") : List.of("2008", "2010");
        double lowestEffort =
                data.steps().mapToDouble(Observation::effort).min().orElseThrow();
        return new EffortThreshold(catchability.get(), competing, season.getAsDouble()).against(lowestEffort, papers);
    }

    private Verdict against(double lowestEffort, List<String> papers) {
        double first = proposition1();
        double second = proposition2();
        double threshold = Double.isFinite(second) ? second : first;
        if (threshold == Double.POSITIVE_INFINITY) {
            return none(Message.of("threshold-needs-all-fished", "they assume that every class is fished"));
        }
        Message source = Double.isFinite(second)
                ? Message.of(
                                "threshold-by-proposition-2",
                                "Proposition 2 of {papers,and}; Proposition 1 gives {first,5}")
                        .with("first", first)
                : Message.of(
                        "threshold-by-proposition-1",
                        "Proposition 1 of {papers,and}; Proposition 2 needs one natural mortality, and the first class to be the least catchable");
        Message comparison = lowestEffort > threshold
                ? Message.of("effort-above-threshold", "above it, so convergence is proven.")
                : lowestEffort > first
                        ? Message.of("effort-above-proposition-1", "above Proposition 1's, so convergence is proven.")
                        : Message.of(
                                "effort-not-above-threshold",
                                "not above it. The threshold is sufficient, not necessary, so the error growth decides.");
        return Verdict.OK
                .withFigure(FIGURE, threshold)
                .withFigure(FIGURE + "_proposition_1", first)
                .withNote(Message.of(
                                "effort-threshold",
                                "The effort threshold is {threshold,5} ({source}). The lowest effort, {lowest}, is {comparison}")
                        .with("threshold", threshold)
                        .with("source", source.with("papers", papers))
                        .with("lowest", lowestEffort)
                        .with("comparison", comparison));
    }

    /** The effort at which the proof's bound δ on the 1-norm of the error matrix falls to 1. */
    private double proposition1() {
        double spread = highest(natural) * highest(catchability) / catchability[0];
        double leastMortality = new BrentSolver(1e-14, 1e-14)
                .solve(1000, z -> (spread / z - 1 / Math.expm1(-z) + 1) * Math.exp(-z) - 1, 0.5, 1000);
        return effortThatKills(leastMortality, lowest(catchability));
    }

    private double proposition2() {
        boolean applies = lowest(natural) == highest(natural) && catchability[0] == lowest(catchability);
        return applies
                ? effortThatKills(Math.log1p(highest(catchability) / catchability[0]), catchability[0])
                : Double.POSITIVE_INFINITY;
    }

    private double effortThatKills(double totalMortality, double leastCatchability) {
        double fishing = totalMortality - lowest(natural);
        return fishing <= 0 ? 0 : fishing / (leastCatchability * season);
    }

    private static Verdict none(Message reason) {
        return Verdict.OK.withNote(
                Message.of("thresholds-do-not-apply", "The papers' effort thresholds do not apply: {reason}.")
                        .with("reason", reason));
    }

    private static double lowest(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    private static double highest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
