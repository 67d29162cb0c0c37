package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The keys of one item of {@code fleets}. */
record FleetKeys(
        @Inline Landings landings,
        @Inline Fishing fishing,
        @Inline Weights weights) {

    /** What is needed before the classes are known. */
    record Landings(
            @Param(doc = "what results call it, and in a model's equations its effort")
            String name,

            @Param(key = "catch", doc = "its total catch of each step")
            Optional<Table> totalCatch,

            @Param(doc = "its catch in numbers of each class; it does not catch an age that the table lacks")
            Optional<Table> catchAtAge,

            @Param(doc = "the years in which it did not fish, so that its F is 0")
            Optional<List<Integer>> closed) {}

    /** What is read once the model's type is known. */
    record Fishing(
            @Param(doc = "a number, a formula in t, or a table; the experiment's effort if left out", atLeast = 0)
            @Later(Later.Series.class)
            Optional<Site> effort,

            @Param(doc = "its F per unit of its effort; the model's if left out", unit = "1/effort", atLeast = 0)
            @Later(PerClass.class)
            Optional<Site> catchability) {}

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
