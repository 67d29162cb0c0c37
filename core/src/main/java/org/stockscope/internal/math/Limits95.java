package org.stockscope.internal.math;

/** What 95% limits say of a log-normal value. */
public final class Limits95 {
    /** The normal distribution's 97.5% point. */
    public static final double Z = 1.959963984540054;

    private Limits95() {}

    /** The upper limit over the lower, of a value whose log has this sd. */
    public static double span(double logSd) {
        return Math.exp(2 * Z * logSd);
    }

    public static double logSd(double lower, double upper) {
        return Math.log(upper / lower) / (2 * Z);
    }
}
