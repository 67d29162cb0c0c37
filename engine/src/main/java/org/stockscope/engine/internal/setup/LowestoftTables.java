package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.Conversion;
import org.stockscope.io.internal.lowestoft.Gaps;
import org.stockscope.io.internal.lowestoft.Landings;
import org.stockscope.io.internal.lowestoft.LowestoftFleet;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Fills the keys that an experiment leaves out with the tables of a Lowestoft set, and keeps their files for the results. */
record LowestoftTables(LowestoftSet set, InputTables tables, Set<Message> warnings, Place place) {
    static final String LANDED_FRACTION = "landed_fraction";

    /** {@code known} are the keys that the type of model has. */
    Node.Mapping withBiology(Node.Mapping given, Set<String> known) {
        Node.Mapping model = given;
        for (Map.Entry<Role, String> each : LowestoftKeys.MODEL_KEYS.entrySet()) {
            if (known.contains(each.getValue())) {
                model = filled(model, each.getValue(), each.getKey());
            }
        }
        return model;
    }

    Node.Mapping filled(Node.Mapping map, String key, Role role) {
        return filled(map, key, role, set.unnumbered());
    }

    Node.Mapping filled(Node.Mapping map, String key, Role role, LowestoftFleet owner) {
        return map.get(key).isPresent()
                ? map
                : owner.table(role)
                        .map(table -> map.with(key, provided(mended(table, role, owner), role, owner)))
                        .orElse(map);
    }

    /** A key that {@code model} has holds for every fleet, so it is not filled either. */
    Node.Mapping withLandings(Node.Mapping given, LowestoftFleet fleet, Node.Mapping model) {
        List<Role> wanted = Landings.ROLES.stream()
                .filter(role ->
                        given.get(keyOf(role)).or(() -> model.get(keyOf(role))).isEmpty())
                .toList();
        Map<Role, Table> landings = wanted.isEmpty() ? Map.of() : Landings.of(fleet, warnings::add);
        Node.Mapping map = given;
        for (Role role : wanted) {
            Table table = landings.get(role);
            if (table != null) {
                map = map.with(keyOf(role), provided(table, role, fleet));
            }
        }
        return map;
    }

    private static String keyOf(Role landed) {
        return landed == Role.LANDED_SHARE ? LANDED_FRACTION : "landed_weight";
    }

    private Table mended(Table table, Role role, LowestoftFleet owner) {
        return switch (role) {
            case CATCH_WEIGHT ->
                Gaps.weightsFilled(
                        table, owner.table(Role.CATCH_NUMBERS).stream().toList());
            case STOCK_WEIGHT -> Gaps.weightsFilled(table, catches());
            case MATURITY -> Gaps.maturityFilled(table, catches());
            default -> table;
        };
    }

    private List<Table> catches() {
        return set.catches().stream().map(LowestoftFleet::numbers).toList();
    }

    private Node provided(Table table, Role role, LowestoftFleet owner) {
        owner.sourcesOf(role).forEach(file -> tables.keep(file.name(), file.file()));
        return tables.provide(table, Conversion.tableNameOf(role, owner), place);
    }
}
