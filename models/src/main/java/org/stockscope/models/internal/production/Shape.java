package org.stockscope.models.internal.production;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.stockscope.math.Expr;

/**
 * How a biomass B grows towards its capacity K, after Pella and Tomlinson: dB/dt = r/(n − 1) B (1 − (B/K)^(n − 1)) − F B. Schaefer's
 * shape is n = 2, and Fox's is the limit at n = 1.
 */
record Shape(Expr n, Expr r, Expr capacity) {
    /** An estimated n steps over this much on either side of 1, where the formulas are 0/0. */
    private static final double GAP = 1e-4;

    private static final int NEWTON_STEPS = 6;

    /** Gauss and Legendre's rule of six points on −1 to 1: each node, which has a mirror image, and its weight. */
    private static final List<Map.Entry<Double, Double>> RULE = List.of(
            Map.entry(0.238619186083197, 0.467913934572691),
            Map.entry(0.661209386466265, 0.360761573048139),
            Map.entry(0.932469514203152, 0.17132449237917));

    /** The growth of a biomass per unit of itself, which is the F that would keep it steady. */
    Expr surplus(Expr biomass) {
        return n.is(1)
                ? r.times(capacity.log().minus(biomass.log()))
                : r.div(excess()).times(Expr.ONE.minus(fullness(biomass)));
    }

    /** The biomass after some years of a steady F. */
    Expr after(double time, Expr biomass, Expr fishing) {
        if (n.is(1)) {
            Expr rest = capacity.log().minus(fishing.div(r));
            return rest.plus(biomass.log().minus(rest).times(r.times(-time).exp()))
                    .exp();
        }
        Expr crowding = crowding(time, biomass, fishing);
        Expr unchecked = r.div(excess()).minus(fishing).times(time);
        return n.is(2)
                ? biomass.times(unchecked.exp()).div(crowding)
                : biomass.times(unchecked.minus(crowding.log().div(excess())).exp());
    }

    /** The mean biomass during those years. */
    Expr mean(double time, Expr biomass, Expr fishing) {
        return (n.is(2)
                        ? capacity.div(r).times(crowding(time, biomass, fishing).log())
                        : integral(time, each -> after(each, biomass, fishing)))
                .div(time);
    }

    Expr fmsy() {
        return r.div(n);
    }

    /** The F at which the slope of the steady yield is a tenth of that at 0. */
    Expr f01() {
        // With z = log(1 − F/Fmsy), Newton's method solves z + (2 − n) log(B/K) = log 0.1.
        // It starts with its first step from F = 0, which is exact for Schaefer's shape and never leads below 0.
        Expr z = n.times(Math.log(0.1) / 2);
        for (int step = 0; step < NEWTON_STEPS && !n.is(2); step++) {
            Expr left = z.exp();
            Expr miss = z.plus(Expr.of(2)
                            .minus(n)
                            .times(logSteadyShare(Expr.ONE.minus(left).div(n))))
                    .minus(Math.log(0.1));
            z = z.minus(miss.times(n.minus(1).times(left).plus(1)).div(left.plus(1)));
        }
        return fmsy().times(Expr.ONE.minus(z.exp()));
    }

    /** The biomass at which the stock rests under an F that is some share of r. */
    Expr steady(Expr shareOfGrowth) {
        return capacity.times(logSteadyShare(shareOfGrowth).exp());
    }

    private Expr logSteadyShare(Expr shareOfGrowth) {
        return n.is(1)
                ? shareOfGrowth.negate()
                : Expr.ONE.minus(excess().times(shareOfGrowth)).log().div(excess());
    }

    private Expr excess() {
        Expr excess = n.minus(1);
        return excess.plus(Expr.of(GAP).minus(excess.abs()).step().times(2 * GAP));
    }

    private Expr fullness(Expr biomass) {
        return n.is(2)
                ? biomass.div(capacity)
                : biomass.log().minus(capacity.log()).times(excess()).exp();
    }

    /** The integral has a closed form, but one that is 0/0 where (n − 1) F equals r. */
    private Expr crowding(double time, Expr biomass, Expr fishing) {
        Expr rate = r.minus(excess().times(fishing));
        return r.times(fullness(biomass))
                .times(integral(time, each -> rate.times(each).exp()))
                .plus(1);
    }

    private static Expr integral(double until, DoubleFunction<Expr> function) {
        return Expr.sum(RULE.stream()
                .map(node -> function.apply(until * (1 - node.getKey()) / 2)
                        .plus(function.apply(until * (1 + node.getKey()) / 2))
                        .times(until * node.getValue() / 2))
                .toList());
    }
}
