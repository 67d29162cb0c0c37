package org.stockscope.engine.internal.plan;

import org.stockscope.spi.Param;

/** The keys that say what a simulation observes of the catch. */
public record Sampling(
        @Param(doc = "whether the catch of each class is observed", orElse = "false")
        boolean catchAtAge,

        @Param(doc = "whether observers get only the samples of a continuous catch that has no noise", orElse = "false")
        boolean sampled) {}
