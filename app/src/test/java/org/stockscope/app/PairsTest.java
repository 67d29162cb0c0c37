package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** Tries every model with every observer, kind of data and study. A pair works, or is refused before it runs. The outcome is a page of the manual. */
@Tag("slow")
class PairsTest {
    private static final String BIOLOGY =
            "natural_mortality: 0.2, catchability: [0.24, 0.36, 0.42], stock_weight: [1, 2, 3], maturity: 1, recruitment: {type: beverton-holt, beta: 0.0002}";
    private static final String LIFE = ", model: {type: life-history, linf: 50, m_over_k: 0.5, l50: 20, l95: 25}";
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
                    "aging: 0.8, mortality: [0.5, 0.1, 0.05], competition: 0.2, fecundity: 0.5, efficiency: 10, predation: 0.1, catchability: [0.07, 0.15]}\neffort: 0.5\nsimulate: {initial_state: [21, 20, 15], until: 10, step: 0.05}"),
            Map.entry(
                    "zones",
                    "growth: [0.7, 0.5], capacity: [10, 2.2], catchability: [0.25, 0], migration: [[0, 0.2], [0.1, 0]]}\neffort: 0.9\nsimulate: {initial_state: [3, 2], until: 10, step: 0.05}"));
    private static final List<Map.Entry<String, String>> USES = List.of(
            Map.entry("total catch", "name=pair"),
            Map.entry("catch in biomass", "data.catch_unit=biomass"),
            Map.entry("`catch_is: rate`", "data.catch_is=rate"),
            Map.entry(
                    "tables of `catch`, `first_class_catch` and `cpue`",
                    "simulate=null;data={catch: catch.csv, first_class_catch: first.csv, cpue: cpue.csv}"),
            Map.entry("catch by class", "simulate.catch_at_age=true"),
            Map.entry("a survey, `leave_one_out`", "simulate.surveys=[{timing: 0}];leave_one_out=true"),
            Map.entry("lengths", "simulate.lengths={linf: 50, k: 0.4}"),
            Map.entry("`retrospective`", "retrospective=2"),
            Map.entry("`reference_points`, `forecast`", "reference_points=true;forecast=true"),
            Map.entry("`replicates`, `sweep`", "replicates=2;sweep={simulate.until: [9, 10]}"),
            Map.entry("`management` by F", "management={years: 3, rule: {type: constant-f, f: 0.3}}"),
            Map.entry("`management` by effort", "management={years: 3, rule: {type: constant-effort, effort: 0.8}}"),
            Map.entry(
                    "`management` by `rb`",
                    "data.catch_unit=biomass;simulate.surveys=[{timing: 0, measures: biomass}];management={years: 3, rule: rb}"),
            Map.entry("`simulate.from`", "from"));

    @TempDir
    Path folder;

    private final List<String> reasons = new ArrayList<>();

    @Test
    void eachPairWorksOrIsRefusedAsTheManualSays() throws IOException {
        List<String> observers = names(Kind.OBSERVER);
        assertThat(Stream.concat(MODELS.stream().map(Map.Entry::getKey), Stream.of("life-history")))
                .containsExactlyInAnyOrderElementsOf(names(Kind.MODEL));
        StringBuilder page = new StringBuilder("""
                # What works with what

                `PairsTest` writes this page, by running every model with every observer on a clean simulation. A number is a refusal, which comes
                before anything runs, with [that reason](#reasons). "Yes" says that the pair runs; whether its estimate can be trusted on your stock is for its
                status to say. An observer ignores the data that it has no use for: see [which observer for which data](choosing.md).

                "Here" gives the status of this one trial, in which `high-gain` has `theta: 5`, and `luenberger` the poles -1, -2 and so on, or 0.1, 0.2 in whole years.

                The model `life-history` has no equations to simulate, and serves only [`indicators` and `lbspr`](little-data.md). Here those two have such a model of their own.
                """);
        for (Map.Entry<String, String> model : MODELS) {
            writeTables(model);
            page.append("\n## `")
                    .append(model.getKey())
                    .append("`\n\n| | `")
                    .append(String.join("` | `", observers))
                    .append("` |\n")
                    .append("| --- ".repeat(observers.size() + 1))
                    .append("|\n");
            for (Map.Entry<String, String> use : USES) {
                page.append("| ").append(use.getKey());
                for (String observer : observers) {
                    page.append(" | ").append(outcomeOf(model, observer, use.getValue()));
                }
                page.append(" |\n");
            }
        }
        page.append(
                "\n## Reasons\n\n`Flow` and `Survival` are [capabilities](plugins.md#what-a-plugin-is): continuous models offer the first, age and stage models the second. What `equations` offers depends on [its formulas](equations.md#which-observers-fit), which here are linear steps.\n\n");
        IntStream.range(0, reasons.size())
                .forEach(i ->
                        page.append(i + 1).append(". ").append(reasons.get(i)).append(".\n"));
        Generated.assertIs("docs/pairs.md", page.toString());
    }

    private void writeTables(Map.Entry<String, String> model) throws IOException {
        Observations data = Stocks.CATALOG
                .parse("model: {type: " + model.getKey() + ", " + model.getValue())
                .run()
                .observations();
        Map<String, ToDoubleFunction<Observation>> tables = Map.of(
                "catch",
                Observation::totalCatch,
                "first",
                Observation::firstClassCatch,
                "cpue",
                step -> step.totalCatch() / step.effort());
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

    private String outcomeOf(Map.Entry<String, String> model, String observer, String use) throws IOException {
        int classes = model.getKey().equals("zones") ? 2 : model.getKey().equals("surplus-production") ? 1 : 3;
        boolean continuous = model.getValue().contains("step");
        String keys = Map.of(
                        "high-gain",
                        ", theta: 5, domain: 30",
                        "indicators",
                        LIFE,
                        "lbspr",
                        LIFE,
                        "luenberger",
                        ", poles: "
                                + Stocks.list(IntStream.rangeClosed(1, classes)
                                        .mapToDouble(i -> continuous ? -i : 0.1 * i)
                                        .toArray()))
                .getOrDefault(observer, "");
        String stock = "model: {type: " + model.getKey() + ", " + model.getValue();
        Files.writeString(folder.resolve("fit.yaml"), stock + "\nobservers: [smoother]");
        Path file = Files.writeString(
                folder.resolve("pair.yaml"),
                (use.equals("from") ? "simulate: {from: fit.yaml, until: 34}" : stock) + "\nobservers: [{type: "
                        + observer + keys + "}]");
        Experiment experiment;
        try {
            experiment = Stocks.CATALOG.read(file, use.equals("from") ? new String[0] : use.split(";", -1));
            experiment.check();
        } catch (BadInputException refusal) {
            String reason = refusal.getMessage()
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst("^(--set \\S+|\\S+): (observer \\S+: )?", "")
                    .replaceFirst("^observer \\S+", "it");
            assertThat(reason).as("a reason, then an alternative").contains(": ");
            if (!reasons.contains(reason)) {
                reasons.add(reason);
            }
            return Integer.toString(reasons.indexOf(reason) + 1);
        }
        Verdict verdict = use.matches("(replicates|.*management).*")
                ? experiment
                        .runStudy(folder.resolve("out"), Set.of(Extra.REPORT), 1, Progress.NONE)
                        .get(observer)
                : written(experiment.run(), observer);
        assertThat(verdict.status())
                .as("%s with %s and %s: %s", observer, model.getKey(), use, verdict.warnings())
                .isNotEqualTo(Status.FAILED);
        return verdict.status() == Status.OK ? "yes" : "yes, here `" + verdict.status() + "`";
    }

    private Verdict written(Outcome outcome, String observer) {
        outcome.writeTo(folder.resolve("out"));
        return Stocks.verdict(outcome, observer);
    }
}
