package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;

/**
 * One independent normal error of a time step. The likelihood is a product of these.
 *
 * @param present 1 at the times when it counts, else 0
 * @param sensitivity for each free spread that it depends on, this error's entry in that spread's working variate: the
 *     vector whose products give the average information (Gilmour, Thompson and Cullis 1995)
 */
record Term(Expr error, Expr sd, Expr present, Map<VarianceParameter, Expr> sensitivity) {

    /** The terms of a model, in its states and their successors. */
    static List<Term> of(StateSpace model, List<Expr> next) {
        Timeline times = model.times();
        List<Term> terms = new ArrayList<>();
        Expr beforeLast = indicator(times, k -> k < times.size() - 1);
        double root = Math.sqrt(times.step());
        List<Expr> errors = new ArrayList<>();
        for (int i = 0; i < next.size(); i++) {
            StateSpace.Transition transition = model.transitions().get(i);
            errors.add(next.get(i).minus(transition.mean()));
            if (i + 1 == next.size()
                    || model.transitions().get(i + 1).correlation().isEmpty()) {
                terms.addAll(transition
                        .correlation()
                        .map(correlation -> correlated(errors, transition.sd(), root, correlation, beforeLast))
                        .orElseGet(() -> List.of(single(errors.get(0), transition.sd(), root, beforeLast))));
                errors.clear();
            }
        }
        for (StateSpace.Measurement each : model.measurements()) {
            Expr observed = Expr.known(each.series(), time -> {
                double value = each.observed().applyAsDouble(times.indexOf(time));
                return Double.isNaN(value) ? 0 : value;
            });
            terms.add(single(
                    each.predicted().minus(observed),
                    each.sd(),
                    1,
                    indicator(times, k -> !Double.isNaN(each.observed().applyAsDouble(k)))));
        }
        Expr first = indicator(times, k -> k == 0);
        model.priors().forEach(prior -> terms.add(new Term(prior.error(), Expr.of(prior.sd()), first, Map.of())));
        return terms;
    }

    /** One over the variance, or 0 when absent. */
    Expr weight() {
        return present.times(sd.log().times(-2).exp());
    }

    /** The negative log of its density. */
    Expr cost(Expr weight) {
        return weight.times(error)
                .times(error)
                .times(0.5)
                .plus(present.times(sd.log().plus(Math.log(2 * Math.PI) / 2)));
    }

    private static Term single(Expr error, VarianceParameter spread, double scale, Expr present) {
        Expr sd = spread.value().times(scale);
        return new Term(
                error,
                sd,
                present,
                Map.of(spread, standardised(error, sd, present).times(-2)));
    }

    /** Errors with correlation ρ^|i-j| are a chain, in which each is independent given the one before. */
    private static List<Term> correlated(
            List<Expr> errors, VarianceParameter spread, double scale, VarianceParameter correlation, Expr present) {
        Expr sd = spread.value().times(scale);
        Expr rho = correlation.value();
        Expr shrink = Expr.ONE.minus(rho.pow(2)).sqrt();
        Term[] terms = new Term[errors.size()];
        Expr later = Expr.ZERO;
        for (int i = errors.size() - 1; i >= 0; i--) {
            Expr error = i == 0 ? errors.get(0) : errors.get(i).minus(rho.times(errors.get(i - 1)));
            Expr given = i == 0 ? sd : sd.times(shrink);
            Expr own = standardised(error, given, present);
            // (G + G') r, where r holds the standardised errors and G r is their derivative in atanh ρ.
            Expr toRho = i == 0
                    ? later.times(shrink).negate()
                    : own.times(rho)
                            .times(2)
                            .minus(standardised(errors.get(i - 1), sd, present)
                                    .plus(later.times(shrink))
                                    .times(shrink));
            terms[i] = new Term(error, given, present, Map.of(spread, own.times(-2), correlation, toRho));
            later = own.plus(rho.times(later));
        }
        return List.of(terms);
    }

    private static Expr standardised(Expr error, Expr sd, Expr present) {
        return error.times(present.div(sd));
    }

    private static Expr indicator(Timeline times, IntPredicate holds) {
        return Expr.known("present", time -> holds.test(times.indexOf(time)) ? 1 : 0);
    }
}
