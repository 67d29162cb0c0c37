package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.CATALOG;
import static org.stockscope.app.Stocks.ROOT;
import static org.stockscope.app.Stocks.cells;
import static org.stockscope.app.Stocks.column;
import static org.stockscope.app.Stocks.coverageIn200;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.exampleFile;
import static org.stockscope.app.Stocks.holds;
import static org.stockscope.app.Stocks.parameter;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.model.Survival;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;

/** A model that is typed as formulas is a model like any other. */
class TypedEquationsTest {
    private static final String LOGISTIC = """
            model:
              type: equations
              parameters: {r: 0.5, k: 1000}
              %s
            effort: 2
            simulate: {initial_state: 700, until: 30}
            observers: [open-loop]
            """;

    private static final String IN_STEPS = LOGISTIC.formatted(
            "next: {b: b + r * b * (1 - b / k) - 0.1 * effort * b}\n  catch: 0.1 * effort * b\n  totals: {biomass: b}");
    private static final String FLOWING = IN_STEPS.replace("next: {b: b + ", "rates: {b: ");

    /** While a high gain peaks, a change in the last bit of a rate moves an adaptive solver's path by 2e-6. So that case takes fixed steps. */
    @ParameterizedTest
    @CsvSource({
        "beverton-holt, unknown-input, null",
        "continuous-stages, high-gain, runge-kutta",
        "zones, high-gain, null"
    })
    void thePapersModelsGiveTheResultsOfTheBuiltInOnes(String example, String observer, String solver)
            throws IOException {
        Outcome builtIn = example(example, "solver=" + solver);
        Outcome typed = example(
                example,
                "solver=" + solver,
                "model=" + Files.readString(ROOT.resolve("benchmarks/typed/" + example + ".yaml")));

        double[] expected = cells(stock(builtIn, observer));
        double[] found = cells(stock(typed, observer));
        assertThat(found).hasSameSizeAs(expected);
        assertThat(IntStream.range(0, found.length)
                        .mapToDouble(i -> Math.abs(found[i] - expected[i]) / (1 + Math.abs(expected[i])))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-9);
        assertThat(verdict(typed, observer).status())
                .isEqualTo(verdict(builtIn, observer).status());
    }

    /** Schaefer's MSY is rK/4, at the effort r/2q and the biomass K/2. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theMsyOfALogisticStockIsSchaefers(boolean continuous) {
        Verdict verdict = verdict(
                CATALOG.parse((continuous ? FLOWING : IN_STEPS) + "reference_points: true")
                        .run(),
                "open-loop");

        Map<String, Double> points = verdict.figuresUnder(Verdict.REFERENCE_POINTS);
        assertThat(points.get("msy")).isCloseTo(125, withinPercentage(0.01));
        assertThat(points.get("effort_msy")).isCloseTo(2.5, withinPercentage(0.1));
        assertThat(points.get("bmsy")).isCloseTo(500, withinPercentage(0.1));
    }

    /** From its equilibrium of 600, an unfished stock follows the logistic curve. */
    @Test
    void aContinuousModelIsForecastByEffortOrCatch() {
        Map<String, Estimates> options = CATALOG.parse(
                        FLOWING.replace("700", "600") + "forecast: {options: [{f: 0}, {effort: 2}, {catch: 50}]}")
                .run()
                .forecast("open-loop");

        double[] unfished = column(options.get("f=0"), "biomass");
        assertThat(unfished[2]).isCloseTo(1000 / (1 + (1000 / 600.0 - 1) * Math.exp(-1)), withinPercentage(0.001));
        assertThat(column(options.get("effort=2"), "catch"))
                .containsExactly(new double[] {120, 120, 120}, within(1e-3));
        assertThat(column(options.get("catch=50"), "catch")).containsExactly(new double[] {50, 50, 50}, within(1e-4));
    }

    @Test
    void msyDoesNotDependOnTheEffortSoFar() {
        assertThat(verdict(
                                CATALOG.parse(IN_STEPS.replace("effort: 2", "effort: 0.01") + "reference_points: true")
                                        .run(),
                                "open-loop")
                        .figure("reference_points.msy"))
                .isCloseTo(125, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "totals: {biomass: b} | totals: {SSB: b} | write ssb",
                "- 0.1 * effort * b} | - min(0.1, 1) * effort * b} | put the formula in quotes",
                "effort: 2 | covariates: {r: 1} | both a covariate and",
                "catch: 0.1 * effort * b | catches: {nets: 0.1 * effort * b} | write a fleet's name"
            })
    void anOrdinarySlipIsRefusedWithItsRemedy(String right, String wrong, String remedy) {
        assertThatThrownBy(() -> CATALOG.parse(IN_STEPS.replace(right, wrong))).hasMessageContaining(remedy);
    }

    @Test
    void aRuleInFIsRefusedBeforeAModelWithoutFRuns() {
        assertThatThrownBy(() -> CATALOG.parse(IN_STEPS + "management: {years: 2, rule: {type: constant-f, f: 0.2}}"))
                .hasMessageContainingAll("cannot advise by this rule", "Use effort or catch");
    }

