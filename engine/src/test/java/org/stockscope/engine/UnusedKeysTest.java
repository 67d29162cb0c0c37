package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

/** The mechanism behind the warnings of keys without effect. {@link KeyEffectsTest} tries every key. */
class UnusedKeysTest {
    private static final String REAL = """
            model: {type: age-structured, natural_mortality: 0.2, fishing_mortality: [0.5, 0.5]}
            data: {catch: catch.csv}
            observers: [unknown-input]
            """;
    private static final String LAW = "model.fecundity=2 & model.recruitment={type: ricker, beta: 0.001}";
    private static final Catalog CATALOG = Experiments.with(List.of(Stranger.class, Frugal.class));

    @TempDir
    Path folder;

    @Type(name = "stranger", summary = "Says nothing of its inputs")
    record Stranger(
            @Param(doc = "whether to smooth", orElse = "false")
            boolean smooth,

            @Param(doc = "over so many years", orElse = "3") int window)
            implements Observer, UnusedKeys {
        @Override
        public List<Message> unusedKeys() {
            return smooth ? List.of() : List.of(UnusedKeys.warning("window", Message.ofText("nothing is smoothed")));
        }

        @Override
        public Result estimate(Problem problem, Observations data) {
            return Result.none(problem, data, Verdict.OK);
        }
    }

    @Type(name = "frugal", summary = "Needs no law")
    record Frugal() implements Observer {
        @Override
        public Set<Input> ignoredInputs(Problem problem, List<Series> series) {
            return Set.of(Input.LAW);
        }

        @Override
        public Result estimate(Problem problem, Observations data) {
            return Result.none(problem, data, Verdict.OK);
        }
    }

