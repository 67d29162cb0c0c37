package org.stockscope.engine.internal.plan;

import java.util.Optional;
import org.stockscope.spi.Param;

/** The keys that say what a simulation observes of the catch. */
public record Sampling(
        @Param(doc = "whether the catch of each class is observed", orElse = "false")
        boolean catchAtAge,

        @Param(doc = "correlation of its catch_noise between neighbouring ages", above = -1, below = 1)
        Optional<Double> catchCorrelation,

        @Param(doc = "whether observers get only the samples of a continuous catch that has no noise", orElse = "false")
        boolean sampled,

        @Param(doc = "a yearly sample of lengths from the catch, such as {linf: 60, k: 0.2}")
        Optional<LengthDesign> lengths) {}
