package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.engine.internal.setup.LowestoftKeys;
import org.stockscope.io.internal.lowestoft.Landings;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftFleet;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.spi.Message;

/** Accounts for every file of an assessment's folder, as used or not. */
final class FolderLines {
    private final Draft draft;
    private final AssessmentFolder folder;
    private final LowestoftSet set;
    private final Set<String> used = new HashSet<>();

    /** Why a file would not be used, by its name. */
    private final Map<String, Message> reasons = new LinkedHashMap<>();

    FolderLines(Draft draft, AssessmentFolder folder) {
        this.draft = draft;
        this.folder = folder;
        set = folder.set();
    }

    void writeSet() {
        draft.line(
                "  lowestoft: " + draft.path(folder.data(), Optional.empty()),
                Message.of("init-lowestoft", "gives every table that is not named here:"));
        set.fleets()
                .forEach(fleet -> write(
                        fleet,
                        role -> Message.of("init-role-of-fleet", "{role}, {fleet}")
                                .with("role", role.phrase())
                                .with("fleet", fleet.name())));
        write(set.unnumbered(), Role::phrase);
        set.surveyFiles().forEach(file -> used.add(nameOf(file)));
    }

    private void write(LowestoftFleet owner, Function<Role, Message> meaning) {
        Set<Role> landed = Landings.of(owner, warning -> {}).keySet();
        List<LowestoftFile> sources = Stream.of(
                        LowestoftKeys.MODEL_KEYS.keySet(), List.of(Role.CATCH_NUMBERS, Role.TOTAL_CATCH), landed)
                .flatMap(roles -> roles.stream().flatMap(role -> owner.sourcesOf(role).stream()))
                .toList();
        owner.files().forEach((role, file) -> {
            if (sources.contains(file)) {
                draft.comment("   ", Phrases.explained(file.name(), meaning.apply(role)));
                used.add(nameOf(file));
            } else {
                reasons.put(nameOf(file), role.phrase());
            }
        });
    }

    /** {@code others} are the files that the draft has spoken of elsewhere. */
    void listUnused(List<Path> others) {
        Stream.concat(others.stream(), folder.configuration().stream()).forEach(file -> used.add(folder.nameOf(file)));
        set.index().ifPresent(file -> used.add(nameOf(file)));
        set.spare()
                .forEach(file ->
                        reasons.put(nameOf(file), Message.of("init-spare-file", "a result, or not part of the set")));
        set.spareCatches()
                .forEach(file -> reasons.put(
                        folder.nameOf(file), Message.of("init-spare-catch", "a catch that is not part of the set")));
        folder.files().stream()
                .filter(file -> !draft.isTarget(file))
                .forEach(file -> reasons.computeIfAbsent(folder.nameOf(file), name -> reasonFor(file)));
        reasons.keySet().removeAll(used);
        reasons.forEach((name, reason) -> draft.leftOut(Phrases.remarked(name, reason)));
    }

    private static Message reasonFor(Path file) {
        String name = String.valueOf(file.getFileName());
        if (AssessmentFolder.hasEnding(file)) {
            return AssessmentFolder.isConfiguration(file)
                    ? Message.of(
                            "init-other-configuration", "another configuration: give it to init to take it instead")
                    : Message.of(
                            "init-no-configuration",
                            "it has no line such as $minAge, so it is not a configuration that SAM's saveConf wrote");
        }
        if (WeightLines.isOfWeights(file)) {
            return Message.of(
                    "init-weights-of-no-series",
                    "its name is that of no series: if it holds weights, give it under data.observation_weights");
        }
        if (name.matches("(?i)(tag|recap).*")) {
            return Message.of("init-tags", "tags are not supported");
        }
        return name.matches("(?i)co[rv][^a-z].*")
                ? Message.of("init-covariances", "covariances of the data are not supported")
                : Message.of("init-not-of-set", "not a file of the Lowestoft set");
    }

    private String nameOf(LowestoftFile file) {
        return folder.nameOf(file.file().path());
    }
}
