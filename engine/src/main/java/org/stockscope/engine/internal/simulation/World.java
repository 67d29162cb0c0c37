package org.stockscope.engine.internal.simulation;

import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;

/** A simulated stock at the end of its history, whose further years are fished one by one. It belongs to one thread. */
public interface World {
    /** All that has been observed so far, and the truth. */
    Evidence evidence();

    Stepper stepper();

    /** The true stock at the start of the coming year. */
    Stepper.State state();

    /** How its fleets follow advice. */
    Steering steering();

    /** Fishes the coming year with a level for each of the stepper's fleets, and gives the catch that they take. */
    double fish(double[] levels);
}
