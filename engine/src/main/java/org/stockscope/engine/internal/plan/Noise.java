package org.stockscope.engine.internal.plan;

import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys that disturb a simulation. */
public record Noise(
        @Param(doc = "the seed of every random draw", orElse = "1")
        long seed,

        @Param(doc = "sd of the log of each observed catch", atLeast = 0, orElse = "0")
        double catchNoise,

        @Param(doc = "sd of the log of the recruits", atLeast = 0, orElse = "0")
        double recruitmentNoise,

        @Param(doc = "sd of the log of each older class's survivors", atLeast = 0, orElse = "0")
        double processNoise,

        @Param(doc = "relative bound of a uniform error in each catch", atLeast = 0, below = 1, orElse = "0")
        double catchError,

        @Param(doc = "relative bound of a uniform error in the recruits", atLeast = 0, atMost = 1, orElse = "0")
        double recruitmentError) {
    public static final Message NOTHING_DRAWN = Message.of("nothing-drawn", "there is no noise to draw");

    public Noise withSeed(long other) {
        return new Noise(other, catchNoise, recruitmentNoise, processNoise, catchError, recruitmentError);
    }
}
