package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.ResultTable;
import org.stockscope.engine.study.Shard;
import org.stockscope.observer.Check;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** A third party's analysis gets what the built-in ones have. */
class AnalysisTest {
    @TempDir
    Path folder;

    @Type(name = "held", summary = "Refits with a parameter held at each of some values, or started there")
    record Held(
            @Param(doc = "its name") String parameter,
            @Param(doc = "its values") List<Double> values,

            @Param(doc = "whether they are only starts", orElse = "false")
            boolean starts)
            implements Analysis {
        @Override
        public AnalysisResult analyse(Assessment fit) {
            List<Refit.Outcome> refits = fit.refit(values.stream()
                    .map(value -> Map.of(parameter, value))
                    .map(value -> new Refit(
                            starts
                                    ? fit.problem().withStarts(value)
                                    : fit.problem().withFixed(value),
                            fit.data()))
                    .toList());
            Verdict verdict = Verdict.OK
                    .withWarnings(refits.stream()
                            .flatMap(refit -> refit.refusal().stream())
                            .toList())
                    .withFigure(
                            "held.log_likelihood",
                            refits.get(0).result().verdict().figure(Verdict.LOG_LIKELIHOOD))
                    .withCheck(new Check(
                            Message.of("held-fits", "Refits <b>fit</b>"),
                            Check.Grade.CAUTION,
                            Message.ofText("one is in doubt")));
            List<Scenario> scenarios = refits.stream()
                    .flatMap(refit -> refit.totals().stream()
                            .map(totals -> Scenario.of("case " + refits.indexOf(refit), totals, refit.status())))
                    .toList();
            return AnalysisResult.of(verdict)
                    .withTable(Scenario.table("held", "value", fit.observer(), scenarios))
                    .withChart(Chart.of("held", "The totals under each value.", scenarios));
        }
    }

    @Type(name = "broken", summary = "Goes wrong in the way that it is told")
    record Broken(@Param(doc = "how") String broken) implements Analysis {
        @Override
        public AnalysisResult analyse(Assessment fit) {
            return switch (broken) {
                case "name" ->
                    AnalysisResult.NONE.withTable(new ResultTable("../totals", List.of("observer"), cells -> {}));
                case "taken" ->
                    AnalysisResult.NONE.withTable(new ResultTable("totals", List.of("observer"), cells -> {}));
                case "width" ->
                    AnalysisResult.NONE.withTable(new ResultTable(
                            "mine",
                            List.of("observer", "x"),
                            cells -> cells.text("a").endRow()));
                case "open" ->
                    AnalysisResult.NONE.withTable(
                            new ResultTable("mine", List.of("observer"), cells -> cells.text("a")));
                case "once" -> {
                    Iterator<String> rows = List.of("a").iterator();
                    yield AnalysisResult.NONE.withTable(new ResultTable(
                            "mine",
                            List.of("observer"),
                            cells ->
                                    rows.forEachRemaining(row -> cells.text(row).endRow())));
                }
                case "figure" -> AnalysisResult.of(Verdict.OK.withFigure("coverage", 0.1));
                case "message" -> AnalysisResult.of(Verdict.OK.withWarning(Message.of("mine", "It lacks {this}.")));
                default -> throw new ArithmeticException(broken);
            };
        }
    }

    private static Outcome run(String experiment) {
        return Experiments.with(List.of(Held.class, Broken.class))
                .parse(experiment)
                .run(2, Progress.NONE);
    }

    private static Verdict verdictOf(String experiment) {
        return run(experiment).result("smoother").verdict();
    }

    @Test
    void itsTableChartFiguresAndCheckReachTheFiles() throws IOException {
        run(Experiments.SURVEYED + "held: {parameter: catch_noise, values: [0.1, 0.3]}")
                .writeTo(folder);

        assertThat(Files.readAllLines(folder.resolve("held.csv")))
                .startsWith("value,observer,time,quantity,estimate,lower,upper,status")
                .hasSize(1 + 2 * 25 * 6);
        assertThat(Experiments.oneLine(folder.resolve("summary.json")))
                .contains(
                        "\"held\": { \"log_likelihood\": ",
                        "\"code\": \"held-fits\", \"check\": \"Refits <b>fit</b>\", \"grade\": \"caution\"");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains(
                        "Analysis held",
                        "The totals under each value.",
                        "the first 20 of 300 rows",
                        "Use it with care",
                        "one is in doubt")
                .doesNotContain("<b>fit");
    }

