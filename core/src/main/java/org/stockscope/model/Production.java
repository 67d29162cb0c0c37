package org.stockscope.model;

import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;

/** A stock that is one biomass and renews itself. Its survivors are the whole of next year's, with no recruits apart. */
public interface Production extends Cohorts {
    /** The mean biomass during a year, to which a catch rate is proportional. */
    Expr mean(Expr biomass, Expr fishing);

    /** The biomass in the first year. */
    Expr firstBiomass();

    /** The capacity, if it is to be estimated from a guess that only the size of the catches can give. The first biomass must be proportional to it. */
    Optional<Unknown> capacityToGuess();

    /** By name: at least {@code msy}, {@code bmsy} and {@code fmsy}. */
    Map<String, Expr> referencePoints();
}
