package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.FLOWING;
import static org.stockscope.engine.RemedyStocks.OPEN_LOOP;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;
import static org.stockscope.engine.RemedyStocks.WHOLE;

import java.util.List;

/** Simulations, sweeps and closed loops. */
final class RemediesForSimulations {
    private static final String STUDY = SIMULATED + "observers: [unknown-input]\n";
    private static final String RULE = "management: {years: 2, rule: {type: constant-f, f: 0.3}}\n";
    private static final String FROM = "simulate: {from: origin.yaml}\n" + SMOOTHER + RULE;
    private static final String ORIGIN = "origin.yaml := " + (WEIGHED + AT_AGE + SMOOTHER).replace('\n', '|');

    static final List<RemedyRow> ROWS = List.of(
            row("a simulation makes its own catches", STUDY + TOTAL, "", "simulate=null", "data=null"),
            row("compared with its own truth", STUDY, "reference=truth.csv", "reference=null"),
            row("at least one step after the start", STUDY, "simulate.until=0", "simulate.until=5"),
            row("more than 10 million steps", STUDY, "simulate.until=2e7", "simulate.until=20"),
            row(
                    "keep the stock finite and not negative",
                    STUDY,
                    "model.recruitment={type: formula, expression: 100 - x}",
                    "model.recruitment={type: ricker, beta: 0.001}"),
            row(
                    "the first catch is",
                    SIMULATED,
                    "simulate.initial_state=1e308 & model.catchability=9 & model.recruitment={type: formula, expression: \"900\"} & model.fecundity=0",
                    "simulate.initial_state=500"),
            row(
                    "a continuous model has no yearly recruits",
                    FLOWING,
                    "simulate.recruitment_noise=0.3",
                    "simulate.recruitment_noise=null & simulate.process_noise=0.1",
                    "simulate.recruitment_noise=null & simulate.start=1 & model.growth=young_first.csv"),
            row(
                    "the integration broke down",
                    FLOWING,
                    "solver={type: runge-kutta, step: 5} & model.growth=50 & simulate.step=5",
                    "solver.step=0.001"),
            row(
                    "sees no class",
                    STUDY,
                    "simulate.surveys=[{timing: 0, catchability: 0}]",
                    "simulate.surveys.1.catchability=1"),
            // Sweeps.
            row("more than 10 million cases", STUDY, "replicates=9000000 & sweep={effort: [1, 2]}", "replicates=2"),
            row(
                    "replicates needs a simulation",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "replicates=2",
                    "origin.yaml <- e.yaml & e.yaml := simulate: {from: origin.yaml, until: 26}|observers: [smoother]"),
            row(
                    "a key is swept twice",
                    STUDY + "sweep: {simulate.seed: [1, 2]}",
                    "sweep.simulate.seed=[3, 4]",
                    "sweep={simulate.seed: [3, 4]}"),
            row(
                    "sweep management.rule",
                    STUDY + RULE,
                    "sweep={management: [{years: 1}]}",
                    "sweep={management.rule: [{type: constant-f, f: 0.2}]}"),
            row(
                    "run the experiment once for each value",
                    STUDY,
                    "sweep={replicates: [1, 2]}",
                    "sweep=null & replicates=2"),
            row("needs a list of values", STUDY, "sweep={effort: 1}", "sweep={effort: [1, 2]}"),
            row(
                    "a study needs an observer",
                    SIMULATED,
                    "replicates=2 & simulate.catch_noise=0.1",
                    "observers=[{type: smoother}]"),
            // Closed loops.
            row(
                    "management needs a fishery to steer",
                    SIMULATED + OPEN_LOOP + RULE,
                    "model.catchability=0",
                    "model.catchability=0.3"),
            row(
                    "only one of its model and the true stock has weights",
                    STUDY + RULE,
                    "model.fecundity=2 & observers.1.model={stock_weight: null}",
                    "observers.1.model=null",
                    "model.stock_weight=null"),
            row(
                    "there is no year to simulate",
                    FROM,
                    ORIGIN + " & management=null & simulate.until=null & replicates=null",
                    "simulate.until=27",
                    "management={years: 2, rule: {type: constant-f, f: 0.3}}"),
            row(
                    "until must be a year from",
                    FROM,
                    ORIGIN + " & simulate.until=3",
                    "simulate.until=25",
                    "simulate.until=null"),
            row(
                    "is itself simulated from another",
                    FROM,
                    ORIGIN + " & second.yaml <- e.yaml & simulate.from=second.yaml",
                    "simulate.from=origin.yaml"),
            row(
                    "it has no observer. Add smoother",
                    FROM,
                    "origin.yaml := " + SIMULATED.replace('\n', '|')
                            + " & origin.yaml ~ until ~ catch_noise: 0.1, until",
                    "origin.yaml ~ \\z ~ observers: [smoother]"),
            row(
                    "put smoother first",
                    FROM,
                    "origin.yaml := " + (WHOLE + TOTAL).replace('\n', '|') + "observers: [unknown-input, smoother]",
                    "origin.yaml ~ unknown-input, smoother ~ smoother, unknown-input"));

    private RemediesForSimulations() {}
}
