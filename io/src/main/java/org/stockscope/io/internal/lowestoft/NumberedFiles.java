package org.stockscope.io.internal.lowestoft;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.stockscope.spi.Message;

/** Sorts SAM's numbered files, such as cn_00002.dat, into fleets. */
final class NumberedFiles {
    private NumberedFiles() {}

    /**
     * The fleets, or none if there is only one catch.
     *
     * @param plain the files without a number. Those of a lone numbered catch are added to them
     */
    static List<LowestoftFleet> fleets(
            List<LowestoftFile> numbered, Map<Role, LowestoftFile> plain, Consumer<Message> warn) {
        SortedMap<Integer, Map<Role, LowestoftFile>> byNumber = new TreeMap<>();
        numbered.forEach(
                file -> byNumber.computeIfAbsent(file.fleet().orElseThrow(), unused -> new EnumMap<>(Role.class))
                        .put(file.role().orElseThrow(), file));
        Map<Role, LowestoftFile> first = byNumber.computeIfAbsent(1, unused -> new EnumMap<>(Role.class));
        boolean plainIsFirst = plain.containsKey(Role.CATCH_NUMBERS) && !first.containsKey(Role.CATCH_NUMBERS);
        if (plainIsFirst) {
            plain.forEach((role, file) -> {
                if (role.isOfFleet()) {
                    first.putIfAbsent(role, file);
                }
            });
        }
        byNumber.values().removeIf(files -> !files.containsKey(Role.CATCH_NUMBERS));
        if (byNumber.size() < 2) {
            if (!plain.containsKey(Role.CATCH_NUMBERS)) {
                byNumber.values().forEach(plain::putAll);
            }
            return List.of();
        }
        // The weights of one fleet are a fair guess for another's, but its share of discards is not.
        List<Role> common = plainIsFirst
                ? List.of(Role.CATCH_WEIGHT)
                : List.of(Role.CATCH_WEIGHT, Role.LANDED_SHARE, Role.LANDED_WEIGHT);
        List<LowestoftFleet> fleets = byNumber.entrySet().stream()
                .map(fleet -> completed("fleet" + fleet.getKey(), fleet.getValue(), common, plain, warn))
                .toList();
        plain.keySet().removeIf(Role::isOfFleet);
        return fleets;
    }

    private static LowestoftFleet completed(
            String name,
            Map<Role, LowestoftFile> own,
            List<Role> common,
            Map<Role, LowestoftFile> plain,
            Consumer<Message> warn) {
        for (Role role : common) {
            LowestoftFile file = plain.get(role);
            if (file != null && own.putIfAbsent(role, file) == null) {
                warn.accept(
                        Message.of("fleet-takes-common-file", "{fleet} has no file of the {role}, so it takes {place}.")
                                .with("fleet", name)
                                .with("role", role.phrase())
                                .at(file.file().place()));
            }
        }
        return new LowestoftFleet(name, own);
    }
}
