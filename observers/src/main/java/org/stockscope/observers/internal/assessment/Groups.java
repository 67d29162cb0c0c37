package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/**
 * Classes that share a parameter, as a key lists them.
 *
 * @param members each group's columns
 * @param suffixes the end of each group's name, which is its first class
 */
record Groups(List<List<Integer>> members, List<String> suffixes) {
    /** The group of every class. It is how a series without classes is named. */
    private static final String ALL = "all";

    /** Those that a key gives for a series; none if it does not name the series. */
    static Groups of(String key, Optional<Map<String, List<List<String>>>> bySeries, Series series) {
        return of(
                key,
                bySeries.orElse(Map.of()).getOrDefault(series.name(), List.of()),
                () -> Message.ofText(series.name()),
                series.labels());
    }

    static Groups of(String key, List<List<String>> given, Supplier<Message> owner, List<String> labels) {
        List<List<Integer>> members = new ArrayList<>();
        List<String> suffixes = new ArrayList<>();
        Set<Integer> listed = new HashSet<>();
        for (List<String> group : given.stream().filter(each -> !each.isEmpty()).toList()) {
            boolean all = group.equals(List.of(ALL)) && !labels.contains(ALL);
            if (!all && labels.contains("")) {
                throw BadInputException.about(
                        key,
                        Message.of(
                                        "error-groups-without-classes",
                                        "{key} cannot split {owner}, which has no classes: write all, or leave it out")
                                .with("key", key)
                                .with("owner", owner.get()));
            }
            List<Integer> columns = all
                    ? IntStream.range(0, labels.size()).boxed().toList()
                    : group.stream().map(label -> classOf(key, label, labels)).toList();
            for (int column : columns) {
                if (!listed.add(column)) {
                    throw BadInputException.about(
                            key,
                            Message.of(
                                            "error-class-in-two-groups",
                                            "{key} lists the class {class} of {owner} twice: keep it in one group")
                                    .with("key", key)
                                    .with("class", labels.get(column))
                                    .with("owner", owner.get()));
                }
            }
            members.add(columns);
            suffixes.add(all ? "" : "." + group.get(0));
        }
        return new Groups(members, suffixes);
    }

    /** The class that a key names. */
    static int classOf(String key, String label, List<String> classes) {
        int index = classes.contains(label)
                ? classes.indexOf(label)
                : classes.stream().map(Labels::keyOf).toList().indexOf(Labels.keyOf(label));
        if (index < 0) {
            throw BadInputException.about(
                    key,
                    (classes.contains("")
                                    ? Message.of(
                                            "error-class-of-series-without-any",
                                            "{key} names the class {class}: leave it out, since the series has none")
                                    : Message.of(
                                                    "error-key-names-unknown-class",
                                                    "{key} names the class {class}: choose from {classes,all}")
                                            .with("classes", classes))
                            .with("key", key)
                            .with("class", label));
        }
        return index;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    /** The index of a column's group; -1 if it is in none. */
    int indexOf(int column) {
        for (int group = 0; group < members.size(); group++) {
            if (members.get(group).contains(column)) {
                return group;
            }
        }
        return -1;
    }

    /** Nothing if the column is in no group. */
    Optional<String> suffixOf(int column) {
        return Optional.of(indexOf(column)).filter(group -> group >= 0).map(suffixes::get);
    }
}
