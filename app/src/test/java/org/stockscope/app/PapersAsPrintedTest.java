package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stockscope.app.Stocks.CATALOG;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.exampleFile;
import static org.stockscope.app.Stocks.inYear;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.verdict;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** The parts of the papers that are there to be run as they are printed. */
class PapersAsPrintedTest {
    private static final String DIRECTION = "input-direction";

    /** By the 2010 paper, e(k+1) = (I − Λ (θ(k+1) Λ)⁻¹ θ(k+1)) Γ(k) e(k), whatever the input. */
    @Test
    void theErrorUnderAnyInputDirectionFollowsThePapersMatrix() {
        Outcome outcome = example(DIRECTION);

        RealVector direction = MatrixUtils.createRealVector(new double[] {1, 0.5, 0});
        RealVector error = MatrixUtils.createRealVector(new double[] {200, -80, 300});
        for (int k = 0; k < 30; k++) {
            RealVector theta = MatrixUtils.createRealVector(new double[] {0.3 + 0.1 * Math.cos(k + 1), 0.2, 0.1});
            RealVector aged = MatrixUtils.createRealMatrix(new double[][] {
                        {0.3, 0, 0.1}, {0.4 + 0.1 * Math.sin(k), 0.2, 0}, {0, 0.5, 0.3}
                    })
                    .operate(error);
            error = aged.subtract(direction.mapMultiply(theta.dotProduct(aged) / theta.dotProduct(direction)));
            assertThat(stock(outcome, "unknown-input").row(k + 1))
                    .containsExactly(
                            error.add(MatrixUtils.createRealVector(
                                            outcome.truth().orElseThrow().row(k + 1)))
                                    .toArray(),
                            within(1e-9));
        }
        assertThat(error.getNorm()).isLessThan(1e-6);
        assertThat(outcome.isOk()).isTrue();
    }

    @Test
    void anInputThatTheCatchCannotShowIsRefused() {
        assertThatThrownBy(() -> example(DIRECTION, "model.catch=0.1 * x3")).hasMessageContaining("θΛ is always 0");
    }

    @Test
    void withALeadTheBoundsOfATimeIgnoreItsCatch() {
        Experiment experiment = CATALOG.read(
                exampleFile("interval"),
                "simulate.until=6",
                "observers=[{type: interval, lead: 1, catch_error: 0.05, recruitment_error: 0.2}]");
        Observations data = experiment.run().observations();
        Observations changed = Observations.of(
                data.times(),
                k -> k == 5
                        ? Observation.of(
                                5, data.at(5).effort(), 1.04 * data.at(5).totalCatch())
                        : data.at(k));

        Estimates one = experiment
                .observer("interval")
                .estimate(experiment.problem("interval"), data)
                .stock();
        Estimates other = experiment
                .observer("interval")
                .estimate(experiment.problem("interval"), changed)
                .stock();

        assertThat(other.values().row(5)).isEqualTo(one.values().row(5));
        assertThat(other.upper(5, 0)).isEqualTo(one.upper(5, 0));
        assertThat(other.values().row(6)).isNotEqualTo(one.values().row(6));
    }

    @Tag("slow")
    @Test
    void theMinimumHoldsAnExactStockButNotANoisyOne() {
        String observers = "observers=[{type: interval, method: minimum, tolerance: 1}]";
        Outcome exact = example("interval", observers, "simulate.until=6");
        Outcome noisy = example("interval", observers, "simulate.until=6", "simulate.catch_error=0.05");

        Estimates bounds = exact.result("interval").stock();
        assertThat(verdict(exact, "interval").figure(Verdict.COVERAGE)).isEqualTo(1);
        assertThat(bounds.upper(6, 1) - bounds.lower(6, 1)).isLessThan(20);
        assertThat(verdict(noisy, "interval").figure(Verdict.COVERAGE)).isLessThan(0.7);
        assertThat(noisy.result("interval").stock().isGuaranteed()).isFalse();
        assertThat(verdict(noisy, "interval").warnings()).anyMatch(warning -> warning.contains("no guarantee"));
    }

    @Tag("slow")
    @Test
    void theMinimumTakesTheLawAsExact() {
        Outcome outcome = example("interval-prediction", "observers.1.method=minimum", "simulate.until=6");

        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("takes the law as exact"));
    }

    @Test
    void onlyAMethodThatReadsRecruitmentErrorAsksForIt() {
        Outcome outcome = example(
                "interval", "observers.paper.method=minimum", "simulate.until=3", "observers.paper.tolerance=100");

        assertThat(verdict(outcome, "paper").warnings())
                .noneMatch(warning -> warning.contains("give a recruitment_error"));
        assertThat(verdict(outcome, "interval").warnings())
                .anyMatch(warning -> warning.contains("give a recruitment_error"));
    }

    /** The zones run away without any extension. The paper's triangle is x₁ + x₂ ≤ w. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "extension_form: printed, domain: 20",
                "domain_total: 20, domain_lower: 0",
                "extension_form: printed, domain_total: 20, domain_lower: 0"
            })
    void theZonesConvergeUnderEachExtensionAndDomain(String keys) {
        Outcome outcome =
                example("zones", "observers=[{type: high-gain, theta: 4, initial_state: [8, 1], " + keys + "}]");

        assertThat(verdict(outcome, "high-gain").status()).isEqualTo(Status.OK);
        assertThat(inYear(stock(outcome, "high-gain"), 10))
                .containsExactly(inYear(outcome.truth().orElseThrow(), 10), within(1e-6));
    }

    /** The zones settle at a total of about 7.9. */
    @Test
    void aTriangleThatCutsOffTheStockIsNoticed() {
        assertThat(verdict(example("zones", "observers.1.domain_total=6"), "high-gain")
                        .status())
                .isEqualTo(Status.NOT_CONVERGED);
    }
}
