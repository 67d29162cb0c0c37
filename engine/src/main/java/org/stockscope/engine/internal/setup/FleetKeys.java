package org.stockscope.engine.internal.setup;

import java.util.Optional;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The keys of one item of {@code fleets}. */
record FleetKeys(@Inline Landings landings, @Inline Weights weights) {

    /** What is needed before the classes are known. */
    record Landings(
            @Param(doc = "what results call it") String name,

            @Param(doc = "its catch in numbers of each class; it does not catch an age that the table lacks")
            Table catchAtAge) {}

    record Weights(
            @Param(
                    doc = "mean weight of a fish in its catch; the model's if left out",
                    mayBeAllZero = false,
                    atLeast = 0,
                    carriedForward = true,
                    ofCatch = true)
            Optional<PerClass> catchWeight,

            @Param(
                    doc = "share of its catch in numbers that it lands; the model's if left out",
                    atLeast = 0,
                    atMost = 1,
                    carriedForward = true,
                    ofCatch = true)
            Optional<PerClass> landedFraction,

            @Param(
                    doc = "mean weight of a fish that it lands; the model's if left out",
                    atLeast = 0,
                    carriedForward = true,
                    ofCatch = true)
            Optional<PerClass> landedWeight) {}
}
