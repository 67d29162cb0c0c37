package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.statespace.Belief;
import org.stockscope.statespace.Conditional;
import org.stockscope.statespace.Gaussian;
import org.stockscope.statespace.Particles;

/** A model with all its parameters at a value, and without lags, as a filter steps through it. */
public final class Chain {
    /** The sd of an earlier state that is carried along. Without any, the process would have no density. */
    private static final double CARRIED_SD = 1e-3;

    /** A variance above this still stems from the filter's vague prior. */
    private static final double VAGUE = 100;

    private final StateSpace lagged;
    private final StateSpace model;
    private final ToDoubleFunction<VarianceParameter> variances;
    private final Means transitions;
    private final Means predictions;
    private final Covariances covariances;

    /** Equations in the states alone. */
    private record Means(Tape values, Linearised lines) {}

    /** {@code effects} has the value of each fixed effect's variable. */
    public Chain(StateSpace given, ToDoubleFunction<VarianceParameter> variances, double[] effects) {
        this.variances = variances;
        lagged = given.with(
                given.times(),
                IntStream.range(0, effects.length)
                        .mapToObj(i -> given.effects().get(i).heldAt(effects[i]))
                        .toList());
        model = new MarkovForm(lagged).under(List.of());
        transitions = meansOf(model.transitions());
        predictions = meansOf(model.measurements().stream()
                .map(StateSpace.Measurement::predicted)
                .toList());
        covariances = new Covariances(model, variances);
    }

    /** Equations with the fixed effects at their values, as a tape in the states. */
    public Tape tapeOf(List<Expr> equations) {
        return new Tape(model.states(), held(equations));
    }

    /** The first state given its own time's observations, and some priors around a guess. */
    public Gaussian start(double[] guess, List<StateSpace.Prior> priors, ForwardPass.Revision revision) {
        ForwardPass first = new ForwardPass(
                lagged.with(lagged.times().first(1), lagged.effects()), variances, guess, priors, revision);
        int own = lagged.states().size();
        double[] mean = first.mean(0);
        double[][] spread = first.covariance(0);
        OptionalInt vague =
                IntStream.range(0, own).filter(i -> spread[i][i] > VAGUE).findFirst();
        if (vague.isPresent()) {
            StateSpace.Prior level =
                    new StateSpace.Prior(lagged.states().get(vague.getAsInt()).minus(guess[vague.getAsInt()]), 1);
            return start(guess, Stream.concat(priors.stream(), Stream.of(level)).toList(), revision);
        }
        int size = model.states().size();
        double[][] covariance = new double[size][size];
        IntStream.range(0, size)
                .forEach(i ->
                        Arrays.setAll(covariance[i], j -> (spread[i % own][j % own] + spread[j % own][i % own]) / 2));
        return Gaussian.of(
                IntStream.range(0, size).mapToDouble(i -> mean[i % own]).toArray(), loosened(covariance));
    }

    public Conditional process(int k) {
        double[][] covariance = Dense.copy(noisesAt(k).process());
        return new Link(
                transitions,
                model.times().at(k),
                IntStream.range(0, covariance.length).toArray(),
                Gaussian.of(new double[covariance.length], loosened(covariance)));
    }

    public Conditional observations(int k) {
        int[] present = presentAt(k);
        double[] all = noisesAt(k).readings();
        double[][] covariance = new double[present.length][present.length];
        IntStream.range(0, present.length)
                .forEach(i -> covariance[i][i] = all[model.priors().size() + present[i]]);
        return new Link(predictions, model.times().at(k), present, Gaussian.of(new double[present.length], covariance));
    }

    public double[] observed(int k) {
        return Arrays.stream(presentAt(k))
                .mapToDouble(i -> model.measurements().get(i).observed().applyAsDouble(k))
                .toArray();
    }

    /** Each observation of a time against its forecast from a belief about the time before, and from those of its own time before it. */
    public List<Filter.Innovation> innovations(int k, Belief before) {
        Gaussian forecast = observations(k).linearised(process(k - 1).linearised(before));
        int[] present = presentAt(k);
        double[] observed = observed(k);
        double[] errors = forecast.standardised(observed);
        double[] sds = forecast.conditionalSds();
        return IntStream.range(0, present.length)
                .mapToObj(i -> new Filter.Innovation(
                        model.measurements().get(present[i]), k, observed[i] - errors[i] * sds[i], sds[i]))
                .toList();
    }

    private int[] presentAt(int k) {
        return IntStream.range(0, model.measurements().size())
                .filter(i -> k > 0
                        && !Double.isNaN(model.measurements().get(i).observed().applyAsDouble(k)))
                .toArray();
    }

    private Covariances.At noisesAt(int k) {
        return covariances.at(model.times().at(k), new double[model.unknowns().size()]);
    }

    private double[][] loosened(double[][] covariance) {
        IntStream.range(lagged.states().size(), covariance.length)
                .forEach(i -> covariance[i][i] += CARRIED_SD * CARRIED_SD);
        return covariance;
    }

    private Means meansOf(List<Expr> equations) {
        List<Expr> own = held(equations);
        return new Means(
                new Tape(model.states(), own),
                new Linearised(own, model.states(), model.states().size()));
    }

    private List<Expr> held(List<Expr> equations) {
        return Expr.substitute(
                equations,
                model.effects().stream().map(FixedEffect::variable).toList(),
                model.effects().stream().map(effect -> Expr.of(effect.start())).toList());
    }

    /** Some of the equations, at one time. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Link(Means all, double time, int[] kept, Gaussian error) implements Conditional {
        @Override
        public double[] mean(double[] state) {
            double[] values = all.values().at(time, state);
            return Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        }

        @Override
        public Particles mean(Particles states) {
            return states.through(all.values(), time).components(kept);
        }

        @Override
        public double[][] jacobian(double[] state) {
            Linearised.At lines = all.lines().at(time, state);
            double[][] slopes = new double[kept.length][state.length];
            IntStream.range(0, kept.length).forEach(i -> lines.addSlopes(kept[i], 1, slopes[i]));
            return slopes;
        }
    }
}
