package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observations;
import org.stockscope.engine.Outcome;
import org.stockscope.io.internal.input.Table;
import org.stockscope.math.Expr;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

class SurplusProductionTest {
    private static final String SIMULATED = """
            model: {type: surplus-production, shape: %s, growth: 0.4, capacity: 1000, catchability: 0.01}
            effort: %s
            simulate: {initial_state: %s, until: 39, seed: %s, process_noise: %s, catch_noise: %s}
            observers: [{type: smoother, model: {growth: null, capacity: null, catchability: null}}]
            """;

    @TempDir
    Path folder;

    private Outcome run(String rows, String keys) throws IOException {
        Files.writeString(folder.resolve("a.csv"), rows);
        return Stocks.CATALOG
                .read(Files.writeString(
                        folder.resolve("a.yaml"), "model: surplus-production\nobservers: [smoother, kalman]\n" + keys))
                .run();
    }

    private static double msy(Outcome outcome, String observer) {
        return Stocks.verdict(outcome, observer).figure("reference_points.msy");
    }

    /** Polacheck, Hilborn and Punt (1993). */
    @ParameterizedTest
    @CsvSource({"south-atlantic-albacore, 19.65", "namibian-hake, 263.2"})
    void initGivesThePublishedMsyFromCpueOrEffort(String name, double published) throws IOException {
        Path source = Stocks.shared("catch-effort").resolve(name + ".csv");
        Path file = folder.resolve("stock.yaml");
        assertThat(Cli.run("init", source.toString(), "--out", file.toString()).exit())
                .isZero();
        Outcome outcome = Stocks.CATALOG.read(file).run();
        assertThat(msy(outcome, "smoother")).isCloseTo(published, withinPercentage(5));

        Table table = Stocks.table(source);
        Outcome byEffort = run(
                IntStream.range(0, table.rows())
                        .mapToObj(row ->
                                table.year(row) + "," + table.get(row, 0) + "," + table.get(row, 0) / table.get(row, 1))
                        .collect(Collectors.joining("\n", "year,catch,effort\n", "")),
                "effort: {file: a.csv, column: effort}\ndata: {catch: {file: a.csv, column: catch}}");

        assertThat(msy(byEffort, "smoother")).isCloseTo(published, withinPercentage(5));
        assertThat(msy(byEffort, "kalman")).isCloseTo(published, withinPercentage(10));
    }

    /** A year of either equation by small steps. */
    @ParameterizedTest
    @CsvSource({"schaefer, 40", "schaefer, 200", "fox, 70", "0.5, 30", "3.5, 16", "1.00005, 70"})
    void aYearIsTheEquationsSolution(String shape, double effort) {
        Outcome outcome = Stocks.CATALOG
                .parse(SIMULATED.formatted(shape, effort, 700, 1, 0, 0).replaceFirst("observers.*", ""))
                .run();
        double biomass = 700;
        double caught = 0;
        double excess = shape.equals("fox") ? 0 : shape.equals("schaefer") ? 1 : Double.parseDouble(shape) - 1;
        for (int step = 0; step < 1_000_000; step++) {
            caught += 1e-6 * 0.01 * effort * biomass;
            biomass += 1e-6
                    * biomass
                    * (0.4 * (excess == 0 ? Math.log(1000 / biomass) : (1 - Math.pow(biomass / 1000, excess)) / excess)
                            - 0.01 * effort);
        }
        assertThat(outcome.truth().orElseThrow().get(1, 0)).isCloseTo(biomass, withinPercentage(2e-3));
        assertThat(outcome.observations().at(0).totalCatch()).isCloseTo(caught, withinPercentage(2e-3));
    }

