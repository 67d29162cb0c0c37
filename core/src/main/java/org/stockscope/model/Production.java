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

    /** The unfished biomass, if the model has one. */
    default Optional<Expr> capacity() {
        return Optional.empty();
    }

    /** The sd of the process over a year, if the equations hold it. A fit puts its {@code process_noise} there. */
    default Optional<Unknown> noise() {
        return Optional.empty();
    }

    /** Whether a fit is to have SPiCT's priors on the ratios of its noises, and SPiCT's measure of limits that are too wide. */
    default boolean followsSpict() {
        return false;
    }
}
