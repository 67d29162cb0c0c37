package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Extra;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.Progress;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** Tries every model with every observer, kind of data, analysis and rule. A pair works, is refused before it runs, or is left out with a warning. The outcome is a page of the manual. */
@Tag("slow")
class PairsTest {
    private static final String BIOLOGY =
            "natural_mortality: 0.2, catchability: [0.24, 0.36, 0.42], stock_weight: [1, 2, 3], maturity: 1, recruitment: {type: beverton-holt, beta: 0.0002}";
    private static final String LIFE = "model: {type: life-history, linf: 50, m_over_k: 0.5, l50: 20, l95: 25}";
    private static final String DISCRETE =
            "\neffort: 2 + sin(t / 2)\nsimulate: {initial_state: [3000, 1500, 800], until: 30}";
    private static final List<Map.Entry<String, String>> MODELS = List.of(
            Map.entry("age-structured", BIOLOGY + "}" + DISCRETE),
            Map.entry("stage-structured", "transition: [0.6, 0.7], " + BIOLOGY + "}" + DISCRETE),
            Map.entry(
                    "surplus-production",
                    "growth: 0.4, capacity: 1000, catchability: 0.1}\neffort: 2 + sin(t / 4)\nsimulate: {initial_state: 700, until: 30}"),
            Map.entry(
                    "equations",
                    "next: {a: 0, b: 0.8 * exp(-0.24 * effort) * a, c: 0.8 * exp(-0.4 * effort) * (b + c)}, let: {eggs: a + 2 * b + 3 * c}, recruits: eggs / (1 + 0.0002 * eggs), catch: (1 - exp(-0.24 * effort)) * a + (1 - exp(-0.4 * effort)) * (b + c), totals: {ssb: eggs}}"
                            + DISCRETE),
            Map.entry(
                    "continuous-stages",
                    "aging: 0.8, mortality: [0.5, 0.1, 0.05], competition: 0.2, fecundity: 0.5, efficiency: 10, predation: 0.1, catchability: [0.07, 0.15]}\neffort: 0.5\nsimulate: {initial_state: [21, 20, 15], until: 4, step: 0.05}"),
            Map.entry(
                    "zones",
                    "growth: [0.7, 0.5], capacity: [10, 2.2], catchability: [0.25, 0], migration: [[0, 0.2], [0.1, 0]]}\neffort: 0.9\nsimulate: {initial_state: [3, 2], until: 4, step: 0.05}"));
    private static final String FROM_FIT = "simulate: {from: fit.yaml, until: 34}";
    private static final String TABLES = "simulate=null;data={catch: catch.csv, first_class_catch: first.csv};";
    private static final String WEIGHTED =
            TABLES + "data.observation_weights={catch: errors.csv};data.discards=discards.csv";
    private static final String SURVEYED = "simulate.surveys=[{timing: 0}];leave_one_out=true;hindcast=1";
    private static final String CHECKED =
            "retrospective=2;jitter=1;profile={catch_noise: [0.1]};self_test=1;process_residuals=true";
    private static final String ADVISED = "reference_points=true;forecast=true";
    private static final String INDEX = "data.catch_unit=biomass;simulate.surveys=[{timing: 0, measures: biomass}];";
    private static final String LENGTHS = "simulate.lengths={linf: 50, k: 0.4};";
    private static final List<Use> USES = List.of(
            Use.of("total catch", "name=pair"),
            Use.of("catch in biomass", "data.catch_unit=biomass"),
            Use.of("`catch_is: rate`", "data.catch_is=rate"),
            Use.ofKey("data.first_class_catch", WEIGHTED),
            Use.ofKey("data.cpue", TABLES + "data.cpue=cpue.csv"),
            Use.ofKey("data.discards", WEIGHTED),
            Use.ofKey("data.observation_weights", WEIGHTED),
            Use.ofKey("data.observation_sd", TABLES + "data.observation_sd={catch: errors.csv}"),
            Use.of("catch by class", "simulate.catch_at_age=true"),
            Use.of("a survey", SURVEYED),
            Use.of("lengths", LENGTHS),
            Use.of(
                    "two `fleets`",
                    "effort=null;fleets=[{name: nets, effort: 0.5}, {name: lines, effort: 0.4 + t / 50}]"),
            Use.ofKey("retrospective", CHECKED),
            Use.ofKey("leave_one_out", SURVEYED),
            Use.ofKey("jitter", CHECKED),
            Use.ofKey("profile", CHECKED),
            Use.ofKey("self_test", CHECKED),
            Use.ofKey("hindcast", SURVEYED),
            Use.ofKey("process_residuals", CHECKED),
            Use.ofKey("reference_points", ADVISED),
            Use.of("`reference_points.stochastic`", "reference_points={blim: 5000, stochastic: {replicates: 10}}"),
            Use.ofKey("forecast", ADVISED),
            new Use("`forecast.method: ices`", "forecast", "forecast={method: ices, futures: 100}"),
            Use.of("`replicates`, `sweep`", "replicates=2;sweep={simulate.until: [9, 10]}"),
            Use.ofRule("constant-f", ", f: 0.3", ""),
            Use.ofRule("constant-effort", ", effort: 0.8", ""),
            Use.ofRule("constant-catch", ", catch: 0.5", ""),
            Use.ofRule("hockey-stick", ", effort: 0.8, trigger: 5", ""),
            Use.ofRule("rb", "", INDEX),
            Use.ofRule("rfb", "", INDEX + LENGTHS),
            Use.ofRule("chr", "", INDEX + LENGTHS),
            Use.of("`simulate.from`", FROM_FIT));
    private static final List<Use> LIFE_USES = List.of(
            Use.of("`data.lengths`", "name=pair"),
            Use.ofKey("retrospective", CHECKED),
            Use.ofKey("jitter", CHECKED),
            Use.ofKey("reference_points", "reference_points=true"),
            new Use(
                    "`forecast` by `rfb`",
                    "forecast",
                    "data.catch=catch.csv;data.cpue=cpue.csv;forecast={options: [{rule: rfb}]}"));

