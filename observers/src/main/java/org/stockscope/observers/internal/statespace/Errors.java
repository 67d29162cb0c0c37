package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;
import org.stockscope.math.Partial;

/**
 * All errors of a time step: those of the process, then those of the measurements, and the priors.
 *
 * @param presence for each error, 1 at the times when it counts, else 0
 * @param first the same for the priors
 */
record Errors(
        List<Expr> errors, JointDistribution joint, List<Expr> presence, List<StateSpace.Prior> priors, Expr first) {
    static Errors of(StateSpace model) {
        Timeline times = model.times();
        Expr followed = Indicator.of(times, k -> k < times.size() - 1);
        return new Errors(
                Stream.concat(model.errorsOfStep().stream(), model.differences().stream())
                        .toList(),
                model.process().and(model.errors()),
                Stream.concat(
                                IntStream.range(0, model.states().size())
                                        .mapToObj(i -> model.isWithin(i) ? Expr.ONE : followed),
                                model.measurements().stream()
                                        .map(each -> Indicator.of(
                                                times,
                                                k -> !Double.isNaN(
                                                        each.observed().applyAsDouble(k)))))
                        .toList(),
                model.priors(),
                Indicator.of(times, k -> k == 0));
    }

    /** All that the terms follow from. They take no derivative, so that a refit finds its own at little cost. */
    List<Expr> equations() {
        List<Expr> all = new ArrayList<>(List.of(Expr.of(errors.size()), Expr.of(priors.size()), first));
        for (int i = 0; i < errors.size(); i++) {
            JointDistribution.Link link = joint.links().get(i);
            Distribution own = link.innovation();
            Expr error = errors.get(i);
            all.addAll(List.of(
                    error,
                    presence.get(i),
                    own.sd(),
                    own.logDensity(error),
                    own.precisionAt(error),
                    Expr.of(own.isNormal() ? 1 : 0),
                    Expr.of(link.coefficients().size())));
            all.addAll(link.coefficients());
        }
        priors.forEach(prior -> all.addAll(List.of(prior.error(), prior.sd())));
        return all;
    }

    /** The independent terms, given the variables of the free variance parameters. */
    List<Term> terms(List<Expr> variances) {
        List<Term> terms = new ArrayList<>(innovations(variances));
        for (StateSpace.Prior prior : priors) {
            // Half the product of two variates is their information, which for a prior on variance parameters is exact.
            SortedMap<Integer, Expr> variates = new TreeMap<>();
            Partial.of(List.of(prior.error()), variances)
                    .forEach(slope -> variates.put(
                            slope.variable(),
                            first.times(slope.slope()).times(Math.sqrt(2)).div(prior.sd())));
            terms.add(new Term(prior.error(), new Normal(prior.sd()), first, variates));
        }
        return terms;
    }

    /**
     * With r the standardised innovations and G r their derivative in a parameter, its working variate is (G + Gᵀ) r. The
     * part Gᵀ r flows from each link back to the errors that it depends on.
     */
    private List<Term> innovations(List<Expr> variances) {
        List<Expr> innovations = joint.innovations(errors);
        List<Map<Integer, Expr>> fromLater = Stream.<Map<Integer, Expr>>generate(TreeMap::new)
                .limit(errors.size())
                .toList();
        Term[] terms = new Term[errors.size()];
        for (int i = terms.length - 1; i >= 0; i--) {
            JointDistribution.Link link = joint.links().get(i);
            Expr sd = link.innovation().sd();
            Expr present = presence.get(i);
            Expr scale = present.div(sd);
            Expr standardised = innovations.get(i).times(scale);
            SortedMap<Integer, Expr> sensitivity = new TreeMap<>();
            Partial.of(List.of(sd.log()), variances)
                    .forEach(slope -> sensitivity.put(
                            slope.variable(), standardised.times(slope.slope().times(-2))));
            for (Partial slope : Partial.of(link.coefficients(), variances)) {
                int earlier = i - 1 - slope.equation();
                Expr scaled = slope.slope().times(scale);
                sensitivity.merge(slope.variable(), errors.get(earlier).times(scaled.negate()), Expr::plus);
                fromLater.get(earlier).merge(slope.variable(), standardised.times(scaled), Expr::plus);
            }
            for (Map.Entry<Integer, Expr> flow : fromLater.get(i).entrySet()) {
                sensitivity.merge(flow.getKey(), flow.getValue().times(sd.negate()), Expr::plus);
                for (int back = 0; back < link.coefficients().size(); back++) {
                    fromLater
                            .get(i - 1 - back)
                            .merge(
                                    flow.getKey(),
                                    flow.getValue().times(link.coefficients().get(back)),
                                    Expr::plus);
                }
            }
            terms[i] = new Term(innovations.get(i), link.innovation(), present, sensitivity);
        }
        return List.of(terms);
    }
}
