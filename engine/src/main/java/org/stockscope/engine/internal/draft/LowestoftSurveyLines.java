package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.OptionalDouble;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftSurvey;
import org.stockscope.io.internal.sam.SamSeries;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Writes the item that adjusts a survey of a Lowestoft set. */
record LowestoftSurveyLines(Draft draft) {
    private static final String MID_YEAR = ", timing: 0.5";

    /** Without a configuration. {@code youngest} is the model's first age. */
    void write(LowestoftSurvey survey, AgeChoices ages, int youngest) {
        Table table = survey.table();
        String item = opening(survey) + ages.yearsOf(table);
        if (!survey.hasAges()) {
            String measure = SurveyNames.measureOf(survey.name());
            draft.guess(
                    item + ", measures: " + measure
                            + (survey.timing().isEmpty() && !measure.equals("ssb") ? MID_YEAR : "") + "}",
                    Phrases.both(
                            Message.of(
                                    "init-index-without-ages",
                                    "an index without ages may follow ssb, biomass or fishable-biomass"),
                            factsOf(survey)));
            return;
        }
        List<String> tooYoung = table.columns().stream()
                .filter(label -> Labels.ageOf(label).orElseThrow() < youngest)
                .toList();
        boolean unusable = tooYoung.size() == table.columns().size();
        draft.line(
                item + (unusable && !item.endsWith("false") ? ", use: false}" : "}"),
                unusable
                        ? Phrases.explained(
                                factsOf(survey), Message.of("init-survey-too-young", "younger than the catch"))
                        : factsOf(survey));
        if (!tooYoung.isEmpty()) {
            draft.leftOut(Message.of(
                            "init-ages-too-young",
                            "{ages,plural,age|ages} {ages} of {survey} (younger than the catch: to fit them, give M, stock weights and maturity from age {first})")
                    .with("ages", tooYoung)
                    .with("survey", survey.name())
                    .with("first", tooYoung.get(0)));
        }
    }

    /** As a configuration has it. */
    void write(LowestoftSurvey survey, SamSeries series, AgeRange ages) {
        if (series.measure().isPresent()) {
            SamSeries.Measure measure = series.measure().get();
            draft.line(
                    opening(survey) + keysOf(measure, survey.timing()) + "}",
                    Phrases.both(
                            factsOf(survey),
                            Phrases.explained(
                                    "keyBiomassTreat "
                                            + List.of(SamSeries.Measure.values())
                                                    .indexOf(measure),
                                    meaningOf(measure))));
        } else if (series.plusGroup() && !series.fleet().ages().contains(ages.last())) {
            draft.line(
                    opening(survey) + ", plus_group: true}",
                    Phrases.both(
                            factsOf(survey),
                            Message.of(
                                    "init-survey-plus-group",
                                    "maxAgePlusGroup: its oldest age counts all older fish")));
        } else {
            draft.line(opening(survey) + "}", factsOf(survey));
        }
    }

    private static String keysOf(SamSeries.Measure measure, OptionalDouble timing) {
        String measures = switch (measure) {
            case SSB -> "ssb";
            case CATCH_INDEX, TOTAL_CATCH -> "catch-weight";
            case FISHABLE_BIOMASS -> "fishable-biomass";
            case TOTAL_LANDINGS -> "landed-weight";
            case BIOMASS -> "biomass";
            case NUMBERS -> "total-numbers";
        };
        boolean midYear = measure == SamSeries.Measure.FISHABLE_BIOMASS
                ? !timing.equals(OptionalDouble.of(0.5))
                : timing.isEmpty() && measure != SamSeries.Measure.SSB;
        return ", measures: " + measures + (midYear ? MID_YEAR : "");
    }

    private static Message meaningOf(SamSeries.Measure measure) {
        return switch (measure) {
            case SSB -> Message.of("init-measure-ssb", "SSB at spawning");
            case CATCH_INDEX -> Message.of("init-measure-catch-index", "an index of the catch");
            case FISHABLE_BIOMASS -> Message.of("init-measure-fishable", "the fishable stock, always in mid-year");
            case TOTAL_CATCH -> UsualLines.TOTAL_CATCH;
            case TOTAL_LANDINGS -> Message.of("init-measure-landings", "the total landings");
            case BIOMASS -> Message.of("init-measure-biomass", "the stock's weight");
            case NUMBERS -> Message.of("init-measure-numbers", "the stock's number");
        };
    }

    private static String opening(LowestoftSurvey survey) {
        return "    - {name: " + Draft.quoted(survey.name());
    }

    private static Message factsOf(LowestoftSurvey survey) {
        Message extent = survey.table().extent();
        return survey.timing().isEmpty()
                ? extent
                : Message.of("init-extent-and-timing", "{extent}, timing {timing}")
                        .with("extent", extent)
                        .with("timing", survey.timing().getAsDouble());
    }
}
