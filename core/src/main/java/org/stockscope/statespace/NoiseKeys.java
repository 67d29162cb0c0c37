package org.stockscope.statespace;

import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The keys of an observer that allows for noise. It holds them {@link org.stockscope.spi.Inline}. */
public record NoiseKeys(
        @Param(doc = "sd of the log of a catch" + NoiseKeys.OR_ESTIMATED, atLeast = 0)
        Optional<Expr> catchNoise,

        @Param(
                doc = "sd of the log of the first class, around its law or last year's" + NoiseKeys.OR_ESTIMATED,
                atLeast = 0)
        Optional<Expr> recruitmentNoise,

        @Param(
                doc = "sd of the log of each other class, around the model's, over a year" + NoiseKeys.OR_ESTIMATED,
                atLeast = 0)
        Optional<PerClass> processNoise,

        @Param(doc = "sd of a year's change in log F" + NoiseKeys.OR_ESTIMATED, atLeast = 0)
        Optional<Expr> fishingNoise,

        @Param(
                doc = "correlation of those changes between neighbouring ages, for all fleets or by name"
                        + NoiseKeys.OR_ESTIMATED,
                above = -1,
                below = 1)
        Optional<ByName<Double>> fishingCorrelation,

        @Param(
                doc = "the size that an estimated fishing_correlation may reach; by default 0.99",
                above = 0,
                atMost = 0.9999)
        Optional<Double> fishingCorrelationLimit,

        @Param(doc = "sd of the log of an index, for all surveys or by name" + NoiseKeys.OR_ESTIMATED, atLeast = 0)
        Optional<ByName<Expr>> surveyNoise,

        @Param(doc = "whether F is the model's; by default it is estimated if there is a catch at age")
        Optional<Fishing> fishing) {
    static final String OR_ESTIMATED = "; estimated if left out";

    /** Every noise is to be estimated. */
    public static final NoiseKeys NONE = new NoiseKeys(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    /** Where F comes from. */
    public enum Fishing {
        /** From the model. */
        KNOWN,
        /** It is a state. */
        ESTIMATED
    }
}
