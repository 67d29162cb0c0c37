package org.stockscope.engine.internal.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.plan.Management;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.model.Dynamics;
import org.stockscope.model.Model;
import org.stockscope.observer.Observer;
import org.stockscope.solver.Solver;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The top-level keys. A {@link Site} is read later, once the classes and years are known. */
public record Sections(
        @Param(doc = "the title of the results") Optional<String> name,

        @Param(doc = "the language of the report, such as fr; without it, English")
        Optional<String> language,

        @Param(doc = "the stock's equations, such as {type: age-structured, ...}") @Later(Model.class)
        Site model,

        @Param(doc = "a number, a formula in t, or a table", atLeast = 0) @Later(Later.Series.class)
        Optional<Site> effort,

        @Param(
                doc =
                        "the yearly gain in fishing power, as 0.02; every effort is multiplied by the gain since the first time",
                above = -1,
                below = 1)
        Optional<Double> effortCreep,

        @Param(doc = "a stock to simulate, in the place of data")
        Optional<SimulateKeys> simulate,

        @Param(doc = "what was observed") Optional<DataKeys> data,

        @Param(doc = "fleets that each have an effort, a catch, or both", mostItems = DataKeys.MOST_SURVEYS)
        @Later(FleetKeys.class)
        Optional<List<Site>> fleets,

        @Param(doc = "by name, series that any formula may name: a table, or a formula in t") @Later(Later.Series.class)
        Optional<Map<String, Site>> covariates,

        @Param(doc = "someone else's estimate, to compare with")
        Optional<Table> reference,

        @Param(doc = "the integrator of a continuous model") @Later(Solver.class)
        Optional<Site> solver,

        @Param(doc = "labels for the output") Optional<Units> units,

        @Param(doc = "a list, such as [{type: unknown-input}]", orElse = "[]") @Later(Observer.class)
        List<Site> observers,

        @Param(doc = "a closed loop: years and a rule") @Later(Management.class)
        Optional<Site> management,

        @Param(doc = "all for every check on a fit that applies")
        Optional<Checks> checks,

        @Inline StudyKeys study) {
    enum Checks {
        ALL,
        NONE
    }

    public Sections {
        if (simulate.isPresent() && data.filter(DataKeys::hasTables).isPresent()) {
            throw BadInputException.about(
                    "simulate",
                    Message.of(
                            "error-simulation-beside-data",
                            "a simulation makes its own catches: remove simulate, or the tables under data"));
        }

        if (fleets.orElse(List.of()).stream()
                .noneMatch(fleet -> !(fleet.node() instanceof Node.Mapping keys)
                        || keys.get("catch").or(() -> keys.get("catch_at_age")).isPresent())) {
            data.ifPresent(DataKeys::requireCatch);
        }
        if (effortCreep.isPresent() && effort.isEmpty() && fleets.isEmpty()) {
            throw BadInputException.about(
                    "effort_creep",
                    Message.of(
                            "error-creep-without-effort",
                            "there is no effort to raise: for a CPUE, write creep among its own keys"));
        }
        if (simulate.isPresent() && reference.isPresent()) {
            throw BadInputException.about(
                    "reference",
                    Message.of(
                            "error-simulation-beside-reference",
                            "a simulation is compared with its own truth: remove reference"));
        }
    }

    /** These keys, and one for each analysis. */
    public static List<Key> keys(Registry registry) {
        return Stream.concat(
                        new Spec(Sections.class).keys().stream(),
                        registry.analyses().stream().map(Key::ofAnalysis))
                .toList();
    }

    /** The keys of the analyses, none of which may be one of these. */
    static List<String> analysisNames(Registry registry) {
        for (Spec analysis : registry.analyses()) {
            if (Arrays.stream(Sections.class.getRecordComponents())
                            .anyMatch(
                                    own -> own.getName().equals(analysis.type().name()))
                    || StudyKeys.ALL.contains(analysis.type().name())) {
                throw new BadInputException(Message.of(
                                "error-analysis-named-as-key",
                                "the analysis {name} from {jar} has the name of another top-level key: rename it, or leave it out")
                        .with("name", analysis.type().name())
                        .with("jar", ThirdPartyPlugins.jarNamed(analysis.record())));
            }
        }
        return registry.analyses().stream()
                .map(analysis -> analysis.type().name())
                .toList();
    }

    /** A plugin's keys, with those that all of its kind have. */
    public static List<Key> keysOf(Spec plugin) {
        return Stream.concat(
                        plugin.keys().stream(),
                        plugin.kind() == Kind.OBSERVER ? new Spec(ObserverKeys.class).keys().stream() : Stream.empty())
                .toList();
    }

    record Units(
            @Param(doc = "the unit of the stock, such as thousands")
            Optional<String> numbers,

            @Param(doc = "the unit of weights, such as kg") Optional<String> weight) {

        /** A stock that is one biomass has one unit, under either key. */
        Map<String, String> byName(Dynamics dynamics) {
            Map<String, String> units = new LinkedHashMap<>();
            if (!dynamics.hasClasses()) {
                weight.or(() -> numbers)
                        .ifPresent(unit -> List.of("numbers", "biomass").forEach(name -> units.put(name, unit)));
                return units;
            }
            numbers.ifPresent(unit -> units.put("numbers", unit));
            weight.ifPresent(unit -> units.put("weight", unit));
            return units;
        }
    }

    /** The keys that every observer has. */
    public record ObserverKeys(
            @Param(doc = "what results call it") Optional<String> name,

            @Param(doc = "the first guess at the stock", atLeast = 0) @Later(PerClass.class)
            Optional<Site> initialState,

            @Param(doc = "keys that override the model for this observer") @Later(Later.AnyKeys.class)
            Optional<Site> model) {}
}
