package org.stockscope.engine.internal.setup;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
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
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads the top-level keys that ask for analyses and for a closed loop. */
record RequestReader(Registry registry, Binder binder, Node.Mapping root, Set<Message> warnings) {

    Requests read(Problem problem, List<Estimator> estimators, List<Series> series, Sections sections) {
        Map<String, Analysis> analyses = new LinkedHashMap<>();
        Set<String> routine = new HashSet<>();
        Supplier<PointKeys> points = () -> ReferencePoints.keysAmong(analyses.values());
        binder.reader()
                .learn(Level.class, site -> Levels.read(site, points.get().names()));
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
                    .flatMap(value -> analysis(registry.typeOf(name, Kind.ANALYSIS), value))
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
                sections.management()
                        .flatMap(site -> management(
                                site, problem, estimators, points.get().withoutStochastic())));
    }

    /** The analysis that a top-level key asks for with this value; nothing if the value turns it off. */
    private Optional<Analysis> analysis(Spec spec, Node given) {
        Key key = Key.ofAnalysis(spec);
        boolean isSwitch = spec.ownKey().isPresent()
                ? given instanceof Node.Scalar word && word.text().matches("(?i)true|false")
                : !(given instanceof Node.Mapping);
        if (key.mayBeTrue() && isSwitch && !Shapes.truth(new Site(given, key, key.name()))) {
            return Optional.empty();
        }
        Node value = spec.routine()
                .filter(usual -> isSwitch && key.mayBeTrue())
                .map(usual -> YamlReader.value(usual, given.place().toString()))
                .orElse(given);
        Analysis built = spec.ownKey().isPresent()
                ? binder.plugin(
                        Analysis.class,
                        spec,
                        Node.Mapping.of(spec.ownKey().get().name(), value),
                        "",
                        List.of())
                : binder.plugin(Analysis.class, spec, binder.mapOf(value), key.name(), List.of());
        return Optional.of(built).filter(Analysis::isWanted);
    }

    /** A forecast can leave out an option that has no value. A closed loop would run on without any advice, so its rule is refused. */
    private Optional<Management> management(Site site, Problem problem, List<Estimator> estimators, PointKeys points) {
        if (!(site.node() instanceof Node.Mapping) && !Shapes.truth(site)) {
            return Optional.empty();
        }
        at(site.node().place(), () -> Obstacles.requireWhole(problem));
        binder.reader().learn(Level.class, value -> {
            Level level = Levels.read(value, points.names());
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
                throw site.fault(Faults.ofAdviser(
                        each.name(),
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
                    throw site.fault(Faults.ofAdviser(each.name(), why));
                }));
        return Optional.of(management);
    }

    private static void at(Place place, Runnable check) {
        try {
            check.run();
        } catch (BadInputException fault) {
            throw place.fault(fault.asMessage());
        }
    }
}
