package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.Progress;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

class AdviceTest {
    /** Knife-edge selection and maturity in one plus group, whose per-recruit sums have closed forms. */
    private static final String ONE_GROUP = """
            model: {type: age-structured, natural_mortality: 0.2, fishing_mortality: 0.3, stock_weight: [1, 1], maturity: 1,
                    recruitment: {type: beverton-holt, alpha: 2, beta: 0.001}}
            simulate: {initial_state: [1000, 1500], until: 30}
            observers: [unknown-input]
            """;

    @TempDir
    Path folder;

    private static Outcome oneGroup(String more) {
        return Stocks.CATALOG.parse(ONE_GROUP + more).run();
    }

    private static double at(Estimates totals, int k, String quantity) {
        return totals.values().get(k, totals.values().columns().indexOf(quantity));
    }

    private static double point(Outcome outcome, String name) {
        return Stocks.verdict(outcome, outcome.observers().get(0)).figure("reference_points." + name);
    }

    /** The yield per recruit is F / (F + M), and the spawners are 1 / (1 − exp(−F − M)). */
    @Test
    void perRecruitPointsMatchClosedForms() {
        Outcome outcome = oneGroup("reference_points: {spr: [0.4, 30]}");
        assertThat(point(outcome, "f01")).isCloseTo(0.2 * (Math.sqrt(10) - 1), within(1e-6));
        assertThat(point(outcome, "f40")).isCloseTo(-Math.log(1 - (1 - Math.exp(-0.2)) / 0.4) - 0.2, within(1e-9));
        assertThat(point(outcome, "f30")).isCloseTo(-Math.log(1 - (1 - Math.exp(-0.2)) / 0.3) - 0.2, within(1e-9));
        assertThat(point(outcome, "fmax")).isNaN();
        outcome.writeTo(folder);
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"reference_points\": {", "\"fmax\": null", "There is no fmax");
    }

    /** With spawners per recruit S, Beverton and Holt's law leaves (α S − 1) / (β S) recruits. */
    @Test
    void fmsyIsTheTopOfTheSteadyYield() {
        DoubleUnaryOperator spawners = f -> 1 / (1 - Math.exp(-f - 0.2));
        DoubleUnaryOperator recruits = f -> (2 * spawners.applyAsDouble(f) - 1) / (0.001 * spawners.applyAsDouble(f));
        DoubleUnaryOperator yield = f -> recruits.applyAsDouble(f) * f / (f + 0.2);
        double best = IntStream.range(0, 300_000)
                .mapToDouble(i -> i * 1e-5)
                .reduce((a, b) -> yield.applyAsDouble(b) > yield.applyAsDouble(a) ? b : a)
                .orElseThrow();
        Outcome outcome = oneGroup("reference_points: true");
        assertThat(point(outcome, "fmsy")).isCloseTo(best, within(2e-5));
        assertThat(point(outcome, "msy")).isCloseTo(yield.applyAsDouble(best), withinPercentage(1e-6));
        assertThat(point(outcome, "bmsy"))
                .isCloseTo(recruits.applyAsDouble(best) * spawners.applyAsDouble(best), withinPercentage(0.01));
    }

    /** Of two ages the older is nine times as heavy, so the yield is c(F) (1 + 9 exp(−F − M)) for the catch share c. */
    @Test
    void fmaxIsTheTopOfTheYieldPerRecruit() {
        DoubleUnaryOperator yield = f -> f / (f + 0.2) * (1 - Math.exp(-f - 0.2)) * (1 + 9 * Math.exp(-f - 0.2));
        double best = IntStream.range(0, 300_000)
                .mapToDouble(i -> i * 1e-5)
                .reduce((a, b) -> yield.applyAsDouble(b) > yield.applyAsDouble(a) ? b : a)
                .orElseThrow();
        assertThat(point(
                        Stocks.CATALOG
                                .parse(ONE_GROUP.replace("[1, 1]", "[1, 9], plus_group: false")
                                        + "reference_points: true")
                                .run(),
                        "fmax"))
                .isCloseTo(best, within(2e-5));
    }

    @Test
    void afterAPapersObserverTheForecastIsTheModelsOwnFuture() {
        TimeSeries later =
                Stocks.example("beverton-holt", "simulate.until=13").truth().orElseThrow();
        Estimates forecast = Stocks.example("beverton-holt", "simulate.until=10", "forecast={options: [{effort: 8}]}")
                .forecast("unknown-input")
                .get("effort=8");
        assertThat(forecast.hasLimits()).isFalse();
        IntStream.range(0, 3)
                .forEach(k -> assertThat(at(forecast, k, "numbers"))
                        .isCloseTo(Arrays.stream(later.row(11 + k)).sum(), withinPercentage(1e-5)));
    }

    @Tag("slow")
    @Test
    void everyKindOfOptionMeetsItsTarget() throws IOException {
        Outcome outcome = new SurveyedStock(2, 30, 6).run(folder, "reference_points={blim: 60000, btrigger: 9e5}", """
                forecast={years: 3, options: [{f: 0}, {catch: 0}, {catch: [20000, 25000]}, {f: f40}, {f_multiplier: 0.5}, {ssb: 150000}, {name: greedy, catch: 1e9},
                {f: fmsy}, {rule: {type: hockey-stick, f: 0.3, trigger: btrigger}}]}""");
        Map<String, Estimates> options = outcome.forecast("smoother");
        Estimates closed = options.get("f=0");
        assertThat(Stocks.cells(options.get("catch=0").values())).containsExactly(Stocks.cells(closed.values()));
        assertThat(at(closed, 1, "numbers") - at(closed, 1, "recruitment"))
                .isCloseTo(at(closed, 0, "numbers") * Math.exp(-0.25), withinPercentage(1e-9));
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(k -> at(options.get("catch=[20000, 25000]"), k, "catch"))
                        .toArray())
                .containsExactly(new double[] {20000, 25000, 25000}, within(1e-6));
        assertThat(at(options.get("f=f40"), 0, "fbar")).isCloseTo(point(outcome, "f40"), within(1e-12));
        assertThat(at(options.get("f_multiplier=0.5"), 2, "fbar"))
                .isCloseTo(Stocks.total(outcome, "smoother", "fbar")[29] / 2, within(1e-12));
        assertThat(at(options.get("ssb=150000"), 2, "ssb")).isCloseTo(150000, within(1e-3));
        Estimates ruled = options.get("rule=hockey-stick");
        assertThat(at(ruled, 1, "fbar")).isCloseTo(0.3 * at(ruled, 1, "ssb") / 9e5, within(1e-12));
        assertThat(at(options.get("greedy"), 2, "p_below_blim")).isGreaterThan(0.9);
        assertThat(at(closed, 2, "p_below_blim")).isLessThan(0.01);
        assertThat(String.join(" ", Stocks.verdict(outcome, "smoother").warnings()))
                .contains("greedy is out of reach", "f=fmsy is left out");
        outcome.writeTo(folder.resolve("out"));
        assertThat(Files.readAllLines(folder.resolve("out/forecast.csv")))
                .startsWith("option,observer,time,quantity,estimate,lower,upper,status")
                .allMatch(row -> row.startsWith("greedy") == row.endsWith("out-of-reach"));
    }

    @Test
    void anSsbTargetAllowsForFishingBeforeSpawning() throws IOException {
        Estimates totals = new SurveyedStock(2, 30, 6)
                .run(folder, "model.f_before_spawning=0.5", "forecast={options: [{name: a, ssb: 150000}]}")
                .forecast("smoother")
                .get("a");
        assertThat(new double[] {at(totals, 1, "ssb"), at(totals, 2, "ssb")})
                .containsExactly(new double[] {150000, 150000}, within(0.1));
    }

    /** The data fix F × B far better than either, so the same fishing gives nearly the same catch. */
    @Test
    void theSameFishingCarriesTheErrorOfF() {
        Estimates totals = Stocks.example("thiof").forecast("smoother").get("as now");
        ToDoubleFunction<String> span =
                name -> totals.upper(0, totals.values().columns().indexOf(name))
                        / totals.lower(0, totals.values().columns().indexOf(name));
        assertThat(span.applyAsDouble("fbar")).isGreaterThan(2);
        assertThat(span.applyAsDouble("catch")).isLessThan(1.4);
    }

    @Test
    void anInterimYearIsShared() throws IOException {
        Map<String, Estimates> options = new SurveyedStock(2, 30, 6)
                .run(folder, "forecast={interim: {catch: 30000}, options: [{f: 0}, {f: [0.5, 0.1]}]}")
                .forecast("smoother");
        assertThat(options.values()).allMatch(option -> Math.abs(at(option, 0, "catch") - 30000) < 1e-6);
        assertThat(at(options.get("f=[0.5, 0.1]"), 2, "fbar")).isCloseTo(0.1, within(1e-12));
    }

    /** The same seed gives the same history, so a longer simulation shows what then happened. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{recruitment: null}",
                "{recruitment: {alpha: {estimate: 2, prior_sd: 1}, beta: {estimate: 2e-5}}}"
            })
    void limitsHoldTheFutureAboutNineteenTimesInTwenty(String model) {
        int held = 0;
        int all = 0;
        for (int seed = 1; seed <= 300; seed++) {
            String[] shared = {
                "simulate.seed=" + seed,
                "model.fishing_mortality=null",
                "model.catchability=[0.2, 0.7, 1, 1.3, 1.3, 1.3]",
                "effort=0.5 + 0.2 * sin(t / 5)",
                "observers=[]"
            };
            TimeSeries later = Stocks.example("two-surveys", shared).truth().orElseThrow();
            String future = Stocks.list(IntStream.rangeClosed(2022, 2024)
                    .mapToDouble(t -> 0.5 + 0.2 * Math.sin(t / 5.0))
                    .toArray());
            Estimates forecast = Stocks.example(
                            "two-surveys",
                            Stream.concat(
                                            Stream.of(shared),
                                            Stream.of(
                                                    "simulate.until=2021",
                                                    "observers=[{type: smoother, model: " + model + "}]",
                                                    "forecast={options: [{name: known, f: " + future + "}]}"))
                                    .toArray(String[]::new))
                    .forecast("smoother")
                    .get("known");
            int column = forecast.values().columns().indexOf("ssb");
            for (int k = 0; k < 3; k++, all++) {
                double[] stock = Stocks.inYear(later, 2022 + k);
                double ssb = 0.18 * stock[1] + 1.26 * stock[2] + 3.42 * stock[3] + 5.6 * stock[4] + 8 * stock[5];
                held += forecast.lower(k, column) <= ssb && ssb <= forecast.upper(k, column) ? 1 : 0;
            }
        }

        assertThat((double) held / all).isBetween(0.88, 0.98);
    }

    @Test
    void mohnsRhoIsThatOfTablesCutByHand() throws IOException {
        IntFunction<SurveyedStock> cut = peel -> {
            SurveyedStock stock = new SurveyedStock(4, 30, 6);
            Stream.of(stock.catches, stock.autumn)
                    .forEach(table -> Arrays.stream(table, 29 - peel, 30).forEach(row -> Arrays.fill(row, Double.NaN)));
            Arrays.stream(stock.spring, 30 - peel, 30).forEach(row -> Arrays.fill(row, Double.NaN));
            return stock;
        };
        String keys = "observers=[{type: smoother, survey_noise: {autumn: 0.25}, f_plateau: 4}]";
        Outcome whole = cut.apply(0).run(folder, keys, "retrospective=3", "leave_one_out=true");
        double sum = 0;
        for (int peel = 1; peel <= 3; peel++) {
            double[] ssb = Stocks.total(cut.apply(peel).run(folder, keys), "smoother", "ssb");
            assertThat(ssb).hasSize(30 - peel);
            sum += ssb[29 - peel] / Stocks.total(whole, "smoother", "ssb")[29 - peel] - 1;
        }
        assertThat(Stocks.verdict(whole, "smoother").figure("mohns_rho.ssb")).isCloseTo(sum / 3, within(1e-9));
        whole.writeTo(folder.resolve("out"));
        double alone = Stocks.total(
                cut.apply(0).run(folder, "observers=[{type: smoother, f_plateau: 4}]", "data.surveys.autumn.use=false"),
                "smoother",
                "ssb")[0];
        assertThat(folder.resolve("out/leave_one_out.csv")).content().contains("autumn,smoother,1990,ssb," + alone);
    }

    @Test
    void aPeelThatFailsIsReportedAndLeftOut() throws IOException {
        Verdict verdict = Stocks.verdict(new SurveyedStock(4, 12, 6).run(folder, "retrospective=12"), "smoother");
        assertThat(verdict.status()).isEqualTo(Status.OK);
        assertThat(verdict.warnings())
                .anyMatch(warning -> warning.startsWith("Peel 11 is"))
                .anyMatch(warning -> warning.startsWith("Peel 12 is"));
        assertThat(verdict.figure("mohns_rho.ssb")).isFinite();
    }

    /** SAM's are in sam_parameters.json. */
    @Test
    void theCodsRhoIsSams() {
        Verdict verdict = Stocks.verdict(
                Stocks.CATALOG
                        .read(Stocks.shared("north-sea-cod").resolve("stock.yaml"), "retrospective=5")
                        .run(2, Progress.NONE),
                "smoother");
        assertThat(Stream.of("ssb", "fbar", "recruitment")
                        .mapToDouble(name -> verdict.figure("mohns_rho." + name))
                        .toArray())
                .containsExactly(new double[] {0.05522, 0.11229, -0.0071}, within(0.001));
    }

    @Test
    void anEstimateThatIsNotOkGetsNoAdvice() {
        Outcome outcome =
                Stocks.example("three-stages", "model.catchability.1=0.0001", "forecast=true", "reference_points=true");
        assertThat(outcome.forecast("unknown-input")).isEmpty();
        assertThat(Stocks.verdict(outcome, "unknown-input").figuresUnder(Verdict.REFERENCE_POINTS))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "forecast: {options: [{f: 1, catch: 2}]}|exactly one of",
                "forecast: {options: [{f: fmys}]}|Did you mean 'fmsy'?",
                "forecast: {years: 1, options: [{f: [1, 2]}]}|more values than years",
                "forecast: {recruitment_years: [1900, 1910]}|choose years of the data",
                "forecast: {options: [{rule: {type: hockey}}]}|hockey-stick",
                "forecast: {options: [{ssb: blim}, {ssb: b01}]}|no option can be forecast, since blim has no value",
                "forecast: {interim: {ssb: btrigger}}|no option can be forecast, since in the interim, btrigger has no value",
                "forecast: {options: [{f: bmsy}]}|bmsy is not a value of f",
                "reference_points: 3|true or false"
            })
    void aBadRequestIsRefused(String keys, String message) {
        assertThatThrownBy(() -> oneGroup(keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    /** The logistic law turns negative above 80,000 newborns, which the unfished stock passes. The other law ends at t = 32. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x * (1 - x / 80000) / 4|unreliable|ok", "sqrt(32 - t)|diverged|diverged"})
    void aFutureThatIsNoStockIsLabelledEverywhere(String law, String unfished, String fished) throws IOException {
        String[] run = {
            "run",
            Stocks.exampleFile("beverton-holt").toString(),
            "--out",
            folder.toString(),
            "--set",
            "model.recruitment={type: formula, expression: " + law + "}",
            "--set",
            "forecast={years: 10}",
            "--set",
            "observers=[unknown-input]",
            "--quiet"
        };
        assertThat(Cli.run(run).err()).containsPattern("Warning: unknown-input: The option f=0 (is|has) " + unfished);
        assertThat(Cli.run(Arrays.copyOf(run, run.length - 1)).out()).contains("f=0 (" + unfished + ")");
        assertThat(folder.resolve("report.html")).content().contains("f=0 (" + unfished + ")");
        assertThat(Files.readAllLines(folder.resolve("forecast.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.endsWith("," + (row.startsWith("f=0,") ? unfished : fished)));
    }

    /** 2008, section 4: the model goes on from an estimate under the known efforts. */
    @Test
    void aListOfEffortsPredictsTheTruth() {
        Estimates predicted = Stocks.example(
                        "three-stages",
                        "simulate.until=30",
                        "forecast={options: [{name: known, effort: [3 + sin(31), 3 + sin(32), 3 + sin(33)]}]}")
                .forecast("unknown-input")
                .get("known");
        double truth = Arrays.stream(
                        Stocks.example("three-stages").truth().orElseThrow().row(33))
                .sum();
        assertThat(at(predicted, 2, "numbers")).isCloseTo(truth, withinPercentage(1e-3));
    }

    /** Under Beverton and Holt's law the steady stock is in proportion to 1 / beta, and Fmsy does not depend on it. */
    @ParameterizedTest
    @CsvSource({"3, 1e-5, true", "0.9, 1e-13, false"})
    void msyNeedsDataThatShowWhereRecruitmentLevelsOff(double alpha, double beta, boolean shown) {
        Outcome outcome = Stocks.example(
                "two-surveys",
                "reference_points=true",
                "forecast=true",
                "simulate.recruitment_noise=0.2",
                "model.recruitment={type: beverton-holt, alpha: " + alpha + ", beta: " + beta + "}",
                "observers=[{type: smoother, model: {recruitment: {beta: {estimate: 1e-8}}}}]");
        assertThat(point(outcome, "fmsy")).isPositive();
        assertThat(List.of(point(outcome, "msy"), point(outcome, "bmsy"))).allMatch(point -> point.isNaN() != shown);
        // Recruits have a noise of 0.2 around the law. A draw of an open beta would put their lower limit near 0.
        Estimates closed = outcome.forecast("smoother").get("f=0");
        assertThat(closed.lower(2, closed.values().columns().indexOf("recruitment")))
                .isGreaterThan(at(closed, 2, "recruitment") / 3);
        assertThat(Stocks.verdict(outcome, "smoother").warnings().stream()
                        .anyMatch(warning -> warning.contains("holds recruitment.beta")))
                .isNotEqualTo(shown);
    }

    @Test
    void fishingIsCappedInEveryKindOfOptionAndEveryFuture() {
        Outcome capped =
                Stocks.example("two-surveys", "observers=[smoother]", "forecast={years: 1, options: [{f: 9}]}");
        assertThat(at(capped.forecast("smoother").get("f=9"), 0, "fbar")).isCloseTo(5, within(1e-12));
        assertThat(Stocks.verdict(capped, "smoother").warnings())
                .anyMatch(warning -> warning.contains("f=9 is out of reach"));
        // Nearly half of the futures are smaller than the central one, and cannot give what it just can.
        double most = 0.99 * at(capped.forecast("smoother").get("f=9"), 0, "catch");
        assertThat(Stocks.verdict(
                                Stocks.example(
                                        "two-surveys",
                                        "observers=[smoother]",
                                        "forecast={years: 1, options: [{catch: " + most + "}]}"),
                                "smoother")
                        .warnings())
                .anyMatch(warning ->
                        warning.matches(".*may be out of reach: in 2025, [345]\\d(\\.\\d)?% of the futures.*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.3|{recruitment: {type: formula, expression: 100 * (29 - t)}}|a class is negative",
                "fmsy|{}|fmsy has no value: the yield still rises"
            })
    void aClosedLoopSaysWhyItGetsNoAdvice(String fishing, String model, String reason) {
        Verdict verdict = Stocks.verdict(
                Stocks.example(
                        "beverton-holt",
                        "observers=[{type: unknown-input, model: " + model + "}]",
                        "management={years: 3, rule: {type: constant-f, f: " + fishing + "}}"),
                "unknown-input");
        assertThat(verdict.figure("failed_assessments")).isEqualTo(3);
        assertThat(verdict.warnings().get(0)).contains(reason);
    }
}
