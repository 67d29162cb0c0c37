package org.stockscope.observers.internal.statespace;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;

/**
 * The model z(t+1) = f(z(t), c) + w, with observations y(t) = h(z(t), c) + v and normal errors w and v. The first state
 * and the constants c have flat priors, but for those listed.
 *
 * @param states the variables z
 * @param transitions one for each state
 */
public record StateSpace(
        Timeline times,
        List<Expr> states,
        List<Transition> transitions,
        List<Measurement> measurements,
        List<Prior> priors,
        List<FixedEffect> constants) {

    /**
     * How one state moves.
     *
     * @param sd that of its error over one unit of time; the variance is in proportion to the step
     * @param correlation that of its error with the previous state's, which has the same sd; along a run of such states it falls off as a power
     */
    public record Transition(Expr mean, VarianceParameter sd, Optional<VarianceParameter> correlation) {}

    /**
     * One quantity that is observed through time.
     *
     * @param observed its value at each time's index, or NaN
     * @param offset a constant that is simply added to the prediction, if there is one
     */
    public record Measurement(
            String series,
            String label,
            Expr predicted,
            IntToDoubleFunction observed,
            VarianceParameter sd,
            Optional<Expr> offset) {
        /** How many values there are. */
        public long count(Timeline times) {
            return IntStream.range(0, times.size())
                    .mapToDouble(observed)
                    .filter(Double::isFinite)
                    .count();
        }
    }

    /** An equation in the first state and the constants that is normal around zero. */
    public record Prior(Expr error, double sd) {}

    /** A constant to estimate: the variable that moves freely, from where, and the value that it stands for. */
    public record FixedEffect(String name, Expr variable, double start, Expr value) {}

    /** Every standard deviation and correlation, once. */
    public List<VarianceParameter> spreads() {
        return Stream.concat(
                        transitions.stream()
                                .flatMap(each -> Stream.concat(Stream.of(each.sd()), each.correlation().stream())),
                        measurements.stream().map(Measurement::sd))
                .distinct()
                .toList();
    }

    /** The spreads to estimate. */
    public List<VarianceParameter> freeSpreads() {
        return spreads().stream().filter(VarianceParameter::isFree).toList();
    }

    /** The observations and priors that are left once the first state and the constants have used up one each. */
    public long spareObservations() {
        long observations =
                measurements.stream().mapToLong(each -> each.count(times)).sum();
        return observations + priors.size() - states.size() - constants.size();
    }

    /** The states, then the constants: what a {@link Posterior} is about. */
    public List<Expr> unknowns() {
        return Stream.concat(states.stream(), constants.stream().map(FixedEffect::variable))
                .toList();
    }
}
