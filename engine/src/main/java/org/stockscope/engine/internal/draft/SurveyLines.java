package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Writes the surveys of a model with classes. */
record SurveyLines(Draft draft, Entries entries, Optional<AgeChoices> ages, boolean hasMaturity) {
    private static final Message A_SURVEY = Message.of("init-a-survey", "a survey");

    /** {@code lettered} has its headings, if they are not plainly ages. */
    void write(ClassTable survey, List<String> lettered) {
        // The surveys of one file would otherwise be told apart only by numbers.
        String name =
                survey.source().isWhole() || survey.own().isEmpty() ? "" : ", name: " + Draft.quoted(survey.own());
        draft.guess(
                "    - {" + entries.keys(survey, A_SURVEY) + name
                        + timesOf(survey.name(), survey.table(), Optional.empty()) + "}",
                guessesAbout(survey.table().columns(), lettered));
    }

    private static Message guessesAbout(List<String> classes, List<String> lettered) {
        Message timing =
                Message.of("init-survey-timing", "timing is the share of the year that has passed when it is taken");
        if (classes.size() == 1) {
            return timing.followedBy(Message.of(
                            "init-survey-of-one-age",
                            "Its one series is taken as age {age}; if it follows the whole stock, add measures: biomass, ssb or fishable-biomass, and give the model weights")
                    .with("age", classes.get(0)));
        }
        return lettered.isEmpty()
                ? timing
                : timing.followedBy(Message.of("init-columns-as-ages", "Its columns {columns} are taken as ages")
                        .with("columns", lettered));
    }

    void write(SeriesColumn index) {
        String named = SurveyNames.measureOf(index.name());
        String measure = named.equals("ssb") && !hasMaturity ? "biomass" : named;
        // SSB is counted at spawning, whenever the survey is taken.
        Optional<Double> timing =
                measure.equals("ssb") ? Optional.of(0.0) : index.reading().timing();
        draft.guess(
                "    - {" + entries.keys(index, A_SURVEY) + ", name: " + Draft.quoted(index.name())
                        + timesOf(index.name(), index.table(), timing) + ", measures: " + measure + "}",
                Phrases.both(
                        Message.of(
                                "init-index-timing-and-measure",
                                "its timing, and whether it follows ssb, biomass or fishable-biomass"),
                        index.doubt()));
    }

    private String timesOf(String name, Table table, Optional<Double> timing) {
        return ", timing: " + timing.map(Words::number).orElseGet(() -> SurveyNames.timingOf(name, table))
                + ages.map(choices -> choices.yearsOf(table)).orElse("");
    }
}
