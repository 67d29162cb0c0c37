package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import org.stockscope.io.internal.input.Table;
import org.stockscope.text.Words;

/** Writes the surveys of a model with classes. */
record SurveyLines(Draft draft, Entries entries, Optional<AgeChoices> ages, boolean hasMaturity) {
    private static final String KEY = "a survey";

    /** {@code lettered} has its headings, if they are not plainly ages. */
    void write(Item survey, List<String> lettered) {
        List<String> classes = survey.table().columns();
        // The surveys of one file would otherwise be told apart only by numbers.
        String name =
                survey.source().isWhole() || survey.own().isEmpty() ? "" : ", name: " + Draft.quoted(survey.own());
        draft.guess(
                "    - {" + entries.keys(survey, KEY) + name + timesOf(survey.name(), survey.table(), Optional.empty())
                        + "}",
                "timing is the share of the year that has passed when it is taken"
                        + (classes.size() == 1
                                ? ". Its one series is taken as age " + classes.get(0)
                                        + "; if it follows the whole stock, add measures: biomass, ssb or fishable-biomass, and give the model weights"
                                : lettered.isEmpty()
                                        ? ""
                                        : ". Its columns " + Words.some(lettered) + " are taken as ages"));
    }

    void write(Series index) {
        String named = SurveyNames.measureOf(index.name());
        String measure = named.equals("ssb") && !hasMaturity ? "biomass" : named;
        // SSB is counted at spawning, whenever the survey is taken.
        Optional<Double> timing =
                measure.equals("ssb") ? Optional.of(0.0) : index.reading().timing();
        draft.guess(
                "    - {" + entries.keys(index, KEY) + ", name: " + Draft.quoted(index.name())
                        + timesOf(index.name(), index.table(), timing) + ", measures: " + measure + "}",
                "its timing, and whether it follows ssb, biomass or fishable-biomass"
                        + index.doubt().map(doubt -> "; " + doubt).orElse(""));
    }

    private String timesOf(String name, Table table, Optional<Double> timing) {
        return ", timing: " + timing.map(Words::number).orElseGet(() -> SurveyNames.timingOf(name, table))
                + ages.map(choices -> choices.yearsOf(table)).orElse("");
    }
}
