package org.stockscope.observers.internal.assessment;

import java.util.Optional;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;
import org.stockscope.statespace.NoiseKeys;

/** The keys that {@code smoother} and {@code kalman} share. */
record Settings(
        @Inline NoiseKeys noises,

        @Param(
                doc =
                        "whether the correlation of F's changes falls with the distance between ages, as by default, or is the same for all; for all fleets or by name")
        Optional<ByName<FishingStructure>> fishingCorrelationStructure,

        @Inline Coupling coupling,
        @Inline SeriesKeys series,

        @Param(doc = "true for observation errors with heavy tails, so that a slip in the data does not sink the fit")
        Optional<Boolean> robust,

        @Param(
                doc =
                        "observed for limits from the likelihood's own curvature, as SAM's are; by default the average information, which is quicker")
        Optional<Information> information) {

    /** The default model, under some noises. */
    static Settings of(NoiseKeys noises) {
        return new Settings(
                noises, Optional.empty(), Coupling.NONE, SeriesKeys.NONE, Optional.empty(), Optional.empty());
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
        return noises.fishing()
                .map(NoiseKeys.Fishing.ESTIMATED::equals)
                .orElseGet(() -> problem.find(Cohorts.class).isPresent()
                        && (formulation.estimatesFishing()
                                || (problem.find(Survival.class).isEmpty()
                                        && problem.find(Step.class).isEmpty()
                                        && !problem.dynamics().isContinuous())));
    }

    boolean isRobust() {
        return robust.orElse(false);
    }

    Settings madeRobust() {
        return new Settings(noises, fishingCorrelationStructure, coupling, series, Optional.of(true), information);
    }

    /** SPiCT's limits are from the observed information too. */
    boolean observesInformation(Formulation formulation) {
        return information.map(Information.OBSERVED::equals).orElse(formulation.tiesNoises());
    }
}
