package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.inYear;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Status;

/** The figures of the 2008 and 2010 papers, and those of an independent implementation on their two stocks. */
class PaperValuesTest {
    /** Table 1 of 2008, times 1000. It prints 192.6010 for the estimate at time 3, which is a slip for 192.6100. */
    private static final double[][] TABLE_1 = {
        {0, 181.0000, 160.0000, 160.0000}, {1, 195.0483, 204.4220, 196.8801}, {2, 192.2349, 202.3581, 192.0978},
        {3, 192.6023, 210.1368, 192.6100}, {4, 192.4746, 221.8007, 192.4745}, {10, 189.0404, 990.8104, 189.0404},
        {15, 152.3006, 1471.1720, 152.3006}, {17, 99.0640, 1473.7021, 99.0640}, {19, 27.1224, 1473.9699, 27.1224},
        {20, 6.5337, 1473.9912, 6.5337}, {21, 0.6299, 1473.9981, 0.6299}, {24, 0.0000, 1474.0014, 0.0000}
    };

    @Test
    void table1() {
        Outcome outcome = example("depensatory");
        for (double[] row : TABLE_1) {
            int k = (int) row[0];
            assertThat(1000 * outcome.truth().orElseThrow().get(k, 0)).isCloseTo(row[1], within(5e-5));
            assertThat(1000 * stock(outcome, "no-observer").get(k, 0)).isCloseTo(row[2], withinPercentage(1e-3));
            assertThat(1000 * stock(outcome, "unknown-input").get(k, 0)).isCloseTo(row[3], within(5e-5));
        }
        assertThat(outcome.isOk()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[1, 0, 0]|0.518799", "[0, 1, 0]|0.719428", "[0, 0, 1]|0.925907", "[0.181, 0.021, 0.015]|0.122899"
            })
    void catchRowOfTable1(String stock, double expected) {
        assertThat(example("depensatory", "simulate.initial_state=" + stock)
                        .observations()
                        .at(0)
                        .totalCatch())
                .isCloseTo(expected, within(5e-7));
    }

    @Test
    void equilibriumThresholdAndK0OfSection32() {
        Outcome outcome = example("beverton-holt", "simulate.until=100");
        double[] equilibrium = {4527.2182, 1030.5655, 135.5118};
        assertThat(outcome.truth().orElseThrow().row(100)).containsExactly(equilibrium, within(5e-5));
        assertThat(stock(outcome, "low-start").row(100)).containsExactly(equilibrium, within(5e-5));
        assertThat(verdict(outcome, "unknown-input").figure("effort_threshold")).isCloseTo(5.0725, within(5e-5));
        assertThat(verdict(outcome, "unknown-input").figure("k0")).isEqualTo(4);
    }

    @Test
    void twoCycleOfSection31() {
        Outcome outcome = example("ricker-cycle", "simulate.until=400");
        for (TimeSeries path : List.of(
                outcome.truth().orElseThrow(), stock(outcome, "unknown-input"), stock(outcome, "first-class"))) {
            int low = path.get(400, 0) < path.get(399, 0) ? 400 : 399;
            assertThat(path.row(low)).containsExactly(new double[] {17.7882, 19.4485, 0.6011}, within(5e-5));
            assertThat(path.row(799 - low)).containsExactly(new double[] {90.0682, 3.841, 2.2044}, within(5e-5));
        }
    }

    @Test
    void threeStagesOf2010Converge() {
        Outcome outcome = example("three-stages");
        assertThat(stock(outcome, "unknown-input").row(40))
                .containsExactly(outcome.truth().orElseThrow().row(40), within(1e-6));
        // Proposition 2 of 2010.
        assertThat(verdict(outcome, "unknown-input").figure("effort_threshold"))
                .isCloseTo((2 * Math.log(0.42 / 0.24 + 1) - 0.2) / 0.24, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"year-round", "season"})
    void proposition1IsWhereThePapersBoundReachesOne(String timing) {
        double effort = verdict(
                        example(
                                "beverton-holt",
                                "model.natural_mortality=[0.5, 0.2, 0.3]",
                                "model.catch_timing=" + timing),
                        "unknown-input")
                .figure("effort_threshold");
        double tau = 2.0 / 3;
        double rate = timing.equals("season") ? 0.2 + 0.24 * effort : 0.2 + 0.24 * tau * effort;
        double survival = Math.exp(timing.equals("season") ? -rate * tau : -rate);
        assertThat((0.5 * 0.42 / 0.24 / rate + 1 / (1 - survival) + 1) * survival)
                .isCloseTo(1, within(1e-10));
    }