    @BeforeEach
    void writeCatch() throws IOException {
        Files.writeString(folder.resolve("catch.csv"), "year,catch\n1,100\n2,120\n3,90\n4,110\n5,95\n6,105\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A default, however it is spelt.
            model.f_before_spawning=0.1                                                     | f_before_spawning
            model.f_before_spawning=0.0                                                     |
            model.f_before_spawning=[0, 0/2]                                                |
            model.f_before_spawning=[0, 0.1]                                                | f_before_spawning
            observers=[{type: interval, domain: 900, max_boxes: 5e5}]                       |
            observers=[{type: interval, domain: 900, max_boxes: 5e4}]                       | max_boxes
            # Any observer or analysis may have a use for the model's keys.
            LAW                                                                             | fecundity recruitment
            LAW & observers=[unknown-input, open-loop]                                      |
            LAW & forecast=true                                                             |
            LAW & forecast.recruitment_years=[2, 5]                                         | fecundity recruitment
            # An observer's own model.
            LAW & observers=[{type: open-loop, model: {recruitment: {beta: 0.002}}}]        |
            LAW & observers=[{type: smoother, model: {recruitment: null}}]                  | fecundity recruitment
            model.maturity=1 & observers.1.model.stock_weight=2                             |
            observers.1.model.maturity=1                                                    | maturity
            observers.1.model.natural_mortality=0.3                                         | natural_mortality
            observers=[{type: unknown-input, model: {natural_mortality: 0.3}}, smoother]    |
            # An alias gives one value to several.
            observers=[{type: smoother, fishing_noise: &sd 0.2}, {type: kalman, fishing: estimated, fishing_noise: *sd}] |
            # Any combination of a sweep may have a use for a key.
            model.maturity=1 & sweep={model.natural_mortality: [0.1, 0.2]}                  | maturity
            model.maturity=1 & sweep={model.stock_weight: [null, 2]}                        |
            model.m_before_spawning=1 & sweep={model.stock_weight: [null, 2], model.maturity: [null, 1]} |
            LAW & sweep={model.recruitment.beta: [0.1, 0.2], observers: [[unknown-input], [open-loop]]} |
            observers=[{type: smoother, fishing_noise: 0.2}] & sweep={observers.1.fishing: [known, estimated]} |
            retrospective=2 & sweep={model.natural_mortality: [0.1, 0.2]}                   | retrospective
            # A third party's plugin uses everything, unless it says otherwise.
            observers=[{type: stranger, window: 5}]                                         | window
            observers=[{type: stranger, window: 3}]                                         |
            observers=[{type: stranger, window: 5, smooth: true}]                           |
            LAW & observers=[stranger]                                                      |
            LAW & observers=[frugal]                                                        | fecundity recruitment
            """)
    void onlyAKeyThatNothingUsesIsNamed(String settings, String keys) throws IOException {
        Experiment experiment = read(REAL, settings.replace("LAW", LAW).split(" & ", -1));

        assertThat(unusedIn(experiment))
                .map(warning -> warning.arguments().get("key"))
                .containsExactlyInAnyOrder(keys == null ? new String[0] : keys.split(" ", -1));
    }

    @Test
    void theWarningStandsAtTheKeysValue() throws IOException {
        List<Message> warnings = unusedIn(read(REAL + "solver: runge-kutta\n"));

        assertThat(warnings)
                .map(Message::text)
                .containsExactly("solver has no effect: this model moves in whole years.");
        assertThat(warnings.get(0).place().orElseThrow()).hasToString("stock.yaml:4:9");
    }

    @Test
    void aStoredFirstGuessIsADefault() throws IOException {
        read(REAL, "observers=[smoother]").run().writeTo(folder.resolve("results"), Set.of());
        Path stored = folder.resolve("results/experiment.yaml");

        assertThat(unusedIn(CATALOG.read(stored))).isEmpty();
        assertThat(unusedIn(CATALOG.read(stored, "observers.1.initial_state=[300, 200]")))
                .map(Message::text)
                .containsExactly("initial_state has no effect: the observer smoother needs no first guess.");
    }

    @Test
    void aStudysFirstCaseRunsTheAnalysesWithoutAWarning() throws IOException {
        Experiment study = read(REAL, "retrospective=1", "sweep={model.natural_mortality: [0.1, 0.2]}");
        study.run().writeTo(folder.resolve("first"), Set.of());

        assertThat(study.warnings()).containsExactly("retrospective has no effect: a study does not run it.");
        assertThat(folder.resolve("first/retrospective.csv")).exists();
        assertThat(folder.resolve("first/summary.json")).content().doesNotContain("no effect");
    }

    @Test
    void whatALowestoftSetSuppliesEarnsNoWarning() {
        Experiment experiment = CATALOG.read(
                Path.of("../examples/lowestoft/lowestoft.yaml"),
                "model.fishing_mortality=0.4",
                "observers=[unknown-input]");

        assertThat(experiment.sweep().first().source().orElseThrow().series())
                .anyMatch(series -> series.kind().isIndex());
        assertThat(unusedIn(experiment)).isEmpty();
    }

    /** The stored interval-prediction has catch_timing: season without a season, as its author wrote it. */
    @Test
    void theExamplesAndTheStoredExperimentsGetOnlyWhatTheyEarned() throws IOException {
        try (Stream<Path> examples = Files.walk(Path.of("../examples"));
                Stream<Path> stored = Files.walk(Path.of("../compatibility"))) {
            List<Path> files = Stream.concat(examples, stored)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .toList();

            assertThat(files).hasSizeGreaterThan(30);
            assertThat(files.stream()
                            .flatMap(file -> SmallStocks.remarksOn(CATALOG.read(file)).stream()
                                    .filter(warning -> warning.code().equals(UnusedKeys.CODE))
                                    .map(warning -> file.getParent().getFileName() + " "
                                            + warning.arguments().get("key"))))
                    .containsExactly("interval-prediction catch_timing");
        }
    }

    @Test
    void aSimulationTellsOfItsClosedYears() {
        Outcome outcome = CATALOG.parse(Experiments.SURVEYED.replace("1.5 + sin(t / 3)", "min(1.5, 2 * (t - 9)^2)"))
                .run();

        assertThat(outcome.observations().isClosed(9)).isTrue();
        assertThat(outcome.observations().isClosed(10)).isFalse();
        assertThat(outcome.result("smoother").verdict().warningMessages())
                .map(Message::code)
                .doesNotContain("no-catch-of-any-class");
    }

    private Experiment read(String yaml, String... settings) throws IOException {
        return CATALOG.read(Files.writeString(folder.resolve("stock.yaml"), yaml), settings);
    }

    private static List<Message> unusedIn(Experiment experiment) {
        return Stream.concat(
                        SmallStocks.remarksOn(experiment).stream(),
                        experiment.check().values().stream().flatMap(verdict -> verdict.warningMessages().stream()))
                .filter(warning -> warning.code().equals(UnusedKeys.CODE))
                .toList();
    }
}
