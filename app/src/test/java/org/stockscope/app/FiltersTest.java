package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockscope.app.Stocks.CATALOG;
import static org.stockscope.app.Stocks.cells;
import static org.stockscope.app.Stocks.column;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.parameter;
import static org.stockscope.app.Stocks.verdict;
import static org.stockscope.app.Stocks.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.Progress;
import org.stockscope.observer.Estimate;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Type;
import org.stockscope.statespace.NoiseKeys;
import org.stockscope.statespace.StateSpaceModel;

/** The observers that work on the public state-space model. */
class FiltersTest {
    private static final String NOISES = "process_noise: 0.2, catch_noise: 0.3";

    /** log x(k+1) = 2 + 0.7 log x(k) − 0.2 E(k), and log y = log x + log 0.2 E. */
    private static final String GOMPERTZ = """
            model: {type: equations, next: {x: exp(2 - 0.2 * effort) * x^0.7}, catch: 0.2 * effort * x, totals: {biomass: x}}
            effort: 1 + 0.5 * sin(t)
            simulate: {initial_state: 300, until: 30, %s}
            """.formatted(NOISES);

    private static Outcome gompertz(String observer, String more) {
        return CATALOG.parse(GOMPERTZ + "observers: [{name: it, " + NOISES + ", type: " + observer + "}]\n" + more)
                .run();
    }

