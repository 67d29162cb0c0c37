package org.stockscope.engine;

import static org.stockscope.engine.SmallStocks.BIOLOGY;
import static org.stockscope.engine.SmallStocks.EFFORT;
import static org.stockscope.engine.SmallStocks.FISHED;
import static org.stockscope.engine.SmallStocks.LAW;
import static org.stockscope.engine.SmallStocks.WEIGHTS;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The experiments and the changes that {@link KeyEffectsTest} tries, and what it excuses. */
final class KeyTrials {
    private static final String WHOLE = "model: {" + FISHED + ", " + WEIGHTS + ", " + LAW + "}\n" + EFFORT;
    private static final String SIMULATED = "simulate: {initial_state: [900, 500, 300, 200], until: 15}\n";
    private static final String NOISY = """
            simulate: {initial_state: [900, 500, 300, 200], until: 20, recruitment_noise: 0.4, process_noise: 0.1, catch_at_age: true,
              catch_noise: 0.1, surveys: [{timing: 0.2, noise: 0.2}]}
            """;
    private static final String AT_AGE =
            "data: {catch_at_age: catch_n.csv, surveys: [{file: survey.csv, timing: 0.2}]}\n";
    private static final String TOTAL = "data: {catch: catch.csv}\n";
    private static final String SMOOTHER = "observers: [smoother]\n";
    private static final String ADVICE =
            "reference_points: true\nforecast: {interim: {f_multiplier: 1}, options: [{f: 0.3}]}\n";
    private static final String BIOMASS = "model: {type: surplus-production}\n";
    private static final String ZONES_SIMULATED = ZONES + "simulate: {initial_state: [3, 2], until: 4, step: 0.5}\n";

    static final Map<String, String> BASES = new LinkedHashMap<>();

