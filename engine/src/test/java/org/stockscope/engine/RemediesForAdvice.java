package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;
import static org.stockscope.engine.RemedyStocks.WHOLE;
import static org.stockscope.engine.SmallStocks.EFFORT;
import static org.stockscope.engine.SmallStocks.FISHED;
import static org.stockscope.engine.SmallStocks.LAW;

import java.util.List;

/** Reference points and forecasts. */
final class RemediesForAdvice {
    private static final String FIT = WEIGHED + AT_AGE + SMOOTHER;

    private static final String STOCHASTIC = FIT + "reference_points: {blim: 1000, stochastic: {replicates: 20}}";

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "effort-without-f",
                    WEIGHED + AT_AGE + SMOOTHER + "forecast: {options: [{f: 0}, {effort: 2}]}",
                    "",
                    "forecast.options=[{f: 0}, {f_multiplier: 2}]"),
            row(
                    "point-without-value",
                    WEIGHED + AT_AGE + SMOOTHER + "forecast: {options: [{f: 0}, {f: fmsy}]}",
                    "",
                    "forecast.options=[{f: 0}, {f: 0.3}]"),
            row(
                    "stock-never-dies",
                    WHOLE + TOTAL + SMOOTHER + "reference_points: true",
                    "model.natural_mortality=[0.2, 0.2, 0.2, 0]",
                    "model.natural_mortality.4=0.2"),
            row(
                    "msy-open",
                    WEIGHED + AT_AGE + SMOOTHER + "reference_points: true",
                    "model.recruitment={type: beverton-holt, alpha: {estimate: 0.6}, beta: {estimate: 0.0001}} & data.catch_at_age=rising_n.csv & data.surveys.1.file=rising.csv",
                    "model.recruitment.beta=0.0001",
                    "model.recruitment.beta.prior_sd=0.5"),
            row(
                    "option-rests-on-later-years",
                    WEIGHED + AT_AGE + SMOOTHER + "forecast: {years: 4, options: [{ssb: [2500, 4000]}]}",
                    "model.f_before_spawning=0.5",
                    "forecast={years: 1, options: [{ssb: 2500}]}"),
            row(
                    "choose-sound-law",
                    WHOLE + TOTAL + "observers: [unknown-input]\nforecast: {years: 10, options: [{f: 0}]}",
                    "model.recruitment={type: formula, expression: 2000 - x / 3}",
                    "model." + LAW.replace(": {", "={")),
            row(
                    "table-lacks-advice",
                    FIT + "forecast: {options: ices}",
                    "",
                    "reference_points={fmsy: 0.3, btrigger: 2000}",
                    "reference_points={stochastic: {replicates: 20}}"),
            row("blim-is-lowest-ssb", STOCHASTIC, "reference_points.blim=null", "reference_points.blim=1000"),
            row(
                    "too-few-pairs",
                    STOCHASTIC,
                    "reference_points.stochastic.ssb_years=[3, 5]",
                    "reference_points.stochastic.ssb_years=[3, 15]"),
            row(
                    "ssb-less-sure",
                    STOCHASTIC,
                    "reference_points.stochastic.ssb_noise=0.01",
                    "reference_points.stochastic.ssb_noise=0.5",
                    "reference_points.bpa=1500"),
            row(
                    "grid-too-coarse",
                    STOCHASTIC,
                    "reference_points.stochastic.highest_f=5 & reference_points.blim=3000",
                    "reference_points.stochastic.highest_f=1"),
            row(
                    "belongs to a working group's method",
                    FIT,
                    "forecast.replace_recruits=1",
                    "forecast.method=ices",
                    "forecast.method=deterministic"),
            row("cannot start a forecast in", FIT, "forecast={method: ices, base_year: 20}", "forecast.base_year=24"),
            row(
                    "go beyond the years with a catch",
                    FIT,
                    "forecast={method: ices, selection_years: [20, 30]}",
                    "forecast.selection_years=[20, 24]"),
            row("the interim takes the only year", FIT, "forecast={years: 1, interim: {f: 0.3}}", "forecast.years=2"),
            row("there is no option: add one", FIT, "forecast.options=[]", "forecast.options=[{f: 0.3}]"),
            row(
                    "a list has more values than years",
                    FIT,
                    "forecast={years: 2, options: [{f: [0.1, 0.2, 0.3]}]}",
                    "forecast.options.1.f=[0.1, 0.2]",
                    "forecast.years=3"),
            row(
                    "two options would be called",
                    FIT,
                    "forecast.options=[{f: 0.3}, {f: 0.3}]",
                    "forecast.options=[{f: 0.3, name: a}, {f: 0.3, name: b}]"),
            row(
                    "recruitment_years are outside the data",
                    FIT,
                    "forecast.recruitment_years=[50, 60]",
                    "forecast.recruitment_years=[1, 24]"),
            row(
                    "an option needs exactly one of",
                    FIT,
                    "forecast.options=[{f: 0.3, catch: 500}]",
                    "forecast.options=[{f: 0.3}, {catch: 500}]"),
            row(
                    "blim is not a value of f",
                    FIT + "reference_points: {blim: 900, fmsy: 0.3}",
                    "forecast.options=[{f: blim}]",
                    "forecast.options=[{f: 0.3}]",
                    "forecast.options=[{f: fmsy}]"),
            row(
                    "advice needs the whole model",
                    "model: {" + FISHED + ", steps_per_year: 4}\n" + EFFORT + "data: {catch: quarters.csv}\n"
                            + SMOOTHER,
                    "quarters.csv := year,catch|1,90|1.25,80|1.5,95|1.75,85|2,90|2.25,80|2.5,70|2.75,85|3,90|3.25,95|3.5,80|3.75,85 & observers=[unknown-input] & forecast=true",
                    "forecast=null",
                    "model.fecundity=1 & model.recruitment={type: constant, mean: 250}"));

    private RemediesForAdvice() {}
}
