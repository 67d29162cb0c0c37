package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.parameter;
import static org.stockscope.app.Stocks.verdict;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.engine.Outcome;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Model;
import org.stockscope.model.Step;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** The smoother and the filter with known fishing, on stages, on estimated parameters and on a stranger's model. */
class SmootherOnOtherModelsTest {
    private static final String SMOOTHER = "smoother";
    private static final String BOTH = "observers=[smoother, kalman]";

    @Type(name = "two-banks", summary = "Two Ricker stocks that exchange fish, of which one is fished")
    record TwoBanks(@Param(doc = "growth rate", above = 0) Expr growth) implements Model, Step {
        @Override
        public List<String> classes() {
            return List.of("inshore", "offshore");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> next(List<Expr> stock, Expr effort) {
            Expr inshore = grown(stock.get(0).minus(caught(stock, effort).get(0)));
            Expr offshore = grown(stock.get(1));
            return List.of(
                    inshore.times(0.7).plus(offshore.times(0.3)),
                    inshore.times(0.3).plus(offshore.times(0.7)));
        }

        @Override
        public List<Expr> caught(List<Expr> stock, Expr effort) {
            return List.of(stock.get(0).times(Expr.ONE.minus(effort.negate().exp())), Expr.ZERO);
        }

        private Expr grown(Expr fish) {
            return fish.times(growth.times(Expr.ONE.minus(fish.div(1000))).exp());
        }
    }

    private static void assertFollowsTheTruth(Outcome outcome, double error) {
        for (String observer : outcome.observers()) {
            Verdict verdict = verdict(outcome, observer);
            assertThat(verdict.status()).as("%s", verdict).isEqualTo(Status.OK);
            assertThat(verdict.figure("median_relative_error")).isLessThan(error);
            assertThat(verdict.figure("coverage")).isGreaterThan(0.85);
        }
    }

    private static void assertHolds(Outcome outcome, String name, double truth) {
        Result.Parameter found = parameter(outcome, name);
        assertThat(truth).as("%s", found).isBetween(found.lower(), found.upper());
        assertThat(found.upper() / found.lower()).as("%s", found).isLessThan(4);
    }

    @Test
    void theExampleWithTwoSurveys() {
        Outcome outcome = example("two-surveys");
        assertFollowsTheTruth(outcome, 0.15);
        assertHolds(outcome, "survey_catchability.spring.2", 0.03);
        assertHolds(outcome, "survey_noise.autumn", 0.35);
    }

    @Test
    void knownFishingIsTakenAsItIs() {
        Outcome outcome = example("two-surveys", "observers=[{type: smoother, fishing: known}]");
        assertFollowsTheTruth(outcome, 0.08);
        assertThat(outcome.result(SMOOTHER).fishing().orElseThrow().values().get(0, 0))
                .isEqualTo(Stocks.table(Stocks.exampleFile("two-surveys").resolveSibling("f.csv"))
                        .get(0, 0));
        assertHolds(outcome, "catch_noise", 0.15);
    }

    @Test
    void trachurusFromTotalCatch() {
        assertFollowsTheTruth(example("trachurus", "observers=[smoother]"), 0.10);
    }

