package org.stockscope.engine.internal.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.io.internal.lowestoft.LowestoftFleet;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Gives an experiment the catches of a Lowestoft set: one under {@code data}, or several as {@code fleets}. */
final class LowestoftCatches {
    private static final String FLEETS = "fleets";
    private static final String NUMBERS = "catch_at_age";
    private static final String WEIGHT = "catch_weight";

    private final LowestoftTables files;
    private final LowestoftSet set;
    private final Binder binder;
    private final Node.Mapping root;
    private final List<Node> items;

    /** Whether the experiment's own catch at age takes the place of the set's. */
    private final boolean replaced;

    LowestoftCatches(LowestoftTables files, Binder binder, Node.Mapping root, Node.Mapping data) {
        this.files = files;
        this.binder = binder;
        this.root = root;
        set = files.set();
        items = root.list(FLEETS);
        replaced = data.get(NUMBERS).isPresent()
                || (!items.isEmpty()
                        && (set.fleets().isEmpty() || items.stream().allMatch(this::isOwnFleet)));
    }

    /** The landings of a set with one catch. They fit its own years and ages, and perhaps no others. */
    Node.Mapping inModel(Node.Mapping model, Set<String> known) {
        return replaced || !set.fleets().isEmpty() || !known.contains(LowestoftTables.LANDED_FRACTION)
                ? model
                : set.catches().stream()
                        .findFirst()
                        .map(fleet -> files.withLandings(model, fleet, model))
                        .orElse(model);
    }

    Node.Mapping inData(Node.Mapping given, Node.Mapping model) {
        if (!items.isEmpty()) {
            return given;
        }
        Node.Mapping atAge = files.filled(given, NUMBERS, Role.CATCH_NUMBERS);
        boolean weighed = model.get(WEIGHT).or(() -> model.get("stock_weight")).isPresent();
        if (given.get("catch").isPresent()
                || !weighed
                || given.text("catch_unit").filter("numbers"::equals).isPresent()) {
            return atAge;
        }
        Node.Mapping total = files.filled(atAge, "catch", Role.TOTAL_CATCH);
        return total.get("catch").isEmpty()
                ? atAge
                : total.with("catch_unit", new Node.Scalar("biomass", false, files.place()));
    }

    /** The experiment with the set's fleets, and after them its own. {@code model} is as the user wrote it. */
    Node.Mapping withFleets(Node.Mapping model) {
        if (replaced || set.fleets().isEmpty()) {
            return root;
        }
        items.stream()
                .filter(item -> !isOwnFleet(item) && fleetOf(item).isEmpty())
                .findFirst()
                .ifPresent(item -> {
                    throw item.place()
                            .fault(Message.of(
                                            "error-fleet-not-in-set",
                                            "this fleet has no catch_at_age, and is none of the Lowestoft set's: name one of {fleets,all}")
                                    .with(
                                            "fleets",
                                            set.fleets().stream()
                                                    .map(LowestoftFleet::name)
                                                    .toList()));
                });
        List<Node> all = new ArrayList<>();
        set.fleets().forEach(fleet -> all.add(itemOf(fleet, model)));
        items.stream().filter(this::isOwnFleet).forEach(all::add);
        return binder.supplied(
                root,
                root.with(
                        FLEETS,
                        new Node.Sequence(all, root.get(FLEETS).map(Node::place).orElse(files.place()))));
    }

    private Node itemOf(LowestoftFleet fleet, Node.Mapping model) {
        List<Node.Mapping> adjustments = adjustmentsOf(fleet);
        if (adjustments.size() > 1) {
            throw adjustments
                    .get(1)
                    .place()
                    .fault(Message.of(
                                    "error-fleet-listed-twice",
                                    "the fleet '{fleet}' is listed twice: put its keys in one item")
                            .with("fleet", fleet.name()));
        }
        Node.Mapping own = adjustments.isEmpty() ? Node.Mapping.empty(files.place()) : adjustments.get(0);
        Node.Mapping item = files.filled(
                own.with("name", own.get("name").orElse(new Node.Scalar(fleet.name(), true, own.place()))),
                NUMBERS,
                Role.CATCH_NUMBERS,
                fleet);
        if (model.get(WEIGHT).isEmpty()) {
            item = files.filled(item, WEIGHT, Role.CATCH_WEIGHT, fleet);
        }
        return binder.supplied(own, own.get(NUMBERS).isPresent() ? item : files.withLandings(item, fleet, model));
    }

    private List<Node.Mapping> adjustmentsOf(LowestoftFleet fleet) {
        return items.stream()
                .filter(item -> fleetOf(item).equals(Optional.of(fleet)))
                .map(Node.Mapping.class::cast)
                .toList();
    }

    private Optional<LowestoftFleet> fleetOf(Node item) {
        return set.fleets().stream()
                .filter(fleet ->
                        item instanceof Node.Mapping keys && keys.text("name").equals(Optional.of(fleet.name())))
                .findFirst();
    }

    private boolean isOwnFleet(Node item) {
        return fleetOf(item).isEmpty()
                && item instanceof Node.Mapping keys
                && keys.get(NUMBERS).isPresent();
    }

    /** A catch that is left out makes the stock seem smaller, and nothing in the fit would show it. */
    void warnOfFilesLeftOut() {
        Stream<Path> displaced = Stream.concat(set.fleets().stream(), Stream.of(set.unnumbered()))
                .filter(fleet -> replaced
                        || adjustmentsOf(fleet).stream()
                                .anyMatch(own -> own.get(NUMBERS).isPresent()))
                .flatMap(fleet -> Stream.ofNullable(fleet.files().get(Role.CATCH_NUMBERS)))
                .map(file -> file.file().path());
        List<String> names = Stream.concat(displaced, set.spareCatches().stream())
                .map(path -> String.valueOf(path.getFileName()))
                .filter(name -> !mentions(root, name))
                .toList();
        if (!names.isEmpty()) {
            files.warnings()
                    .add(Message.of(
                                    "catch-files-left-out",
                                    "The fit leaves out the catch in {files,and}, in the Lowestoft folder. If that is a further fleet's, list every catch under fleets.")
                            .with("files", names)
                            .at(files.place()));
        }
    }

    /** Whether the experiment names a file itself. */
    private static boolean mentions(Node node, String file) {
        if (node instanceof Node.Scalar scalar) {
            return Place.of(scalar.text()).withoutFolders().source().equals(file);
        }
        Stream<Node> parts = node instanceof Node.Sequence list
                ? list.items().stream()
                : ((Node.Mapping) node).entries().stream().map(Node.Entry::value);
        return parts.anyMatch(part -> mentions(part, file));
    }
}
