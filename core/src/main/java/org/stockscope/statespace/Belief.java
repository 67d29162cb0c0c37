package org.stockscope.statespace;

/** What is known of a state, or of any other vector. */
public sealed interface Belief permits Gaussian, Particles {
    /** A copy of the mean. */
    double[] mean();

    /** A copy of the covariance matrix. */
    double[][] covariance();
}
