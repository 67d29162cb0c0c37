package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.OPEN_LOOP;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.List;

/** Tables whose years do not serve, and surveys. */
final class RemediesForYears {
    private static final String FIT = BARE + AT_AGE + SMOOTHER;
    private static final String TOTALS = KNOWN + TOTAL + SMOOTHER;
    private static final String EFFORTS = "t.csv <- catch.csv & t.csv ~ ^(\\d+),.* ~ $1,1.5 & effort=t.csv & ";

    static final List<RemedyRow> ROWS = List.of(
            row("to 2400: correct the year", TOTALS, "catch.csv ~ ^24, ~ 2400,", "catch.csv ~ ^2400, ~ 24,"),
            row(
                    "the tables' years lie far apart",
                    FIT,
                    "survey.csv ~ ^(\\d), ~ 200$1, & survey.csv ~ ^(\\d\\d), ~ 20$1,",
                    "survey.csv ~ ^200?(\\d) ~ $1"),
            row(
                    "are not spaced alike",
                    ZONES + "data: {catch: zones.csv, cpue: t.csv}\n" + OPEN_LOOP,
                    "t.csv := year,cpue|1,3|1.5,3|2,4|2.5,3",
                    "t.csv := year,cpue|1,3|2,4|3,"),
            row(
                    "but the data run from 1 to 24",
                    TOTALS,
                    "data.closed=[25]",
                    "catch.csv ~ ^(24,.*) ~ $1|25,0",
                    "data.catch=closed.csv & data.closed=[10]"),
            row(
                    "which has a catch above 0",
                    TOTALS,
                    "data.closed=[10]",
                    "data.closed=null",
                    "catch.csv ~ ^10,.* ~ 10,0"),
            row(
                    "cells-beyond-header",
                    TOTALS,
                    "catch.csv ~ , ~ ; & catch.csv ~ ^(10;.*) ~ $1;4 & data.catch={file: catch.csv, column: catch}",
                    "catch.csv ~ ;4$ ~ ;"),
            row("fill in the cell", TOTALS, EFFORTS + "t.csv ~ ^10,.* ~ 10,", "t.csv ~ ^10,$ ~ 10,1.5"),
            row(
                    "the table ends in 23, but effort is needed for 24",
                    TOTALS,
                    EFFORTS + "t.csv ~ ^24,.* ~",
                    "t.csv ~ ^(23,.*) ~ $1|24,1.5"),
            row(
                    "or start later",
                    SIMULATED,
                    EFFORTS + "simulate.until=20",
                    "simulate.start=1",
                    "t.csv ~ ^1, ~ 0,1.5|1,"),
            row(
                    "years leaves nothing of",
                    KNOWN + AT_AGE + SMOOTHER,
                    "data.surveys.1.years=[30, 40]",
                    "data.surveys.1.years=[1, 40]",
                    "data.surveys.1.use=false"),
            row(
                    "the survey survey has none of",
                    KNOWN + AT_AGE + SMOOTHER,
                    "data.surveys.1.ages=[7, 9]",
                    "data.surveys.1.ages=[1, 4]",
                    "data.surveys.1.use=false"));

    private RemediesForYears() {}
}
