package org.stockscope.observers.internal.interval;

import org.stockscope.math.Interval;

/**
 * A value written as Σ weight × unknown, in which no weight and no unknown is negative.
 *
 * @param error the share by which the true value may differ from that sum
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LinearForm(double[] weights, double error) {
    /** The form of the unknown at {@code index}, among {@code size} unknowns. */
    static LinearForm unknown(int index, int size) {
        double[] weights = new double[size];
        weights[index] = 1;
        return new LinearForm(weights, 0);
    }

    /** This form plus one more unknown, whose weight must have been 0. */
    LinearForm plusUnknown(int index) {
        double[] more = weights.clone();
        more[index] = 1;
        return new LinearForm(more, error);
    }

    /** A bound on the rounding error: the true value minus the sum lies in it, anywhere in the box. */
    Interval roundingBound(Interval[] box) {
        double largest = 0;
        for (int j = 0; j < weights.length; j++) {
            largest += weights[j] * box[j].hi();
        }
        // The factor 1.001 covers the rounding in working out this bound.
        double roundingBound = error * largest * 1.001 + Rounding.ABSOLUTE;
        return new Interval(-roundingBound, roundingBound);
    }
}
