package org.stockscope.engine.internal.draft;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.stockscope.io.internal.sam.SamConfiguration.Cell;

/**
 * Some ages in some years, which have the factor that SAM numbers {@code entry}.
 *
 * @param ages none, if it is all of them
 */
record FactorBlock(int entry, List<Integer> years, List<Integer> ages) {
    /** Cells as blocks: the years in which an entry has the same ages make one. */
    static List<FactorBlock> of(List<Cell> cells, Collection<Integer> allAges) {
        List<FactorBlock> blocks = new ArrayList<>();
        cells.stream()
                .collect(groupingBy(
                        Cell::entry,
                        TreeMap::new,
                        groupingBy(Cell::year, TreeMap::new, mapping(Cell::age, toCollection(TreeSet::new)))))
                .forEach((entry, byYear) -> {
                    Map<List<Integer>, List<Integer>> years = new LinkedHashMap<>();
                    byYear.forEach((year, ages) -> years.computeIfAbsent(
                                    ages.containsAll(allAges) ? List.of() : List.copyOf(ages),
                                    unused -> new ArrayList<>())
                            .add(year));
                    years.forEach((ages, alike) -> blocks.add(new FactorBlock(entry, alike, ages)));
                });
        return blocks;
    }

    String item() {
        return "- {years: " + years + (ages.isEmpty() ? "" : ", ages: " + ages) + "}";
    }

    /** How the name of its parameter ends. */
    String suffix() {
        return "." + years.get(0) + (ages.isEmpty() ? "" : "." + ages.get(0));
    }
}
