package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;
import static org.stockscope.engine.RemedyStocks.WHOLE;

import java.util.List;

/** Fleets, and what is said of a series beside its values. */
final class RemediesForSeries {
    private static final String FIT = BARE + AT_AGE + SMOOTHER;
    private static final String TRAWL = "{name: trawl, catch_at_age: catch_n.csv}";
    private static final String FLEETS = "fleets: [" + TRAWL + ", {name: line, catch_at_age: line_n.csv}]\n";
    private static final String SURVEYED = "data: {surveys: [{file: survey.csv, timing: 0.2}]}\n" + SMOOTHER;
    private static final String LANDED =
            "data.surveys=[{file: survey.csv, timing: 0.2}, {file: landed.csv, timing: 0, measures: catch-weight}]";
    private static final String SDS = "sd.csv <- catch.csv & sd.csv ~ ^(\\d+),.* ~ $1,0.2 & sd.csv ~ catch ~ all & ";

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "fleet-without-catch",
                    BARE + FLEETS + SURVEYED,
                    "line_n.csv ~ ^[1-3],.*\\n ~",
                    "fleets.line.closed=[1, 2, 3]"),
            row(
                    "no-such-fleet",
                    BARE + FLEETS + SURVEYED,
                    "forecast={options: [{f: 0}, {f_multiplier: {lime: 0}}]}",
                    "forecast={options: [{f: 0}, {f_multiplier: {line: 0}}]}"),
            row("a fleet's keys, such as", BARE + SURVEYED, "fleets=[catch_n.csv]", "fleets=[" + TRAWL + "]"),
            row(
                    "the fleets give the catch at age",
                    FIT,
                    "fleets=[{name: line, catch_at_age: line_n.csv}]",
                    "data.catch_at_age=null",
                    "data.catch_at_age=null & fleets=[" + TRAWL + ", {name: line, catch_at_age: line_n.csv}]"),
            row(
                    "give each fleet a name of its own",
                    BARE + FLEETS + SURVEYED,
                    "e.yaml ~ name: line ~ name: trawl",
                    "e.yaml ~ trawl(, catch_at_age: line) ~ line$1"),
            row(
                    "has no catch_weight, although another has",
                    BARE + FLEETS + SURVEYED,
                    "fleets.1.catch_weight=[1, 2, 3, 4]",
                    "fleets.2.catch_weight=[1, 2, 3, 4]",
                    "model.catch_weight=[1, 2, 3, 4]"),
            row(
                    "a simulation makes its own catches",
                    SIMULATED + FLEETS + SMOOTHER,
                    "",
                    "fleets=null & simulate.catch_noise=0.1",
                    "origin.yaml := " + (BARE + FLEETS + SURVEYED).replace('\n', '|')
                            + " & e.yaml := simulate: {from: origin.yaml, until: 26}|observers: [smoother]"),
            row(
                    "landed_weight needs the weight of the whole catch",
                    FIT,
                    "model.landed_weight=2",
                    "model.catch_weight=2"),
            row(
                    "a standard deviation must be above 0",
                    FIT,
                    SDS + "sd.csv ~ ^10,.* ~ 10,0 & data.observation_sd={survey: sd.csv}",
                    "sd.csv ~ ^10,.* ~ 10,0.2",
                    "sd.csv ~ ^10,.* ~ 10,"),
            row(
                    "observation_sd gives this table for 'autumn'",
                    FIT,
                    SDS + "data.observation_sd={autumn: sd.csv}",
                    "data.observation_sd={survey: sd.csv}",
                    "data.observation_sd={catch: sd.csv}"),
            row(
                    "observation_weights gives this table for 'autumn'",
                    FIT,
                    "data.observation_weights={autumn: weight.csv}",
                    "data.observation_weights={survey: weight.csv}"),
            row(
                    "the table for catch needs one column",
                    KNOWN + TOTAL + SMOOTHER,
                    "data.observation_weights={catch: weight.csv}",
                    "data.observation_weights={catch: {file: weight.csv, column: 1}}"),
            row(
                    "has no ages, and so no plus group",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "data.surveys=[{file: ssb.csv, timing: 0, plus_group: true}]",
                    "data.surveys.1.plus_group=null"),
            row(
                    "is a plus group, but it has older ages too",
                    FIT,
                    "survey.csv ~ ^year.* ~ year,1,2,3+,4",
                    "survey.csv ~ 3\\+ ~ 3"),
            row(
                    "catch_totals names 'landings'",
                    WEIGHED + AT_AGE + SMOOTHER,
                    LANDED + " & observers.1.catch_totals=[landings]",
                    "observers.1.catch_totals=[landed]"),
            row(
                    "catch_totals names 'landed'",
                    WEIGHED + AT_AGE + SMOOTHER,
                    LANDED + " & observers.1.catch_totals=[landed] & data.surveys.2.measures=biomass",
                    "data.surveys.2.measures=catch-weight"),
            row(
                    "catch_totals takes its noise from a catch at age",
                    WHOLE + TOTAL + SMOOTHER,
                    LANDED + " & observers.1.catch_totals=[landed]",
                    "observers.1.catch_totals=null"),
            row(
                    "value-where-none-expected",
                    KNOWN + AT_AGE + SMOOTHER,
                    "observers.1.fishing=known & model.catchability.1=0",
                    "model.catchability.1=0.3"));

    private RemediesForSeries() {}
}
