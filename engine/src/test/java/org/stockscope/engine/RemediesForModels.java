package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.FLOWING;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.OPEN_LOOP;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;
import static org.stockscope.engine.SmallStocks.FISHED;
import static org.stockscope.engine.SmallStocks.LAW;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.Collections;
import java.util.List;

/** A model that is refused. */
final class RemediesForModels {
    private static final String STAGES =
            "model: {type: continuous-stages, aging: 0.8, competition: 0.2, fecundity: 0.5, efficiency: 10, predation: 0.1, catchability: 0.1}\neffort: 0.5\nsimulate: {initial_state: 15, until: 2}\n";

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "a recruitment law needs fecundity",
                    KNOWN + TOTAL + SMOOTHER,
                    "model." + LAW.replace(": {", "={"),
                    "model.fecundity=2",
                    "model.maturity=[0, 0.5, 1, 1] & model.stock_weight=[1, 2, 3, 4]"),
            row(
                    "depends on effort, which is missing",
                    "model: {" + FISHED + "}\n" + TOTAL + SMOOTHER,
                    "",
                    "effort=1.5"),
            row(
                    "fishing is given twice",
                    KNOWN + TOTAL + SMOOTHER,
                    "model.fishing_mortality=[0.5, 0.5, 0.5, 0.5]",
                    "model.catchability=null"),
            row(
                    "nothing tells how many classes",
                    BARE + TOTAL + SMOOTHER,
                    "model.fishing_mortality=0.5",
                    "model.ages=[1, 4]",
                    "model.fishing_mortality=[0.5, 0.5, 0.5]"),
            row(
                    "a catch in biomass needs weights",
                    KNOWN + TOTAL + SMOOTHER,
                    "data.catch_unit=biomass",
                    "model.catch_weight=2",
                    "model.stock_weight=2",
                    "data.catch_unit=null"),
            row(
                    "which the model cannot tell",
                    BARE + AT_AGE + SMOOTHER,
                    "data.surveys.1.file=ssb.csv",
                    "model.maturity=[0, 0.5, 1, 1] & model.stock_weight=[1, 2, 3, 4]"),
            row(
                    "only a continuous model has a catch rate",
                    KNOWN + TOTAL + SMOOTHER,
                    "data.catch_is=rate",
                    "data.catch_is=null"),
            row(
                    "If the stock itself is a biomass",
                    ZONES + "data: {catch: zones.csv}\n" + OPEN_LOOP,
                    "data.catch_unit=biomass",
                    "data.catch_unit=null"),
            row("with the smaller first", KNOWN + TOTAL + SMOOTHER, "model.ages=[4, 1]", "model.ages=[1, 4]"),
            row(
                    "natural_mortality has 2 values",
                    BARE + AT_AGE + SMOOTHER,
                    "model.natural_mortality=[0.2, 0.2]",
                    "model.natural_mortality=[0.2, 0.2, 0.2, 0.2]",
                    "model.natural_mortality=0.2"),
            row(
                    "is 0 for every class and year",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "model.maturity=0",
                    "model.maturity=1",
                    "model.maturity=null"),
            row(
                    "more than the limit of 200: merge some",
                    SIMULATED,
                    "model.catchability=" + Collections.nCopies(201, 0.3)
                            + " & model.stock_weight=1 & model.maturity=1 & simulate.initial_state=500",
                    "model.catchability=[0.3, 0.3]"),
            row("a label is repeated in", SIMULATED, "model.classes=[a, b, b, d]", "model.classes=[a, b, c, d]"),
            row(
                    "the tables go from age 3 to age 5",
                    BARE + "data: {catch_at_age: catch_n.csv}\n" + OPEN_LOOP,
                    "catch_n.csv ~ ^year.* ~ year,1,2,3,5 & model.fishing_mortality=0.5 & model.fecundity=2 & model."
                            + LAW.replace(": {", "={"),
                    "catch_n.csv ~ ^(year,1,2,3),5 ~ $1,4,5 & catch_n.csv ~ ^(\\d.*)$ ~ $1,50",
                    "model.type=stage-structured & model.transition=0.5"),
            row(
                    "needs juveniles and at least one fished stage",
                    STAGES,
                    "model.mortality=[0.5]",
                    "model.mortality=[0.5, 0.1]"),
            row(
                    "migration must have 2 rows",
                    FLOWING,
                    "model.migration=[[0, 0.2]]",
                    "model.migration=[[0, 0.2], [0.1, 0]]"),
            row(
                    "set the diagonal to 0",
                    FLOWING,
                    "model.migration=[[0.8, 0.2], [0.1, 0.9]]",
                    "model.migration=[[0, 0.2], [0.1, 0]]"),
            row(
                    "x stands for the newborns",
                    SIMULATED,
                    "model.recruitment={type: formula, expression: x / 9, x: 2}",
                    "model.recruitment={type: formula, expression: a * x / 9, a: 2}"),
            row(
                    "the expression does not use b",
                    SIMULATED,
                    "model.recruitment={type: formula, expression: x / 9, b: 2}",
                    "model.recruitment.expression=b * x / 9",
                    "model.recruitment={type: formula, expression: x / 9}"),
            row(
                    "this model moves in whole years",
                    SIMULATED,
                    "simulate.step=0.5",
                    "simulate.step=1",
                    "model={type: zones, growth: 0.5, capacity: [900, 500, 300, 200], catchability: 0.1}"),
            row(
                    "or write max(0, ...)",
                    FLOWING,
                    "simulate.step=1 & effort=cos(2 * pi * t)",
                    "effort=max(0, cos(2 * pi * t))"));

    private RemediesForModels() {}
}