    /**
     * A row of the page. Rows with the same settings share one run.
     *
     * @param key the key whose effect the row asks about, or nothing for the run as a whole
     * @param settings what is added to the model's experiment, parted by semicolons
     */
    private record Use(String label, String key, String settings) {
        static Use of(String label, String settings) {
            return new Use(label, "", settings);
        }

        static Use ofKey(String key, String settings) {
            return new Use("`" + key + "`", key, settings);
        }

        static Use ofRule(String rule, String keys, String data) {
            return of(
                    "`management` by `" + rule + "`",
                    data + "management={years: 3, rule: {type: " + rule + keys + "}}");
        }
    }

    /** What one run or refusal puts into the rows that share it. */
    private record Trial(String cell, Set<String> leftOut) {
        String cellOf(Use use) {
            return leftOut.contains(use.key()) ? "left out" : cell;
        }
    }

    @TempDir
    Path folder;

    private final List<String> reasons = new ArrayList<>();

    @Test
    void eachPairWorksOrIsRefusedAsTheManualSays() throws IOException {
        assertThat(Stream.concat(MODELS.stream().map(Map.Entry::getKey), Stream.of("life-history")))
                .containsExactlyInAnyOrderElementsOf(names(Kind.MODEL));
        assertThat(USES.stream().map(Use::key)).containsAll(names(Kind.ANALYSIS));
        assertThat(names(Kind.RULE))
                .allMatch(rule -> USES.stream().anyMatch(use -> use.settings().contains("rule: {type: " + rule)));
        StringBuilder page = new StringBuilder("""
                # What works with what

                `PairsTest` writes this page, by running every model with every observer on a clean simulation. A number is a refusal, which comes
                before anything runs, with [that reason](#reasons). "Yes" says that the pair runs; whether its estimate can be trusted on your stock is for its
                status to say. "Left out" says that the run goes on without that key, and warns why. A survey, a catch by class or lengths that are simulated may go unread: see [which observer for which data](observers.md#which-observer-for-which-data).

                "Here" gives the status of this one trial, in which `high-gain` has `theta: 5`, and `luenberger` the poles -1, -2 and so on, or 0.1, 0.2 in whole years.
                `indicators` has a `harvest_rate`, `particle` has 500 particles on the continuous models, and the `profile` is of `catch_noise`.

                The model `life-history` has no equations to simulate, and serves only [`indicators` and `lbspr`](little-data.md). Beside another model, those two have such a model of their own.
                """);
        for (Map.Entry<String, String> model : MODELS) {
            String stock = "model: {type: " + model.getKey() + ", " + model.getValue();
            writeTables(stock);
            page.append(section(model.getKey(), stock, USES));
        }
        String aged = "model: {type: age-structured, " + BIOLOGY + "}" + DISCRETE;
        writeTables(aged);
        Stocks.CATALOG
                .read(Files.writeString(folder.resolve("sample.yaml"), aged), LENGTHS.split(";"))
                .run()
                .writeTo(folder.resolve("sample"));
        page.append(section("life-history", LIFE + "\ndata: {lengths: sample/lengths.csv}", LIFE_USES));
        page.append(
                "\n## Reasons\n\n`Flow` and `Survival` are [capabilities](plugins.md#what-a-plugin-is): continuous models offer the first, age and stage models the second. What `equations` offers depends on [its formulas](equations.md#which-observers-fit), which here are linear steps.\n\n");
        IntStream.range(0, reasons.size())
                .forEach(i ->
                        page.append(i + 1).append(". ").append(reasons.get(i)).append(".\n"));
        Generated.assertIs("docs/pairs.md", page.toString());
    }

