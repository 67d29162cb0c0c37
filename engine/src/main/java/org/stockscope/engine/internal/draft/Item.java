package org.stockscope.engine.internal.draft;

import org.stockscope.io.internal.input.Table;
import org.stockscope.text.Labels;

/**
 * A table whose columns may be classes.
 *
 * @param own what tells it from the others in its sheet, such as its slot; empty if it is the only one
 * @param page what its sheet or file is called
 */
record Item(Source source, String own, String page, Table table) {
    String name() {
        return (page + " " + own).strip();
    }

    boolean isByAge() {
        return table.columns().stream().allMatch(label -> Labels.ageOf(label).isPresent());
    }
}