    /** The largest difference of the logs of the estimates and their limits from those of the exact Kalman filter, started by the first catch alone. */
    private static double distanceFromKalman(Outcome outcome) {
        Estimates found = outcome.result("it").stock();
        double mean = 0;
        double variance = 0;
        double worst = 0;
        for (int k = 0; k <= 30; k++) {
            Observation now = outcome.observations().at(k);
            double gain = k == 0 ? 1 : variance / (variance + 0.09);
            mean += gain * (Math.log(now.totalCatch() / (0.2 * now.effort())) - mean);
            variance = gain * 0.09;
            double reach = 1.959963984540054 * Math.sqrt(variance);
            // The flat prior is a variance of 10,000, which shows in the first few estimates' sixth digit.
            worst = k < 3
                    ? 0
                    : DoubleStream.of(
                                    worst,
                                    Math.log(found.values().get(k, 0)) - mean,
                                    Math.log(found.upper(k, 0)) - mean - reach,
                                    Math.log(found.lower(k, 0)) - mean + reach)
                            .map(Math::abs)
                            .max()
                            .orElseThrow();
            mean = 2 + 0.7 * mean - 0.2 * now.effort();
            variance = 0.49 * variance + 0.04;
        }
        return worst;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"unscented", "moving-horizon", "moving-horizon, horizon: 1", "moving-horizon, domain: 5000"})
    void onAModelThatIsLinearInTheLogsItIsTheKalmanFilter(String observer) {
        assertThat(distanceFromKalman(gompertz(observer, ""))).isLessThan(1e-6);
    }

    @Test
    void particlesConvergeToIt() {
        double few = distanceFromKalman(gompertz("particle, particles: 400", ""));
        double many = distanceFromKalman(gompertz("particle, particles: 40000", ""));

        assertThat(many).isLessThan(0.02).isLessThan(few / 4);
    }

    @Test
    void aBoundHoldsTheEstimateAndItsLimits() {
        Result free = gompertz("moving-horizon", "").result("it");
        Result bounded =
                gompertz("moving-horizon, domain: 450, domain_lower: 350", "").result("it");

        assertThat(Arrays.stream(cells(free.stock().values())).max().orElseThrow())
                .isGreaterThan(500);
        // The totals come from the states themselves, and are not cut to the bounds afterwards.
        assertThat(Arrays.stream(column(bounded.totals().orElseThrow(), "biomass"))
                        .boxed())
                .allMatch(fish -> fish > 350 - 1e-6 && fish < 450 + 1e-6);
        assertThat(bounded.stock().upper(30, 0)).isEqualTo(450);
        assertThat(bounded.verdict().figure("times_at_bound")).isPositive();
        assertThat(bounded.verdict().warnings()).anyMatch(warning -> warning.startsWith("A bound holds the estimate"));
    }

    @Test
    void aCollapseIsAStatus() {
        Verdict verdict = gompertz("particle, particles: 6", "forecast: true")
                .result("it")
                .verdict();

        assertThat(verdict.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(verdict.warningMessages().get(0).code()).isEqualTo("particles-collapsed");
    }

    @Test
    void aStudyHasTheObserversOwnFiguresOnAnyNumberOfThreads(@TempDir Path folder) throws IOException {
        Experiment study =
                CATALOG.parse(GOMPERTZ + "observers: [open-loop, {type: particle, particles: 300}]\nreplicates: 4");
        study.runStudy(folder.resolve("one"), Set.of(), 1, Progress.NONE);
        study.runStudy(folder.resolve("three"), Set.of(), 3, Progress.NONE);

        List<String> lines = Files.readAllLines(folder.resolve("one/study.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf("fewest_effective_particles");
        assertThat(lines.stream().filter(line -> line.contains(",particle,")).map(line -> line.split(",", -1)[column]))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .doesNotContain("");
        assertThat(folder.resolve("three/study.csv")).hasSameBinaryContentAs(folder.resolve("one/study.csv"));
    }

    @Test
    void itsOwnSeriesAndChecksReachTheFilesAndTheReport(@TempDir Path folder) {
        gompertz("particle, particles: 500", "").writeTo(folder);

        assertThat(folder.resolve("observer_series.csv")).content().contains("it,0,effective_particles,500");
        assertThat(folder.resolve("report.html")).content().contains("effective particles", "Enough particles");
        assertThat(folder.resolve("summary.json")).content().contains("particles-enough");
    }

    @Test
    void theModelGivesMeansJacobiansAndDensities() {
        Experiment experiment = CATALOG.parse(GOMPERTZ + "observers: [smoother]");
        Outcome outcome = experiment.run();
        StateSpaceModel model =
                StateSpaceModel.of(experiment.problem("smoother"), outcome.observations(), NoiseKeys.NONE);
        double sd = parameter(outcome, "process_noise").estimate();
        double[] state = {6};

        assertThat(model.process(0).mean(state)[0]).isCloseTo(6, within(1e-12));
        assertThat(model.process(0).jacobian(state)[0][0]).isCloseTo(0.7, within(1e-12));
        assertThat(model.process(0).logDensity(new double[] {6 + sd}, state))
                .isCloseTo(-0.5 - Math.log(sd * Math.sqrt(2 * Math.PI)), within(1e-9));
        assertThat(model.observed(3))
                .containsExactly(Math.log(outcome.observations().at(3).totalCatch()));
        assertThat(model.parameters()).contains(parameter(outcome, "process_noise"));
    }

    /** It believes in 100 fish with a chance of 0.3, and else in 1000. It gives each year's survey back as its upper limit. */
    @Type(name = "two-minds", summary = "Draws that are far from normal")
    record TwoMinds() implements OnlineObserver {
        @Override
        public Tracker start(Problem problem) {
            return step -> Estimate.of(730).withLimits(new double[] {0}, new double[] {
                step.readings().get(0).value()
            });
        }

        @Override
        public Result estimate(Problem problem, Observations data) {
            return OnlineObserver.super
                    .estimate(problem, data)
                    .withLastState(LastState.ofStocks(
                            data.times().last(),
                            IntStream.range(0, 10)
                                    .mapToObj(i -> new double[] {i < 3 ? 100 : 1000})
                                    .toList(),
                            List.of(0.0)));
        }
    }

    @Test
    void aForecastAndItsRiskUseAnObserversDrawsAndAStreamHasEverySeries() {
        Outcome outcome = with(TwoMinds.class).parse("""
                model: {type: equations, next: {x: (1.1 - effort) * x}, catch: effort * x, totals: {biomass: x}}
                effort: 0.1
                simulate: {initial_state: 500, until: 5, surveys: [{timing: 0, catchability: 3}]}
                observers: [two-minds]
                reference_points: {blim: 200}
                forecast: {options: [{effort: 0.1}]}
                """).run();

        Estimates future = outcome.forecast("two-minds").get("effort=0.1");
        int biomass = future.values().columns().indexOf("biomass");
        assertThat(new double[] {future.lower(1, biomass), future.upper(1, biomass)})
                .containsExactly(new double[] {100, 1000}, within(1e-6));
        assertThat(column(future, "p_below_blim")[1]).isCloseTo(0.3, within(0.05));
        assertThat(outcome.result("two-minds").stock().upper(4, 0)).isCloseTo(1500, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "delay-difference, unscented",
        "delay-difference, particle",
        "shrimp, unscented",
        "shrimp, particle",
        "predator-prey, unscented",
        "predator-prey, particle"
    })
    @Tag("slow")
    void onANonlinearStockTheLimitsHoldTheTruth(String name, String observer) {
        double coverage = IntStream.rangeClosed(1, 30)
                .mapToObj(seed -> example(
                        name,
                        "simulate.seed=" + seed,
                        "management=null",
                        "forecast=null",
                        "reference_points=null",
                        "observers.1.type=" + observer,
                        observer.equals("particle") ? "observers.1.particles=3000" : "name=unscented"))
                .mapToDouble(outcome -> verdict(outcome, observer).figure(Verdict.COVERAGE))
                .average()
                .orElseThrow();
        assertThat(coverage).isBetween(0.90, 0.98);
    }
}
