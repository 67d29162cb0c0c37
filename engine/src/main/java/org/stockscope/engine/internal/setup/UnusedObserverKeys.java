package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.CatchUnit;
import org.stockscope.engine.internal.binding.GivenKeys;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.model.Renewal;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.UnusedKeys;

/** The keys of the observers, and those of the model and the effort that they share, for which none of them has a use. */
record UnusedObserverKeys(InputUse use, GivenKeys given) {
    private static final Message NO_FISHING =
            Message.of("fishing-is-estimated", "F is estimated, not taken from the model");
    private static final Message CPUE_INSTEAD = Message.of("cpue-for-effort", "cpue takes its place");
    private static final Message NO_LAW =
            Message.of("law-not-used", "the stock is estimated without a recruitment law");
    private static final Message OVERRIDDEN = Message.of("overridden-by-all", "every observer has its own");

    void mark() {
        Plan plan = use.plan();
        GivenKeys found = new GivenKeys();
        // A YAML alias can give one value to several observers, and it is unused only if all ignore it.
        Optional<Node.Mapping> simulation = plan.keys().map("simulate");
        Optional<Node.Mapping> shared = plan.keys().map("model");
        simulation.ifPresent(
                keys -> Stream.concat(Stream.of(keys), shared.stream()).forEach(map -> found.read(map, List.of())));
        for (Estimator estimator : plan.estimators()) {
            Node.Mapping keys = estimator.keys().get(0);
            found.read(keys, ofOwnKeys(estimator));
            List<Message> ofModel = ofModel(estimator);
            Optional<Node.Mapping> own = keys.map("model");
            own.ifPresent(map -> found.read(map, ofModel));
            shared.ifPresent(map -> found.read(
                    map,
                    Stream.concat(own.stream().flatMap(over -> overridden(map, over)), ofModel.stream())
                            .toList()));
        }
        given.markAll(found);
        List<Estimator> withEffort = plan.estimators().stream()
                .filter(each -> each.problem().needsEffort()
                        || each.problem().dynamics().observesEffort())
                .toList();
        if (simulation.isEmpty() && !withEffort.isEmpty() && withEffort.stream().allMatch(this::ignoresEffort)) {
            Message why = plan.problem().dynamics().observesEffort() ? CPUE_INSTEAD : NO_FISHING;
            given.markUnused(plan.keys(), "effort", why);
            plan.keys()
                    .list("fleets")
                    .forEach(fleet ->
                            Stream.of("effort", "catchability").forEach(key -> given.markUnused(fleet, key, why)));
        }
    }

    /** A catchability that is in use cannot be given without an effort. */
    private boolean ignoresEffort(Estimator estimator) {
        return use.ignores(estimator, Input.EFFORT)
                && (estimator.problem().dynamics().observesEffort() || use.ignores(estimator, Input.FISHING));
    }

    private List<Message> ofOwnKeys(Estimator estimator) {
        List<Message> unused = new ArrayList<>(estimator.observer().unusedKeys(estimator.problem(), use.series()));
        // A run stores its guess, which only the data tell from a user's own, so there the warning waits for them.
        if (StudyKeys.areIn(use.plan().keys()) && use.ignores(estimator, Input.START)) {
            unused.add(estimator.startIsUnused());
        }
        return unused;
    }

    private List<Message> ofModel(Estimator estimator) {
        Problem problem = estimator.problem();
        boolean withoutLaw =
                use.ignores(estimator, Input.LAW) || problem.find(Renewal.class).isEmpty();
        return Stream.concat(
                        use.ignores(estimator, Input.FISHING)
                                ? warnings(problem, Input.FISHING, NO_FISHING)
                                : Stream.empty(),
                        withoutLaw ? warnings(problem, Input.LAW, NO_LAW) : Stream.empty())
                .toList();
    }

    private static Stream<Message> warnings(Problem problem, Input input, Message why) {
        return problem.keysOnlyFor(input).stream().map(key -> UnusedKeys.warning(key, why));
    }

    /** Maps are merged, and the experiment's own model still weighs the catch and the reference. */
    private Stream<Message> overridden(Node.Mapping shared, Node.Mapping own) {
        Plan plan = use.plan();
        boolean weighs = plan.problem().catchUnit() == CatchUnit.BIOMASS
                || plan.keys().get("reference").isPresent();
        return own.entries().stream()
                .filter(entry -> !(entry.value() instanceof Node.Mapping
                        && shared.map(entry.key()).isPresent()))
                .map(Node.Entry::key)
                .filter(key ->
                        !List.of("type", "classes", "plus_group").contains(key) && !(weighs && key.endsWith("_weight")))
                .map(key -> UnusedKeys.warning(key, OVERRIDDEN));
    }
}
