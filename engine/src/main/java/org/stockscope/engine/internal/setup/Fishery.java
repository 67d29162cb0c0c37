package org.stockscope.engine.internal.setup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Fleet;
import org.stockscope.model.Fleets;
import org.stockscope.model.Model;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;

/** Builds an experiment's model under its fleets, and finds the efforts that drive it. */
final class Fishery {

    private static final String CATCHABILITY = "catchability";

    /** Keeps 0/0 out of a fleet's share when no fleet fishes. */
    private static final Expr LEAST_FISHING = Expr.of(1e-100);

    private final Registry registry;
    private final Binder binder;
    private final Sections sections;
    private final Catches catches;
    private final List<Fleet> fleets;
    private final KnownValues values;
    private final Map<String, FleetKeys.Fishing> keys = new LinkedHashMap<>();

    /** A model, and the fleets with their shares of its catch. */
    record Fished(Model model, List<Fleet> fleets) {}

    Fishery(
            Registry registry,
            Binder binder,
            Sections sections,
            Catches catches,
            List<Fleet> fleets,
            KnownValues values) {
        this.registry = registry;
        this.binder = binder;
        this.sections = sections;
        this.catches = catches;
        this.fleets = fleets;
        this.values = values;
        catches.items()
                .forEach((name, item) ->
                        keys.put(name, binder.part(FleetKeys.Fishing.class, (Node.Mapping) item.node())));
    }

    Fished build(Node.Mapping modelKeys) {
        Optional<Key> key = registry.typeOf(modelKeys, Kind.MODEL).keys().stream()
                .filter(each ->
                        each.name().equals(CATCHABILITY) && (each.holds(PerClass.class) || each.holds(Expr.class)))
                .findFirst();
        boolean ownCatchability =
                keys.values().stream().anyMatch(own -> own.catchability().isPresent());
        if (key.isPresent()
                && (ownCatchability
                        || (haveOwnEfforts() && modelKeys.get(CATCHABILITY).isPresent()))) {
            return underCatchabilities(modelKeys, key.get());
        }
        keys.values().stream()
                .flatMap(own -> own.catchability().stream())
                .findFirst()
                .ifPresent(site -> {
                    throw site.fault(Message.of(
                            "error-model-without-catchability",
                            "this model has no catchability that a fleet's could take the place of: remove the key"));
                });
        Model model = model(modelKeys);
        model.find(Fleets.class)
                .ifPresentOrElse(own -> checkNames(own, modelKeys), () -> checkShares(Problem.of(model)));
        return new Fished(model, fleets);
    }

    /** Where each effort is given: by fleet, or else the one under {@link Series#ALL_FLEETS}. */
    Map<String, Site> efforts(Model model) {
        Map<String, Site> sites = new LinkedHashMap<>();
        if (!haveOwnEfforts() && model.find(Fleets.class).isEmpty()) {
            sections.effort().ifPresent(site -> sites.put(Series.ALL_FLEETS, site));
            return sites;
        }
        keys.forEach((name, own) -> sites.put(
                keys.size() == 1 ? Series.ALL_FLEETS : name,
                own.effort()
                        .or(sections::effort)
                        .orElseThrow(() -> itemOf(name)
                                .fault(Message.of(
                                                "error-fleet-without-effort",
                                                "the fleet {fleet} has no effort: give it one, as a number, a formula in t or a table")
                                        .with("fleet", name)))));
        return sites;
    }

    private boolean haveOwnEfforts() {
        return keys.values().stream().anyMatch(own -> own.effort().isPresent());
    }

    private Model model(Node.Mapping modelKeys) {
        Model built = binder.plugin(Model.class, modelKeys, "", List.of());
        try {
            return built.prepared();
        } catch (BadInputException fault) {
            throw fault.key().isPresent() ? Faults.placed(fault, List.of(modelKeys)) : fault;
        }
    }

