package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftFleet;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.LowestoftSurvey;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.io.internal.sam.SamConfiguration;
import org.stockscope.io.internal.sam.SamSeries;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The experiment for a Lowestoft set: that of SAM's configuration if there is one, and else the default model. */
final class LowestoftDraft {
    private final Draft draft;
    private final AssessmentFolder folder;
    private final LowestoftSet set;
    private final List<LowestoftSurvey> surveys;
    private final Table caught;
    private final AgeChoices ages;
    private final Optional<SamConfiguration> sam;

    LowestoftDraft(Draft draft, AssessmentFolder folder) {
        this.draft = draft;
        this.folder = folder;
        set = folder.set();
        caught = set.wholeCatch()
                .orElseThrow(
                        () -> Place.of(folder.data().toString())
                                .fault(
                                        Message.of(
                                                "error-set-to-draft-without-catch",
                                                "the Lowestoft files here have no catch in numbers (type 2, or cn.dat): add that file")));
        surveys = set.surveys();
        ages = AgeChoices.of(caught).orElseThrow();
        sam = folder.configuration().map(file -> SamConfiguration.read(file, set));
    }

    void write() {
        folder.configuration().map(folder::nameOf).ifPresent(this::introduce);
        int youngest = sam.map(settings -> settings.ages().first()).orElseGet(this::youngestAge);
        writeModel(youngest);
        draft.line("data:");
        FolderLines files = new FolderLines(draft, folder);
        files.writeSet();
        if (!surveys.isEmpty()) {
            draft.line(
                    "  surveys:", Message.of("init-surveys-of-set", "to one of them add ages, years, or use: false"));
            LowestoftSurveyLines lines = new LowestoftSurveyLines(draft);
            for (int i = 0; i < surveys.size(); i++) {
                if (sam.isPresent()) {
                    lines.write(
                            surveys.get(i),
                            sam.get().surveys().get(i),
                            sam.get().ages());
                } else {
                    lines.write(surveys.get(i), ages, youngest);
                }
            }
        }
        files.listUnused(offerWeights());
        if (caught.title().matches("(?i).*(thousand|000).*")) {
            draft.line(
                    "units: {numbers: thousands, weight: kg}",
                    Message.of("init-units-from-title", "as the catch's title says; only labels"));
        } else {
            draft.guess(
                    "units: {numbers: thousands, weight: kg}",
                    Message.of("init-units-usual", "the usual ones in this format; only labels"));
        }
        UsualLines.observer(draft, UsualLines.ofCatchAtAge(!surveys.isEmpty()));
        sam.ifPresent(settings -> new SamObserverLines(draft, settings).write());
        UsualLines.advice(draft);
    }

    private void introduce(String name) {
        draft.comment(Message.of(
                        "init-model-of-configuration",
                        "The model is that of {file}. What it leaves at the default has no line here.")
                .with("file", name));
        draft.took(Message.ofText(name), Message.of("init-sam-configuration", "the configuration of SAM"));
        if (folder.isOneOfSeveral()) {
            draft.guess(Message.of(
                            "init-one-of-configurations",
                            "of several configurations {file} is taken. For another, give that file to init")
                    .with("file", name));
        }
        sam.orElseThrow()
                .unused()
                .forEach(what -> draft.leftOut(Message.of("init-idle-in-configuration", "in {file}, {what}")
                        .with("file", name)
                        .with("what", what)));
    }

    private void writeModel(int youngest) {
        draft.line("model:");
        draft.line("  type: age-structured", Message.of("init-catch-by-age", "the catch is by age"));
        if (sam.isPresent()) {
            new SamModelLines(draft, sam.get()).write(ages, new RoughStock(set, caught));
        } else {
            ages.writeAges(draft, youngest);
            ages.writeFbar(draft);
        }
        if (!set.files().containsKey(Role.NATURAL_MORTALITY)) {
            UsualLines.naturalMortality(draft);
        }
    }

    /** Ages below the catch's are kept as far as a survey sees them and all the biology covers them. */
    private int youngestAge() {
        int surveyed = surveys.stream()
                .filter(survey ->
                        survey.hasAges() && !ages.yearsOf(survey.table()).endsWith("false"))
                .mapToInt(survey -> firstAgeOf(survey.table()))
                .reduce(ages.first(), Math::min);
        int known = Stream.of(
                        Role.NATURAL_MORTALITY,
                        Role.STOCK_WEIGHT,
                        Role.MATURITY,
                        Role.F_BEFORE_SPAWNING,
                        Role.M_BEFORE_SPAWNING)
                .flatMap(role -> set.table(role).stream())
                .mapToInt(LowestoftDraft::firstAgeOf)
                .max()
                .orElse(ages.first());
        return Math.min(ages.first(), Math.max(surveyed, known));
    }

    private static int firstAgeOf(Table table) {
        return Labels.ageOf(table.columns().get(0)).orElseThrow();
    }

    private List<Path> offerWeights() {
        Set<String> variances = sam.stream()
                .flatMap(settings -> settings.series().stream())
                .filter(SamSeries::weightsAreVariances)
                .map(SamSeries::name)
                .collect(Collectors.toSet());
        return new WeightLines(draft, folder)
                .write(
                        Stream.concat(
                                        set.catches().stream().map(LowestoftFleet::name),
                                        surveys.stream().map(LowestoftSurvey::name))
                                .toList(),
                        variances);
    }
}
