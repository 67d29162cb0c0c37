package org.stockscope.models.internal.rules;

import java.util.Optional;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys that ICES's rules for an index share. */
record RuleKeys(
        @Param(doc = "the precautionary multiplier m, in the place of ICES's", above = 0, atMost = 2)
        Optional<Double> multiplier,

        @Param(doc = "false lets the advice change by more than −30% to +20%")
        Optional<Boolean> cap,

        @Param(doc = "for how many years the advice holds; by default 2, and 1 for chr", atLeast = 1, atMost = 10)
        Optional<Integer> interval,

        @Param(
                doc = "the share of the catch that is discarded; by default the mean of discard_years",
                atLeast = 0,
                below = 1)
        Optional<Double> discardRate,

        @Param(doc = "the years whose discard rates are averaged; by default the last three with discards")
        Optional<AgeRange> discardYears,

        @Param(doc = "the discards within the last advice, if they were not at that rate", atLeast = 0)
        Optional<Double> lastDiscards) {

    RuleKeys {
        if (discardRate.isPresent() && discardYears.isPresent()) {
            throw BadInputException.about(
                    "discard_years",
                    Message.of(
                            "error-discard-rate-and-years",
                            "discard_rate takes the place of discard_years: keep one of them"));
        }
    }
}
