package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.inYear;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.Observation;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Flow;
import org.stockscope.model.Model;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** Continuous models under the other observers, from sampled catches, and with a stranger's equations. */
class SampledFlowsTest {
    private static final String MONTHLY = "monthly-catches";
    private static final String KALMAN = "kalman";

    @Type(name = "predator-prey", summary = "A logistic prey, and a fished predator")
    record PredatorPrey(
            @Param(doc = "the prey at which a predator is half sated", orElse = "60")
            double satiation) implements Model, Flow {
        @Override
        public List<String> classes() {
            return List.of("prey", "predator");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> rates(List<Expr> stock, Expr effort) {
            Expr prey = stock.get(0);
            Expr eaten = prey.times(stock.get(1)).div(prey.plus(satiation));
            return List.of(
                    prey.times(Expr.ONE.minus(prey.div(100))).minus(eaten),
                    eaten.minus(stock.get(1).times(0.1))
                            .minus(catchRates(stock, effort).get(1)));
        }

        @Override
        public List<Expr> catchRates(List<Expr> stock, Expr effort) {
            return List.of(Expr.ZERO, stock.get(1).times(effort));
        }
    }

    @Test
    void aStrangersModelConvergesUnderHighGainAndKalman() {
        Outcome outcome = Stocks.with(PredatorPrey.class).parse("""
                model: predator-prey
                effort: 0.15
                simulate: {initial_state: [30, 45], until: 15, step: 0.1}
                observers:
                  - {type: high-gain, theta: 3, initial_state: &start [10, 90], domain: [100, 150]}
                  - {type: kalman, initial_state: *start}
                  - {type: open-loop, initial_state: *start}
                """).run();
        for (String observer : List.of("high-gain", KALMAN)) {
            assertThat(verdict(outcome, observer).status()).isEqualTo(Status.OK);
            assertThat(verdict(outcome, observer).figure("settling_time")).isLessThan(3);
            assertThat(inYear(stock(outcome, observer), 15))
                    .containsExactly(inYear(outcome.truth().orElseThrow(), 15), within(0.02));
        }
        assertThat(verdict(outcome, "open-loop").figure("median_relative_error"))
                .isGreaterThan(0.1);
    }

    @Test
    @Tag("slow")
    void kalmanOnYearlyRatesMatchesAnIndependentFilter() {
        TimeSeries stock = stock(
                example(
                        MONTHLY,
                        "data.catch_is=rate",
                        "simulate.step=1",
                        "simulate.catch_noise=0",
                        "observers=[{type: kalman, catch_noise: 0.01, process_noise: 0.01, initial_state: [35, 40, 10]}]"),
                KALMAN);
        assertThat(inYear(stock, 1)).containsExactly(new double[] {19.741841, 18.292923, 15.746184}, within(5e-6));
        assertThat(inYear(stock, 5)).containsExactly(new double[] {18.846386, 16.293989, 14.337685}, within(5e-6));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1, total", "2, total", "3, total", "4, rate", "5, rate"})
    void monthlyCatchesWithTenPercentNoiseGiveUnderOnePercent(int seed, String kind) {
        Verdict verdict = verdict(
                example(
                        MONTHLY,
                        "simulate.seed=" + seed,
                        "data.catch_is=" + kind,
                        "observers=[{type: kalman, initial_state: [35, 40, 10]}]"),
                KALMAN);
        assertThat(verdict.status()).isEqualTo(Status.OK);
        assertThat(verdict.figure("median_relative_error")).isLessThan(0.01);
    }

    @Test
    void aTotalIsTheIntegralOfTheRate() {
        // Logistic growth r = 1, K = 10 under F = 0.5: the integral of F x is F (K / r) log(1 + x0 (exp(t / 2) - 1) /
        // 5).
        Outcome outcome = Stocks.CATALOG.parse("""
                model: {type: zones, growth: [1], capacity: 10, catchability: 0.5}
                effort: 1
                simulate: {initial_state: 1, until: 3}
                """).run();
        assertThat(outcome.observations()
                        .steps()
                        .mapToDouble(Observation::totalCatch)
                        .sum())
                .isCloseTo(5 * Math.log1p(Math.expm1(2) / 5), within(1e-8));
    }

    @Tag("slow")
    @Test
    void catchesFedBackWithRoundedMonthsGiveTheSameEstimates(@TempDir Path folder) throws IOException {
        Outcome simulated = example(MONTHLY);
        Path table = Files.writeString(
                folder.resolve("catch.csv"),
                simulated
                        .observations()
                        .steps()
                        .map(step -> String.format(Locale.ROOT, "%.3f,%s", step.time(), step.totalCatch()))
                        .collect(Collectors.joining("\n", "time,catch\n", "\n")));
        Outcome fed = example(MONTHLY, "simulate=null", "data.catch=" + table);
        for (String observer : simulated.observers()) {
            assertThat(Stocks.cells(stock(fed, observer)))
                    .containsExactly(Stocks.cells(stock(simulated, observer)), within(1e-9));
        }
    }

    @Test
    void luenbergersErrorShrinksAtItsSlowestPoleInContinuousTime() {
        Outcome outcome = example(
                "zones",
                "simulate.initial_state=[4.849292, 3.125390]",
                "observers=[{type: luenberger, poles: [-0.7, -3], initial_state: [4.9, 3.1]}]");
        assertThat(errorAt(outcome, 8) / errorAt(outcome, 7)).isCloseTo(Math.exp(-0.7), within(1e-3));
    }

    @Test
    void luenbergersErrorShrinksAtItsSlowestPoleInDiscreteTime() {
        Outcome outcome =
                example("beverton-holt", "simulate.until=40", "observers=[{type: luenberger, poles: [0.6, 0.1, 0]}]");
        assertThat(errorAt(outcome, 25) / errorAt(outcome, 24)).isCloseTo(0.6, within(1e-3));
    }

    @Tag("slow")
    @Test
    void luenbergersDefaultPolesBeatTheModelAlone() {
        Outcome outcome = example(MONTHLY, "simulate.catch_noise=0");
        assertThat(verdict(outcome, "luenberger").figure("settling_time"))
                .isLessThan(0.7 * verdict(outcome, "open-loop").figure("settling_time"));
    }

    @Test
    void anUnstablePoleDiverges() {
        assertThat(verdict(example("zones", "observers.luenberger.poles=[0.1, -1]"), "luenberger")
                        .status())
                .isEqualTo(Status.DIVERGED);
    }

    private static double errorAt(Outcome outcome, double time) {
        return inYear(stock(outcome, "luenberger"), time)[0]
                - inYear(outcome.truth().orElseThrow(), time)[0];
    }

    @Test
    void aLimitCycleIsFollowedFromAGuessedStart() {
        Outcome outcome = Stocks.with(PredatorPrey.class).parse("""
        model: {type: predator-prey, satiation: 30}
        effort: 0.35
        simulate: {initial_state: [50, 20], until: 50, step: 1/4, catch_noise: 0.1}
        observers: [kalman, smoother]
        """).run();
        assertNearTheTruth(outcome, 0.03);
    }

    @Test
    void theBestOfSeveralOptimaIsFoundAndALostFilterSaysSo() {
        Outcome outcome = Stocks.CATALOG.parse("""
        model: {type: zones, growth: [0.7, 0.3], capacity: 10, catchability: 0.25, migration: [[0, 0.02], [0.02, 0]]}
        effort: 0.5
        simulate: {initial_state: [1, 8], until: 6, step: 0.05, catch_noise: 0.02}
        observers: [smoother, kalman]
        """).run();
        assertThat(verdict(outcome, "smoother").figure("median_relative_error")).isLessThan(0.03);
        assertThat(verdict(outcome, KALMAN).status()).isEqualTo(Status.NOT_CONVERGED);
    }

    @Tag("slow")
    @Test
    void yearlyTotalsOfAFisheryWithAClosedSeasonAreUnderstood() {
        assertNearTheTruth(
                example(
                        MONTHLY,
                        "effort=4 * step(sin(2 * pi * t - 1))",
                        "simulate={initial_state: [21, 20, 15], until: 20, sampled: true}",
                        "observers=[kalman, smoother, high-gain, luenberger]"),
                0.03);
    }

    @Tag("slow")
    @Test
    void exactCatchesAreNoFailureToConverge() {
        assertNearTheTruth(example("zones", "observers=[{type: kalman, initial_state: [8, 1]}, smoother]"), 0.001);
    }

    private static void assertNearTheTruth(Outcome outcome, double error) {
        for (String observer : outcome.observers()) {
            Verdict verdict = verdict(outcome, observer);
            assertThat(verdict.status()).as("%s %s", observer, verdict).isEqualTo(Status.OK);
            assertThat(verdict.figure("median_relative_error")).as(observer).isLessThan(error);
        }
    }
}
