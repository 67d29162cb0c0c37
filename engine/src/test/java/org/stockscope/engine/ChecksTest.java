package org.stockscope.engine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observations;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.io.internal.output.StoredTable;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.observer.Check;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Type;

/** The checks on a fit, each against ordinary runs or a known truth. */
class ChecksTest {
    private static final Catalog CATALOG = Experiments.with(List.of(Inflating.class));
    private static final String REAL = """
            model: {type: age-structured, natural_mortality: 0.2, stock_weight: [1, 2, 3], maturity: [0, 1, 1]}
            data: {catch_at_age: catch_at_age.csv, surveys: [{name: spring, file: survey_1.csv, timing: 0.2}]}
            observers: [smoother]
            """;

    /** The square of a, which the strong cycle shows, leaves its sign to the weak one. The truth is −1, and the search starts from 1. */
    private static final String TWO_PEAKS = """
            model:
              type: equations
              parameters: {a: -1}
              next: {fish: 100 * exp(0.5 * a * a * sin(t) + 0.1 * a * cos(2.3 * t)) + 0.3 * fish}
              catch: 0.1 * fish
            simulate: {initial_state: 140, until: 60, catch_noise: 0.05, process_noise: 0.03}
            observers: [{type: smoother, process_noise: 0.03, model: {parameters: {a: {estimate: 1, signed: true}}}}]
            """;

    @TempDir
    static Path folder;

    /** The smoother, but it takes every observation for a fifth more than it is. So a refit to its fitted values ends a fifth higher. */
    @Type(name = "inflating", summary = "A biased observer")
    record Inflating() implements Observer {
        private static final Observer SMOOTHER = new Binder(
                        new Registry(Catalog.pluginsOf(ChecksTest.class.getClassLoader())), new AsRun())
                .plugin(Observer.class, YamlReader.value("{type: smoother}", "test"), "", List.of());

        @Override
        public Result estimate(Problem problem, Observations data) {
            return SMOOTHER.estimate(
                    problem,
                    data.withEach(series -> series.withValues(
                            data.times(),
                            k -> Arrays.stream(series.values().row(k))
                                    .map(value -> 1.2 * value)
                                    .toArray())));
        }
    }

    @BeforeAll
    static void simulateTheTables() throws IOException {
        run(Experiments.SURVEYED, "observers=[]").writeTo(folder, Set.of());
    }

    private static Experiment read(String yaml, String... settings) throws IOException {
        return CATALOG.read(Files.writeString(Files.createTempFile(folder, "e", ".yaml"), yaml), settings);
    }

    private static Outcome run(String yaml, String... settings) throws IOException {
        return read(yaml, settings).run();
    }

    private static Result result(Outcome outcome) {
        return outcome.result(outcome.observers().get(0));
    }

