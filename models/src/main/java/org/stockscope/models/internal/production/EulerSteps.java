package org.stockscope.models.internal.production;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Substeps;

/** SPiCT's steps, which are taken on the log of the biomass. There the noise leaves a drift of −σ²/2. */
record EulerSteps(Shape shape, Expr noise, int count, int stepsPerYear, OptionalDouble fishingTiming)
        implements Substeps {
    /** The weights of a cyclic spline with a knot at the start of each season. That of the first is 0. */
    private static final List<Unknown> SEASONS = IntStream.rangeClosed(2, 4)
            .mapToObj(i -> Unknown.signed("season." + i, 0))
            .toList();

    @Override
    public Expr next(Expr biomass, Expr fishing) {
        Expr rate = shape.surplus(biomass)
                .minus(fishing)
                .minus(noise.log().times(2).exp().div(2));
        return biomass.log().plus(rate.div(count * stepsPerYear)).exp();
    }

    /** As in SPiCT, there are four seasons at most. With fewer the spline is linear, and else quadratic. */
    @Override
    public Expr season(int substep) {
        int seasons = Math.min(stepsPerYear, SEASONS.size() + 1);
        return Expr.sum(IntStream.range(1, seasons)
                .mapToObj(i -> SEASONS.get(i - 1).value().times(Expr.known("season", time -> {
                    double since = (time + (double) substep / (count * stepsPerYear)) * seasons - i;
                    return basis(since - seasons * Math.floor(since / seasons), seasons > SEASONS.size());
                })))
                .toList());
    }

    /** A B-spline, at so many seasons after it starts. */
    private static double basis(double x, boolean quadratic) {
        return !quadratic
                ? Math.max(0, 1 - Math.abs(x - 1))
                : x < 1 || x >= 2 ? Math.pow(Math.max(0, Math.min(x, 3 - x)), 2) / 2 : 0.75 - Math.pow(x - 1.5, 2);
    }

    /** The biomass at the start of each under a steady F, and at the end of the last. */
    List<Expr> path(Expr biomass, Expr fishing) {
        return Stream.iterate(biomass, before -> next(before, fishing))
                .limit(count + 1L)
                .toList();
    }
}
