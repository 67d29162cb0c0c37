package org.stockscope.advice.internal.points;

import org.hipparchus.special.Erf;

/** What 95% limits say of a log-normal value. */
public final class Limits95 {
    private static final double Z = 1.96;

    private Limits95() {}

    /** The upper limit over the lower, of a value whose log has this sd. */
    public static double span(double logSd) {
        return Math.exp(2 * Z * logSd);
    }

    public static double logSd(double lower, double upper) {
        return Math.log(upper / lower) / (2 * Z);
    }

    /** The probability that the value is above 1. Each side of the estimate has the sd that its own limit shows. */
    public static double chanceAboveOne(double estimate, double lower, double upper) {
        double sd = Math.abs(Math.log((estimate > 1 ? lower : upper) / estimate)) / Z;
        return 0.5 * Erf.erfc(-Math.log(estimate) / (sd * Math.sqrt(2)));
    }
}