    static {
        BASES.put("at-age", "model: {" + BIOLOGY + "}\n" + AT_AGE + SMOOTHER);
        BASES.put(
                "fleets",
                "model: {" + BIOLOGY + ", " + WEIGHTS
                        + "}\nfleets: [{name: trawl, catch_at_age: catch_n.csv}, {name: nets, catch_at_age: closed_n.csv}]\ndata: {surveys: [{file: survey.csv, timing: 0.2}]}\n"
                        + SMOOTHER);
        BASES.put("at-age-kalman", "model: {" + BIOLOGY + "}\n" + AT_AGE + "observers: [kalman]");
        BASES.put(
                "at-age-advice",
                "model: {" + BIOLOGY + ", " + WEIGHTS + ", " + LAW + "}\n" + AT_AGE + SMOOTHER + ADVICE);
        BASES.put(
                "ices",
                "model: {" + BIOLOGY + ", " + WEIGHTS + ", landed_fraction: [0.1, 0.6, 1, 1]}\n" + AT_AGE + SMOOTHER
                        + "reference_points: {blim: 1000, stochastic: {replicates: 10}}\nforecast: {method: ices, futures: 100, options: [{f: 0.3}]}");
        BASES.put(
                "at-age-ssb",
                "model: {" + BIOLOGY + ", " + WEIGHTS
                        + "}\ndata: {catch_at_age: closed_n.csv, surveys: [{file: ssb.csv, timing: 0}]}\n" + SMOOTHER);
        BASES.put(
                "at-age-known",
                "model: {" + FISHED + "}\n" + EFFORT
                        + "data: {catch_at_age: closed_n.csv}\nobservers: [{type: smoother, fishing: known}]");
        BASES.put("total", "model: {" + FISHED + "}\n" + EFFORT + TOTAL + SMOOTHER);
        BASES.put(
                "unknown-input",
                "model: {" + FISHED + ", " + WEIGHTS + "}\n" + EFFORT + TOTAL + "observers: [unknown-input]");
        BASES.put("unknown-input-advice", WHOLE + TOTAL + "observers: [unknown-input]\n" + ADVICE);
        BASES.put(
                "given-f",
                "model: {" + BIOLOGY
                        + ", fishing_mortality: [0.5, 0.5, 0.6, 0.6]}\ndata: {catch: catch.csv}\nobservers: [unknown-input]");
        BASES.put(
                "first-class",
                "model: {" + FISHED + "}\n" + EFFORT
                        + "data: {first_class_catch: first.csv}\nobservers: [first-class]");
        BASES.put(
                "interval",
                "model: {" + FISHED + "}\n" + EFFORT + TOTAL
                        + "observers: [{type: interval, catch_error: 0.3, domain: 9000}]");
        BASES.put("bisection", """
                model: {type: age-structured, natural_mortality: 0.2, catchability: [0.3, 0.4], fecundity: 3, recruitment: {type: beverton-holt, beta: 0.001}}
                effort: 2
                simulate: {initial_state: [300, 200], until: 4}
                observers: [{type: interval, method: bisection, tolerance: 20}]
                """);
        BASES.put("luenberger", WHOLE + SIMULATED + "observers: [luenberger]");
        BASES.put("simulated", WHOLE + NOISY + SMOOTHER);
        BASES.put(
                "stages",
                "model: {type: stage-structured, natural_mortality: 0.2, harvest_fraction: [0.3, 0.35, 0.35, 0.4], transition: 0.6}\n"
                        + TOTAL + "observers: [unknown-input]");
        for (String law : List.of(
                "shepherd, beta: 0.001, c: 1.2",
                "saila-lorda, beta: 0.0001, gamma: 1.1",
                "formula, expression: sqrt(x)",
                "smooth-segmented, maximum: 900, breakpoint: 2500, smoothing: 300",
                "constant, mean: [900, 700], breaks: [5]")) {
            BASES.put(
                    law.substring(0, law.indexOf(',')),
                    "model: {type: stage-structured, natural_mortality: 0.2, fishing_mortality: [0.2, 0.3, 0.4, 0.5], transition: 0.6, fecundity: 2, recruitment: {type: "
                            + law + "}}\n" + SIMULATED + "observers: [open-loop]");
        }
        BASES.put(
                "biomass",
                BIOMASS + "effort: 2.5 + 2 * sin(t / 4)\ndata: {catch: yield.csv}\nunits: {weight: t}\n" + SMOOTHER
                        + ADVICE);
        BASES.put(
                "biomass-index",
                BIOMASS
                        + "data: {catch: yield.csv, surveys: [{file: cpue.csv, timing: 0.5, measures: fishable-biomass}]}\n"
                        + SMOOTHER);
        BASES.put(
                "high-gain",
                ZONES_SIMULATED + "observers: [{type: high-gain, theta: 2, initial_state: [8, 1], domain: [7, 7]}]");
        BASES.put("runge-kutta", ZONES_SIMULATED + "solver: runge-kutta\nobservers: [open-loop]");
        BASES.put("zones-data", ZONES + "data: {catch: zones.csv}\nobservers: [kalman]");
        BASES.put("continuous-stages", """
                model: {type: continuous-stages, aging: 0.8, mortality: [0.5, 0.1], competition: 0.2, fecundity: 0.5, efficiency: 10, predation: 0.1, catchability: 0.1}
                effort: 0.5
                simulate: {initial_state: [21, 20], until: 3}
                observers: [luenberger]
                """);
        BASES.put("typed", """
                covariates: {sst: sin(t)}
                model: {type: equations, parameters: {m: 0.3}, let: {left: exp(-m - effort)}, next: {young: 0.3 * left * young, old: left * (young / 2 + old)},
                  recruits: 100 * exp(sst), catch: (1 - exp(-effort)) * old, totals: {biomass: old}}
                effort: 0.2
                simulate: {initial_state: [200, 100], until: 12}
                observers: [open-loop]
                """);
        BASES.put(
                "particle",
                "model: {" + FISHED + "}\n" + EFFORT + TOTAL + "observers: [{type: particle, particles: 1000}]");
        BASES.put("typed-fleets", """
                model: {type: equations, rates: {x: x * (1 - x) - (nets + lines) * x}, catches: {nets: nets * x, lines: lines * x}}
                fleets: [{name: nets, effort: 0.1}, {name: lines, effort: 0.2}]
                simulate: {initial_state: 0.4, until: 5}
                observers: [open-loop]
                """);
        BASES.put("study", WHOLE + SIMULATED + "observers: [unknown-input]\nsweep: {simulate.catch_noise: [0, 0.1]}");
        BASES.put(
                "loop",
                WHOLE + NOISY + SMOOTHER
                        + "reference_points: true\nmanagement: {years: 2, rule: {type: hockey-stick, f: 0.3, trigger: 9000}}\nreplicates: 2");
        BASES.put(
                "one-loop",
                WHOLE + SIMULATED
                        + "observers: [unknown-input]\nmanagement: {years: 2, rule: {type: constant-f, f: 0.3}}");
        BASES.put(
                "loop-at-f40",
                WHOLE + NOISY + SMOOTHER
                        + "reference_points: true\nmanagement: {years: 2, rule: {type: constant-f, f: f40}}\nreplicates: 2");
    }

