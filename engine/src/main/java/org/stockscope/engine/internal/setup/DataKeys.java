package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchUnit;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.screening.Omission;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys under {@code data}. */
record DataKeys(
        @Param(key = "catch", doc = "the total catch of each year")
        Optional<Table> totalCatch,

        @Param(doc = "what the total catch counts", orElse = "numbers")
        CatchUnit catchUnit,

        @Param(doc = "for a continuous model, whether a catch is a period's or a rate", orElse = "total")
        CatchKind catchIs,

        @Param(doc = "the catch of the first class, in the same unit")
        Optional<Table> firstClassCatch,

        @Param(doc = "the catch in numbers of each class") Optional<Table> catchAtAge,

        @Param(doc = "catch per unit of effort: one series, or a list", mostItems = DataKeys.MOST_SURVEYS)
        @Later(CatchRateKeys.class)
        Optional<List<Site>> cpue,

        @Param(
                doc = "indices of abundance; one with a name and no file adjusts that survey of lowestoft",
                mostItems = DataKeys.MOST_SURVEYS)
        @Later(SurveyKeys.class)
        Optional<List<Site>> surveys,

        @Param(doc = "a folder or an index file, which gives every table that is not named")
        Optional<String> lowestoft,

        @Param(doc = "the years in which nothing was fished, so that a catch of 0 is a fact")
        Optional<List<Integer>> closed,

        @Param(
                doc =
                        "by series, a table of relative weights: a value's variance is the series' own divided by its weight")
        @Later(Table.class)
        Optional<Map<String, Site>> observationWeights,

        @Param(doc = "by series, a table of the known standard deviation of each value's log") @Later(Table.class)
        Optional<Map<String, Site>> observationSd,

        @Param(
                doc =
                        "by series, a table of CVs or standard errors of the log, to which each value's noise is in proportion")
        @Later(Table.class)
        Optional<Map<String, Site>> relativeSd,

        @Param(doc = "the same from standard errors in the series' own unit") @Later(Table.class)
        Optional<Map<String, Site>> relativeSe,

        @Param(doc = "the fish of a sample of the catch, by year and length") @Later(LengthKeys.class)
        Optional<Site> lengths,

        @Param(doc = "the part of each year's total catch that was not landed")
        Optional<Table> discards,

        @Param(doc = "values to leave out: an observation is then missing, and any other takes the nearest year's")
        Optional<List<Omission>> omit) {

    static final int MOST_SURVEYS = 200;

    static final DataKeys NONE = new DataKeys(
            Optional.empty(),
            CatchUnit.NUMBERS,
            CatchKind.TOTAL,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    void requireCatch() {
        if (discards.isPresent() && totalCatch.isEmpty()) {
            throw BadInputException.about(
                    "data.discards",
                    Message.of("error-discards-without-catch", "discards are a part of the total catch: add catch"));
        }
        if ((surveys.isPresent() || cpue.isPresent()) && totalCatch.isEmpty() && catchAtAge.isEmpty()) {
            throw BadInputException.about(
                    surveys.isPresent() ? "data.surveys" : "data.cpue",
                    Message.of(
                            "error-index-without-catch",
                            "an index alone cannot tell a stock's size: add catch or catch_at_age"));
        }
    }

    List<Table> catchTables() {
        return Stream.of(totalCatch, firstClassCatch, catchAtAge)
                .flatMap(Optional::stream)
                .toList();
    }

    boolean hasTables() {
        return !catchTables().isEmpty() || lengths.isPresent();
    }
}