    @Test
    void arcticCodFromTotalCatch() {
        Outcome outcome = example("arctic-cod", BOTH);
        assertThat(outcome.isOk()).isTrue();
        assertThat(verdict(outcome, SMOOTHER).figure("median_relative_error")).isLessThan(0.25);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stages(boolean byStage) {
        assertFollowsTheTruth(
                example(
                        "three-stages",
                        BOTH,
                        "simulate.catch_noise=0.1",
                        "simulate.process_noise=0.1",
                        "simulate.recruitment_noise=0.3",
                        "simulate.catch_at_age=" + byStage),
                0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"depensatory", "ricker-cycle", "beverton-holt", "three-stages"})
    void thePapersExactStocks(String name) {
        assertFollowsTheTruth(example(name, BOTH), 0.05);
    }

    @Test
    void aYearWithoutEffortIsBridged() {
        assertFollowsTheTruth(
                example("three-stages", BOTH, "effort=3 * min(1, abs(t - 10))", "simulate.catch_noise=0.05"), 0.1);
    }

    @Test
    void parametersAreFoundFromWrongGuesses() {
        Outcome outcome = example(
                "two-surveys",
                "observers=[{type: smoother, fishing: known, model: {recruitment: {beta: {estimate: 0.0001}}}}]");
        assertHolds(outcome, "recruitment.beta", 0.00001);
        assertHolds(
                example(
                        "two-surveys",
                        "model.natural_mortality=0.3",
                        "observers=[{type: smoother, fishing: known, model: {natural_mortality: {estimate: 0.1}}}]"),
                "natural_mortality",
                0.3);
        assertHolds(
                example(
                        "three-stages",
                        "simulate.catch_noise=0.05",
                        "simulate.catch_at_age=true",
                        "simulate.recruitment_noise=0.3",
                        "observers=[{type: smoother, fishing: known, model: {transition: [{estimate: 0.2}, 0.7]}}]"),
                "transition.1",
                0.6);
    }

    @Test
    void aPriorHoldsAParameterNearItsGuess() {
        Outcome outcome = example(
                "two-surveys",
                "observers=[{type: smoother, model: {natural_mortality: {estimate: 0.1, prior_sd: 0.001}}}]");
        assertThat(parameter(outcome, "natural_mortality").estimate()).isCloseTo(0.1, withinPercentage(0.1));
        assertThat(parameter(outcome, "natural_mortality").upper())
                .isCloseTo(0.1 * Math.exp(0.00196), withinPercentage(0.1));
    }

    @Test
    void anotherObserverSaysThatItTakesTheGuess() {
        assertThat(verdict(example("beverton-holt", "model.natural_mortality={estimate: 0.2}"), "unknown-input")
                        .warnings())
                .anyMatch(warning -> warning.contains("does not estimate natural_mortality"));
    }

    @Test
    void totalCatchWithoutKnownFishingIsUnidentifiable() {
        for (String fishing : List.of("null", "{estimate: 0.5}")) {
            Outcome outcome = example("trachurus", BOTH, "model.fishing_mortality=" + fishing);
            assertThat(outcome.observers())
                    .allSatisfy(
                            observer -> assertThat(verdict(outcome, observer).status())
                                    .as("%s", verdict(outcome, observer))
                                    .isEqualTo(Status.UNIDENTIFIABLE));
        }
    }

    @Test
    void aSurveyDoesNotMakeUpForAnUnknownSelection() {
        assertThat(verdict(
                                example(
                                        "two-surveys",
                                        "simulate.catch_at_age=false",
                                        "observers.smoother.model.fishing_mortality=null"),
                                SMOOTHER)
                        .status())
                .isEqualTo(Status.UNIDENTIFIABLE);
    }

    static List<Double> guesses() {
        return Sweep.first(1, List.of(5.0, 0.05, 0.5, 50.0));
    }

    @ParameterizedTest
    @MethodSource("guesses")
    void anEffortThatSaysNothingCannotFixTheCatchability(double guess) {
        Outcome outcome = example(
                "two-surveys",
                "simulate.catch_at_age=false",
                "simulate.surveys=[]",
                "simulate.process_noise=0.2",
                "effort=1",
                "observers=[{type: smoother, model: &m {recruitment: null, fishing_mortality: null, catchability: {estimate: "
                        + guess + "}}}, {type: kalman, model: *m}]");
        assertThat(outcome.observers())
                .allSatisfy(observer ->
                        assertThat(verdict(outcome, observer).status()).isNotEqualTo(Status.OK));
    }

    @Test
    void aStrangersModelWorksThroughItsEquationsAlone() {
        Outcome outcome = Stocks.with(TwoBanks.class).parse("""
                model: {type: two-banks, growth: 0.6}
                effort: 0.6 + 0.5 * sin(t / 4)
                simulate: {initial_state: [900, 500], until: 80, catch_noise: 0.1, process_noise: 0.08}
                observers:
                  - {type: smoother, model: {growth: {estimate: 0.2}}}
                  - {type: smoother, name: far-off, initial_state: [9000, 5000]}
                  - {type: kalman}
                """).run();
        assertFollowsTheTruth(outcome, 0.1);
        assertHolds(outcome, "growth", 0.6);
    }
}
