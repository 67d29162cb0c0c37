package org.stockscope.engine.internal.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.engine.internal.setup.LowestoftKeys;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.LowestoftSurvey;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.spi.Place;
import org.stockscope.text.Labels;
import org.stockscope.text.Words;

/** The experiment for a Lowestoft set. */
record LowestoftDraft(Draft draft, LowestoftSet set, Path source) {
    void write() {
        Table caught = set.table(Role.CATCH_NUMBERS)
                .orElseThrow(() -> Place.of(source.toString())
                        .fault("the Lowestoft files here have no catch in numbers (type 2, or cn.dat): add that file"));
        AgeChoices ages = AgeChoices.of(caught).orElseThrow();

        draft.line("model:", "");
        draft.line("  type: age-structured", "the catch is by age");
        ages.write(draft);
        if (!set.files().containsKey(Role.NATURAL_MORTALITY)) {
            UsualLines.naturalMortality(draft);
        }
        draft.line("data:", "");
        draft.line("  lowestoft: " + draft.path(source, Optional.empty()), "gives every table that is not named here:");
        set.files().forEach((role, file) -> {
            if (Stream.concat(
                            LowestoftKeys.MODEL_KEYS.keySet().stream(), Stream.of(Role.CATCH_NUMBERS, Role.TOTAL_CATCH))
                    .anyMatch(used -> set.sourcesOf(used).contains(file))) {
                draft.comment("   " + file.name() + ": " + role.meaning());
            } else {
                draft.leftOut(file.name() + " (" + role.meaning() + ")");
            }
        });
        set.spare().forEach(file -> draft.leftOut(file.name() + " (a result, or not part of the set)"));
        if (Files.isDirectory(source)) {
            InputFile.filesIn(source, Integer.MAX_VALUE).stream()
                    .filter(file -> Inventory.isTable(file)
                            && InputFile.isSmall(file)
                            && LowestoftFile.of(InputFile.read(file)).isEmpty())
                    .forEach(file -> draft.leftOut(file.getFileName() + " (not a Lowestoft file)"));
        }
        List<LowestoftSurvey> surveys = set.surveys();
        if (!surveys.isEmpty()) {
            draft.line("  surveys:", "to one of them add ages, years, or use: false");
            surveys.forEach(survey -> write(survey, ages));
        }
        if (caught.title().matches("(?i).*(thousand|000).*")) {
            draft.line("units: {numbers: thousands, weight: kg}", "as the catch's title says; only labels");
        } else {
            draft.guess("units: {numbers: thousands, weight: kg}", "the usual ones in this format; only labels");
        }
        UsualLines.smoother(
                draft,
                surveys.isEmpty()
                        ? "there is no survey, so its last years are weakly known"
                        : "it fits catch at age and surveys, and gives limits");
    }

    private void write(LowestoftSurvey survey, AgeChoices ages) {
        Table table = survey.table();
        String item = "    - {name: " + Draft.quoted(survey.name()) + ages.yearsOf(table);
        String facts = table.extent()
                + survey.timing().stream()
                        .mapToObj(timing -> ", timing " + Words.number(timing))
                        .findFirst()
                        .orElse("");
        if (survey.hasAges()) {
            boolean tooYoung = table.columns().stream()
                    .allMatch(label -> Labels.ageOf(label).orElseThrow() < ages.first());
            draft.line(
                    item + (tooYoung && !item.endsWith("false") ? ", use: false}" : "}"),
                    facts + (tooYoung ? ": younger than the catch" : ""));
        } else {
            String measure = SurveyNames.measureOf(survey.name());
            draft.guess(
                    item + ", measures: " + measure
                            + (survey.timing().isEmpty() && !measure.equals("ssb") ? ", timing: 0.5}" : "}"),
                    "an index without ages may follow ssb, biomass or fishable-biomass; " + facts);
        }
    }
}
