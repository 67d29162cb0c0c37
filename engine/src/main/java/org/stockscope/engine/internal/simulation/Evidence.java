package org.stockscope.engine.internal.simulation;

import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.plan.Noise;

/**
 * Observations, and what to compare estimates with.
 *
 * @param truth the simulated stock, or the user's reference
 * @param noise what disturbed it, if it is simulated
 */
public record Evidence(Observations data, Optional<TimeSeries> truth, Optional<Noise> noise) {
    /** Data with nothing to compare with. */
    public static Evidence of(Observations data) {
        return new Evidence(data, Optional.empty(), Optional.empty());
    }

    public boolean simulated() {
        return noise.isPresent();
    }

    /** The first steps, up to a number of them. */
    public Evidence first(int steps) {
        return new Evidence(data.first(steps), truth.map(all -> all.first(steps)), noise);
    }
}