    @Test
    void arcticCod() {
        Outcome outcome = example("arctic-cod");
        TimeSeries estimate = stock(outcome, "unknown-input");
        TimeSeries ices = outcome.truth().orElseThrow();
        assertThat(verdict(outcome, "unknown-input").status()).isEqualTo(Status.OK);
        assertThat(verdict(outcome, "unknown-input").figure("error_growth")).isCloseTo(0.1968, within(5e-5));
        assertThat(verdict(outcome, "unknown-input").figure("median_relative_error"))
                .isCloseTo(0.1678, within(5e-5));
        assertThat(inYear(estimate, 1947)).containsExactly(new double[] {3.023065, 1.039586}, within(5e-7));
        assertThat(inYear(estimate, 2000)).containsExactly(new double[] {1.236658, 0.156732}, within(5e-7));
        assertThat(classError(estimate, ices, 0)).isCloseTo(0.118, within(5e-4));
        assertThat(classError(estimate, ices, 1)).isCloseTo(0.370, within(5e-4));
        assertThat(Arrays.stream(Stocks.cells(estimate)).min().orElseThrow()).isPositive();
        TimeSeries totals = outcome.totals("unknown-input").values();
        assertThat(Stocks.median(IntStream.range(0, 55)
                        .mapToDouble(k -> Math.abs(totals.get(k, 0) / (ices.get(k, 0) + ices.get(k, 1)) - 1))))
                .isCloseTo(0.041, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, 1]", "[10, 0.1]"})
    void arcticCodForgetsItsStart(String start) {
        assertThat(inYear(
                        stock(example("arctic-cod", "observers.unknown-input.initial_state=" + start), "unknown-input"),
                        2000))
                .containsExactly(new double[] {1.236658, 0.156732}, within(5e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "transition=0.1,0.24",
        "transition=0.2,0.18",
        "transition=0.3,0.28",
        "natural_mortality=0.1,0.18",
        "natural_mortality=0.3,0.21"
    })
    void arcticCodUnderOtherAssumptions(String setting, double error) {
        assertThat(verdict(example("arctic-cod", "model." + setting), "unknown-input")
                        .figure("median_relative_error"))
                .isCloseTo(error, within(5e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0.8073, 0.0002, 0.001, 5e-4, 0.0031, 5963.776010, 3037.792877, 7.554277",
        "true, 0.7469, 0.0014, 0.68, 5e-3, 0.0290, 5948.477705, 3125.529404, 110.867677"
    })
    void trachurus(
            boolean plusGroup,
            double growth,
            double error,
            double oldestError,
            double rounding,
            double fromHalf,
            double first1973,
            double first1985,
            double oldest1985) {
        Outcome outcome = example("trachurus", "model.plus_group=" + plusGroup);
        TimeSeries estimate = stock(outcome, "unknown-input");
        assertThat(verdict(outcome, "unknown-input").figure("error_growth")).isCloseTo(growth, within(5e-5));
        assertThat(verdict(outcome, "unknown-input").figure("median_relative_error"))
                .isCloseTo(error, within(5e-5));
        assertThat(classError(estimate, outcome.truth().orElseThrow(), 6)).isCloseTo(oldestError, within(rounding));
        assertThat(verdict(outcome, "half-start").figure("median_relative_error"))
                .isCloseTo(fromHalf, within(5e-5));
        assertThat(new double[] {inYear(estimate, 1973)[0], inYear(estimate, 1985)[0], inYear(estimate, 1985)[6]})
                .containsExactly(new double[] {first1973, first1985, oldest1985}, within(5e-7));
        assertThat(Arrays.stream(Stocks.cells(estimate)).min().orElseThrow()).isPositive();
        assertThat(outcome.isOk()).isTrue();
    }

    private static double classError(TimeSeries estimate, TimeSeries reference, int column) {
        return Stocks.median(IntStream.range(0, estimate.times().size())
                .mapToDouble(k -> Math.abs(estimate.get(k, column) / reference.get(k, column) - 1)));
    }

    /** 2008, section 4: the model, run on from the estimate at k0 = 4, predicts the stock. */
    @Test
    void theEstimateAtK0PredictsTheStock() {
        TimeSeries truth = Stocks.example("beverton-holt").truth().orElseThrow();
        Outcome early =
                Stocks.example("beverton-holt", "simulate.until=4", "forecast={years: 20, options: [{effort: 8}]}");
        TimeSeries predicted = early.forecast(early.observers().get(0))
                .values()
                .iterator()
                .next()
                .values();
        assertThat(predicted.times().size()).isEqualTo(20);
        for (int k = 0; k < 20; k++) {
            assertThat(predicted.get(k, predicted.columns().indexOf("numbers")))
                    .isCloseTo(Arrays.stream(Stocks.inYear(truth, 5 + k)).sum(), withinPercentage(1));
        }
    }

    /** 2010, (14): from a catch in weight, the estimate of each class's biomass converges to its weight times its number. */
    @Test
    void eachClassHasItsBiomass(@TempDir Path folder) throws IOException {
        double[] weights = {0.1, 0.3, 0.6};
        Outcome outcome = Stocks.example(
                "three-stages",
                "model.stock_weight=" + Stocks.list(weights),
                "data.catch_unit=biomass",
                "observers=[unknown-input]");
        outcome.writeTo(folder, Set.of());
        TimeSeries truth = outcome.truth().orElseThrow();
        List<String> rows = Files.readAllLines(folder.resolve("biomass.csv"));
        for (int i = 0; i < 3; i++) {
            assertThat(Double.parseDouble(rows.get(rows.size() - 3 + i).split(",", -1)[3]))
                    .isCloseTo(weights[i] * truth.get(truth.times().size() - 1, i), withinPercentage(0.1));
        }
    }
}