    private String section(String model, String stock, List<Use> uses) throws IOException {
        List<String> observers = names(Kind.OBSERVER);
        StringBuilder table = new StringBuilder("\n## `" + model + "`\n\n| | `" + String.join("` | `", observers)
                + "` |\n" + "| --- ".repeat(observers.size() + 1) + "|\n");
        Map<String, Trial> trials = new HashMap<>();
        for (Use use : uses) {
            table.append("| ").append(use.label());
            for (String observer : observers) {
                Trial trial = trials.get(observer + use.settings());
                if (trial == null) {
                    trial = trialOf(model, stock, observer, use.settings());
                    trials.put(observer + use.settings(), trial);
                }
                table.append(" | ").append(trial.cellOf(use));
            }
            table.append(" |\n");
        }
        return table.toString();
    }

    private void writeTables(String stock) throws IOException {
        Observations data = Stocks.CATALOG.parse(stock).run().observations();
        Map<String, ToDoubleFunction<Observation>> tables = Map.of(
                "catch",
                Observation::totalCatch,
                "first",
                Observation::firstClassCatch,
                "cpue",
                step -> step.totalCatch() / step.effort(),
                "discards",
                step -> step.totalCatch() / 10,
                "errors",
                step -> 0.2 + 0.1 * Math.sin(step.time()));
        for (Map.Entry<String, ToDoubleFunction<Observation>> table : tables.entrySet()) {
            Files.writeString(
                    folder.resolve(table.getKey() + ".csv"),
                    data.steps()
                            .map(step ->
                                    (float) step.time() + "," + table.getValue().applyAsDouble(step))
                            .collect(Collectors.joining("\n", "time,value\n", "")));
        }
    }

    private static List<String> names(Kind kind) {
        return Stocks.REGISTRY.ofKind(kind).stream()
                .map(spec -> spec.type().name())
                .toList();
    }

    private Trial trialOf(String model, String stock, String observer, String use) throws IOException {
        int classes = model.equals("zones") ? 2 : model.equals("surplus-production") ? 1 : 3;
        boolean continuous = stock.contains("step");
        String keys = Map.of(
                        "high-gain",
                        ", theta: 5, domain: 30",
                        "indicators",
                        ", harvest_rate: 0.2, " + LIFE,
                        "lbspr",
                        ", " + LIFE,
                        "particle",
                        continuous ? ", particles: 500" : "",
                        "luenberger",
                        ", poles: "
                                + Stocks.list(IntStream.rangeClosed(1, classes)
                                        .mapToDouble(i -> continuous ? -i : 0.1 * i)
                                        .toArray()))
                .getOrDefault(observer, "");
        Files.writeString(folder.resolve("fit.yaml"), stock + "\nobservers: [smoother]");
        Path file = Files.writeString(
                folder.resolve("pair.yaml"),
                (use.equals(FROM_FIT) ? FROM_FIT : stock) + "\nobservers: [{type: " + observer + keys + "}]");
        Experiment experiment;
        try {
            experiment = Stocks.CATALOG.read(file, use.equals(FROM_FIT) ? new String[0] : use.split(";"));
            experiment.check();
        } catch (BadInputException refusal) {
            String reason = refusal.getMessage()
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst("^(--set \\S+|\\S+): (--set \\S+: )?(observer \\S+: )?", "")
                    .replaceFirst("^observer \\S+", "it");
            assertThat(reason).as("a reason, then an alternative").contains(": ");
            if (!reasons.contains(reason)) {
                reasons.add(reason);
            }
            return new Trial(Integer.toString(reasons.indexOf(reason) + 1), Set.of());
        }
        String pair = observer + " with " + model + " and " + use;
        if (experiment.isStudy()) {
            Verdict verdict = experiment
                    .runStudy(folder.resolve("out"), Set.of(Extra.REPORT), 1, Progress.NONE)
                    .get(observer);
            return new Trial(yes(verdict, pair), Set.of());
        }
        Outcome outcome = experiment.run();
        outcome.writeTo(folder.resolve("out"));
        return new Trial(yes(Stocks.verdict(outcome, observer), pair), leftOut(outcome, observer, pair));
    }

    private static String yes(Verdict verdict, String pair) {
        assertThat(verdict.status()).as("%s: %s", pair, verdict.warnings()).isNotEqualTo(Status.FAILED);
        return verdict.status() == Status.OK ? "yes" : "yes, here `" + verdict.status() + "`";
    }

    /** The keys without effect, and the analyses that gave nothing. None of those may be silent. */
    private static Set<String> leftOut(Outcome outcome, String observer, String pair) {
        Set<String> keys = outcome.warningMessages().stream()
                .filter(warning -> warning.code().equals("key-without-effect"))
                .map(warning -> warning.arguments().getOrDefault("key", ""))
                .collect(Collectors.toCollection(HashSet::new));
        outcome.analyses(observer).forEach((key, result) -> {
            if (result.tables().isEmpty() && result.verdict().figures().isEmpty()) {
                assertThat(result.verdict().warnings())
                        .as("%s of %s", key, pair)
                        .isNotEmpty();
                keys.add(key);
            }
        });
        return keys;
    }
}