    /** The steady yield is F K (1 − (n − 1) F / r)^(1 / (n − 1)), whose slope at 0 is K. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.8, 3, 7})
    void thePointsOfAnyShapeAreThoseOfItsSteadyYield(double n) {
        Map<String, Expr> points = Stocks.CATALOG
                .parse("model: {type: surplus-production, growth: 0.4, capacity: 1000, shape: " + n + "}")
                .problem()
                .dynamics()
                .referencePoints();
        ToDoubleFunction<String> point = name -> points.get(name).constant().orElseThrow();
        DoubleUnaryOperator yield = f -> f * 1000 * Math.pow(1 - (n - 1) * f / 0.4, 1 / (n - 1));
        ToDoubleFunction<String> slope = name -> (yield.applyAsDouble(point.applyAsDouble(name) + 1e-7)
                        - yield.applyAsDouble(point.applyAsDouble(name) - 1e-7))
                / 2e-7;

        assertThat(slope.applyAsDouble("fmsy")).isCloseTo(0, within(1e-4));
        assertThat(slope.applyAsDouble("f01")).isCloseTo(100, within(1e-4));
        assertThat(point.applyAsDouble("msy"))
                .isCloseTo(yield.applyAsDouble(point.applyAsDouble("fmsy")), within(1e-9));
        assertThat(point.applyAsDouble("b01") * point.applyAsDouble("f01"))
                .isCloseTo(yield.applyAsDouble(point.applyAsDouble("f01")), within(1e-9));
    }

    /** The stock grows by r exp(0.3 sst), its index is taken at 0.9 of the year by a fleet that gains 3% a year, and every third value is four times as noisy. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"substeps: 1", "conventions: spict, shape: schaefer, points: deterministic"})
    void aDatedIndexWithCreepAndErrorsAndACovariateGiveTheTruthBack(String keys) throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("year,catch,cpue,cv\n");
        double biomass = 800;
        for (int year = 0; year < 40; year++) {
            double f = 0.25 + 0.2 * Math.sin(year / 3.0);
            double caught = 0;
            double seen = 0;
            for (int step = 0; step < 1000; step++) {
                seen = step == 900 ? biomass : seen;
                caught += f * biomass / 1000;
                biomass *= 1 + (0.5 * Math.exp(0.3 * Math.sin(year)) * (1 - biomass / 1000) - f) / 1000;
            }
            double cv = year % 3 == 0 ? 0.08 : 0.02;
            rows.append(year + "," + caught + "," + seen * Math.pow(1.03, year) * Math.exp(cv * random.nextGaussian())
                    + "," + cv + "\n");
        }
        Files.writeString(folder.resolve("a.csv"), rows);
        Outcome outcome = Stocks.CATALOG
                .read(Files.writeString(folder.resolve("a.yaml"), """
                covariates: {sst: sin(t)}
                model: {type: surplus-production, productivity: exp(b * sst), parameters: {b: {estimate: 0}}, %s}
                data:
                  catch: {file: a.csv, column: catch}
                  cpue: {file: a.csv, column: cpue, timing: 0.9, creep: 0.03}
                  relative_sd: {cpue: {file: a.csv, column: cv}}
                observers: [smoother]
                """.formatted(keys)))
                .run();

        assertThat(outcome.isOk()).isTrue();
        assertThat(Stocks.parameter(outcome, "parameters.b").estimate()).isCloseTo(0.3, within(0.08));
        assertThat(Stocks.parameter(outcome, "growth").estimate()).isCloseTo(0.5, withinPercentage(12));
        assertThat(Stocks.parameter(outcome, "capacity").estimate()).isCloseTo(1000, withinPercentage(12));
        assertThat(Stocks.parameter(outcome, "survey_noise.cpue").estimate()).isCloseTo(0.04, within(0.02));
        // Under Schaefer's shape the F that keeps a stock steady is Fmsy (2 − B/Bmsy).
        assertThat(Stocks.total(outcome, "smoother", "f_fsy")[20])
                .isCloseTo(
                        Stocks.total(outcome, "smoother", "f_fmsy")[20]
                                / (2 - Stocks.total(outcome, "smoother", "b_bmsy")[20]),
                        within(1e-9));
    }

    /** Schaefer's MSY is r K / 4, and Fox's r K / e. The stock starts fished down. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"schaefer, 100", "fox, 147.15"})
    void theLimitsOfMsyHoldTheTruth(String shape, double truth) {
        List<Outcome> fits = IntStream.rangeClosed(1, 200)
                .mapToObj(seed -> Stocks.CATALOG
                        .parse(SIMULATED.formatted(shape, "22 + 16 * sin(t / 4 + 2)", 350, seed, 0.05, 0.1))
                        .run())
                .toList();
        assertThat(fits.stream().filter(Outcome::isOk)).hasSizeGreaterThan(190);
        assertThat(fits.stream()
                        .map(fit -> Stocks.parameter(fit, "msy"))
                        .filter(msy -> msy.lower() < truth && truth < msy.upper()))
                .hasSizeBetween(176, 196);
        assertThat(Stocks.median(fits.stream()
                        .mapToDouble(fit -> Stocks.parameter(fit, "msy").estimate())))
                .isCloseTo(truth, withinPercentage(8));
    }

    /** At F0.1 the steady yield rises a tenth as fast as at F = 0, where its slope is K. */
    @ParameterizedTest
    @ValueSource(strings = {"schaefer", "fox"})
    void f01IsATenthOfTheFirstSlope(String shape) {
        Map<String, Double> points = Stocks.verdict(
                        Stocks.CATALOG
                                .parse(SIMULATED
                                        .formatted(shape, 10, 700, 1, 0, 0)
                                        .replaceFirst("observers.*", "observers: [open-loop]"))
                                .run(),
                        "open-loop")
                .figuresUnder(Verdict.REFERENCE_POINTS);
        DoubleUnaryOperator steady = f -> 1000 * (shape.equals("fox") ? Math.exp(-f / 0.4) : 1 - f / 0.4);
        double f = points.get("f01");
        assertThat(((f + 1e-6) * steady.applyAsDouble(f + 1e-6) - (f - 1e-6) * steady.applyAsDouble(f - 1e-6)) / 2e-6)
                .isCloseTo(100, within(1e-5));
        assertThat(points.get("b01")).isCloseTo(steady.applyAsDouble(f), within(1e-6));
        assertThat(points.get("effort_msy")).isCloseTo(points.get("fmsy") / 0.01, within(1e-9));
    }

