package org.stockscope.io.internal.sam;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a configuration says of one fleet.
 *
 * @param plusGroup whether its oldest age counts all older fish
 * @param measure what an index without ages follows
 * @param couplings the entries that have an effect on it. An index has its own at the youngest age
 */
public record SamSeries(
        SamFleet fleet,
        boolean plusGroup,
        Optional<Measure> measure,
        FishingCorrelation fishingCorrelation,
        ErrorCorrelation errorCorrelation,
        boolean weightsAreVariances,
        Map<Matrix, Coupling> couplings) {

    /** The codes of keyBiomassTreat, from 0. */
    public enum Measure {
        SSB,
        CATCH_INDEX,
        FISHABLE_BIOMASS,
        TOTAL_CATCH,
        TOTAL_LANDINGS,
        BIOMASS,
        NUMBERS;

        /** Whether it is the catch's own total, which has no catchability and no noise of its own. */
        public boolean isTotal() {
            return this == TOTAL_CATCH || this == TOTAL_LANDINGS;
        }

        boolean takesPower() {
            return this == SSB || this == FISHABLE_BIOMASS;
        }
    }

    /** The codes of corFlag, from 0. */
    public enum FishingCorrelation {
        NONE,
        COMPOUND_SYMMETRY,
        AR
    }

    /** The words of obsCorStruct: independent, autoregressive and unstructured. */
    public enum ErrorCorrelation {
        ID,
        AR,
        US
    }

    public String name() {
        return fleet.name();
    }

    public Coupling coupling(Matrix matrix) {
        return couplings.getOrDefault(matrix, Coupling.NONE);
    }

    /** The ages that are fitted, which in a catch are those with an F. */
    public List<Integer> fittedAges() {
        return fleet.ages().stream()
                .filter(age -> !fleet.isCatch() || coupling(Matrix.F_STATES).has(age))
                .toList();
    }
}
