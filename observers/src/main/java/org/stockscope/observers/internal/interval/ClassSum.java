package org.stockscope.observers.internal.interval;

import org.stockscope.math.Interval;

/** Σ weight × class, with weights that are not negative, and are known to within rounding. */
final class ClassSum {
    private final int[] classes;
    private final Interval[] weights;

    ClassSum(int[] classes, Interval[] weights) {
        this.classes = classes;
        this.weights = weights;
    }

    boolean isOneClass() {
        return classes.length == 1;
    }

    Interval over(Interval[] box) {
        return without(-1, box);
    }

    /** Narrows each class in the box to the values that can give this sum, given the ranges of the others. */
    void narrow(Interval[] box, Interval sum) {
        for (int term = 0; term < classes.length; term++) {
            if (weights[term].lo() > 0) {
                box[classes[term]] = NoBounds.intersect(
                        box[classes[term]], sum.minus(without(term, box)).div(weights[term]));
            }
        }
    }

    /** The same sum of classes that are themselves forms in other unknowns. */
    LinearForm of(LinearForm[] stock) {
        double[] sum = new double[stock[0].weights().length];
        double error = 0;
        for (int term = 0; term < classes.length; term++) {
            double weight = weights[term].hi();
            LinearForm part = stock[classes[term]];
            for (int j = 0; j < sum.length; j++) {
                sum[j] += weight * part.weights()[j];
            }
            error = Math.max(error, part.error() + (weight > 0 ? weights[term].width() / weight : 0));
        }
        return new LinearForm(sum, error + (classes.length + 2) * Math.ulp(1.0));
    }

    /** The weights as an array over all {@code size} classes, with 0 for a class that is not in the sum. */
    double[] dense(int size) {
        double[] dense = new double[size];
        for (int term = 0; term < classes.length; term++) {
            dense[classes[term]] = weights[term].middle();
        }
        return dense;
    }

    private Interval without(int skipped, Interval[] box) {
        Interval sum = Interval.ZERO;
        for (int term = 0; term < classes.length; term++) {
            sum = term == skipped ? sum : sum.plus(weights[term].times(box[classes[term]]));
        }
        return sum;
    }
}
