package org.stockscope.io.internal.sam;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The number of the parameter that each age has, if it has one. Ages with the same number share it. */
public record Coupling(SortedMap<Integer, Integer> entries) {
    static final Coupling NONE = new Coupling(new TreeMap<>());

    public Coupling {
        entries = Collections.unmodifiableSortedMap(new TreeMap<>(entries));
    }

    static Coupling of(Collection<Integer> ages, IntUnaryOperator entryOfAge) {
        SortedMap<Integer, Integer> entries = new TreeMap<>();
        ages.forEach(age -> entries.put(age, entryOfAge.applyAsInt(age)));
        entries.values().removeIf(entry -> entry == SamKey.NONE);
        return new Coupling(entries);
    }

    public List<Integer> ages() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(int age) {
        return entries.containsKey(age);
    }

    /** The ages of each parameter, in the order of their youngest. */
    public Map<Integer, List<Integer>> groups() {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        entries.forEach((age, entry) ->
                groups.computeIfAbsent(entry, unused -> new ArrayList<>()).add(age));
        return groups;
    }

    /** The groups of more than one age. */
    public List<List<Integer>> sharing() {
        return groups().values().stream().filter(ages -> ages.size() > 1).toList();
    }

    /** An age's parameter, or -1. */
    public int entryOf(int age) {
        return entries.getOrDefault(age, SamKey.NONE);
    }

    Coupling only(Collection<Integer> ages) {
        return of(ages, this::entryOf);
    }

    /** Without the parameters none of whose ages is observed, since nothing could be learnt of them. */
    Coupling informedBy(IntPredicate observed) {
        return only(groups().values().stream()
                .filter(ages -> ages.stream().anyMatch(observed::test))
                .flatMap(List::stream)
                .toList());
    }
}
