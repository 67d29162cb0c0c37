package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Expr;

/**
 * States and fixed effects at each time, from the observations up to then.
 *
 * <p>A plain extended filter keeps each year linearised where it first stood, and on catch at age it then drifts to a
 * huge stock that is hardly fished. So each new year may have the recent ones linearised again, at what is now known of them.
 */
public final class ForwardPass implements Posterior {
    private static final int UNDAMPED_ROUNDS = 5;
    private static final double SETTLED = 1e-4;

    /** How many of the latest times are linearised again, and how often at most. */
    public record Revision(int times, int rounds) {}

    private final Revision revision;
    private final MarkovForm markov;
    private final StateSpace model;
    private final Filter filter;
    private final List<double[]> points = new ArrayList<>();
    private final List<Filter.Belief> beliefs = new ArrayList<>();
    private final List<Filter.Innovation> innovations = new ArrayList<>();
    private final Set<Expr> offsetsMet = new HashSet<>();

    /** The belief about the oldest of the recent years, before its observations. */
    private Filter.Belief arrival;

    /**
     * Runs through the data.
     *
     * @param first a guess at the first state
     * @param priors what keeps the first years, of which little is known yet, within reason
     */
    public ForwardPass(
            StateSpace given,
            ToDoubleFunction<VarianceParameter> variances,
            double[] first,
            List<StateSpace.Prior> priors,
            Revision revision) {
        this.revision = revision;
        markov = new MarkovForm(given);
        model = markov.under(priors);
        filter = new Filter(model, variances, model.unknowns().size());
        double[] start = DoubleStream.concat(
                        Arrays.stream(first), model.effects().stream().mapToDouble(FixedEffect::start))
                .toArray();
        double[] expected = markov.pointAt(0, k -> start);
        model.effects().stream().filter(FixedEffect::held).forEach(effect -> offsetsMet.add(effect.variable()));
        arrival = filter.vagueAround(expected.clone());
        for (int k = 0; k < model.times().size(); k++) {
            points.add(expected);
            centreNewOffsets(k);
            List<Filter.Update> recent = settle(k);
            Filter.Update now = recent.get(recent.size() - 1);
            beliefs.add(now.belief);
            innovations.addAll(now.innovations());
            Filter.Belief next = now.movingFrom(points.get(points.size() - 1)).forecast();
            expected = next.mean().clone();
            if (points.size() == revision.times()) {
                arrival = recent.size() == 1
                        ? next
                        : recent.get(0).movingFrom(points.get(0)).forecast();
                points.remove(0);
            }
        }
    }

    public List<Filter.Innovation> innovations() {
        return innovations;
    }

    @Override
    public double[] mean(int k) {
        return markov.ownPart(beliefs.get(k).mean());
    }

    @Override
    public double[][] covariance(int k) {
        return markov.ownPart(beliefs.get(k).covariance());
    }

    /** Centres an offset's vague prior on its first observation, since its start in the model came from later ones. */
    private void centreNewOffsets(int k) {
        double[] now = points.get(points.size() - 1);
        for (int i = 0; i < model.measurements().size(); i++) {
            StateSpace.Measurement each = model.measurements().get(i);
            double observed = each.observed().applyAsDouble(k);
            if (!Double.isNaN(observed)
                    && each.offset().isPresent()
                    && offsetsMet.add(each.offset().get())) {
                int index = model.unknowns().indexOf(each.offset().get());
                now[index] = 0;
                arrival.mean()[index] = observed - filter.expected(i, k, now);
                points.forEach(point -> point[index] = arrival.mean()[index]);
            }
        }
    }

    /** Filters the recent years up to k, and moves their points to the smoothed means, until those stay put. */
    private List<Filter.Update> settle(int k) {
        for (int round = 1; ; round++) {
            List<Filter.Update> years = new ArrayList<>();
            for (int i = 0; i < points.size(); i++) {
                years.add(filter.takeIn(
                        i == 0 ? arrival.copy() : years.get(i - 1).forecast(),
                        k + 1 - points.size() + i,
                        points.get(i)));
            }
            double[] adjoint = new double[arrival.mean().length];
            double[][] steps = new double[points.size()][];
            for (int i = steps.length - 1; i >= 0; i--) {
                steps[i] = years.get(i).smooth(adjoint);
                Vectors.add(steps[i], -1, points.get(i));
            }
            double longest = Dense.largest(steps);
            for (int i = 0; i < steps.length; i++) {
                Vectors.add(points.get(i), Math.min(round > UNDAMPED_ROUNDS ? 0.5 : 1, 1 / longest), steps[i]);
            }
            if (!(longest > SETTLED) || round == revision.rounds()) {
                return years;
            }
        }
    }
}