    private static List<StoredTable.Row> table(Outcome outcome, String name) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        outcome.writeTo(out, Set.of());
        return StoredTable.rowsIn(out.resolve(name + ".csv"));
    }

    private static List<Check.Grade> grades(Outcome outcome, String code) {
        return result(outcome).verdict().checks().stream()
                .filter(check -> check.subject().code().equals(code))
                .map(Check::grade)
                .toList();
    }

    private static double lastSsb(Outcome outcome) {
        TimeSeries totals = outcome.totals("smoother").values();
        return totals.get(totals.times().size() - 1, totals.columns().indexOf("ssb"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            catch_noise                  | observers.1.catch_noise=0.3
            survey_catchability.spring.1 | observers.1.fixed={survey_catchability.spring.1: 0.3}
            natural_mortality            | model.natural_mortality=0.3
            model.natural_mortality      | model.natural_mortality_factor=1.5
            """)
    void aPointOfAProfileIsAnOrdinaryRunWithThatValue(String name, String setting) throws IOException {
        StoredTable.Row point =
                table(run(REAL, "profile={" + name + ": [0.3]}"), "profile").get(0);
        Outcome ordinary = run(REAL, setting);
        assertThat(point.number("log_likelihood"))
                .isCloseTo(result(ordinary).verdict().figure("log_likelihood"), within(1e-4));
        assertThat(point.number("last_size")).isCloseTo(lastSsb(ordinary), withinPercentage(0.01));
    }

    /** This model's noises have priors and maximise the restricted likelihood, so the plain likelihood peaks elsewhere. */
    @ParameterizedTest
    @ValueSource(strings = {"process_noise", "growth"})
    void theObjectivePeaksAtTheFit(String name) throws IOException {
        Outcome outcome = CATALOG.read(
                        Path.of("../examples/thiof/thiof.yaml"),
                        "retrospective=0",
                        "forecast=null",
                        "profile={" + name + ": []}")
                .run();
        List<Double> objectives = table(outcome, "profile").stream()
                .map(row -> row.number("objective"))
                .toList();
        assertThat(objectives).hasSize(9);
        assertThat(objectives.indexOf(Collections.max(objectives))).isEqualTo(4);
        assertThat(grades(outcome, "profile-of")).containsExactly(Check.Grade.PASS);
    }

    @Test
    void aProfileOfNothingKnownSaysSo() throws IOException {
        assertThat(result(run(REAL, "profile={natural_mortalty: [0.3]}"))
                        .verdict()
                        .warnings())
                .anySatisfy(warning -> assertThat(warning).contains("natural_mortalty", "natural_mortality"));
    }

    @Test
    void aHindcastAndItsMaseAreThoseOfTablesCutByHand() throws IOException {
        Outcome outcome = run(REAL, "hindcast=3");
        List<StoredTable.Row> rows = table(outcome, "hindcast");
        List<StoredTable.Row> survey = StoredTable.rowsIn(folder.resolve("survey_1.csv"));
        int last = (int) survey.get(survey.size() - 1).number("time");
        double errors = 0;
        double naive = 0;
        for (int year = last - 2; year <= last; year++) {
            Outcome cut = run(
                    REAL,
                    "data.catch_at_age=" + upTo("catch_at_age.csv", year),
                    "data.surveys.1.file=" + upTo("survey_1.csv", year - 1));
            Result fit = result(cut);
            int k = fit.stock().values().times().indexOf(year);
            for (int age = 0; age < 3; age++) {
                String name = "survey_catchability.spring." + Math.min(age + 1, 2);
                double predicted = fit.parameters().stream()
                                .filter(each -> each.name().equals(name))
                                .findFirst()
                                .orElseThrow()
                                .estimate()
                        * fit.stock().values().get(k, age)
                        * Math.exp(-0.2
                                * (0.2 + fit.fishing().orElseThrow().values().get(k, age)));
                double observed = survey.get(3 * k + age).number("value");
                assertThat(rows.get(3 * (year - last + 2) + age).number("predicted"))
                        .isCloseTo(predicted, withinPercentage(0.01));
                errors += Math.abs(Math.log(predicted / observed));
                naive += Math.abs(Math.log(survey.get(3 * (k - 1) + age).number("value") / observed));
            }
        }
        assertThat(rows).hasSize(9);
        assertThat(result(outcome).verdict().figure("mase.spring")).isCloseTo(errors / naive, within(1e-4));
    }

    private static String upTo(String table, int year) throws IOException {
        return Files.write(
                        folder.resolve(year + "-" + table),
                        Files.readAllLines(folder.resolve(table)).stream()
                                .filter(line ->
                                        line.startsWith("time") || Double.parseDouble(line.split(",", -1)[0]) <= year)
                                .toList())
                .toString();
    }

    @Test
    void theSelfTestFindsAPlantedBiasAndNoOther() throws IOException {
        Outcome sound = run(REAL, "self_test=20");
        assertThat(result(sound).verdict().figure("self_test.bias_ssb")).isCloseTo(0, within(0.04));
        assertThat(table(sound, "self_test").stream()
                        .filter(row -> row.text("quantity").equals("ssb"))
                        .map(row -> row.number("estimate")))
                .hasSizeGreaterThan(20 * 20)
                .doesNotHaveDuplicates();
        Outcome biased = run(REAL, "self_test=20", "observers=[inflating]");
        assertThat(result(biased).verdict().figure("self_test.bias_ssb")).isCloseTo(0.2, within(0.05));
        assertThat(grades(biased, "recovers-itself")).containsExactly(Check.Grade.FAIL);
    }

    @Test
    void jitterFindsBothPeaksAndItsRemedyLeadsToTheHigher() throws IOException {
        Result trapped = result(run(TWO_PEAKS));
        Result best = result(run(TWO_PEAKS, "observers.1.model.parameters.a.estimate=-1"));
        double lower = trapped.verdict().figure("log_likelihood");
        double higher = best.verdict().figure("log_likelihood");
        assertThat(trapped.verdict().status()).isEqualTo(Status.OK);
        assertThat(higher).isGreaterThan(lower + 5);

        Outcome jittered = run(TWO_PEAKS, "jitter=30");
        assertThat(table(jittered, "jitter").stream()
                        .map(row -> row.number("log_likelihood"))
                        .toList())
                .anySatisfy(found -> assertThat(found).isCloseTo(lower, within(1e-3)))
                .anySatisfy(found -> assertThat(found).isCloseTo(higher, within(1e-3)));
        Verdict verdict = result(jittered).verdict();
        assertThat(verdict.status()).isEqualTo(Status.NOT_CONVERGED);

        String starts =
                requireNonNull(verdict.warningMessages().get(0).arguments().get("starts"));
        Outcome mended = run(TWO_PEAKS, "jitter=30", "observers.1." + starts.replaceFirst(": ", "="));
        assertThat(result(mended).verdict().figure("log_likelihood")).isCloseTo(higher, within(1e-3));
        assertThat(result(mended).verdict().status()).isEqualTo(Status.OK);
    }

    @Test
    void aSingleClosedLoopTellsWhatItsChecksFound() throws IOException {
        Verdict verdict = read(
                        Experiments.SURVEYED,
                        "management={years: 2, rule: {type: constant-f, f: 0.3}}",
                        "profile={nonsense: [1]}")
                .runStudy(Files.createTempDirectory(folder, "loop"), Set.of(), 1, Progress.NONE)
                .values()
                .iterator()
                .next();
        assertThat(verdict.warnings()).anyMatch(warning -> warning.contains("nonsense is no parameter"));
    }

    /** Along the estimate itself, their variance would be far below 1. */
    @Test
    void theProcessResidualsOfARightModelAreStandardNormal() throws IOException {
        Outcome outcome =
                run(Experiments.SURVEYED, "simulate.until=300", "observers.1.fishing=known", "process_residuals=true");
        double[] values = table(outcome, "process_residuals").stream()
                .mapToDouble(row -> row.number("residual"))
                .toArray();
        assertThat(values).hasSizeGreaterThan(890);
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(0, within(0.1));
        assertThat(Arrays.stream(values).map(value -> value * value).average().orElseThrow())
                .isCloseTo(1, within(0.12));
        assertThat(grades(outcome, "process-as-modelled")).containsExactly(Check.Grade.PASS);
    }

    @Test
    void aCycleThatTheModelLacksShowsInItsProcessResiduals() throws IOException {
        Outcome outcome = run(
                TWO_PEAKS,
                "simulate.until=120",
                "observers=[{type: smoother, model: {parameters: {a: 0}}}]",
                "process_residuals=true");
        assertThat(grades(outcome, "process-as-modelled")).containsExactly(Check.Grade.CAUTION);
    }

    @Test
    void allChecksAreThoseThatApplyAndAKeyOfItsOwnGoesFirst() throws IOException {
        Outcome outcome = run(
                Experiments.SURVEYED,
                "observers=[smoother, unknown-input]",
                "checks=all",
                "self_test=2",
                "jitter=false");
        assertThat(outcome.analyses("smoother").values().stream()
                        .flatMap(each -> each.tables().stream())
                        .map(ResultTable::name))
                .containsExactly(
                        "retrospective", "leave_one_out", "profile", "self_test", "hindcast", "process_residuals");
        assertThat(result(outcome).verdict().figure("self_test.replicates")).isEqualTo(2);
        Verdict other = outcome.result("unknown-input").verdict();
        assertThat(other.notes()).anyMatch(note -> note.startsWith("hindcast is left out"));
        assertThat(other.warnings())
                .anyMatch(warning -> warning.startsWith("self_test has no effect"))
                .noneMatch(warning -> warning.contains("hindcast"));
    }

    @Test
    void aRefitIsTheSameWhateverRanBeforeItAndOnAnyNumberOfThreads() throws IOException {
        Outcome alone = run(REAL, "retrospective=2", "self_test=4");
        Experiment busy =
                read(REAL, "retrospective=2", "self_test=4", "jitter=6", "hindcast=2", "profile={catch_noise: [0.2]}");
        for (int threads : new int[] {3, 1}) {
            Outcome outcome = Launcher.onThreads(threads).run(busy);
            for (String name : List.of("retrospective", "self_test", "totals")) {
                assertThat(table(outcome, name).stream().map(StoredTable.Row::cells))
                        .containsExactlyElementsOf(table(alone, name).stream()
                                .map(StoredTable.Row::cells)
                                .toList());
            }
        }
        List<StoredTable.Row> peel = table(alone, "retrospective").stream()
                .filter(row -> row.text("peel").equals("2"))
                .toList();
        int year = (int) peel.get(peel.size() - 1).number("time");
        List<StoredTable.Row> fresh = table(
                run(
                        REAL,
                        "data.catch_at_age=" + upTo("catch_at_age.csv", year),
                        "data.surveys.1.file=" + upTo("survey_1.csv", year)),
                "totals");
        for (String column : List.of("estimate", "lower", "upper")) {
            assertThat(peel.stream()
                            .mapToDouble(row -> Math.log(row.number(column)))
                            .toArray())
                    .containsExactly(
                            fresh.stream()
                                    .mapToDouble(row -> Math.log(row.number(column)))
                                    .toArray(),
                            within(1e-6));
        }
    }
}
