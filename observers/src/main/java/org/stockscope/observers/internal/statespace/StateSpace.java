package org.stockscope.observers.internal.statespace;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.math.Expr;

/**
 * The model z(t+1) = f(z(t), z(t−1), ..., c) + w, with observations y(t) = h(z(t), c) + v. The distributions of w and v may
 * depend on the variance parameters, the time, the state and the fixed effects c. The first state and the fixed effects
 * have flat priors, but for those listed.
 *
 * @param states the variables z(t)
 * @param earlier the variables z(t−1), z(t−2) and so on, which the transitions may use. Before the first time they are the first state
 * @param later the variables z(t+1). A transition may use those of other states, as recruits of age 0 do
 * @param transitions the mean of each state one step later
 * @param within how many of the last states lie within a step. The transition of each gives its mean from the states before it at its own time, the first time too
 * @param process the distribution of w over one step
 * @param variances every parameter of the distributions, fixed or free
 */
public record StateSpace(
        Timeline times,
        List<Expr> states,
        List<List<Expr>> earlier,
        List<Expr> later,
        List<Expr> transitions,
        int within,
        JointDistribution process,
        List<Measurement> measurements,
        List<Prior> priors,
        List<VarianceParameter> variances,
        List<FixedEffect> effects) {

    /**
     * One quantity that is observed through time.
     *
     * @param observed its value at each time's index, or NaN
     * @param error its error, given those of the measurements before it
     * @param offset a fixed effect that is simply added to the prediction, if there is one
     * @param gapCost what the gaps in its values add to ℓ where the mode is sought, but not to the likelihood
     */
    public record Measurement(
            String series,
            String label,
            Expr predicted,
            IntToDoubleFunction observed,
            JointDistribution.Link error,
            Optional<Expr> offset,
            Expr gapCost) {

        /** The observed value less the predicted one. Where there is no value, it is taken as 0. */
        Expr difference(Timeline times) {
            return Expr.known(series, time -> {
                        double value = observed.applyAsDouble(times.indexOf(time));
                        return Double.isNaN(value) ? 0 : value;
                    })
                    .minus(predicted);
        }

        /** How many values there are. */
        public long count(Timeline times) {
            long count = 0;
            for (int k = 0; k < times.size(); k++) {
                count += Double.isFinite(observed.applyAsDouble(k)) ? 1 : 0;
            }
            return count;
        }
    }

    /** An equation in the first state and the parameters that is normal around zero. */
    public record Prior(Expr error, Expr sd) {
        public Prior(Expr error, double sd) {
            this(error, Expr.of(sd));
        }
    }

    /** Whether the state of an index lies within a step. */
    boolean isWithin(int state) {
        return state >= states.size() - within;
    }

    /** The errors of the process. Those of the states within a step are taken at the time of the other equations, and not one step later. */
    List<Expr> errorsOfStep() {
        return IntStream.range(0, states.size())
                .mapToObj(i -> (isWithin(i) ? states : later).get(i).minus(transitions.get(i)))
                .toList();
    }

    /** The mean of each state one step later, those within that step too. */
    List<Expr> ahead() {
        List<Expr> inner = Expr.withKnownValues(
                transitions.subList(states.size() - within, states.size()),
                known -> time -> known.applyAsDouble(time + times.step()));
        return Stream.concat(
                        transitions.stream().limit((long) states.size() - within),
                        Expr.substitute(
                                inner,
                                Stream.concat(states.stream(), Stream.of(Expr.TIME))
                                        .toList(),
                                Stream.concat(later.stream(), Stream.of(Expr.TIME.plus(times.step())))
                                        .toList())
                                .stream())
                .toList();
    }

    /** This model over its first times, with its fixed effects changed. */
    StateSpace with(Timeline first, List<FixedEffect> others) {
        return new StateSpace(
                first, states, earlier, later, transitions, within, process, measurements, priors, variances, others);
    }

    /** The distribution of all measurements' errors at one time. */
    JointDistribution errors() {
        return new JointDistribution(
                measurements.stream().map(Measurement::error).toList());
    }

    /** Each state one step later, less its mean. */
    List<Expr> processErrors() {
        List<Expr> means = ahead();
        return IntStream.range(0, later.size())
                .mapToObj(i -> later.get(i).minus(means.get(i)))
                .toList();
    }

    /** Each measurement's observed value less the predicted one. */
    List<Expr> differences() {
        return measurements.stream().map(each -> each.difference(times)).toList();
    }

    /** Whether every measurement's error is normal. */
    public boolean hasNormalErrors() {
        return measurements.stream().allMatch(each -> each.error().innovation().isNormal());
    }

    /** The equations with each free variance parameter at a value. */
    public List<Expr> at(ToDoubleFunction<VarianceParameter> valueOf, List<Expr> equations) {
        List<VarianceParameter> free = freeVariances();
        return Expr.substitute(
                equations,
                free.stream().map(VarianceParameter::variable).toList(),
                free.stream()
                        .map(each -> Expr.of(each.variableAt(valueOf.applyAsDouble(each))))
                        .toList());
    }

    /** The variance parameters to estimate. */
    public List<VarianceParameter> freeVariances() {
        return variances.stream().filter(VarianceParameter::isFree).toList();
    }

    /** A number for each parameter, in the estimator's order: the free variance parameters, then the fixed effects. */
    public double[] parameters(ToDoubleFunction<VarianceParameter> ofVariance, ToDoubleFunction<FixedEffect> ofEffect) {
        return DoubleStream.concat(
                        freeVariances().stream().mapToDouble(ofVariance),
                        effects.stream().mapToDouble(ofEffect))
                .toArray();
    }

    /** The parameters' variables at their guesses. */
    public double[] usualStart() {
        return parameters(VarianceParameter::start, FixedEffect::start);
    }

    /** For each parameter, whether it is anything but a fixed effect that is estimated. */
    boolean[] allButFreeEffects() {
        int first = freeVariances().size();
        boolean[] others = new boolean[first + effects.size()];
        for (int i = 0; i < others.length; i++) {
            others[i] = i < first || effects.get(i - first).held();
        }
        return others;
    }

    /** How many variance parameters and fixed effects are estimated. */
    public long estimated() {
        return freeVariances().size()
                + effects.stream().filter(effect -> !effect.held()).count();
    }

    /** The observations and priors that are left once the first state and the fixed effects have used up one each. */
    public long spareObservations() {
        long observations =
                measurements.stream().mapToLong(each -> each.count(times)).sum();
        return observations
                + priors.size()
                - (states.size() - within)
                - (estimated() - freeVariances().size());
    }

    /** The states, then the fixed effects: what a {@link Posterior} is about. */
    public List<Expr> unknowns() {
        return Stream.concat(states.stream(), effects.stream().map(FixedEffect::variable))
                .toList();
    }
}
