package org.stockscope.io.internal.lowestoft;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.io.internal.input.Table;

/** One catch of a set, with the files that go with it. */
public record LowestoftFleet(String name, Map<Role, LowestoftFile> files) {
    /** The name of the catch in a set that has only one. */
    public static final String ONLY = "catch";

    public Table numbers() {
        return table(Role.CATCH_NUMBERS).orElseThrow();
    }

    /** A role's table. The catch's are those of the whole catch, discards included. */
    public Optional<Table> table(Role role) {
        return new WholeCatch(this::own).table(role);
    }

    /** The files that a role's table is made from. */
    public List<LowestoftFile> sourcesOf(Role role) {
        Set<Role> asked = EnumSet.noneOf(Role.class);
        Optional<Table> made = new WholeCatch(each -> {
                    asked.add(each);
                    return own(each);
                })
                .table(role);
        return asked.stream()
                .filter(each -> made.isPresent() && files.containsKey(each))
                .map(each -> requireNonNull(files.get(each)))
                .toList();
    }

    private Optional<Table> own(Role role) {
        return Optional.ofNullable(files.get(role))
                .map(LowestoftFile::table)
                .filter(table -> !role.isTotal() || table.columns().size() == 1);
    }
}
