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
import org.stockscope.internal.math.Partial;
import org.stockscope.math.Expr;

/**
 * One independent error of a time step. The likelihood is a product of these.
 *
 * @param present 1 at the times when it counts, else 0
 * @param gaussian whether it is normal, with an sd that depends on no state and no fixed effect
 * @param sensitivity for each free variance parameter, by its index, this error's entry in that parameter's working variate: the
 *     vector whose products give the average information (Gilmour, Thompson and Cullis 1995)
 */
record Term(
        Expr error, Distribution distribution, Expr present, boolean gaussian, SortedMap<Integer, Expr> sensitivity) {

    /** The terms of a model, in its states and their successors. */
    static List<Term> of(StateSpace model) {

        Timeline times = model.times();
        List<Expr> variables = Stream.of(
                        model.freeVariances().stream().map(VarianceParameter::variable),
                        model.unknowns().stream(),
                        model.earlier().stream().flatMap(List::stream))
                .flatMap(part -> part)
                .toList();
        Chains chains = new Chains(variables, model.freeVariances().size());
        Expr followed = Indicator.of(times, k -> k < times.size() - 1);
        List<Term> terms = new ArrayList<>(chains.termsOf(
                model.errorsOfStep(),
                model.process(),
                IntStream.range(0, model.states().size())
                        .mapToObj(i -> model.isWithin(i) ? Expr.ONE : followed)
                        .toList()));
        terms.addAll(chains.termsOf(
                model.differences(),
                model.errors(),
                model.measurements().stream()
                        .map(each -> Indicator.of(
                                times, k -> !Double.isNaN(each.observed().applyAsDouble(k))))
                        .toList()));
        Expr first = Indicator.of(times, k -> k == 0);
        List<Expr> variances = variables.subList(0, model.freeVariances().size());
        for (StateSpace.Prior prior : model.priors()) {
            // Half the product of two variates is their information, which for a prior on variance parameters is exact.
            SortedMap<Integer, Expr> variates = new TreeMap<>();
            Partial.of(List.of(prior.error()), variances)
                    .forEach(slope -> variates.put(
                            slope.variable(),
                            first.times(slope.slope()).times(Math.sqrt(2)).div(prior.sd())));
            terms.add(new Term(prior.error(), new Normal(prior.sd()), first, true, variates));
        }
        return terms;
    }

    /** All that is derived from it follows from these. */
    List<Expr> equations() {
        List<Expr> all = new ArrayList<>(List.of(
                error,
                cost(),
                weight(),
                Expr.of(gaussian ? 2 : distribution.isNormal() ? 1 : 0),
                Expr.of(sensitivity.size())));
        sensitivity.forEach((index, variate) -> all.addAll(List.of(Expr.of(index), variate)));
        return all;
    }

    /** One over the variance, or 0 when absent. */
    Expr weight() {
        return present.times(distribution.precisionAt(error));
    }

    /** The negative log of its density, or 0 when absent. */
    Expr cost() {
        return present.times(distribution.logDensity(error).negate());
    }

    /** Splits correlated errors into terms. The first {@code variances} of the variables are the free variance parameters. */
    private record Chains(List<Expr> variables, int variances) {
        /**
         * With r the standardised innovations and G r their derivative in a parameter, its working variate is (G + Gᵀ) r. The
         * part Gᵀ r flows from each link back to the errors that it depends on.
         */
        List<Term> termsOf(List<Expr> errors, JointDistribution joint, List<Expr> presence) {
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
                List<Partial> ofSd = Partial.of(List.of(sd.log()), variables);
                ofSd.forEach(slope -> sensitivity.put(
                        slope.variable(), standardised.times(slope.slope().times(-2))));
                for (Partial slope : Partial.of(link.coefficients(), variables)) {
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
                                        flow.getValue()
                                                .times(link.coefficients().get(back)),
                                        Expr::plus);
                    }
                }
                boolean gaussian =
                        link.innovation().isNormal() && ofSd.stream().allMatch(slope -> slope.variable() < variances);
                terms[i] = new Term(
                        innovations.get(i), link.innovation(), present, gaussian, sensitivity.headMap(variances));
            }
            return List.of(terms);
        }
    }
}
