package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;

/** The keys of {@code data.lengths}. */
record LengthKeys(
        @Inline InputTables.Pick table,

        @Param(doc = "the width of the classes to put the fish into; by default the table's own", above = 0)
        Optional<Double> width,

        @Param(doc = "what the labels of the classes are; by default their midpoints")
        Optional<Label> labels) {

    enum Label {
        MIDPOINTS,
        LOWER_EDGES
    }

    /** The table, with each class labelled by its midpoint. */
    Table read(InputTables tables) {
        Table given = tables.lengths(table, width);
        if (!labels.equals(Optional.of(Label.LOWER_EDGES))) {
            return given;
        }
        List<String> edges = (width.isPresent() ? tables.lengths(table, Optional.empty()) : given).columns();
        double half = (Double.parseDouble(edges.get(1)) - Double.parseDouble(edges.get(0))) / 2;
        return given.labelled(given.columns().stream()
                .map(label -> Words.number(Double.parseDouble(label) + half, 10))
                .toList());
    }
}
