package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.spi.Plugin;

class BuiltInPluginsTest {
    private static final String BIOLOGY =
            "natural_mortality: 0.2, catchability: [0.1, 0.3, 0.4], fecundity: 2, recruitment: {type: ricker, beta: 0.0002}";
    private static final String ZONES =
            "{type: zones, growth: [0.7, 0.5], capacity: [10, 2.2], catchability: [0.25, 0], migration: [[0, 0.2], [0.1, 0]]}";
    private static final String FLOWING =
            "model: " + ZONES + "\neffort: 0.9\nsimulate: {initial_state: [3, 2], until: 30, step: 0.1}";

    private static final String MEASURED = """
            model: {type: age-structured, ages: [1, 10], natural_mortality: 0.3, catchability: [0.01, 0.1, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3],
                    fecundity: 1, recruitment: {type: constant, mean: 900}}
            effort: 1
            simulate: {initial_state: 300, until: 12, lengths: {linf: 50, k: 0.2}}
            """;

    static Stream<PluginContract> builtIns() {
        return Stream.<Stream<PluginContract>>of(
                        Stream.of(
                                        "beverton-holt",
                                        "ricker",
                                        "power",
                                        "depensatory",
                                        "shepherd, c: 2",
                                        "deriso-schnute, gamma: 0.5",
                                        "saila-lorda, gamma: 1.5",
                                        "formula, expression: 'min(beta * x, 70)'")
                                .map(law -> Contracts.law("{beta: 0.002, type: " + law + "}")),
                        Stream.of(
                                        "segmented, maximum: 900, breakpoint: 400",
                                        "smooth-segmented, maximum: 900, breakpoint: 400, smoothing: 80",
                                        "constant, mean: 900")
                                .map(law -> Contracts.law("{type: " + law + "}")),
                        Stream.of(
                                new Contracts.OfModel("{type: age-structured, " + BIOLOGY + "}", 3000, 1500, 300),
                                new Contracts.OfModel(
                                        "{type: stage-structured, transition: [0.5, 0.4], " + BIOLOGY + "}",
                                        3000,
                                        1500,
                                        300),
                                new Contracts.OfModel(
                                        "{type: surplus-production, growth: 0.4, capacity: 1000, catchability: 0.1}",
                                        600),
                                new Contracts.OfModel(
                                        "{type: surplus-production, shape: fox, growth: 0.4, capacity: 1000, catchability: 0.1}",
                                        600),
                                new Contracts.OfModel(
                                        "{type: surplus-production, shape: 0.6, growth: 0.4, capacity: 1000, catchability: 0.1}",
                                        600),
                                new Contracts.OfModel(
                                        "{type: surplus-production, shape: 3, substeps: 4, growth: 0.4, capacity: 1000, catchability: 0.1}",
                                        600),
                                new Contracts.OfModel(ZONES, 3, 2),
                                new Contracts.OfModel(
                                        "{type: age-structured, natural_mortality: 0.2, catchability: [0.1, 0.3, 0.4]}",
                                        3000,
                                        1500,
                                        300),
                                new Contracts.OfModel(
                                        "{type: age-structured, natural_mortality: [0.3, 0.2, 0.2]}", 3000, 1500, 300),
                                new Contracts.OfModel(
                                        "{type: stage-structured, steps_per_year: 4, transition: [0.5, 0.4], recruits_into: [0.7, 0.3, 0], "
                                                + BIOLOGY + "}",
                                        3000,
                                        1500,
                                        300),
                                new Contracts.OfModel(
                                        "{type: equations, next: {young: 0.2 * young, old: (young + old) * exp(-0.5 - effort)}, recruits: 2 * old / (1 + old), catch: (1 - exp(-effort)) * old}",
                                        3,
                                        2),
                                new Contracts.OfModelBeside(
                                        "{type: equations, rates: {x: 'x * (exp(sst) - x) - (nets + lines) * x'}, catches: {nets: nets * x, lines: lines * x}}",
                                        "{covariates: {sst: 'sin(t)'}, fleets: [{name: nets}, {name: lines}]}",
                                        1),
                                new Contracts.OfModelBeside(
                                        "{type: age-structured, " + BIOLOGY + "}",
                                        "fleets: [{name: nets, catchability: [0.2, 0.1, 0]}, {name: lines}]",
                                        3000,
                                        1500,
                                        300),
                                new Contracts.OfModel(
                                        "{type: continuous-stages, aging: 0.8, mortality: [0.5, 0.2, 0.2], competition: 0.01, fecundity: 0.5, efficiency: 10, predation: 0.1, catchability: 0.1}",
                                        5,
                                        8,
                                        10)),
                        Stream.of(new Contracts.OfLawBeside(
                                "{type: formula, expression: 'x * exp(-lag(sst, 1) - x / 1000)'}",
                                "covariates: {sst: 'sin(t)'}")),
                        Stream.of(
                                        "unknown-input",
                                        "first-class",
                                        "open-loop",
                                        "smoother",
                                        "kalman",
                                        "interval",
                                        "unscented",
                                        "moving-horizon",
                                        "{type: particle, particles: 2000, catch_noise: 0.03, recruitment_noise: 0.05, process_noise: 0.02}")
                                .map(Contracts::observer),
                        Stream.of(
                                        "{type: high-gain, theta: 4, domain: [20, 20]}",
                                        "{type: luenberger, poles: [-1, -2]}")
                                .map(keys -> new Contracts.OfObserver(keys, FLOWING)),
                        Stream.of(
                                        "indicators",
                                        "{type: lbspr, model: {type: life-history, linf: 50, m_over_k: 1.5, l50: 28, l95: 33}}")
                                .map(keys -> new Contracts.OfObserver(keys, MEASURED)),
                        Stream.of("dormand-prince", "dormand-prince-853", "gragg-bulirsch-stoer", "runge-kutta")
                                .map(Contracts::solver),
                        Stream.of(
                                        "{type: hockey-stick, f: fmsy, trigger: btrigger}",
                                        "{type: constant-f, f: 0.2}",
                                        "{type: hockey-stick, f: 0.8 * fmsy, trigger: 0.5 * bmsy, limit: 0.3 * bmsy}",
                                        "rfb",
                                        "rb",
                                        "chr",
                                        "{type: constant-effort, effort: {nets: 1, lines: 2}}",
                                        "{type: constant-catch, catch: msy}")
                                .map(Contracts::rule),
                        Stream.of(
                                        "reference_points: true",
                                        "forecast: true",
                                        "retrospective: 2",
                                        "leave_one_out: true",
                                        "jitter: 2",
                                        "profile: true",
                                        "self_test: 2",
                                        "hindcast: 2",
                                        "process_residuals: true")
                                .map(Contracts.OfAnalysis::new))
                .flatMap(kind -> kind);
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void keepsItsContract(PluginContract contract) {
        assertThat(Contracts.brokenBy(contract)).as(contract.keys()).isEmpty();
    }

    @Test
    void noneIsLeftOut() {
        assertThat(builtIns()
                        .<Class<?>>map(contract -> Subject.of(contract).spec().record()))
                .containsAll(ServiceLoader.load(Plugin.class).stream()
                        .filter(plugin -> plugin.type() != FlawedPluginsTest.Flawed.class)
                        .flatMap(plugin -> plugin.get().types().stream())
                        // It has no equations to hold against a contract.
                        .filter(type -> !type.getSimpleName().equals("LifeHistoryModel"))
                        .toList());
    }
}
