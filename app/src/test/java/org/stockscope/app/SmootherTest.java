package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.cells;
import static org.stockscope.app.Stocks.parameter;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.total;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.spi.BadInputException;

/** The smoother with catch at age, on stocks whose truth is known. */
class SmootherTest {
    private static final String SMOOTHER = "smoother";
    private static final String OWN = "observers.smoother.";

    @TempDir
    Path folder;

    private final SurveyedStock truth = new SurveyedStock(1, 30, 6);

    private static int yearsCovered(Outcome outcome, SurveyedStock truth) {
        Estimates totals = outcome.totals(SMOOTHER);
        int ssb = totals.values().columns().indexOf("ssb");
        return (int) IntStream.range(0, truth.ssb.length)
                .filter(k -> totals.lower(k, ssb) <= truth.ssb[k] && truth.ssb[k] <= totals.upper(k, ssb))
                .count();
    }

    private void assertNearTruth(Outcome outcome) {
        assertThat(verdict(outcome, SMOOTHER).status())
                .as("%s", verdict(outcome, SMOOTHER))
                .isEqualTo(Status.OK);
        double[] ssb = total(outcome, SMOOTHER, "ssb");
        assertThat(Stocks.median(IntStream.range(0, ssb.length).mapToDouble(k -> Math.abs(ssb[k] / truth.ssb[k] - 1))))
                .isLessThan(0.2);
        Estimates stock = outcome.result(SMOOTHER).stock();
        for (int k = 0; k < ssb.length; k++) {
            for (int i = 0; i < stock.values().columns().size(); i++) {
                assertThat(new double[] {
                            0, stock.lower(k, i), stock.values().get(k, i), stock.upper(k, i), Double.MAX_VALUE
                        })
                        .isSorted()
                        .doesNotHaveDuplicates();
            }
        }
    }

    private static void set(double[][] table, IntPredicate years, IntPredicate ages, double value) {
        IntStream.range(0, table.length)
                .filter(years)
                .forEach(y -> IntStream.range(0, table[y].length).filter(ages).forEach(a -> table[y][a] = value));
    }

