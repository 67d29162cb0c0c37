package org.stockscope.statespace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.stockscope.internal.math.Vectors;

/** The distribution of a vector, given a state: a mean that follows the state, plus a normal error. */
public interface Conditional {
    /** The mean at a state. */
    double[] mean(double[] state);

    /** The mean at each of some states. */
    Particles mean(Particles states);

    /** The derivatives of the mean, with a row for each of its components and a column for each of the state's. */
    double[][] jacobian(double[] state);

    /** The error, whose mean is 0. Its covariance is never singular. */
    Gaussian error();

    /** A draw at a state. */
    default double[] draw(double[] state, RandomGenerator random) {
        return draw(Particles.of(state), random).get(0);
    }

    /** A draw at each of some states. */
    default Particles draw(Particles states, RandomGenerator random) {
        return mean(states).disturbed(error(), random);
    }

    /** The log of the density of a vector at a state. */
    default double logDensity(double[] values, double[] state) {
        return logDensity(values, Particles.of(state))[0];
    }

    /** The same at each of some states. It is −∞ at a state that is not finite. */
    default double[] logDensity(double[] values, Particles states) {
        double[] logs = error().logDensities(mean(states), values);
        states.ruleOutBroken(logs);
        return logs;
    }

    /** The distribution of the vector under a belief about the state, with the mean taken as a straight line through the belief's. */
    default Gaussian linearised(Belief state) {
        double[] point = state.mean();
        double[][] spread = state.covariance();
        double[][] slopes = jacobian(point);
        double[][] covariance = error().covariance();
        for (int i = 0; i < slopes.length; i++) {
            double[] row = slopes[i];
            double[] with = Arrays.stream(spread)
                    .mapToDouble(other -> Vectors.dot(row, other))
                    .toArray();
            for (int j = 0; j <= i; j++) {
                covariance[i][j] += Vectors.dot(with, slopes[j]);
                covariance[j][i] = covariance[i][j];
            }
        }
        return Gaussian.of(mean(point), covariance);
    }
}
