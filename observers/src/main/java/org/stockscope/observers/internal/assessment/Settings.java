package org.stockscope.observers.internal.assessment;

import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The keys that {@code smoother} and {@code kalman} share. */
record Settings(
        @Param(doc = "sd of the log of a catch" + Settings.OR_ESTIMATED, atLeast = 0)
        Optional<Expr> catchNoise,

        @Param(
                doc = "sd of the log of the first class, around its law or last year's" + Settings.OR_ESTIMATED,
                atLeast = 0)
        Optional<Expr> recruitmentNoise,

        @Param(
                doc = "sd of the log of each other class, around the model's, over a year" + Settings.OR_ESTIMATED,
                atLeast = 0)
        Optional<PerClass> processNoise,

        @Param(doc = "sd of a year's change in log F" + Settings.OR_ESTIMATED, atLeast = 0)
        Optional<Expr> fishingNoise,

        @Param(
                doc = "correlation of those changes between neighbouring ages, for all fleets or by name"
                        + Settings.OR_ESTIMATED,
                above = -1,
                below = 1)
        Optional<ByName<Double>> fishingCorrelation,

        @Param(
                doc =
                        "whether that correlation falls with the distance between ages, as by default, or is the same for all; for all fleets or by name")
        Optional<ByName<FishingStructure>> fishingCorrelationStructure,

        @Param(doc = "sd of the log of an index, for all surveys or by name" + Settings.OR_ESTIMATED, atLeast = 0)
        Optional<ByName<Expr>> surveyNoise,

        @Param(doc = "whether F is the model's; by default it is estimated if there is a catch at age")
        Optional<Fishing> fishing,

        @Inline Coupling coupling,
        @Inline SeriesKeys series,

        @Param(doc = "true for observation errors with heavy tails, so that a slip in the data does not sink the fit")
        Optional<Boolean> robust,

        @Param(
                doc =
                        "observed for limits from the likelihood's own curvature, as SAM's are; by default the average information, which is quicker")
        Optional<Information> information) {

    static final String OR_ESTIMATED = "; estimated if left out";

    enum Fishing {
        KNOWN,
        ESTIMATED
    }

    enum Information {
        AVERAGE,
        OBSERVED
    }

    enum FishingStructure {
        AR,
        COMPOUND_SYMMETRY
    }

    /** Whether F is a state. By default it is where the formulation says so, and where the model does not give it. */
    boolean estimatesFishing(Formulation formulation) {
        Problem problem = formulation.problem();
        return fishing.map(Fishing.ESTIMATED::equals)
                .orElseGet(() -> problem.find(Cohorts.class).isPresent()
                        && (formulation.estimatesFishing()
                                || (problem.find(Survival.class).isEmpty()
                                        && formulation
                                                .problem()
                                                .find(Step.class)
                                                .isEmpty()
                                        && !formulation.problem().dynamics().isContinuous())));
    }

    boolean isRobust() {
        return robust.orElse(false);
    }

    Settings madeRobust() {
        return new Settings(
                catchNoise,
                recruitmentNoise,
                processNoise,
                fishingNoise,
                fishingCorrelation,
                fishingCorrelationStructure,
                surveyNoise,
                fishing,
                coupling,
                series,
                Optional.of(true),
                information);
    }

    boolean observesInformation() {
        return information.equals(Optional.of(Information.OBSERVED));
    }
}
