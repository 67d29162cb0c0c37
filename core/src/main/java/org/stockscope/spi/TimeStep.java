package org.stockscope.spi;

import java.util.Optional;

/** The key of a discrete model whose steps may be shorter than a year. If a model holds this {@link Inline}, the engine spaces a simulation's times to fit. */
public record TimeStep(
        @Param(doc = "4 for steps of a quarter, 12 for months; 1 if left out", atLeast = 1, atMost = 366)
        Optional<Integer> stepsPerYear) {

    /** How many steps make a year. */
    public int perYear() {
        return stepsPerYear.orElse(1);
    }
}
