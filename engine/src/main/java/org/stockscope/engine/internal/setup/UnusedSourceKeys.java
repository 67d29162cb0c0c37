package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.ItemNames;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.model.Dynamics;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** The keys under {@code data} and {@code simulate}, and those that go with them, for which nothing has a use. */
record UnusedSourceKeys(InputUse use, Binder binder) {
    private static final Message NO_INDEX = Message.of("no-index-read", "no observer reads an index");

    void mark() {
        Source source = use.plan().source().orElseThrow();
        if (source instanceof Source.Simulated simulated) {
            ofSimulation(simulated);
        } else if (source instanceof Source.RealData real) {
            ofData(real.data());
            ofSurveys(real.data());
            ofSolver();
        }
        markIf(
                !dynamics().hasClasses() && has("units", "weight"),
                "units.numbers",
                Message.of("one-unit", "a stock of one biomass has one unit, which weight gives"));
    }

    private void ofSimulation(Source.Simulated simulation) {
        Noise noise = simulation.noise();
        boolean noOlderClass = simulation.problem().classes().size() == 1
                && simulation.problem().find(Survival.class).isPresent();
        double ofProcess = noOlderClass ? 0 : noise.processNoise();
        boolean sampledAnyway = noise.catchNoise() > 0 || noise.catchError() > 0 || ofProcess > 0;
        markIf(noOlderClass, "simulate.process_noise", Message.of("no-older-class", "there is no older class"));
        markIf(
                !sampledAnyway
                        && noise.recruitmentNoise() == 0
                        && noise.recruitmentError() == 0
                        && simulation.surveys().values().stream().allMatch(survey -> survey.noise() == 0),
                "simulate.seed",
                Noise.NOTHING_DRAWN);
        markIf(
                noise.catchNoise() == 0 || !simulation.sampling().catchAtAge(),
                "simulate.catch_correlation",
                Message.of("no-noise-by-age", "it needs catch_at_age and catch_noise"));
        markIf(
                use.allIgnore(Input.EXACT_CATCH),
                "simulate.sampled",
                Message.of("only-samples-read", "no observer reads the catch between the samples"));
        markIf(sampledAnyway, "simulate.sampled", Message.of("noise-is-sampled", "with noise there are only samples"));
        markIf(!dynamics().isContinuous(), "simulate.sampled", Problems.MOVES_IN_YEARS);
        mark("data.closed", Message.of("closed-by-effort", "a simulated fishery is closed where its fishing is 0"));
        markWeightsIf(
                true, Message.of("simulated-errors-alike", "a simulation gives all the values of a series one noise"));
        // A single run writes its surveys among the results.
        markIf(use.keepsOnlyScores() && use.allIgnore(Input.INDICES), "simulate.surveys", NO_INDEX);
    }

    private void ofData(Observations data) {
        markIf(
                noneReads(Series.Kind.LENGTHS),
                "data.lengths",
                Message.of("lengths-not-read", "no observer reads lengths; lbspr and indicators would"));
        markIf(
                noneReads(Series.Kind.DISCARDS),
                "data.discards",
                Message.of("discards-not-read", "no observer reads them; indicators would"));
        if (use.plan().estimators().stream().noneMatch(each -> each.observer().estimatesStock())) {
            Message why = Message.of("only-lengths-read", "its observers read only lengths");
            markIf(use.allIgnore(Input.EFFORT), "effort", why);
            markIf(
                    data.indices().stream().anyMatch(index -> index.labels().size() == 1),
                    "effort",
                    Message.of("index-replaces-effort", "an index takes the place of the catch over the effort"));
            Stream.of("catch", "cpue", "surveys")
                    .forEach(key -> markIf(use.allIgnore(Input.INDICES), "data." + key, why));
            markIf(
                    !use.plan().estimators().isEmpty(),
                    "reference",
                    Message.of("nothing-to-compare", "no observer estimates the stock"));
        }
        // Where the total catch spans all the years, no other table adds a year, or gives the first guess.
        boolean spans =
                data.at(0).totalCatch() > 0 && data.at(data.times().size() - 1).totalCatch() >= 0;
        markIf(spans && use.allIgnore(Input.INDICES), "data.surveys", NO_INDEX);
        markIf(spans && use.allIgnore(Input.INDICES), "data.cpue", NO_INDEX);
        markWeightsIf(
                use.allIgnore(Input.WEIGHTS),
                Message.of("no-weights-read", "no observer weighs its observations; smoother would"));
        markIf(
                spans && use.allIgnore(Input.FIRST_CLASS_CATCH),
                "data.first_class_catch",
                Message.of("first-class-catch-not-read", "no observer reads it; first-class would"));
        markIf(
                !has("data", "catch")
                        && !has("data", "first_class_catch")
                        && use.allIgnore(Input.TOTAL_CATCH)
                        && use.allIgnore(Input.FIRST_CLASS_CATCH),
                "data.catch_unit",
                Message.of("only-catch-at-age", "only the catch at age is fitted, and that is in numbers"));
        markIf(
                has("data", "closed")
                        && use.allIgnore(Input.CLOSURES)
                        && catchesAreZeroWhenClosed()
                        && !stopsAnEffort(),
                "data.closed",
                Message.of(
                        "closure-is-known",
                        "the catch of those years is 0 already, and F is not estimated age by age"));
    }

