package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stockscope.io.internal.sam.Coupling;
import org.stockscope.io.internal.sam.Matrix;
import org.stockscope.io.internal.sam.SamConfiguration;
import org.stockscope.io.internal.sam.SamSeries;
import org.stockscope.io.internal.sam.SamSeries.FishingCorrelation;
import org.stockscope.spi.Message;

/** Writes the smoother's keys for the states of F and their steps. */
record SamFishingLines(GroupLines lines, SamConfiguration sam) {
    void write() {
        List<SamSeries> catches = sam.catches();
        lines.write(
                "f_groups",
                Message.of("init-sam-f-groups", "keyLogFsta: ages that share one F"),
                catches,
                this::states);
        lines.write(
                "unfished_ages",
                Message.of("init-sam-unfished-ages", "keyLogFsta -1: F is 0, and the catch is dropped"),
                catches,
                this::unfished);
        lines.write(
                "fishing_noise_groups",
                Message.of("init-sam-fishing-noise-groups", "keyVarF: ages whose F takes steps of one size"),
                catches,
                fleet -> lines.ifSeveral(
                        Matrix.F_NOISE.key(), fleet.coupling(Matrix.F_NOISE), "fishing_noise" + suffixOf(fleet)));
        writeCorrelation(
                FishingCorrelation.NONE,
                "fishing_correlation",
                "0",
                Message.of("init-sam-uncorrelated-f", "corFlag 0: each F steps on its own"));
        writeCorrelation(
                FishingCorrelation.COMPOUND_SYMMETRY,
                "fishing_correlation_structure",
                "compound-symmetry",
                Message.of("init-sam-equally-correlated-f", "corFlag 1: all ages are equally correlated"));
        if (catches.stream()
                .anyMatch(fleet -> fleet.fishingCorrelation() != FishingCorrelation.NONE && hasSeveralStates(fleet))) {
            lines.draft()
                    .line(
                            "    fishing_correlation_limit: 0.9999",
                            Message.of("init-sam-correlation-limit", "SAM lets this correlation run to one"));
        }
    }

    /** A catch's parameters are named after its fleet only if there are several. */
    String suffixOf(SamSeries fleet) {
        return sam.catches().size() > 1 ? "." + fleet.name() : "";
    }

    private Optional<String> states(SamSeries fleet) {
        Coupling states = fleet.coupling(Matrix.F_STATES);
        List<List<Integer>> byNumber = List.copyOf(new TreeMap<>(states.groups()).values());
        boolean inOrderOfAge = byNumber.equals(List.copyOf(states.groups().values()));
        if (!inOrderOfAge || !states.ages().stream().allMatch(fleet.fleet()::observes)) {
            return Optional.of(GroupLines.listOf(byNumber));
        }
        int oldest = sam.ages().last();
        List<List<Integer>> sharing = states.sharing();
        boolean usual = sam.ages().size() > 2 && sharing.equals(List.of(List.of(oldest - 1, oldest)));
        return usual ? Optional.empty() : Optional.of(GroupLines.listOf(sharing));
    }

    private Optional<String> unfished(SamSeries fleet) {
        List<Integer> ages = IntStream.rangeClosed(
                        sam.ages().first(), sam.ages().last())
                .filter(age -> !fleet.coupling(Matrix.F_STATES).has(age))
                .boxed()
                .toList();
        return ages.isEmpty() ? Optional.empty() : Optional.of(ages.toString());
    }

    /** One state has nothing to be correlated with. */
    private static boolean hasSeveralStates(SamSeries fleet) {
        return fleet.coupling(Matrix.F_STATES).groups().size() > 1;
    }

    private void writeCorrelation(FishingCorrelation kind, String key, String value, Message why) {

        List<SamSeries> some = sam.catches().stream()
                .filter(fleet -> fleet.fishingCorrelation() == kind && hasSeveralStates(fleet))
                .toList();
        if (some.size() == sam.catches().size()) {
            lines.draft().line("    " + key + ": " + value, why);
        } else {
            lines.write(key, why, some, fleet -> Optional.of(value));
        }
    }
}
