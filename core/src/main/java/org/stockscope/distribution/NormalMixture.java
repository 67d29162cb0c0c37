package org.stockscope.distribution;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockscope.math.Expr;

/**
 * Heavy tails as SPiCT has them: most errors are normal, and the others are normal too, but wider.
 *
 * @param usualSd the sd of most errors
 * @param share the share of those, between 0 and 1
 * @param widening how many times wider the others are, above 1
 */
public record NormalMixture(Expr usualSd, Expr share, Expr widening) implements Distribution {
    /** Written as the wide part times a factor, which stays finite however far out the error is. */
    @Override
    public Expr logDensity(Expr error) {
        return wide().logDensity(error)
                .plus(Expr.ONE.minus(share).log())
                .plus(oddsOfUsual(error).plus(1).log());
    }

    @Override
    public double draw(RandomGenerator random, ToDoubleFunction<Expr> valueOf) {
        boolean usual = random.nextDouble() < valueOf.applyAsDouble(share);
        return (usual ? 1 : valueOf.applyAsDouble(widening)) * new Normal(usualSd).draw(random, valueOf);
    }

    @Override
    public Expr sd() {
        return usualSd.times(
                share.plus(Expr.ONE.minus(share).times(widening.pow(2))).sqrt());
    }

    /** The two parts' precisions, weighted by how likely each is to have given the error. */
    @Override
    public Expr precisionAt(Expr error) {
        Expr odds = oddsOfUsual(error);
        return odds.times(new Normal(usualSd).precision())
                .plus(wide().precision())
                .div(odds.plus(1));
    }

    @Override
    public Distribution times(Expr factor) {
        return new NormalMixture(usualSd.times(factor), share, widening);
    }

    private Normal wide() {
        return new Normal(usualSd.times(widening));
    }

    private Expr oddsOfUsual(Expr error) {
        return new Normal(usualSd)
                .logDensity(error)
                .minus(wide().logDensity(error))
                .exp()
                .times(share.div(Expr.ONE.minus(share)));
    }
}
