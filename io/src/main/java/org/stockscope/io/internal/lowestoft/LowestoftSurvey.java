package org.stockscope.io.internal.lowestoft;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.UniqueNames;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/**
 * One survey, divided by its effort.
 *
 * @param timing the middle of its period; none if the file does not say
 * @param table a column for each age, or the one column {@link #INDEX}
 */
public record LowestoftSurvey(String name, OptionalDouble timing, Table table) {
    static final String INDEX = "index";

    public boolean hasAges() {
        return !table.columns().equals(List.of(INDEX));
    }

    /** The one of that name, whatever its case and punctuation; with no name, the only one. */
    public static LowestoftSurvey named(List<LowestoftSurvey> all, Optional<String> name, Place place) {
        return all.stream()
                .filter(survey -> name.map(survey.name()::equals).orElse(all.size() == 1))
                .findFirst()
                .or(() -> name.flatMap(wanted -> all.stream()
                        .filter(survey -> Vocabulary.plain(survey.name()).equals(Vocabulary.plain(wanted)))
                        .findFirst()))
                .orElseThrow(() -> place.fault(name.map(wanted -> Message.of(
                                        "error-no-such-survey-in-file",
                                        "there is no survey '{survey}': choose from {surveys,all}")
                                .with("survey", wanted))
                        .orElseGet(
                                () -> Message.of(
                                        "error-which-survey-in-file",
                                        "there are several surveys, so add # and a name to the file's: choose from {surveys,all}"))
                        .with(
                                "surveys",
                                all.stream()
                                        .map(survey -> "'" + survey.name() + "'")
                                        .toList())));
    }

    /** These surveys, with a name that comes again numbered from 2. */
    static List<LowestoftSurvey> numbered(List<LowestoftSurvey> all) {
        Set<String> taken = new HashSet<>();
        return all.stream()
                .map(survey ->
                        new LowestoftSurvey(UniqueNames.take(survey.name(), taken), survey.timing(), survey.table()))
                .toList();
    }
}
