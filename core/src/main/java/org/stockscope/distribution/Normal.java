package org.stockscope.distribution;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockscope.math.Expr;

/** The normal distribution. With an sd of 0 a draw is 0, and takes no random number. */
public record Normal(Expr sd) implements Distribution {
    /** That with a known sd. */
    public static Normal of(double sd) {
        return new Normal(Expr.of(sd));
    }

    /** One over the variance. It is written through the log, in which an estimated sd is linear. */
    public Expr precision() {
        return sd.log().times(-2).exp();
    }

    @Override
    public Expr logDensity(Expr error) {
        return precision()
                .times(0.5)
                .times(error.times(error))
                .plus(sd.log().plus(Math.log(2 * Math.PI) / 2))
                .negate();
    }

    @Override
    public double draw(RandomGenerator random, ToDoubleFunction<Expr> valueOf) {
        double value = valueOf.applyAsDouble(sd);
        return value > 0 ? value * random.nextGaussian() : 0;
    }

    @Override
    public Distribution times(Expr factor) {
        return new Normal(sd.times(factor));
    }

    @Override
    public boolean isNormal() {
        return true;
    }
}
