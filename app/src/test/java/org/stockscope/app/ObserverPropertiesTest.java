package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.CATALOG;
import static org.stockscope.app.Stocks.cells;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observation;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Status;
import org.stockscope.observer.Tracker;

class ObserverPropertiesTest {
    private static final String OBSERVER = "unknown-input";
    private static final String PLAIN = "type: unknown-input";
    private static final List<String> LAWS = List.of(
            "{type: beverton-holt, beta: 0.001}",
            "{type: ricker, beta: 0.0002}",
            "{type: power, alpha: 10, beta: 0.5}",
            "{type: shepherd, beta: 0.0001, c: 1.3}",
            "{type: deriso-schnute, beta: 0.00001, gamma: 0.1}",
            "{type: saila-lorda, beta: 0.0005, gamma: 1.1}",
            "{type: depensatory, beta: 0.002}",
            "{type: formula, expression: top * (1.5 + sin(x)), top: 300}");

    static IntStream seeds() {
        return IntStream.range(0, Sweep.of(76, 5));
    }

    private static Outcome run(RandomStock stock, int law, String own) {
        return CATALOG.parse(stock.experiment(LAWS.get(law % LAWS.size()), own)).run();
    }

    private static double[] error(Outcome outcome, String observer, int k) {
        double[] truth = outcome.truth().orElseThrow().row(k);
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> truth[i] - stock(outcome, observer).get(k, i))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theErrorFollowsTheErrorMatrixWhateverTheTrueLaw(int seed) {
        RandomStock stock = new RandomStock(seed);
        for (int law : new int[] {seed, seed + 3}) {
            Outcome outcome = run(stock, law, PLAIN);
            RealMatrix product = MatrixUtils.createRealIdentityMatrix(stock.classes);
            for (int k = 0; k < 30; k++) {
                product = stock.errorMatrix(k).multiply(product);
                assertThat(error(outcome, OBSERVER, k + 1))
                        .containsExactly(product.operate(error(outcome, OBSERVER, 0)), within(1e-7));
            }
            assertThat(verdict(outcome, OBSERVER).figure("error_growth"))
                    .isCloseTo(
                            Math.pow(new SingularValueDecomposition(product).getNorm(), 1.0 / 30),
                            withinPercentage(1e-6));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("seeds")
    void theEstimateIsTheSameUnderAnyAssumedLawOrNone(int seed) {
        RandomStock stock = new RandomStock(seed);
        double[] estimate = cells(stock(run(stock, seed, PLAIN), OBSERVER));
        for (String assumed : List.of(LAWS.get((seed + 1) % LAWS.size()), "null")) {
            assertThat(cells(stock(run(stock, seed, PLAIN + ", model: {recruitment: " + assumed + "}"), OBSERVER)))
                    .isEqualTo(estimate);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGainMovesTheFirstStepButNotTheRateOfConvergence(int seed) {
        RandomStock stock = new RandomStock(seed);
        double[] gain = new Random(seed).doubles(stock.classes, -2, 2).toArray();
        Outcome outcome = run(stock, seed, PLAIN + ", gain: " + Stocks.list(gain));
        double[] expected = error(outcome, OBSERVER, 0);
        for (int k = 0; k < 30; k++) {
            // The full recursion, with the gain at every step.
            RealMatrix correction = MatrixUtils.createColumnRealMatrix(gain)
                    .multiply(MatrixUtils.createRowRealMatrix(stock.catchRow(k)));
            expected = stock.projection(k + 1)
                    .multiply(stock.survival(k).subtract(correction))
                    .operate(expected);
            assertThat(error(outcome, OBSERVER, k + 1)).containsExactly(expected, within(1e-7));
            if (k > 0) {
                assertThat(error(outcome, OBSERVER, k + 1))
                        .containsExactly(stock.errorMatrix(k).operate(error(outcome, OBSERVER, k)), within(1e-7));
            }
        }
        assertThat(error(outcome, OBSERVER, 1)).isNotEqualTo(error(run(stock, seed, PLAIN), OBSERVER, 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void firstClassKnowsTheFirstClassAtOnceAndAgesTheRest(int seed) {
        RandomStock stock = new RandomStock(seed);
        Outcome outcome = run(stock, seed, "type: first-class");
        for (int k = 0; k < 30; k++) {
            double[] expected = stock.survival(k).operate(error(outcome, "first-class", k));
            expected[0] = 0;
            assertThat(error(outcome, "first-class", k + 1)).containsExactly(expected, within(1e-7));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("seeds")
    void underConstantEffortTheGrowthIsTheSpectralRadius(int seed) {
        RandomStock stock = new RandomStock(seed);
        // The swing is zero at time 0, so this keeps the matrices of that time.
        Outcome outcome = CATALOG.parse(stock.experiment(LAWS.get(0), PLAIN).replace("sin(t)", "0"))
                .run();
        double radius = Arrays.stream(
                        new EigenDecompositionNonSymmetric(stock.projection(0).multiply(stock.survival(0)))
                                .getEigenvalues())
                .mapToDouble(value -> value.norm())
                .max()
                .orElseThrow();
        assertThat(verdict(outcome, OBSERVER).figure("error_growth")).isCloseTo(radius, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void justAboveTheEffortThresholdErrorsShrink(int seed) {
        String yaml = new RandomStock(seed).experiment(LAWS.get(0), PLAIN).replace("biomass", "numbers");
        double threshold = verdict(CATALOG.parse(yaml).run(), OBSERVER).figure("effort_threshold");
        Outcome outcome = CATALOG.parse(yaml.replaceFirst("effort: .*", "effort: " + 1.0001 * threshold))
                .run();
        assertThat(verdict(outcome, OBSERVER).figure("error_growth")).isLessThan(1);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"unknown-input", "first-class", "open-loop"})
    void oneObservationAtATimeGivesTheWholeRun(String type) {
        Experiment experiment = CATALOG.parse(new RandomStock(5).experiment(LAWS.get(0), "type: " + type));
        Outcome outcome = experiment.run();
        Tracker tracker = experiment.track(type);
        for (int k = 0; k <= 30; k++) {
            assertThat(tracker.accept(outcome.observations().at(k)).stock())
                    .isEqualTo(stock(outcome, type).row(k));
        }
        assertThat(tracker.verdict().status()).isEqualTo(verdict(outcome, type).status());
        assertThatThrownBy(() -> tracker.accept(Observation.of(40, 1, 1)))
                .hasMessageContaining("one observation for each step");
        assertThatThrownBy(() -> tracker.accept(Observation.of(31, 1, -1))).hasMessageContaining("not negative");
    }

    @Test
    void aTrackerLabelsADivergedEstimate() {
        Experiment experiment =
                CATALOG.read(Stocks.exampleFile("beverton-holt"), "model.catchability=[0.001, 0.36, 0.42]");
        Tracker tracker = experiment.track(OBSERVER);
        tracker.accept(Observation.of(0, 8, 1000));
        assertThat(tracker.accept(Observation.of(1, 8, 1000)).status()).isEqualTo(Status.DIVERGED);
    }

    @Test
    void anUnstableEndIsWarnedOfThoughTheWholeRunConverges() {
        String[] settings = {"model.catchability.1=0.1", "effort=1 + 24 * step(24 - t)", "simulate.until=29"};
        assertThat(verdict(Stocks.example("beverton-holt", settings), OBSERVER).warnings())
                .anyMatch(warning -> warning.contains("Do not trust the last estimates"));
        assertThat(verdict(Stocks.example("beverton-holt"), OBSERVER).warnings())
                .isEmpty();
    }

    @Test
    void checkSaysHowFarItLooked() {
        assertThat(CATALOG.read(Stocks.exampleFile("three-stages"), "simulate.until=20000")
                        .check()
                        .get(OBSERVER)
                        .warnings())
                .anyMatch(warning -> warning.contains("up to time 10000 only"));
    }

    @Test
    void aTrackerInventsNoStart() {
        Tracker tracker = CATALOG.read(Stocks.exampleFile("three-stages"), "observers=[unknown-input]")
                .track(OBSERVER);
        assertThatThrownBy(() -> tracker.accept(Observation.of(0, 3, Double.NaN)))
                .hasMessageContaining("initial_state");
    }

    /** Tests run in a heap of 512 MB. */
    @Tag("slow")
    @Test
    void aMillionStepsOfTenClassesFitInTheHeap() {
        Outcome outcome = CATALOG.parse(
                        new RandomStock(8).experiment(LAWS.get(0), PLAIN).replace("until: 30", "until: 1000000"))
                .run();
        assertThat(stock(outcome, OBSERVER).columns()).hasSize(10);
        assertThat(error(outcome, OBSERVER, 1_000_000)).containsExactly(new double[10], within(1e-8));
        assertThat(outcome.totals(OBSERVER).values().times().size()).isEqualTo(1_000_001);
    }
}