    /** A line is one change. Its first setting is the one on trial, and any others only make it valid. */
    static final List<String> CHANGES = """
            effort=2.2
            reference=truth.csv
            solver={type: runge-kutta, step: 0.5}
            solver.tolerance=0.1
            solver.step=0.5
            units.numbers=millions
            replicates=3
            sweep={model.natural_mortality: [0.1, 0.3]}
            retrospective=1
            leave_one_out=true
            jitter=2
            profile={natural_mortality: [0.3]}
            self_test=1
            hindcast=1
            process_residuals=true
            checks=all & jitter=0 & self_test=0
            model.natural_mortality_factor=1.2
            observers.1.starts={catch_noise: 0.9}
            reference_points={blim: 700}
            forecast={years: 2}
            management={years: 1, rule: {type: constant-catch, catch: 100}}
            model.natural_mortality=0.3
            model.fecundity=1.5
            model.recruitment={type: ricker, alpha: 1.5, beta: 0.0003}
            model.recruitment.alpha=1.7
            model.recruitment.beta=0.0005
            model.recruitment.c=1.5
            model.recruitment.gamma=1.05
            model.recruitment.expression=2 * sqrt(x)
            model.recruitment.maximum=700
            model.recruitment.breakpoint=3500
            model.recruitment.smoothing=900
            model.recruitment.mean=[800, 500]
            model.recruitment.breaks=[8]
            model.recruitment_lag=2
            model.spawners_counted=start-of-year & model.m_before_spawning=0.3
            model.landed_fraction=[0.2, 0.7, 1, 1]
            model.landed_weight=[2, 3, 3, 5] & model.landed_fraction=0.5
            fleets.1.catch_weight=[2, 3, 3, 5]
            fleets.1.landed_fraction=0.5
            model.stock_weight=[2, 3, 3, 5]
            model.catch_weight=[2, 3, 3, 5]
            model.maturity=[0, 0.2, 0.8, 1]
            model.f_before_spawning=0.3
            model.m_before_spawning=0.3
            model.fbar=[2, 2]
            model.ages=[1, 3]
            model.plus_group=false
            model.catchability=0.2
            model.catchability=0.2 & effort=2
            model.fishing_mortality=0.45
            model.harvest_fraction=0.25
            model.season_length=0.5
            model.catch_timing=season
            model.catch_timing=season & model.season_length=0.5
            model.transition=0.8
            model.newborn_survival=0.8
            model.aging=0.7
            model.mortality=[0.4, 0.1]
            model.competition=0.3
            model.efficiency=8
            model.predation=0.2
            model.growth=0.6
            model.capacity=1200
            model.migration=[[0, 0.3], [0.1, 0]]
            model.shape=fox
            model.initial_depletion=0.7
            model.steps_per_year=4
            model.recruits_into=[0.5, 0.5]
            model.parameters.m=0.4
            model.let.left=exp(-2 * m - effort)
            model.next.old=left * old
            model.rates.x=x * (2 - x)
            model.recruits=90 * exp(sst)
            model.catch=effort * old
            model.catches.nets=nets * x / 2
            model.totals.biomass=young + old
            covariates.sst=cos(t)
            observers.1.particles=700
            observers.1.lead=1
            observers.1.domain_total=6
            observers.1.extension_form=printed
            fleets.1.effort=0.3
            fleets.2.closed=[10, 11]
            simulate.initial_state.1=5
            simulate.start=1
            simulate.until=6
            simulate.step=0.25
            simulate.seed=2
            simulate.catch_noise=0.2
            simulate.recruitment_noise=0.2
            simulate.process_noise=0.2
            simulate.catch_error=0.2
            simulate.recruitment_error=0.2
            simulate.catch_at_age=true & simulate.catch_error=0.1
            simulate.catch_correlation=0.6
            simulate.sampled=true
            simulate.surveys=[{timing: 0, noise: 0.3}]
            simulate.surveys.1.timing=0.7
            simulate.surveys.1.catchability=[1, 1, 1, 0]
            simulate.surveys.1.noise=0.4
            simulate.surveys.1.correlation=0.6
            simulate.surveys.1.power=0.8
            simulate.surveys.1.plus_group=true & simulate.surveys.1.catchability=[1, 1, 1, 0]
            data.catch=first.csv
            data.catch_unit=biomass
            data.catch_is=rate
            data.first_class_catch=catch.csv
            data.catch_at_age=truth.csv
            data.cpue=ssb.csv
            data.surveys=[{file: truth.csv, timing: 0}]
            data.surveys.1.timing=0.7
            data.surveys.1.ages=[1, 3]
            data.surveys.1.years=[5, 20]
            data.surveys.1.use=false
            data.surveys.1.measures=biomass
            data.surveys.1.plus_group=true & data.surveys.1.ages=[1, 3]
            data.observation_weights={catch: weights.csv}
            data.observation_sd={catch: weights.csv}
            data.observation_weights={catch: first.csv}
            data.closed=[10]
            observers.1.initial_state=[700, 600, 100, 300]
            observers.1.initial_state=[5, 3]
            observers.1.initial_state=500
            observers.1.model.natural_mortality=0.3
            observers.1.model.recruitment={type: ricker, alpha: 1.5, beta: 0.0003}
            observers.1.model.fecundity=1.5
            observers.1.model.catchability=0.2
            observers.1.gain=[0.5, 0.1, 0.1, 0.1]
            observers.1.catch_noise=0.3
            observers.1.recruitment_noise=0.2
            observers.1.process_noise=0.3
            observers.1.fishing_noise=0.5
            observers.1.fishing_correlation=0.1
            observers.1.fishing_correlation=0.1 & observers.1.f_plateau=1
            observers.1.survey_noise=0.5
            observers.1.fishing=known
            observers.1.f_plateau=2
            observers.1.catchability_plateau=1
            observers.1.noise_groups={catch: [[1]]}
            observers.1.f_groups={catch: [[2, 3]]}
            observers.1.unfished_ages={catch: [1]}
            observers.1.catchability_groups={survey: [[1, 2]]}
            observers.1.fishing_noise_groups={catch: [[1]]}
            observers.1.process_noise_groups=[[2]]
            observers.1.fishing_correlation_structure=compound-symmetry
            observers.1.fishing_correlation_limit=0.1
            observers.1.correlation_structure={catch: ar}
            observers.1.correlation_groups={catch: [[1]]} & observers.1.correlation_structure={catch: ar}
            observers.1.catchability_power={survey: [[1]]}
            observers.1.variance_link={catch: all}
            observers.1.catch_scaling=[{years: [5, 6]}]
            observers.1.extra_noise={catch: [{years: [5, 6]}]}
            observers.1.catch_totals=[ssb] & data.surveys.1.measures=catch-weight
            observers.1.shared=[[catch_noise, survey_noise.survey]]
            observers.1.fixed={catch_noise: 0.3}
            observers.1.information=observed
            observers.1.robust=true
            observers.1.theta=3
            observers.1.extension=false
            observers.1.domain=[8, 8]
            observers.1.domain=800
            observers.1.domain_lower=[2.5, 1.5]
            observers.1.poles=[0.1, 0.2, 0.3, 0.4]
            observers.1.poles=[-1, -2]
            observers.1.catch_error=0.4
            observers.1.recruitment_error=0.3
            observers.1.predict=2
            observers.1.horizon=1
            observers.1.method=auto
            observers.1.tolerance=200
            observers.1.max_boxes=3
            reference_points.average_years=8
            reference_points.spr=[0.3, 0.4]
            reference_points.blim=900
            reference_points.btrigger=1500
            reference_points.fmsy=0.3
            reference_points.fmsy_lower=0.1
            reference_points.fmsy_upper=0.5
            reference_points.bpa=1400
            reference_points.fpa=0.4
            reference_points.flim=0.7
            reference_points.stochastic={replicates: 12}
            reference_points.stochastic.replicates=11
            reference_points.stochastic.curves=[ricker] & reference_points.stochastic.replicates=10
            reference_points.stochastic.ssb_years=[3, 14] & reference_points.stochastic.replicates=10
            reference_points.stochastic.without_years=[5] & reference_points.stochastic.replicates=10
            reference_points.stochastic.biology_years=[3, 5] & reference_points.stochastic.replicates=10
            reference_points.stochastic.selection_years=[3, 5] & reference_points.stochastic.replicates=10
            reference_points.stochastic.fcv=0.4 & reference_points.stochastic.replicates=10
            reference_points.stochastic.fphi=0 & reference_points.stochastic.replicates=10
            reference_points.stochastic.recruitment_noise=0.1 & reference_points.stochastic.replicates=10
            reference_points.stochastic.autocorrelation=false & reference_points.stochastic.replicates=10
            reference_points.stochastic.ssb_noise=0.3 & reference_points.stochastic.replicates=10
            reference_points.stochastic.maximise=catch & reference_points.stochastic.replicates=10
            reference_points.stochastic.highest_f=1.5 & reference_points.stochastic.replicates=10
            forecast.method=deterministic
            forecast.selection_years=[3, 9]
            forecast.replace_recruits=1
            forecast.futures=200
            forecast.last_advice=500
            forecast.last_tac=500
            forecast.options.1.landings=50 & forecast.options.1.f=null
            forecast.options.1.min_ssb=1000000
            forecast.options.1.table=ices & forecast.options.1.f=null
            forecast.years=4
            forecast.interim={f: 0.1}
            forecast.interim.name=next year
            forecast.interim.f_multiplier=0.5
            forecast.average_years=8
            forecast.recruitment_years=[3, 9]
            forecast.seed=2
            forecast.options=[{f: 0.2}]
            forecast.options.1.f=0.1
            forecast.options.1.catch=50 & forecast.options.1.f=null
            forecast.options.1.effort=1 & forecast.options.1.f=null
            forecast.options.1.ssb=600 & forecast.options.1.f=null
            forecast.options.1.rule={type: constant-f, f: 0.2} & forecast.options.1.f=null
            management.years=3
            management.rule.f=0.2
            management.rule.trigger=20000
            """.lines().toList();