    private boolean noneReads(Series.Kind kind) {
        return !use.plan().estimators().isEmpty()
                && use.plan().estimators().stream()
                        .noneMatch(each -> each.observer().reads(kind));
    }

    private boolean stopsAnEffort() {
        Problem problem = use.plan().problem();
        return problem.needsEffort() && !problem.dynamics().observesEffort();
    }

    /** A closure turns an empty cell into 0, which matters to every observer. */
    private boolean catchesAreZeroWhenClosed() {
        DataKeys keys = binder.part(DataKeys.class, section("data").orElseThrow());
        return keys.catchTables().stream()
                .allMatch(table -> keys.closed().orElseThrow().stream()
                        .allMatch(year -> IntStream.range(0, table.columns().size())
                                .allMatch(column -> table.at(year, column) == 0)));
    }

    /** Every survey must give a timing, so the usual one for its kind earns no warning. */
    private void ofSurveys(Observations data) {
        List<Node> items = section("data").map(keys -> keys.list("surveys")).orElse(List.of());
        List<String> names = ItemNames.of(items);
        for (Series index : data.indices()) {
            Optional<Message> why = index.timing() == 0
                    ? Optional.empty()
                    : dynamics().hasClasses()
                            ? Optional.of(
                                            Message.of(
                                                    "ssb-at-spawning",
                                                    "the SSB of {survey} is counted at spawning, which f_before_spawning and m_before_spawning date. Write timing: 0"))
                                    .filter(unused -> index.kind() == Series.Kind.SSB)
                            : Optional.of(Message.of(
                                            "mean-of-year",
                                            "{survey} follows the mean biomass of the year. Write timing: 0.5"))
                                    .filter(unused -> index.kind() == Series.Kind.FISHABLE_BIOMASS
                                            && index.timing() != 0.5
                                            && !index.isDated());
            why.filter(unused -> names.contains(index.name()))
                    .ifPresent(reason -> binder.given()
                            .markUnused(
                                    items.get(names.indexOf(index.name())),
                                    "timing",
                                    reason.with("survey", index.name())));
        }
    }

    private void ofSolver() {
        boolean usual = section("solver")
                .filter(keys ->
                        keys.text("type").orElse(Problems.DEFAULT_SOLVER).equals(Problems.DEFAULT_SOLVER))
                .filter(keys -> binder.given().placesIn(keys.without("type")).isEmpty())
                .isPresent();
        markIf(
                dynamics().isContinuous() && !usual && use.allIgnore(Input.SOLVER),
                "solver",
                Message.of("own-integration", "every observer integrates the model in its own way"));
    }

    private void markWeightsIf(boolean unused, Message why) {
        markIf(unused, "data.observation_weights", why);
        markIf(unused, "data.observation_sd", why);
        markIf(unused, "data.relative_sd", why);
        markIf(unused, "data.relative_se", why);
    }

    private void markIf(boolean unused, String key, Message why) {
        if (unused) {
            mark(key, why);
        }
    }

    private void mark(String key, Message why) {
        binder.given().markUnused(use.plan().keys(), key, why);
    }

    private boolean has(String section, String key) {
        return section(section).flatMap(keys -> keys.get(key)).isPresent();
    }

    private Optional<Node.Mapping> section(String key) {
        return use.plan().keys().map(key);
    }

    private Dynamics dynamics() {
        return use.plan().problem().dynamics();
    }
}
