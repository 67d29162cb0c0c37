package org.stockscope.distribution;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockscope.math.Expr;

/** The distribution of one error around zero. Its parameters are equations, so they may be estimated, or follow the time or the stock. */
public interface Distribution {
    /** The log of the density at an error. */
    Expr logDensity(Expr error);

    /** A random error, where {@code valueOf} gives the value of each parameter. */
    double draw(RandomGenerator random, ToDoubleFunction<Expr> valueOf);

    /** A random error of a distribution whose parameters are plain numbers. */
    default double draw(RandomGenerator random) {
        return draw(random, parameter -> parameter.constant().orElseThrow());
    }

    /** The standard deviation. */
    Expr sd();

    /**
     * One over the variance of a normal distribution that can stand in for this one at an error. A Kalman filter uses it, and so
     * does a fit that is still far from its optimum. Under heavy tails it falls as the error grows.
     */
    default Expr precisionAt(Expr error) {
        return new Normal(sd()).precision();
    }

    /** The distribution of this error times a positive factor. */
    Distribution times(Expr factor);

    /** Whether the standard deviation says all about it. Such errors are fitted faster. */
    default boolean isNormal() {
        return false;
    }
}
