package org.stockscope.engine.internal.setup;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Management;
import org.stockscope.engine.internal.plan.Requests;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.observer.Problem;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Formula;
import org.stockscope.spi.KeyValues;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads the top-level keys that ask for analyses and for a closed loop. */
record RequestReader(Registry registry, Binder binder, Node.Mapping root, Set<Message> warnings) {
    private static final Map<String, String> POINTS_BY_KEY = Map.of(
            "f",
            "f.*",
            "f_multiplier",
            "",
            "catch",
            "msy",
            "landings",
            "",
            "min_ssb",
            "b.*",
            "effort",
            "effort_msy",
            "ssb",
            "b.*",
            "trigger",
            "b.*",
            "limit",
            "b.*");

    Requests read(Problem problem, List<Estimator> estimators, List<Series> series, Sections sections) {
        Map<String, Analysis> analyses = new LinkedHashMap<>();
        Set<String> routine = new HashSet<>();
        Supplier<PointKeys> points = () -> KeyValues.in(List.copyOf(analyses.values()), PointKeys.class).stream()
                .findFirst()
                .orElse(PointKeys.USUAL);
        binder.learn(Level.class, site -> level(site, points.get().names()));
        for (Spec spec : registry.analyses()) {
            String name = spec.type().name();
            Optional<Node> usual = spec.routine()
                    .filter(unused ->
                            root.get(name).isEmpty() && sections.checks().equals(Optional.of(Sections.Checks.ALL)))
                    .map(value -> YamlReader.value(
                            value, root.get("checks").orElseThrow().place().toString()));
            usual.ifPresent(unused -> routine.add(name));
            root.get(name)
                    .or(() -> usual)
                    .flatMap(value -> binder.analysis(registry.typeOf(name, Kind.ANALYSIS), value))
                    .ifPresent(asked -> analyses.put(name, asked));
        }
        Setup setup = new Setup(
                problem,
                StudyKeys.areIn(root)
                        ? List.of()
                        : estimators.stream().map(Estimator::problem).toList(),
                series,
                List.copyOf(analyses.values()));
        analyses.forEach((name, analysis) -> {
            if (routine.contains(name)) {
                return;
            }
            Node value = root.get(name).orElseThrow();
            at(
                    value.place(),
                    () -> analysis.validate(setup).stream()
                            .filter(warning -> !binder.given().markOfAnalysis(root, name, warning))
                            .forEach(warning ->
                                    warnings.add(warning.at(warning.place().orElse(value.place())))));
        });
        return new Requests(
                analyses,
                routine,
                points.get(),
                sections.management()
                        .flatMap(site -> management(
                                site, problem, estimators, points.get().withoutStochastic())));
    }

    /** A forecast can leave out an option that has no value. A closed loop would run on without any advice, so its rule is refused. */
    private Optional<Management> management(Site site, Problem problem, List<Estimator> estimators, PointKeys points) {
        if (!(site.node() instanceof Node.Mapping) && !Shapes.truth(site)) {
            return Optional.empty();
        }
        at(site.node().place(), () -> Obstacles.requireWhole(problem));
        binder.learn(Level.class, value -> {
            Level level = level(value, points.names());
            estimators.stream()
                    .filter(each -> each.observer().estimatesStock())
                    .forEach(each -> new Obstacles(each.problem(), points)
                            .to(level)
                            .ifPresent(why -> {
                                throw value.fault(Faults.ofObserver(each.name(), why));
                            }));
            return level;
        });
        Management management = binder.record(Management.class, binder.mapOf(site.node()), site.path(), List.of());
        for (Estimator each : estimators) {
            if (each.observer().estimatesStock() == management.rule() instanceof EmpiricalRule) {
                throw site.fault(cannotAdvise(
                        each,
                        each.observer().estimatesStock()
                                ? Message.of("error-rule-needs-indicators", "use the observer indicators")
                                : Message.of(
                                        "error-rule-needs-stock-size",
                                        "it does not estimate the stock's size. Use the rule rfb, rb or chr")));
            }
        }
        estimators.forEach(each -> new Obstacles(each.problem(), points)
                .to(management.rule())
                .ifPresent(why -> {
                    throw site.fault(cannotAdvise(each, why));
                }));
        return Optional.of(management);
    }

    private static Message cannotAdvise(Estimator adviser, Message why) {
        return Message.of("error-observer-cannot-advise", "observer {name} cannot advise by this rule: {why}")
                .with("name", adviser.name())
                .with("why", why);
    }

    private static void at(Place place, Runnable check) {
        try {
            check.run();
        } catch (BadInputException fault) {
            throw place.fault(fault.asMessage());
        }
    }

    private static Level level(Site site, List<String> names) {
        String text = Shapes.text(site);
        if (Shapes.numberIn(site.node()).isPresent() || !text.matches("(?is).*\\b[a-z].*")) {
            return new Level(text, OptionalDouble.of(Shapes.number(site)));
        }
        Level level = new Level(
                text.toLowerCase(Locale.ROOT).replaceAll("\\b([fb])0\\.1\\b", "$101"), OptionalDouble.empty());
        List<String> fitting = names.stream()
                .filter(each ->
                        each.matches(POINTS_BY_KEY.getOrDefault(site.key().name(), ".*")))
                .toList();
        for (String name : level.points()) {
            if (!names.contains(name)) {
                throw site.fault(
                        Message.of("error-unknown-level", "'{name}' is neither a number nor a reference point.")
                                .with("name", name.equals(level.text()) ? text : name)
                                .followedBy(Nearest.suggestion(name, names)));
            }
            if (!fitting.contains(name)) {
                throw site.fault((fitting.isEmpty()
                                ? Message.of(
                                        "error-level-takes-no-point", "{name} is not a value of {key}: give a number")
                                : Message.of(
                                                "error-level-takes-other-points",
                                                "{name} is not a value of {key}: give a number, or one of {points,all}")
                                        .with("points", fitting))
                        .with("name", name)
                        .with("key", site.key().name()));
            }
        }
        try {
            level.in(Map.of());
        } catch (Formula.Fault fault) {
            throw site.fault(Faults.ofKey(site.key().name(), fault.asMessage()));
        }
        return level;
    }
}
