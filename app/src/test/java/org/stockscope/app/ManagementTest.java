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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.data.Observations;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Extra;
import org.stockscope.engine.Progress;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Type;

class ManagementTest {
    /** All ages are fished alike, so a recruit yields F / Z and spawns 1 / (1 − exp(−Z)). */
    private static final String AGES = """
            model: {type: age-structured, natural_mortality: 0.2, %s, stock_weight: [1, 1], maturity: 1, recruitment: {type: beverton-holt, alpha: 2, beta: 0.001}}
            simulate: {initial_state: [1000, 1500], until: 10}
            observers: [{type: %s, initial_state: [1000, 1500]}]
            management: {years: 80, rule: {type: constant-f, f: 0.4}}
            """;

    private static final String BIOMASS = """
            model: {type: surplus-production, growth: 0.4, capacity: 1000, catchability: 0.01}
            effort: 10
            simulate: {initial_state: 700, until: 10}
            observers: [{type: open-loop, initial_state: 700}]
            management: {years: 100, rule: {type: constant-f, f: 0.15}}
            """;

    @TempDir
    Path folder;

    private List<Map<String, String>> run(String experiment, String table, String... settings) throws IOException {
        Stocks.CATALOG
                .read(Files.writeString(folder.resolve("loop.yaml"), experiment), settings)
                .runStudy(folder.resolve("out"), Sweep.of(Set.of(Extra.REPORT), Set.of()), 2, Progress.NONE);
        List<String[]> rows = Files.readAllLines(folder.resolve("out").resolve(table + ".csv")).stream()
                .map(row -> row.split(",", -1))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> rows.get(0)[i], i -> row[i])))
                .toList();
    }

    private static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "catchability: 0.1|unknown-input|effort=3",
                "fishing_mortality: 0.3|unknown-input|name=a",
                "harvest_fraction: 0.2|open-loop|name=a",
                "fishing_mortality: 0.3|first-class|name=a"
            })
    void withAnExactEstimateConstantFReachesTheSteadyYield(String fishing, String observer, String setting)
            throws IOException {
        List<Map<String, String>> years = run(AGES.formatted(fishing, observer), "paths", setting);
        double spawners = 1 / (1 - Math.exp(-0.6));
        assertThat(column(years, "fbar")).containsOnly(new double[] {0.4}, within(1e-8));
        assertThat(column(years, "catch")[79])
                .isCloseTo((2 * spawners - 1) / (0.001 * spawners) * 0.4 / 0.6, withinPercentage(1e-6));
        assertThat(folder.resolve("out/truth.csv")).content().contains("\n90,1,");
    }

    /** Schaefer's steady yield is F K (1 − F / r). */
    @Test
    void soDoesOneBiomass() throws IOException {
        assertThat(column(run(BIOMASS, "paths"), "catch")[99])
                .isCloseTo(0.15 * 1000 * (1 - 0.15 / 0.4), withinPercentage(1e-6));
    }

    @Test
    void theRuleSeesOnlyTheEstimate() throws IOException {
        double honest = column(run(BIOMASS, "paths", "management.years=1"), "advice")[0];
        assertThat(column(
                        run(
                                BIOMASS,
                                "paths",
                                "management.years=1",
                                "observers.open-loop={type: open-loop, initial_state: 1400, model: {capacity: 2000}}"),
                        "advice")[0])
                .isCloseTo(2 * honest, withinPercentage(1e-9));
    }

    @Test
    void aCatchThatTheStockCannotGiveIsCapped() throws IOException {
        String[] greedy = {
            "management={years: 5, rule: {type: constant-catch, catch: 5000}}", "reference_points.blim=100"
        };
        assertThat(column(run(BIOMASS, "paths", greedy), "fbar")).containsOnly(new double[] {5}, within(1e-9));
        assertThat(run(BIOMASS, "study", greedy).get(0))
                .containsEntry("years_capped", "5")
                .containsEntry("years_below_blim", "4");
    }

    @Type(name = "tired", summary = "Gives the model's own stock, but not in the year 13")
    record Tired() implements Observer {
        @Override
        public Result estimate(Problem problem, Observations data) {
            Result result = Stocks.CATALOG.parse(BIOMASS).observer("open-loop").estimate(problem, data);
            return data.times().last() == 13
                    ? result.withVerdict(Verdict.OK.withStatus(Status.NOT_CONVERGED, "It is tired."))
                    : result;
        }
    }

    @Test
    void aFailedAssessmentKeepsLastYearsAdviceAndIsCounted() throws IOException {
        Stocks.with(Tired.class)
                .parse(BIOMASS.replace("open-loop", "tired").replace("years: 100", "years: 6"))
                .runStudy(folder, Set.of(Extra.REPORT), 1, Progress.NONE);
        List<String> advice = Files.readAllLines(folder.resolve("paths.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[5])
                .toList();
        assertThat(advice.get(3)).isEqualTo(advice.get(2));
        assertThat(Set.copyOf(advice)).hasSize(5);
        assertThat(Files.readAllLines(folder.resolve("study.csv")).get(1))
                .startsWith("1,tired,ok,")
                .endsWith(",1,0,1");
    }

    static List<String> fittedExamples() {
        return Sweep.first(1, List.of("lowestoft", "thiof", "trachurus", "two-surveys"));
    }

    @ParameterizedTest
    @MethodSource("fittedExamples")
    void aStockFromAFitIsManagedNearItsTarget(String example) throws IOException {
        String experiment = "simulate: {from: '" + Stocks.exampleFile(example)
                + "'}\nobservers: [smoother]\nmanagement: {years: 6, rule: {type: constant-f, f: 0.2}}\nreplicates: 3";
        String[] fit = example.equals("trachurus")
                ? new String[] {"simulate.from=" + firstIsSmoother(example)}
                : new String[0];
        List<Map<String, String>> years = run(experiment, "paths", fit);
        assertThat(Stocks.median(Arrays.stream(column(years, "fbar")))).isCloseTo(0.2, withinPercentage(35));
        assertThat(Arrays.stream(column(years, "catch")).distinct()).hasSizeGreaterThan(15);
        Path again = folder.resolve("again");
        assertThat(Cli.run(
                                "run",
                                folder.resolve("out/experiment.yaml").toString(),
                                "--out",
                                again.toString(),
                                "--no-report")
                        .exit())
                .isZero();
        assertThat(again.resolve("study.csv")).hasSameBinaryContentAs(folder.resolve("out/study.csv"));
    }

    private Path firstIsSmoother(String example) {
        Stocks.example(example, "observers=[smoother]").writeTo(folder.resolve("fit"));
        return folder.resolve("fit/experiment.yaml");
    }

    /** The drawn stocks of the year after the last catch spread as the forecast says, and are then assessed with honest limits. */
    @Tag("slow")
    @Test
    void drawsFromAFitCarryItsUncertaintyAndItsSurveys() throws IOException {
        Estimates forecast = Stocks.example("lowestoft", "forecast={options: [{f: 0}]}")
                .forecast("smoother")
                .get("f=0");
        int ssb = forecast.values().columns().indexOf("ssb");
        String experiment = "simulate: {from: '" + Stocks.exampleFile("lowestoft")
                + "'}\nmanagement: {years: 1, rule: {type: constant-catch, catch: 0}}\nreplicates: 200";
        assertThat(Arrays.stream(column(run(experiment, "study"), "lowest_ssb"))
                        .filter(size -> forecast.lower(0, ssb) < size && size < forecast.upper(0, ssb))
                        .count())
                .isBetween(180L, 198L);
        assertThat(Arrays.stream(column(
                                run(experiment, "study", "management=null", "simulate.until=2034", "replicates=60"),
                                "coverage"))
                        .average()
                        .orElseThrow())
                .isBetween(0.88, 0.98);
    }

    @Test
    void theOtherExperimentsSurveysCanBeSwept() throws IOException {
        assertThat(column(
                        run(
                                "simulate: {from: '" + Stocks.exampleFile("lowestoft")
                                        + "', until: 2026}\nsweep: {data.surveys.autumn.use: [true, false]}",
                                "study"),
                        "median_relative_error"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aWarmRefitEndsWhereAColdOneDoes() {
        Experiment experiment = Stocks.CATALOG.read(Stocks.exampleFile("lowestoft"));
        Observations data = experiment.run().observations();
        Observer smoother = experiment.observer("smoother");
        Result earlier = smoother.estimate(experiment.problem(), data.first(28));
        assertThat(smoother.estimate(experiment.problem().withEarlier(earlier), data)
                        .stock()
                        .values()
                        .row(29))
                .usingComparatorWithPrecision(200.0)
                .containsExactly(smoother.estimate(experiment.problem(), data)
                        .stock()
                        .values()
                        .row(29));
    }

    @Test
    void theCodCanBeManagedFromItsOwnFit() throws IOException {
        List<Map<String, String>> rows = run(
                "simulate: {from: '" + Stocks.shared("north-sea-cod").resolve("stock.yaml")
                        + "'}\nmanagement: {years: 8, rule: {type: constant-f, f: f01}}\nreplicates: 2",
                "study");
        assertThat(rows)
                .hasSize(2)
                .allMatch(row -> row.get("status").equals("ok")
                        && row.get("failed_assessments").equals("0"));
    }
}
