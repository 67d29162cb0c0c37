package org.stockscope.statespace;

import java.util.random.RandomGenerator;

/** The weights of some particles. */
public final class Weights {
    private final double[] weights;
    private final double sum;

    private Weights(double[] logs) {
        double top = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            top = log > top ? log : top;
        }
        weights = new double[logs.length];
        double total = 0;
        for (int p = 0; p < logs.length; p++) {
            weights[p] = logs[p] > Double.NEGATIVE_INFINITY ? Math.exp(logs[p] - top) : 0;
            total += weights[p];
        }
        sum = total;
    }

    /** From their logs, up to a constant. NaN counts as a weight of 0. */
    public static Weights ofLogs(double[] logs) {
        return new Weights(logs);
    }

    /** How many particles of equal weight they are worth: (Σw)² ÷ Σw². It is 0 if no particle has any weight. */
    public double effectiveCount() {
        double squares = 0;
        for (double weight : weights) {
            squares += weight * weight;
        }
        return sum > 0 ? sum * sum / squares : 0;
    }

    /** As many indices, each about as often as its weight says: systematic resampling. Without any weight, all stay. */
    public int[] resample(RandomGenerator random) {
        int[] chosen = new int[weights.length];
        double offset = random.nextDouble();
        double scale = weights.length / sum;
        double reached = 0;
        int last = 0;
        // Each particle marks the first place of its copies. One that has none is overwritten by the next.
        for (int p = 0; p < weights.length; p++) {
            int first = sum > 0 ? (int) (reached * scale + offset) : p;
            if (first < chosen.length && (weights[p] > 0 || sum == 0)) {
                chosen[first] = p;
            }
            reached += weights[p];
        }
        for (int place = 0; place < chosen.length; place++) {
            last = Math.max(last, chosen[place]);
            chosen[place] = last;
        }
        return chosen;
    }
}
