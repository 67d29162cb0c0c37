package org.stockscope.engine.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockscope.io.internal.sam.Coupling;
import org.stockscope.io.internal.sam.Matrix;
import org.stockscope.io.internal.sam.SamConfiguration;
import org.stockscope.io.internal.sam.SamFleet;
import org.stockscope.io.internal.sam.SamSeries;
import org.stockscope.spi.Message;

/** Writes the smoother's keys for a configuration of SAM, where they differ from the defaults. */
final class SamObserverLines {
    private static final String PROCESS_NOISE = "keyVarLogN";

    private final Draft draft;
    private final SamConfiguration sam;
    private final SharedNames shared = new SharedNames();
    private final GroupLines lines;
    private final SamFishingLines fishing;

    /** The catchabilities that are 1. */
    private final List<String> fixed = new ArrayList<>();

    SamObserverLines(Draft draft, SamConfiguration sam) {
        this.draft = draft;
        this.sam = sam;
        lines = new GroupLines(draft, shared);
        fishing = new SamFishingLines(lines, sam);
    }

    void write() {
        draft.line(
                "    information: observed",
                Message.of("init-sam-information", "the limits come from the likelihood's curvature, as SAM's do"));
        fishing.write();
        writeProcessNoise();
        writePredictions();
        writeScaling();
        writeErrors();
        writeExtraNoise();
        shared.write(draft);
        if (!fixed.isEmpty()) {
            draft.line("    fixed:", Message.of("init-sam-fixed-catchability", "keyLogFpar -1: the catchability is 1"));
            fixed.forEach(name -> draft.line("      " + Draft.quoted(name) + ": 1"));
        }
    }

    private void writeProcessNoise() {
        Coupling all = sam.processNoise();
        int youngest = sam.ages().first();
        shared.add(PROCESS_NOISE, all.entryOf(youngest), "recruitment_noise");
        lines.ifSeveral(PROCESS_NOISE, new Coupling(all.entries().tailMap(youngest + 1)), "process_noise")
                .ifPresent(groups -> draft.line(
                        "    process_noise_groups: " + groups,
                        Message.of(
                                "init-sam-process-noise-groups", "keyVarLogN: ages that share a noise of survival")));
    }

    private void writePredictions() {
        lines.write(
                "catchability_groups",
                Message.of(
                        "init-sam-catchability-groups",
                        "keyLogFpar: ages that share a catchability; the others have their own"),
                sam.surveys(),
                this::catchabilities);
        lines.write(
                "catchability_power",
                Message.of(
                        "init-sam-catchability-power",
                        "keyQpow: the index follows a power of the stock, one for each group"),
                sam.surveys(),
                survey -> optional(Matrix.POWER, survey, "catchability_power."));
        List<String> totals = sam.surveys().stream()
                .filter(SamObserverLines::isTotal)
                .map(survey -> Draft.quoted(survey.name()))
                .toList();
        if (!totals.isEmpty()) {
            draft.line(
                    "    catch_totals: " + totals,
                    Message.of("init-sam-catch-totals", "keyBiomassTreat 3 or 4: the noise follows from the catch's"));
        }
    }

    private Optional<String> catchabilities(SamSeries survey) {
        Coupling coupling = survey.coupling(Matrix.CATCHABILITY);
        SamFleet data = survey.fleet();
        String name = "survey_catchability." + survey.name();
        if (data.kind() == SamFleet.Kind.INDEX) {
            if (coupling.ages().isEmpty() && !isTotal(survey)) {
                fixed.add(name);
            }
            return lines.ifSeveral(Matrix.CATCHABILITY.key(), coupling, name);
        }
        lines.named(Matrix.CATCHABILITY.key(), coupling, name);
        List<Integer> ages = data.ages();
        ages.stream()
                .filter(age -> data.observes(age) && !coupling.has(age))
                .forEach(age -> fixed.add(name + "." + age));
        // By default the two oldest ages that the survey has seen share one.
        boolean usual = ages.size() == 1
                || (ages.stream().allMatch(data::observes)
                        && coupling.sharing().equals(List.of(ages.subList(ages.size() - 2, ages.size()))));
        return usual ? Optional.empty() : Optional.of(GroupLines.listOf(coupling.sharing()));
    }

    private void writeErrors() {
        lines.write(
                "noise_groups",
                Message.of("init-sam-noise-groups", "keyVarObs: ages that share a noise"),
                sam.series(),
                each -> lines.ifSeveral(
                        Matrix.NOISE.key(),
                        each.coupling(Matrix.NOISE),
                        each.fleet().isCatch()
                                ? "catch_noise" + fishing.suffixOf(each)
                                : "survey_noise." + each.name()));
        lines.write(
                "variance_link",
                Message.of(
                        "init-sam-variance-link",
                        "predVarObsLink: the variance follows a power of the prediction, one for each group"),
                sam.series(),
                each -> optional(Matrix.LINK, each, "variance_link."));
        lines.write(
                "correlation_structure",
                Message.of(
                        "init-sam-correlation-structure",
                        "obsCorStruct: how the errors of one year are correlated between ages"),
                sam.series(),
                each -> switch (each.errorCorrelation()) {
                    case ID -> Optional.empty();
                    case AR -> Optional.of("ar");
                    case US -> Optional.of("unstructured");
                });
        lines.write(
                "correlation_groups",
                Message.of(
                        "init-sam-correlation-groups",
                        "keyCorObs: steps that share a correlation, each named by its younger age"),
                sam.series(),
                each -> lines.ifSeveral(Matrix.STEPS.key(), each.coupling(Matrix.STEPS), "correlation." + each.name()));
    }

    private Optional<String> optional(Matrix matrix, SamSeries series, String prefix) {
        return lines.ifAny(matrix.key(), series.coupling(matrix), prefix + series.name(), series.fittedAges());
    }

    private void writeScaling() {
        List<Integer> ages = sam.catches().stream()
                .flatMap(fleet -> fleet.fittedAges().stream())
                .toList();
        List<FactorBlock> blocks = FactorBlock.of(sam.scaledCatches(), ages);
        if (!blocks.isEmpty()) {
            draft.line(
                    "    catch_scaling:",
                    Message.of(
                            "init-sam-catch-scaling",
                            "keyParScaledYA: for each item, an estimated factor on the reported catch"));
        }
        for (FactorBlock block : blocks) {
            draft.line("      " + block.item());
            shared.add("keyParScaledYA", block.entry(), "catch_scaling" + block.suffix());
        }
    }

    private void writeExtraNoise() {
        if (!sam.extraNoise().isEmpty()) {
            draft.line(
                    "    extra_noise:",
                    Message.of("init-sam-extra-noise", "keyXtraSd: for each item, an estimated factor on the noise"));
        }
        for (SamSeries series : sam.series()) {
            List<FactorBlock> blocks = FactorBlock.of(
                    sam.extraNoise().stream()
                            .filter(cell -> cell.series().equals(series.name()))
                            .toList(),
                    series.fittedAges());
            if (!blocks.isEmpty()) {
                draft.line("      " + Draft.quoted(series.name()) + ":");
            }
            for (FactorBlock block : blocks) {
                draft.line("        " + block.item());
                shared.add("keyXtraSd", block.entry(), "extra_noise." + series.name() + block.suffix());
            }
        }
    }

    private static boolean isTotal(SamSeries survey) {
        return survey.measure().filter(SamSeries.Measure::isTotal).isPresent();
    }
}