    @Test
    void aClosedFisheryHasNoFishing() {
        Outcome outcome = Stocks.CATALOG
                .parse(SIMULATED.formatted(
                        "schaefer", "(22 + 16 * sin(t / 4)) * step(abs(t - 20) - 2.5)", 900, 1, 0.02, 0.03))
                .run();
        assertThat(Arrays.copyOfRange(Stocks.total(outcome, "smoother", "catch"), 18, 23))
                .containsOnly(0);
        assertThat(msy(outcome, "smoother")).isCloseTo(100, withinPercentage(8));
    }

    @Test
    void aLaterCpueIsJoinedByYear() throws IOException {
        Observations data = Stocks.CATALOG
                .parse(SIMULATED.formatted("schaefer", "22 + 16 * sin(t / 4)", 900, 1, 0.02, 0.03))
                .run()
                .observations();
        Files.writeString(
                folder.resolve("late.csv"),
                data.steps()
                        .skip(8)
                        .map(step -> (1980 + step.time()) + "," + step.totalCatch() / step.effort())
                        .collect(Collectors.joining("\n", "year,cpue\n", "")));
        Outcome outcome = run(
                data.steps()
                        .map(step -> (1980 + step.time()) + "," + step.totalCatch())
                        .collect(Collectors.joining("\n", "year,catch\n", "")),
                "data: {catch: a.csv, cpue: late.csv}");
        assertThat(outcome.observations().surveys().get(0).index().get(8, 0))
                .isEqualTo(data.at(8).totalCatch() / data.at(8).effort());
        assertThat(msy(outcome, "smoother")).isCloseTo(100, withinPercentage(8));
    }

    @Test
    void aSeriesThatOnlyFallsGivesWideLimitsAndAWarning() throws IOException {
        Outcome outcome = run(
                IntStream.range(0, 20)
                        .mapToObj(k -> (2000 + k) + "," + (100 + 3 * k + 7 * Math.sin(2 * k)) + ","
                                + 5 * Math.exp(-0.04 * k + 0.05 * Math.sin(3 * k)))
                        .collect(Collectors.joining("\n", "year,catch,cpue\n", "")),
                "data: {catch: {file: a.csv, column: catch}, cpue: {file: a.csv, column: cpue}}");
        assertThat(Stocks.verdict(outcome, "smoother").warnings()).anyMatch(warning -> warning.contains("only falls"));
        assertThat(Stocks.parameter(outcome, "growth").upper()
                        / Stocks.parameter(outcome, "growth").lower())
                .isGreaterThan(5);
    }

    @Test
    void aPriorPullsAndACatchAloneIsUnidentifiable() throws IOException {
        assertThat(Stocks.parameter(Stocks.example("thiof", "model.growth={estimate: 0.9, prior_sd: 0.01}"), "growth")
                        .estimate())
                .isCloseTo(0.9, withinPercentage(3));
        assertThat(Stocks.verdict(Stocks.example("thiof", "effort=null"), "smoother")
                        .status())
                .isEqualTo(Status.UNIDENTIFIABLE);
    }
}