    @Tag("slow")
    @Test
    void on200StocksItConvergesAndItsLimitsAndResidualsAreHonest() throws IOException {
        int ok = 0;
        int covered = 0;
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 200; seed++) {
            SurveyedStock stock = new SurveyedStock(seed, 30, 6);
            Outcome outcome = stock.run(folder);
            ok += outcome.isOk() ? 1 : 0;
            covered += yearsCovered(outcome, stock);
            outcome.result(SMOOTHER)
                    .residuals()
                    .forEach(residual -> squares.accept(Math.pow(residual.standardised(), 2)));
        }
        assertThat(ok).isGreaterThanOrEqualTo(198);
        assertThat(covered / 6000.0).isBetween(0.90, 0.98);
        assertThat(squares.getAverage()).isCloseTo(1, within(0.05));
        // 14 observations a year, less those that are used up in learning the first state.
        assertThat(squares.getCount() / 200.0).isBetween(30 * 14 - 14.0, 30 * 14 - 6.0);
    }

    private static Named<Consumer<SurveyedStock>> flaw(String name, Consumer<SurveyedStock> spoil) {
        return Named.of(name, spoil);
    }

    static Stream<Named<Consumer<SurveyedStock>>> flaws() {
        return Stream.of(
                flaw("missing years", stock -> set(stock.catches, y -> y >= 10 && y < 14, a -> true, Double.NaN)),
                flaw(
                        "a year with no data at all",
                        stock -> Stream.of(stock.catches, stock.spring, stock.autumn)
                                .forEach(table -> set(table, y -> y == 12, a -> true, Double.NaN))),
                flaw(
                        "missing cells",
                        stock -> IntStream.range(0, 30).forEach(y -> stock.catches[y][y * 5 % 6] = Double.NaN)),
                flaw(
                        "zeros",
                        stock -> Stream.of(stock.catches, stock.spring)
                                .forEach(table -> set(table, y -> y % 3 == 0, a -> a == 0 || a >= 4, 0))),
                flaw("the youngest age never caught", stock -> set(stock.catches, y -> true, a -> a == 0, 0)),
                flaw(
                        "an age that no series sees",
                        stock -> Stream.of(stock.catches, stock.spring, stock.autumn)
                                .forEach(table -> set(table, y -> true, a -> a == 0, Double.NaN))),
                flaw("surveys past the last catch", stock -> set(stock.catches, y -> y >= 28, a -> true, Double.NaN)),
                flaw("surveys before the first catch", stock -> set(stock.catches, y -> y < 3, a -> true, Double.NaN)),
                flaw(
                        "one-age surveys",
                        stock -> Stream.of(stock.spring, stock.autumn)
                                .forEach(table -> set(table, y -> true, a -> a != 1, Double.NaN))),
                flaw("a survey of one year", stock -> set(stock.autumn, y -> y != 20, a -> true, Double.NaN)),
                flaw("an empty survey", stock -> set(stock.autumn, y -> true, a -> true, -1)),
                flaw("an outlier", stock -> stock.catches[15][2] *= 100),
                flaw("surveys that do not overlap", stock -> {
                    set(stock.spring, y -> y >= 12, a -> true, Double.NaN);
                    set(stock.autumn, y -> y < 18, a -> true, Double.NaN);
                }));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("flaws")
    void needsNoTuningFor(Consumer<SurveyedStock> flaw) throws IOException {
        flaw.accept(truth);
        assertNearTruth(truth.run(folder));
        for (int seed = 2; seed < Sweep.of(12, 2); seed++) {
            SurveyedStock other = new SurveyedStock(seed, 30, 6);
            flaw.accept(other);
            Outcome outcome = other.run(folder, "observers=[smoother, kalman]");
            assertThat(outcome.isOk())
                    .as("seed %d: %s %s", seed, verdict(outcome, SMOOTHER), verdict(outcome, "kalman"))
                    .isTrue();
        }
    }

    @Test
    void anAgeThatIsNeverCaughtHasNoFishingAndZerosAreCounted() throws IOException {
        set(truth.catches, y -> true, a -> a == 5, 0);
        set(truth.catches, y -> y < 3, a -> a == 1, 0);
        Result result = truth.run(folder).result(SMOOTHER);
        assertThat(result.verdict().status()).isEqualTo(Status.OK);
        assertThat(result.fishing().orElseThrow().values().column(5)).containsOnly(0);
        assertThat(result.verdict().warnings())
                .anyMatch(warning -> warning.contains("Class 6 is never caught"))
                .anyMatch(warning -> warning.contains("catch has 3 values of zero"));
    }

    @Test
    void anAgeWithNoRecordIsNotTakenAsUnfished() throws IOException {
        set(truth.catches, y -> true, a -> a == 2, Double.NaN);
        Outcome outcome = truth.run(folder);
        assertNearTruth(outcome);
        TimeSeries fishing = outcome.result(SMOOTHER).fishing().orElseThrow().values();
        assertThat(fishing.column(2)).isEqualTo(fishing.column(1));
        assertThat(verdict(outcome, SMOOTHER).warnings())
                .anyMatch(warning -> warning.contains("Class 3 has no catch figure"));
    }

    @Test
    void emptyRowsAtTheEndAreNoYears() throws IOException {
        Stream.of(truth.catches, truth.spring, truth.autumn)
                .forEach(table -> set(table, y -> y >= 14, a -> true, Double.NaN));
        assertThat(cells(stock(truth.run(folder), SMOOTHER)))
                .isEqualTo(cells(stock(new SurveyedStock(1, 14, 6).run(folder), SMOOTHER)));
    }

    @Tag("slow")
    @Test
    void noisesThatTheDataContradictAreNotOk() throws IOException {
        Outcome outcome = truth.run(
                folder,
                "observers=[{type: smoother, catch_noise: 0.002, recruitment_noise: 0.002, process_noise: 0.002, fishing_noise: 0.002, survey_noise: 0.002}]");
        assertThat(verdict(outcome, SMOOTHER).status()).isEqualTo(Status.INCONSISTENT);
    }

    @Test
    void otherUnitsScaleTheStockAndLeaveFishingAlone() throws IOException {
        Result before = truth.run(folder).result(SMOOTHER);
        Arrays.stream(truth.catches).forEach(row -> Arrays.setAll(row, a -> 1000 * row[a]));
        Result after = truth.run(folder).result(SMOOTHER);
        double[] stock = cells(before.stock().values());
        double[] scaled = cells(after.stock().values());
        assertThat(IntStream.range(0, stock.length).mapToDouble(i -> scaled[i] / stock[i]))
                .allMatch(ratio -> Math.abs(ratio - 1000) < 1e-5);
        assertThat(cells(after.fishing().orElseThrow().values()))
                .containsExactly(cells(before.fishing().orElseThrow().values()), within(1e-8));
    }

    @Test
    void aStartTenTimesOffChangesNothing() throws IOException {
        assertThat(cells(stock(truth.run(folder, OWN + "initial_state=[1e6, 6e5, 3e5, 2e5, 1e5, 1e5]"), SMOOTHER)))
                .isEqualTo(cells(stock(truth.run(folder), SMOOTHER)));
    }

    /** Under one effort and a constant selection, every age's F takes the same steps, so the true correlation is 1. */
    @ParameterizedTest
    @CsvSource({
        "smoother, 0.99",
        "'{type: smoother, fishing_correlation_limit: 0.995}', 0.995",
        "'{type: unscented, name: smoother, fishing_correlation_limit: 0.9}', 0.9"
    })
    void theCorrelationOfFStopsAtItsLimit(String observer, double limit) {
        Outcome outcome = Stocks.CATALOG.parse("""
                        model: {type: age-structured, ages: [1, 5], natural_mortality: 0.2, catchability: 0.2,
                                stock_weight: 1, maturity: 1, recruitment: {type: beverton-holt, beta: 0.001}}
                        effort: 2 + 1.5 * sin(t)
                        simulate: {initial_state: 500, until: 30, recruitment_noise: 0.3, catch_at_age: true,
                                   catch_noise: 0.05, surveys: [{timing: 0.2, noise: 0.1}]}
                        observers: [%s]
                        """.formatted(observer)).run();

        assertThat(parameter(outcome, "fishing_correlation").estimate()).isCloseTo(limit, within(1e-9));
        assertThat(verdict(outcome, SMOOTHER).warnings())
                .anyMatch(warning -> warning.startsWith("fishing_correlation ran to its limit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"f_plateau=1", "fishing_correlation=0.7", "fixed={fishing_correlation: 0.7}"})
    void aLimitWithoutACorrelationToEstimateIsSaidToHaveNoEffect(String setting) throws IOException {
        Outcome outcome = truth.run(folder, OWN + "fishing_correlation_limit=0.9", OWN + setting);

        assertThat(Stream.concat(outcome.warnings().stream(), verdict(outcome, SMOOTHER).warnings().stream()))
                .anyMatch(warning -> warning.contains("fishing_correlation_limit has no effect"));
    }

    @Tag("slow")
    @Test
    void aNoiseThatRunsToZeroIsHeldAndSaidSo() throws IOException {
        int held = 0;
        for (int seed = 0; seed < 20; seed++) {
            Outcome outcome = new SurveyedStock(seed, 30, 6, 0).run(folder);
            assertThat(outcome.isOk()).as("seed %d", seed).isTrue();
            if (verdict(outcome, SMOOTHER).warnings().stream()
                    .anyMatch(warning -> warning.startsWith("process_noise ran to its limit"))) {
                held++;
                assertThat(parameter(outcome, "process_noise").estimate()).isCloseTo(0.01, within(1e-12));
            }
        }
        // With a true variance of zero, about half of all samples have their maximum there.
        assertThat(held).isBetween(5, 18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"catch_noise", "process_noise", "recruitment_noise", "fishing_noise", "survey_noise"})
    void aNoiseGivenAsZeroGivesFiniteLimits(String key) throws IOException {
        int withoutLimits = 0;
        for (int seed = 0; seed < Sweep.of(10, 1); seed++) {
            Outcome outcome = new SurveyedStock(seed, 30, 6).run(folder, OWN + key + "=0");
            // The model is now wrong, which may leave the limits too wide to be of use.
            assertThat(verdict(outcome, SMOOTHER).status()).as("seed %d", seed).isIn(Status.OK, Status.UNIDENTIFIABLE);
            assertThat(verdict(outcome, SMOOTHER).warnings()).anyMatch(warning -> warning.contains("is raised to"));
            if (verdict(outcome, SMOOTHER).warningMessages().get(0).code().equals("parameters-not-fixed")) {
                withoutLimits++;
            } else {
                assertThat(outcome.totals(SMOOTHER).upper(29, 0))
                        .isFinite()
                        .isGreaterThan(outcome.totals(SMOOTHER).lower(29, 0));
            }
        }
        // On the ridge along which such a stock grows without end, a search may stop where the data fix no parameter.
        assertThat(withoutLimits).isLessThanOrEqualTo(Sweep.of(1, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void tooFewYearsAreUnidentifiable(int years) throws IOException {
        Outcome outcome = new SurveyedStock(1, years, 6).run(folder, "data.surveys=null");
        assertThat(verdict(outcome, SMOOTHER).status()).isEqualTo(Status.UNIDENTIFIABLE);
        assertThat(verdict(outcome, SMOOTHER).warnings().get(0)).containsIgnoringCase("add a survey");
    }

    @Test
    void agesAreTiedAsTheKeysSay() throws IOException {
        Outcome outcome = truth.run(
                folder,
                OWN + "f_plateau=3",
                OWN + "catchability_plateau={spring: 2}",
                OWN + "noise_groups={catch: [[1], [2, 3]]}",
                OWN + "survey_noise={autumn: 0.25}",
                OWN + "fishing_correlation=0.5");
        double[] f = outcome.result(SMOOTHER).fishing().orElseThrow().values().row(10);
        assertThat(Arrays.stream(f).distinct()).containsExactly(f[0], f[1], f[2]);
        assertThat(outcome.result(SMOOTHER).parameters())
                .extracting(each -> each.name() + (each.fixed() ? "=" + each.estimate() : ""))
                .containsExactly(
                        "survey_catchability.spring.1",
                        "survey_catchability.spring.2",
                        "survey_catchability.autumn.1",
                        "survey_catchability.autumn.2",
                        "recruitment_noise",
                        "process_noise",
                        "fishing_noise",
                        "fishing_correlation=0.5",
                        "catch_noise.1",
                        "catch_noise.2",
                        "catch_noise",
                        "survey_noise.spring",
                        "survey_noise.autumn=0.25");
        assertThat(verdict(outcome, SMOOTHER).figure("aic"))
                .isCloseTo(2 * 11 - 2 * verdict(outcome, SMOOTHER).figure("log_likelihood"), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f_plateau=9 | choose from 1, 2, 3, 4, 5, 6
            survey_noise={sprng: 0.2} | choose from spring, autumn
            noise_groups={autumn: [[1], [4]]} | choose from 1, 2, 3
            noise_groups={catch: [[1], [1, 2]]} | twice
            fishing=known | needs known fishing
            catch_noise=-1 | at least 0
            """)
    void aBadKeyIsRefused(String setting, String remedy) {
        assertThatThrownBy(() -> truth.run(folder, OWN + setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void anSsbIndexFindsItsCatchability() throws IOException {
        Outcome outcome = truth.run(folder, "data.surveys=[{file: ssb.csv, timing: 0, measures: ssb}]");
        assertNearTruth(outcome);
        assertThat(0.003)
                .isBetween(
                        parameter(outcome, "survey_catchability.ssb").lower(),
                        parameter(outcome, "survey_catchability.ssb").upper());
    }

    @ParameterizedTest
    @ValueSource(strings = {"biomass", "fishable-biomass"})
    void aBiomassIndexFollowsItsDefinition(String measure) throws IOException {
        // An index made from the fit itself agrees with it, and so has next to no residuals.
        Result fit = truth.run(folder).result(SMOOTHER);
        for (int y = 0; y < 30; y++) {
            double[] n = fit.stock().values().row(y);
            double[] f = fit.fishing().orElseThrow().values().row(y);
            truth.ssbIndex[y][0] = 7
                    * IntStream.range(0, 6)
                            .mapToDouble(a -> n[a]
                                    * Math.exp(-0.5 * (f[a] + 0.25))
                                    * 0.5
                                    * (a + 1)
                                    * (measure.equals("biomass")
                                            ? 1
                                            : f[a] / Arrays.stream(f).sum()))
                            .sum();
        }
        Outcome outcome = truth.run(
                folder,
                "data.surveys=[{file: spring.csv, timing: 0.2}, {file: autumn.csv, timing: 0.8}, {file: ssb.csv, timing: 0.5, measures: "
                        + measure + "}]");
        assertThat(parameter(outcome, "survey_catchability.ssb").estimate()).isCloseTo(7, withinPercentage(3));
        assertThat(parameter(outcome, "survey_noise.ssb").estimate()).isLessThan(0.011);
    }

    @Test
    void foldedAgesAreTheTablesFoldedByHand() throws IOException {
        Outcome folded = truth.run(folder, "model.ages=[2, 5]", "data.surveys.spring.ages=[2, 4]");
        assertThat(stock(folded, SMOOTHER).columns()).containsExactly("2", "3", "4", "5+");
        double[] caught = truth.catches[7];
        assertThat(folded.observations().catchAtAge().orElseThrow().row(7))
                .containsExactly(new double[] {caught[1], caught[2], caught[3], caught[4] + caught[5]}, within(1e-9));
        double[] n = stock(folded, SMOOTHER).row(7);
        double groupWeight = (2.5 * caught[4] + 3 * caught[5]) / (caught[4] + caught[5]);
        assertThat(total(folded, SMOOTHER, "biomass")[7])
                .isCloseTo(n[0] + 1.5 * n[1] + 2 * n[2] + groupWeight * n[3], withinPercentage(1e-9));
        assertNearTruth(folded);
        assertThat(truth.run(folder, "model.ages=[1, 5]", "model.plus_group=false")
                        .observations()
                        .catchAtAge()
                        .orElseThrow()
                        .get(7, 4))
                .isEqualTo(caught[4]);
    }

    @Test
    @Tag("slow")
    void thirtyAgesFit() throws IOException {
        SurveyedStock old = new SurveyedStock(3, 40, 30);
        Outcome outcome = old.run(folder);
        assertThat(outcome.isOk()).isTrue();
        assertThat(yearsCovered(outcome, old)).isGreaterThan(30);
    }

    @Test
    void theFilterKnowsNoLaterYear() throws IOException {
        String kalman =
                "observers=[{type: kalman, catch_noise: 0.2, recruitment_noise: 0.5, process_noise: 0.15, fishing_noise: 0.12, fishing_correlation: 0.8, survey_noise: 0.3}]";
        TimeSeries before = stock(truth.run(folder, kalman), "kalman");
        Stream.of(truth.catches, truth.spring).forEach(table -> Arrays.setAll(table[20], a -> 3 * table[20][a]));
        TimeSeries after = stock(truth.run(folder, kalman), "kalman");
        assertThat(cells(after.first(20))).isEqualTo(cells(before.first(20)));
        assertThat(after.get(20, 0)).isGreaterThan(1.5 * before.get(20, 0));
    }
}