    @Test
    void aHeldNoiseGivesTheRunThatFixesItByItsKey() {
        assertThat(verdictOf(Experiments.SURVEYED + "held: {parameter: catch_noise, values: [0.3]}")
                        .figure("held.log_likelihood"))
                .isCloseTo(
                        verdictOf(Experiments.SURVEYED.replace("[smoother]", "[{type: smoother, catch_noise: 0.3}]"))
                                .figure("log_likelihood"),
                        within(1e-4));
    }

    @Test
    void aHeldParameterOfTheModelGivesTheRunThatIsGivenItsValue() {
        String estimated = Experiments.SURVEYED.replace(
                "[smoother]", "[{type: smoother, model: {natural_mortality: {estimate: 0.2}}}]");

        assertThat(verdictOf(estimated + "held: {parameter: natural_mortality, values: [0.35]}")
                        .figure("held.log_likelihood"))
                .isCloseTo(
                        verdictOf(estimated.replace("{estimate: 0.2}", "0.35")).figure("log_likelihood"), within(1e-4));
    }

    @Test
    void anotherStartLeadsToTheSameOptimumByAnotherWay() {
        Verdict verdict =
                verdictOf(Experiments.SURVEYED + "held: {parameter: catch_noise, values: [1.5], starts: true}");

        assertThat(verdict.figure("held.log_likelihood"))
                .isCloseTo(verdict.figure("log_likelihood"), within(1e-3))
                .isNotEqualTo(verdict.figure("log_likelihood"));
    }

    @ParameterizedTest
    @CsvSource({"smoother, false", "smoother, true", "open-loop, false"})
    void aParameterThatTheObserverCannotSetIsRefusedByName(String observer, boolean starts) {
        Outcome outcome = run(Experiments.SURVEYED.replace("smoother", observer)
                + "held: {parameter: mass, values: [1], starts: " + starts + "}");

        assertThat(outcome.result(observer).verdict().warnings())
                .anyMatch(warning -> warning.contains("cannot be given a value for mass"));
    }

    @ParameterizedTest
    @CsvSource({
        "boom, ArithmeticException: boom",
        "name, cannot be named",
        "taken, cannot be named",
        "width, 1 cell for 2",
        "open, lacks its endRow",
        "once, each time",
        "figure, mine.coverage",
        "message, no value for {this}"
    })
    void itsMistakeIsToldAsItsOwnAndLosesNoOtherResult(String how, String said) {
        Outcome outcome = run(Experiments.SURVEYED + "retrospective: 1\nbroken: " + how);
        outcome.writeTo(folder, Set.of());

        Verdict verdict = outcome.result("smoother").verdict();
        assertThat(verdict.status()).isEqualTo(Status.FAILED);
        assertThat(verdict.warnings().get(0)).contains(said, "the analysis broken from");
        assertThat(folder.resolve("retrospective.csv")).exists();
    }

    @Test
    void aStudySaysThatItRunsNone() {
        StudyOutcome study = Launcher.onThreads(1)
                .runStudy(
                        Experiments.with(List.of(Broken.class))
                                .parse(Experiments.SURVEYED + "broken: boom\nreplicates: 1"),
                        folder,
                        Set.of(),
                        Shard.WHOLE,
                        false);

        assertThat(study.warnings()).containsExactly("broken has no effect: a study does not run it.");
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"code\": \"key-without-effect\"", "\"place\": \"experiment:7:9\"");
    }

    @Test
    void theBuiltInOnesAreThereForAProgramThatListsItsOwnPlugins() {
        List<Plugin> others = Catalog.pluginsOf(getClass().getClassLoader()).stream()
                .filter(plugin -> !plugin.getClass().getName().contains(".engine."))
                .toList();

        assertThat(Catalog.of(others)
                        .parse(Experiments.SURVEYED + "forecast: true")
                        .run()
                        .forecast("smoother"))
                .containsOnlyKeys("f=0", "f_multiplier=1");
    }
}
