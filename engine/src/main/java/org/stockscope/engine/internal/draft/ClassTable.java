package org.stockscope.engine.internal.draft;

import java.util.List;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Labels;

/**
 * A table whose columns may be classes.
 *
 * @param own what tells it from the others in its sheet, such as its slot; empty if it is the only one
 * @param page what its sheet or file is called
 */
record ClassTable(TableSource source, String own, String page, Table table) {
    String name() {
        return (page + " " + own).strip();
    }

    /** The columns beside its ages that are no classes, and so keep it from being read whole. */
    List<String> strays() {
        List<String> others = table.columns().stream()
                .filter(label -> Labels.ageOf(label).isEmpty())
                .toList();
        return table.columns().size() - others.size() > 1
                ? others.stream().filter(label -> !Hint.STAGE.in(label)).toList()
                : List.of();
    }

    boolean isByAge() {
        return table.columns().stream().allMatch(label -> Labels.ageOf(label).isPresent());
    }
}
