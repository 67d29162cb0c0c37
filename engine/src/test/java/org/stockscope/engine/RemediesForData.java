package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.BIOMASS;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;

import java.nio.file.Path;
import java.util.List;

/** Tables that can be read, but do not go together or with their keys. */
final class RemediesForData {
    private static final String FIT = BARE + AT_AGE + SMOOTHER;
    private static final String TOTALS = KNOWN + TOTAL + SMOOTHER;

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "value-unusually-high",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "model.maturity=[0, 50, 100, 100]",
                    "model.maturity=[0, 0.5, 1, 1]"),
            row(
                    "catch-headed-as-weight",
                    KNOWN + "data: {catch: tonnes.csv}\n" + SMOOTHER,
                    "",
                    "data.catch_unit=biomass & model.stock_weight=[1, 2, 3, 4]",
                    "units.numbers=tonnes"),
            row(
                    "catch-at-age-headed-as-weight",
                    BARE + AT_AGE + SMOOTHER,
                    "data.catch_at_age=tonnes_at_age.csv",
                    "data.catch_at_age=catch_n.csv"),
            row(
                    "classes-in-other-order",
                    "model: {type: stage-structured, natural_mortality: old_first.csv, fishing_mortality: young_first.csv, transition: 0.5}\n"
                            + TOTAL + SMOOTHER,
                    "",
                    "model.classes=[small, large]"),
            row(
                    "surveys-replaced",
                    "model: {type: age-structured}\ndata: {lowestoft: "
                            + Path.of("../examples/lowestoft").toAbsolutePath() + "}\n" + SMOOTHER,
                    "data.surveys=[{file: late.csv, timing: 0}]",
                    "data.surveys=[{file: late.csv, timing: 0}, {name: spring}]"),
            row(
                    "ssb-at-spawning",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "data.surveys.1.file=ssb.csv",
                    "data.surveys.1.timing=0"),
            row(
                    "mean-of-year",
                    BIOMASS,
                    "data.surveys=[{file: cpue.csv, timing: 0.2, measures: fishable-biomass}]",
                    "data.surveys.1.timing=0.5"),
            row(
                    "is not an age like the others",
                    FIT,
                    "catch_n.csv ~ ^(year.*)$ ~ $1,SOP & catch_n.csv ~ ^(\\d.*)$ ~ $1,99",
                    "catch_n.csv ~ ,(SOP|99)$ ~",
                    "data.catch_at_age={file: catch_n.csv, range: 'A1:E25'}",
                    "model={type: stage-structured, natural_mortality: 0.2, transition: 0.5, classes: [1, 2, 3, 4, SOP], fishing_mortality: 0.5} & observers=[first-class] & data.surveys=null"),
            row(
                    "the column '5' is none of",
                    FIT,
                    "t.csv <- weight.csv & t.csv ~ ^(year.*)$ ~ $1,5 & t.csv ~ ^(\\d.*)$ ~ $1,5 & model.stock_weight=t.csv",
                    "model.ages=[1, 4]"),
            row(
                    "the column 'four' is none of",
                    KNOWN + AT_AGE + SMOOTHER,
                    "model.classes=[1, 2, 3, 4] & survey.csv ~ ^year.* ~ year,1,2,3,four",
                    "survey.csv ~ four ~ 4"),
            row(
                    "there is no column '4': add one",
                    FIT,
                    "t.csv <- weight.csv & t.csv ~ ,[^,\\n]*$ ~ & model.stock_weight=t.csv",
                    "t.csv <- weight.csv"),
            row(
                    "this table has classes but no years",
                    FIT,
                    "t.csv := age,number|1,50|2,40|3,30|4,20 & data.catch_at_age=t.csv",
                    "t.csv <- catch_n.csv"),
            row(
                    "catch_at_age needs a column for each age",
                    TOTALS,
                    "data={catch_at_age: catch.csv}",
                    "data={catch: catch.csv}"),
            row(
                    "catch needs one column of values",
                    TOTALS,
                    "data.catch=catch_n.csv",
                    "data.catch={file: catch_n.csv, column: 1}",
                    "data={catch_at_age: catch_n.csv}"),
            row(
                    "but the first class is 1: pick that column",
                    KNOWN + TOTAL + "observers: [first-class]",
                    "data.first_class_catch={file: catch_n.csv, column: 2}",
                    "data.first_class_catch.column=1"),
            row(
                    "cannot be negative",
                    TOTALS,
                    "catch.csv ~ ^10, ~ 10,-",
                    "catch.csv ~ ,- ~ ,",
                    "catch.csv ~ ^10,.* ~ 10,"));

    private RemediesForData() {}
}
