package org.stockscope.model;

import java.util.Optional;

/**
 * How the fish grow, mature and die, for methods that work from lengths. All lengths are in the unit of the samples.
 *
 * @param linf the mean length of the oldest fish, in von Bertalanffy's curve
 * @param mOverK natural mortality over the rate of growth
 * @param k that rate, per year
 * @param l50 the length at which half are mature
 * @param l95 that at which 95% are
 * @param linfCv how much the fish differ in linf
 * @param fecundityPower the power of length to which a fish's eggs are in proportion
 */
public record LifeHistory(
        Optional<Double> linf,
        Optional<Double> mOverK,
        Optional<Double> k,
        Optional<Double> l50,
        Optional<Double> l95,
        double linfCv,
        double fecundityPower)
        implements Capability {}
