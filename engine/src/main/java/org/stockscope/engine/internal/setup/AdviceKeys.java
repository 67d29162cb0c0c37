package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockscope.engine.internal.advice.Basis;
import org.stockscope.engine.internal.advice.Management;
import org.stockscope.engine.internal.advice.Obstacles;
import org.stockscope.engine.internal.advice.Requests;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.observer.Problem;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Param;

/** The top-level keys that ask for refits and advice. */
record AdviceKeys(
        @Param(doc = "refits, each without one more last year", atLeast = 0, atMost = 100)
        Optional<Integer> retrospective,

        @Param(doc = "true for one refit without each survey")
        Optional<Boolean> leaveOneOut,

        @Param(doc = "true, or keys such as blim") @Later(value = Requests.Points.class, orTrue = true)
        Optional<Site> referencePoints,

        @Param(doc = "true, or keys such as years and options") @Later(value = Requests.Outlook.class, orTrue = true)
        Optional<Site> forecast,

        @Param(doc = "a closed loop: years and a rule") @Later(Management.class)
        Optional<Site> management) {

    private static final Map<String, String> POINTS_BY_KEY = Map.of(
            "f", "f.*", "f_multiplier", "", "catch", "msy", "effort", "effort_msy", "ssb", "b.*", "trigger", "b.*");

    Requests read(Binder binder, Problem problem, List<Plan.Estimator> estimators, boolean isStudy) {
        Optional<Requests.Points> points = section(referencePoints, Requests.Points.class, binder, problem);
        List<String> names = new ArrayList<>(Requests.POINT_NAMES);
        points.orElse(Requests.Points.USUAL)
                .shares()
                .keySet()
                .forEach(percent -> names.addAll(List.of("f" + percent, "b" + percent)));
        binder.learn(Level.class, site -> level(site, names));
        Optional<Requests.Outlook> outlook = section(forecast, Requests.Outlook.class, binder, problem);
        Map<String, Obstacles> obstacles = new LinkedHashMap<>();
        estimators.forEach(each ->
                obstacles.put(each.name(), new Obstacles(each.problem(), points.orElse(Requests.Points.USUAL))));
        outlook.filter(asked -> !isStudy).ifPresent(asked -> refuseIfNoneIsLeft(asked, obstacles.values()));
        // A forecast can leave out an option that has no value. A closed loop would run on without any advice.
        binder.learn(Level.class, site -> {
            Level level = level(site, names);
            obstacles.forEach((observer, own) -> own.to(level).ifPresent(why -> {
                throw site.fault("observer " + observer + ": " + why);
            }));
            return level;
        });
        return new Requests(
                retrospective.orElse(0),
                leaveOneOut.orElse(false),
                points,
                outlook,
                section(management, Management.class, binder, problem));
    }

    private void refuseIfNoneIsLeft(Requests.Outlook outlook, Collection<Obstacles> obstacles) {
        List<String> reasons =
                obstacles.stream().flatMap(own -> own.to(outlook).stream()).toList();
        if (!reasons.isEmpty() && reasons.size() == obstacles.size()) {
            throw forecast.orElseThrow().fault("no option can be forecast, since " + reasons.get(0));
        }
    }

    private static <T> Optional<T> section(Optional<Site> given, Class<T> keys, Binder binder, Problem problem) {
        return given.filter(site -> site.node() instanceof Node.Mapping || Shapes.truth(site))
                .map(site -> {
                    try {
                        Basis.check(problem);
                    } catch (BadInputException fault) {
                        throw site.fault(fault.getMessage());
                    }
                    return binder.record(keys, binder.mapOf(site.node()), site.path(), List.of());
                });
    }

    private static Level level(Site site, List<String> names) {
        String text = Shapes.text(site);
        if (!text.matches("(?i)[a-z][\\w.]*")) {
            return new Level(text, OptionalDouble.of(Shapes.number(site)));
        }
        String name = text.toLowerCase(Locale.ROOT).replace("0.1", "01");
        if (!names.contains(name)) {
            throw site.fault(
                    "'" + text + "' is neither a number nor a reference point. " + Nearest.advice(name, names));
        }
        List<String> fitting = names.stream()
                .filter(each ->
                        each.matches(POINTS_BY_KEY.getOrDefault(site.key().name(), ".*")))
                .toList();
        if (!fitting.contains(name)) {
            throw site.fault(name + " is not a value of " + site.key().name() + ": give a number"
                    + (fitting.isEmpty() ? "" : ", or one of " + String.join(", ", fitting)));
        }
        return new Level(name, OptionalDouble.empty());
    }
}
