package org.stockscope.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.spi.PerClass;

/** What a model can sum up beyond numbers, and what its catch weighs. */
public interface Totals extends Capability {

    /** The sum of the classes. */
    String NUMBERS = "numbers";

    /** Their weight. */
    String BIOMASS = "biomass";

    /** The weight of the spawners. */
    String SSB = "ssb";

    /** The new fish of the first class. */
    String RECRUITMENT = "recruitment";

    /** The mean F over some classes. */
    String FBAR = "fbar";

    /** The catch: a weight where there are weights. */
    String CATCH = "catch";

    /** The part of the catch that is landed, in the same unit. */
    String LANDINGS = "landings";

    /** The rest of the catch. */
    String DISCARDS = "discards";

    /**
     * The quantities that the model's keys allow, by name.
     *
     * @param fishing each class's fishing mortality, where it is known or estimated
     */
    Map<String, Expr> of(List<Expr> stock, Optional<List<Expr>> fishing);

    /** The mean weight of a fish in the sea. */
    Optional<PerClass> stockWeight();

    /** The mean weight of a fish in the catch: by default that in the sea. It may be empty only if that is. */
    default Optional<PerClass> catchWeight() {
        return stockWeight();
    }

    /** The share of the catch in numbers that is landed, if the model tells landings from discards. */
    default Optional<PerClass> landedFraction() {
        return Optional.empty();
    }

    /** The mean weight of a fish that is landed, where it is not that of the catch. */
    default Optional<PerClass> landedWeight() {
        return Optional.empty();
    }
}
