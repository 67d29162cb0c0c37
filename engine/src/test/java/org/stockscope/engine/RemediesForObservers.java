package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.FLOWING;
import static org.stockscope.engine.RemedyStocks.HIGH_GAIN;
import static org.stockscope.engine.RemedyStocks.KALMAN;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WHOLE;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.List;

/** The warnings of the papers' observers and of the guaranteed bounds. */
final class RemediesForObservers {

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "errors-grow + use-smoother",
                    SIMULATED + "observers: [unknown-input]",
                    "model.catchability=[0.02, 0.35, 0.4, 0.4] & simulate.catch_noise=0.05",
                    "observers=[smoother]"),
            row(
                    "recruits-unseen",
                    KNOWN + "data: {catch: gap.csv}\nobservers: [unknown-input]",
                    "",
                    "observers=[smoother]"),
            row("theta-too-high", HIGH_GAIN, "simulate.catch_noise=0.002", "observers.1.theta=1", KALMAN),
            row(
                    "zero-catch-under-effort",
                    ZONES + "data: {catch: zones_zero.csv}\nobservers: [high-gain]",
                    "",
                    "data.catch=zones_gap.csv"),
            row("use-extension", HIGH_GAIN, "observers.1.extension=false", "observers.1.extension=true"),
            row(
                    "ends-outside-domain + enlarge-domain",
                    HIGH_GAIN,
                    "observers.1.domain=[4, 2]",
                    "observers.1.domain=[20, 20]"),
            row("lower-domain", HIGH_GAIN, "observers.1.domain_lower=[8, 5]", "observers.1.domain_lower=[0.5, 0.5]"),
            row(
                    "check-domain-or-theta",
                    HIGH_GAIN,
                    "observers.1.theta=0.01 & observers.1.initial_state=[18, 15] & simulate.until=2",
                    "observers.1.theta=20",
                    KALMAN),
            row("ends-outside-domain", HIGH_GAIN, "simulate.until=0.5", "simulate.until=10"),
            row("use-kalman-without-inverse", HIGH_GAIN, "model.migration=[[0, 0.2], [0.002, 0]]", KALMAN),
            row(
                    "start-nearer-equilibrium",
                    FLOWING + "observers: [{type: luenberger, poles: [-6, -7], initial_state: [30, 0.1]}]",
                    "simulate.until=20",
                    "observers.1.initial_state=[3.1, 2]",
                    "observers.1.poles=[-0.4, -1.05]",
                    KALMAN),
            row(
                    "unstable-pole",
                    SIMULATED + "observers: [{type: luenberger, poles: [1.1, 0.1, 0.2, 0.3]}]",
                    "",
                    "observers.1.poles.1=0.4"),
            row("law-taken-as-exact", SIMULATED + "observers: [interval]", "", "observers.1.recruitment_error=0.2"),
            row(
                    "catches-taken-as-exact",
                    KNOWN + TOTAL + "observers: [{type: interval, domain: 9000}]",
                    "",
                    "observers.1.catch_error=0.3"),
            row(
                    "domain-assumed",
                    WHOLE + TOTAL + "observers: [{type: interval, catch_error: 0.3, recruitment_error: 2}]",
                    "",
                    "observers.1.domain=9000"),
            row(
                    "no-stock-fits",
                    WHOLE + TOTAL
                            + "observers: [{type: interval, catch_error: 0.1, recruitment_error: 0.05, domain: 9000}]",
                    "",
                    "observers.1.catch_error=0.6",
                    "observers.1.recruitment_error=2"),
            row(
                    "no-stock-fits",
                    KNOWN + TOTAL + "observers: [{type: interval, catch_error: 0.2, domain: 100}]",
                    "",
                    "observers.1.domain=9000"),
            row(
                    "no-stock-fits",
                    KNOWN + "data: {catch: closed.csv}\nobservers: [{type: interval, catch_error: 0.2, domain: 9000}]",
                    "",
                    "data.catch=gap.csv"),
            row(
                    "recruits-unbounded",
                    WHOLE + TOTAL
                            + "observers: [{type: interval, catch_error: 0.3, recruitment_error: 2, domain: 9000}]",
                    "model.recruitment={type: formula, expression: 2000 * x / x}",
                    "model.recruitment.expression=2000",
                    "observers.1.model.recruitment=null"),
            row(
                    "max-boxes-reached",
                    SIMULATED + "observers: [{type: interval, method: bisection, max_boxes: 300}]",
                    "simulate.until=4",
                    "observers.1.method=auto",
                    "observers.1.tolerance=1000"),
            row(
                    "use-chain",
                    FLOWING.replace("until: 10", "until: 3")
                            + "observers: [{type: high-gain, theta: 4, initial_state: [8, 1], domain: [20, 20]}]",
                    "model={type: continuous-stages, aging: 0.8, mortality: [0.5, 0.1, 0.05], competition: 0.2, fecundity: 0.5, efficiency: 10, predation: 0.1, catchability: [0.07, 0.15]} & effort=0.5 & simulate.initial_state=[21, 20, 15]"
                            + " & observers=[{type: high-gain, theta: 17, initial_state: [100, 1, 1], domain: [25, 20.639, 17.868], extension_form: printed}]",
                    "observers.1.extension_form=null"),
            row(
                    "estimate-not-finite",
                    SIMULATED + "observers: [open-loop]",
                    "model.fecundity=9 & observers.1.initial_state=1e308",
                    "observers.1.initial_state=500"));

    private RemediesForObservers() {}
}