    private Fished underCatchabilities(Node.Mapping modelKeys, Key key) {
        Optional<PerClass> common = modelKeys.get(CATCHABILITY).map(node -> read(new Site(node, key, CATCHABILITY)));
        Map<String, Expr> efforts = new LinkedHashMap<>();
        Map<String, List<Expr>> parts = new LinkedHashMap<>();
        List<String> labels = new ArrayList<>();
        keys.forEach((name, own) -> {
            PerClass q = own.catchability()
                    .map(site -> read(new Site(site.node(), key, "fleets." + name + "." + CATCHABILITY)))
                    .or(() -> common)
                    .orElseThrow(() -> itemOf(name)
                            .fault(Message.of(
                                            "error-fleet-without-catchability",
                                            "the fleet {fleet} has no catchability, although another has: give one to it, or to the model")
                                    .with("fleet", name)));
            // One fleet's effort is the one effort.
            Expr effort = keys.size() == 1 ? Expr.ONE : Expr.variable(name);
            efforts.put(name, effort);
            parts.put(name, q.values().stream().map(effort::times).toList());
            labels.clear();
            labels.addAll(q.classes());
        });
        List<Expr> sum = Expr.sums(parts.values());
        Model model = binder.replacing(CATCHABILITY, new PerClass(labels, sum), () -> model(modelKeys));
        if (keys.values().stream().allMatch(own -> own.catchability().isPresent())) {
            binder.given()
                    .markUnused(
                            modelKeys, CATCHABILITY, Message.of("fleets-have-their-own", "every fleet has its own"));
        }
        if (keys.size() == 1) {
            return new Fished(model, fleets);
        }
        Map<String, List<Expr>> shares = new LinkedHashMap<>();
        parts.forEach((name, part) -> shares.put(
                name,
                model.classes().stream()
                        .mapToInt(label -> key.holds(PerClass.class) ? labels.indexOf(label) : 0)
                        .mapToObj(i -> i < 0 || part.get(i).is(0)
                                ? Expr.ZERO
                                : part.get(i).div(sum.get(i).max(LEAST_FISHING)))
                        .toList()));
        return new Fished(
                new FleetModel(model, efforts, shares),
                fleets.stream()
                        .map(fleet -> fleet.withShare(requireNonNull(shares.get(fleet.name()))))
                        .toList());
    }

    private PerClass read(Site site) {
        return site.key().holds(PerClass.class)
                ? values.perClass(site)
                : new PerClass(List.of(""), List.of(binder.reader().parameter(site)));
    }

    private void checkNames(Fleets model, Node.Mapping modelKeys) {
        Set<String> named = model.efforts().keySet();
        if (!named.equals(keys.keySet())) {
            throw modelKeys
                    .get("catches")
                    .orElse(modelKeys)
                    .place()
                    .fault((keys.isEmpty()
                                    ? Message.of(
                                            "error-fleets-of-model-missing",
                                            "the model has the fleets {named,all}, and the experiment none: give fleets an item for each of the model's, with its name and effort")
                                    : Message.of(
                                                    "error-fleets-differ-from-model",
                                                    "the model has the fleets {named,all}, and the experiment {given,all}: give fleets an item for each of the model's, with its name and effort")
                                            .with("given", List.copyOf(keys.keySet())))
                            .with("named", List.copyOf(named)));
        }
        fleets.stream()
                .filter(fleet -> Stream.of(fleet.catchWeight(), fleet.landedFraction(), fleet.landedWeight())
                        .anyMatch(Optional::isPresent))
                .findFirst()
                .ifPresent(fleet -> {
                    throw itemOf(fleet.name())
                            .fault(
                                    Message.of(
                                            "error-fleet-weights-beside-model",
                                            "this model gives each fleet's catch itself: remove the fleet's weights and landed_fraction"));
                });
    }

    /** Without catchabilities, only catches that an F can be estimated from tell the fleets apart. */
    private void checkShares(Problem problem) {
        boolean estimated = problem.find(Cohorts.class).isPresent()
                && (problem.dynamics().hasClasses()
                        ? !catches.byFleet().isEmpty()
                        : !catches.totals().isEmpty())
                && catches.areByFleet();
        if (keys.size() > 1
                && (!estimated || (haveOwnEfforts() && !problem.dynamics().observesEffort()))) {
            throw itemOf(fleets.get(0).name())
                    .fault(
                            problem.find(Cohorts.class).isPresent()
                                            || problem.dynamics().isContinuous()
                                    ? Message.of(
                                            "error-fleet-shares-not-told",
                                            "nothing tells what each fleet takes: give each an effort and a catchability, or a catch_at_age and no effort")
                                    : Message.of(
                                            "error-fleet-shares-not-modelled",
                                            "nothing tells what each fleet takes: use a model that has a catchability or a catch for each fleet, or remove fleets"));
        }
    }

    private Site itemOf(String name) {
        return requireNonNull(catches.items().get(name));
    }
}