    @Test
    void aSlipInAFormulaHasItsPlaceAndTheNearestName() {
        assertThatThrownBy(() -> CATALOG.parse(IN_STEPS.replace("catch: 0.1 * effort", "catch: 0.1 * efort")))
                .hasMessageContainingAll("experiment:5:16", "Did you mean 'effort'?");
    }

    @Test
    void theFormOfTheEquationsDecidesWhichObserversFit() {
        String linear = IN_STEPS.replace(
                "next: {b: b + r * b * (1 - b / k) - 0.1 * effort * b}",
                "next: {b: (0.7 - 0.1 * effort) * b}\n  recruits: r * b / (1 + b / k)");

        assertThat(CATALOG.parse(linear).problem().find(Survival.class)).isPresent();
        assertThat(CATALOG.parse(IN_STEPS).otherObservers().get("unknown-input"))
                .get()
                .asString()
                .contains("linear in the stock");
        assertThat(CATALOG.parse(IN_STEPS).otherObservers().get("high-gain"))
                .get()
                .asString()
                .contains("continuous time");
        assertThat(CATALOG.parse(FLOWING).otherObservers())
                .containsEntry("high-gain", Optional.empty())
                .containsEntry("smoother", Optional.empty())
                .doesNotContainKey("open-loop");
    }

    /** The survivors are half the stock, and what is left of each step is 100 recruits with their noise, shared 3 to 1. */
    @Test
    void recruitmentNoiseActsOnTheRecruitsAlone() {
        TimeSeries truth = CATALOG.parse("""
                model: {type: equations, steps_per_year: 4, next: {a: a / 2, b: b / 2}, recruits: 100, recruits_into: [0.75, 0.25], catch: effort * b}
                effort: 0.1
                simulate: {initial_state: [10000, 10000], until: 100, recruitment_noise: 0.3}
                """).run().truth().orElseThrow();

        assertThat(truth.times().step()).isEqualTo(0.25);
        double[] errors = new double[truth.times().size() - 1];
        for (int k = 0; k < errors.length; k++) {
            double joining = truth.get(k + 1, 0) - truth.get(k, 0) / 2;
            assertThat(truth.get(k + 1, 1) - truth.get(k, 1) / 2).isCloseTo(joining / 3, withinPercentage(1e-7));
            errors[k] = Math.log(joining / 75);
        }
        assertThat(Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.3, within(0.04));
    }

    /** It has a covariate, a catch over two classes, and parameters whose names Java or a record has taken. */
    @Tag("slow")
    @Test
    void aPluginThatStartsFromEquationsGivesTheirResults(@TempDir Path folder) throws IOException {
        Path typed = Files.writeString(folder.resolve("typed.yaml"), """
                covariates: {sst: sin(t)}
                model:
                  type: equations
                  parameters: {new: 2, classes: 0.6, type: 0.001}
                  let: {born: new * eggs, eggs: young + 2 * old}
                  next: {young: 0, old: (classes - effort) * (young + old)}
                  recruits: born * exp(sst) / (1 + type * born)
                  catch: effort * (young + old)
                effort: 0.2
                simulate: {initial_state: [500, 300], until: 20, catch_noise: 0.01, recruitment_noise: 0.2}
                observers: [unknown-input, first-class, {type: kalman, model: {parameters: {new: {estimate: 3}}}}]
                """);
        Path project = folder.resolve("project");
        Path classes = project.resolve("src/main/resources");
        String source = project.resolve("src/main/java/plugins/mine_model").toString();

        assertThat(Cli.run("new", "model", "mine", "--from", typed.toString(), "--dir", project.toString())
                        .exit())
                .isZero();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                classes.toString(),
                                source + "/MineModel.java",
                                source + "/Plugins.java"))
                .isZero();
        Cli.run("run", typed.toString(), "--no-report");
        Cli.run("run", project.resolve("experiment.yaml").toString(), "--no-report", "--plugins", classes.toString());

        Function<Path, double[]> estimates = results -> InputFile.read(results.resolve("estimates.csv"))
                .text()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
                .toArray();
        assertThat(estimates.apply(project.resolve("experiment-results")))
                .hasSize(3 * 21 * 2)
                .containsExactly(estimates.apply(folder.resolve("typed-results")), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"predator-prey", "delay-difference", "shrimp", "two-fleets", "ricker-temperature"})
    @Tag("slow")
    void aShortExampleIsEstimatedForecastAndManaged(String name) throws IOException {
        Outcome outcome = example(name);

        assertThat(Files.readAllLines(exampleFile(name))).hasSizeLessThanOrEqualTo(30);
        assertThat(outcome.isOk()).isTrue();
        assertThat(outcome.warnings()).isEmpty();
        assertThat(verdict(outcome, "smoother").figure("failed_assessments")).isZero();
        assertThat(outcome.forecast("smoother")).hasSizeGreaterThan(1);
    }

    @Test
    @Tag("slow")
    void theLimitsOfAnAttackRateHoldTheTruth() {
        assertThat(coverageIn200(
                        "predator-prey", outcome -> Stream.of(holds(parameter(outcome, "parameters.attack"), 0.04))))
                .isBetween(0.90, 0.98);
    }
}