    /** Keys that no change tries. */
    static final Set<String> NOT_TRIED = Set.of(
            // Labels.
            "language",
            "classes",
            "weight",
            // Sections, whose own keys are tried.
            "model",
            "simulate",
            "data",
            "units",
            "observers",
            // These choose the input: another value is another table or experiment.
            "from",
            "lowestoft",
            // It allows a sign, which changes nothing until the estimate wants it.
            "signed",
            // A limit, which changes nothing until it is reached.
            "max_steps",
            // It has another value only where a survey runs past the catch.
            "base_year");

    /** Changes that leave the numbers as they are and get no warning, as patterns of "base: change". */
    static final List<String> SILENT = List.of(
            // A label, wherever it is shown.
            ".*: units.numbers=.*",
            // A start changes only the way to the fit.
            ".*: observers.1.starts=.*",
            // What holds without the key too.
            "(at-age-known|total|particle|zones-data): observers.1.fishing=known",
            "interval: observers.1.method=auto",
            "(bisection|shepherd|saila-lorda|formula|smooth-segmented|constant): model.spawners_counted=start-of-year.*",
            "(simulated|loop.*): simulate.catch_at_age=true.*",
            "biomass.*: data.catch_unit=biomass",
            // The total catch and the catch at age are checked against each other, whichever is fitted.
            "(at-age.*|fleets|ices): data.catch=.*",
            "(unknown-input.*|given-f|interval|stages): data.catch_at_age=.*",
            // Every law has its measure of spawners, which also sets the lag.
            "constant: .*model.fecundity=.*",
            // It shapes limits, which a study does not keep, and only where the parameters' uncertainty reaches them.
            "(loop.*|zones-data): observers.1.information=observed",
            // This estimate is not ok, and a note says that it gets no advice.
            "high-gain: (reference_points|forecast)=.*",
            // A mean over years that are all alike.
            "unknown-input-advice: .*(average|selection)_years=.*",
            "ices: forecast.average_years=.*",
            ".*: reference_points.stochastic.biology_years=.*",
            // The rule uses one of the shares.
            "loop-at-f40: reference_points.spr=.*",
            // The sweep sets the key.
            "study: simulate.catch_noise=.*",
            // These shape totals, which a study does not keep, but which can decide a case's status.
            "study: model.(catch_weight|[fm]_before_spawning|fbar)=.*",
            "(study|loop.*): model.landed_.*",
            // The default start leaves a gain nothing to correct, but it acts on the other starts that k0 compares.
            "(unknown-input.*|stages|study|one-loop): observers.1.gain=.*",
            // Only the values show this to be idle, and one case cannot speak for a study.
            "loop.*: observers.1.fishing_correlation=.*f_plateau=1",
            // A closed loop falls back on the model's selection after years without fishing.
            "loop.*: observers.1.model.catchability=.*",
            // It would weigh the catch that is repeated after a failed assessment.
            "loop.*: data.catch_unit=biomass");

    private KeyTrials() {}
}
