package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.BIOMASS;
import static org.stockscope.engine.RemedyStocks.FISHING;
import static org.stockscope.engine.RemedyStocks.FLOWING;
import static org.stockscope.engine.RemedyStocks.KALMAN;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.SURVEY;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;

import java.util.List;

/** The warnings of screening, the smoother and the filter. */
final class RemediesForFits {

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "catch-not-subtracted",
                    "model: {type: equations, next: {x: 100 + x / 2}, catch: effort * x}\neffort: 0.2\nsimulate: {initial_state: 200, until: 10}\nobservers: [open-loop]",
                    "",
                    "model.next.x=100 + x / 2 - effort * x"),
            row(
                    "held-at-fit",
                    "model: {type: equations, next: {x: 100 + x / 2 - effort * x}, catch: effort * x}\neffort: 0.2\nsimulate: {initial_state: 200, until: 20, process_noise: 0.2, catch_noise: 0.1}\nobservers: [unscented]",
                    "",
                    "observers.1.process_noise=0.2 & observers.1.catch_noise=0.1"),
            row(
                    "particles-collapsed + fewest-particles",
                    "model: {type: equations, next: {x: 100 + x / 2 - effort * x}, catch: effort * x}\neffort: 0.2\nsimulate: {initial_state: 200, until: 20, process_noise: 0.2, catch_noise: 0.1}\nobservers: [particle]",
                    "observers.1.particles=5",
                    "observers.1.particles=2000",
                    "observers=[unscented]"),
            row(
                    "parameter-at-zero",
                    """
model: {type: equations, parameters: {slope: -0.03}, next: {x: x / 2}, recruits: 100 * exp(slope * t), catch: effort * x}
effort: 0.2
simulate: {initial_state: 200, until: 30, catch_noise: 0.05, recruitment_noise: 0.1}
""" + SMOOTHER,
                    "observers.1.model.parameters.slope={estimate: 0.01}",
                    "observers.1.model.parameters.slope.signed=true"),
            row(
                    "zero-catch",
                    BIOMASS,
                    "data.cpue=cpue.csv & data.catch=yield_zero.csv",
                    "data.catch=yield_gap.csv",
                    "data.closed=[10]"),
            row(
                    "zero-value",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "model.stock_weight=weight_zero.csv",
                    "model.stock_weight=weight.csv"),
            row("no-survey", BARE + "data: {catch_at_age: catch_n.csv}\n" + SMOOTHER, "", SURVEY),
            row("catch-alone", BIOMASS, "", "effort=2.5 + 2 * sin(t / 4)", "data.cpue=cpue.csv"),
            row(
                    "no-catch-of-any-class",
                    BARE + AT_AGE + SMOOTHER,
                    "data.catch_at_age=closed_n.csv",
                    "data.closed=[10]"),
            row(
                    "total-catch-without-fishing",
                    BARE + TOTAL + SMOOTHER,
                    "model.ages=[1, 4] & " + SURVEY,
                    FISHING,
                    "data.catch_at_age=catch_n.csv"),
            row(
                    "remove-fishing-estimated",
                    KNOWN + TOTAL + SMOOTHER,
                    "observers.1.fishing=estimated & " + SURVEY,
                    "observers.1.fishing=null"),
            row(
                    "too-few-observations + give-noises",
                    BARE
                            + "data: {catch_at_age: short_n.csv, surveys: [{file: survey.csv, timing: 0.2, years: [1, 3]}]}\n"
                            + SMOOTHER,
                    "",
                    "data.catch_at_age=catch_n.csv",
                    "observers=[{type: smoother, catch_noise: 0.1, survey_noise: 0.2, process_noise: 0.1, recruitment_noise: 0.4, fishing_noise: 0.1, fishing_correlation: 0.9}]"),
            row(
                    "add-survey-or-years + give-parameters",
                    KNOWN + TOTAL + SMOOTHER,
                    "model.catchability={estimate: 0.3} & model.ages=[1, 4] & model.plus_group=false & effort=0.1 & observers.1.recruitment_noise=0.5",
                    "model.catchability=0.35",
                    "model.catchability.prior_sd=0.2"),
            row(
                    "give-known-fishing",
                    BARE + "data: {catch_at_age: catch_n.csv}\n" + SMOOTHER,
                    "observers.1.fishing_noise=3",
                    FISHING + " & observers.1.fishing=known",
                    SURVEY),
            row(
                    "raise-given-noises",
                    KNOWN + TOTAL
                            + "observers: [{type: smoother, catch_noise: 0.01, process_noise: 0.01, recruitment_noise: 0.01}]",
                    "",
                    "observers=[{type: smoother, catch_noise: 0.1, process_noise: 0.1, recruitment_noise: 0.4}]",
                    "observers=[smoother]"),
            row(
                    "robust-rescues",
                    BARE + AT_AGE
                            + "observers: [{type: smoother, catch_noise: 0.05, process_noise: 0.05, fishing_noise: 0.1}]",
                    "data.catch_at_age=slip_n.csv",
                    "observers.1.robust=true"),
            row(
                    "filter-lost + start-nearer-truth",
                    FLOWING + "observers: [{type: kalman, initial_state: [0.001, 0.001]}]",
                    "simulate.until=2 & simulate.step=0.25 & simulate.catch_noise=0.05",
                    "observers.1.type=smoother",
                    "observers.1.initial_state=[3, 2]"),
            row(
                    "noises-from-all-years",
                    KNOWN + TOTAL + "observers: [kalman]",
                    "",
                    "observers=[{type: kalman, catch_noise: 0.1, process_noise: 0.1, recruitment_noise: 0.4}]"),
            row("give-capacity-too", BIOMASS, KALMAN + " & data.cpue=cpue.csv", "model.capacity=1000"),
            // The best value of a law with a corner lies on a kink of the likelihood.
            row(
                    "search-stopped",
                    SIMULATED + SMOOTHER,
                    "simulate={initial_state: [900, 500, 300, 200], until: 24, recruitment_noise: 0.4, process_noise: 0.1, catch_noise: 0.1, catch_at_age: true, surveys: [{timing: 0.2, noise: 0.2}], seed: 17} & observers.1.model.recruitment={type: formula, expression: 'min(a * x, b)', a: {estimate: 0.5}, b: {estimate: 1500}}",
                    "observers.1.model.recruitment.a=1"),
            // Zones that are nearly alike could have each other's stocks.
            row(
                    "two-optima",
                    "model: {type: zones, growth: [0.7, 0.5], capacity: 10, catchability: 0.25}\neffort: 0.5\n"
                            + SMOOTHER,
                    "simulate={initial_state: [1, 8], step: 0.1, catch_noise: 0.02, until: 2}",
                    "simulate.surveys=[{timing: 0, noise: 0.1}]",
                    "simulate.catch_at_age=true",
                    "simulate.until=12"));

    private RemediesForFits() {}
}
