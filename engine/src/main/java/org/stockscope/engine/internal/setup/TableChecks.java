package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Refuses a table that cannot be what its key takes. */
final class TableChecks {
    private TableChecks() {}

    static Table oneColumn(Table table, String key) {
        if (key.equals("catch") && table.columns().size() > 1) {
            throw table.place()
                    .fault(Message.of("error-catch-may-be-at-age", "{problem}, or give this table as catch_at_age")
                            .with("problem", severalColumns(table, Message.ofText(key))));
        }
        return oneColumn(table, () -> Message.ofText(key));
    }

    /** The same for a table that is described, and not named by its key. */
    static Table oneColumn(Table table, Supplier<Message> subject) {
        if (table.columns().size() > 1) {
            throw table.place().fault(severalColumns(table, subject.get()));
        }
        return table;
    }

    private static Message severalColumns(Table table, Message subject) {
        return Message.of(
                        "error-one-column-needed",
                        "{subject} needs one column of values, but here are {columns}: pick one with {file: ..., column: ...}")
                .with("subject", subject)
                .with("columns", table.columns());
    }

    /** The key that takes a kind of series. */
    static Message keyFor(Vocabulary kind) {
        return kind == Vocabulary.EFFORT
                ? Message.of("error-effort-at-top-level", "effort, at the top level")
                : Message.ofText(
                        kind == Vocabulary.CPUE
                                ? "data.cpue"
                                : kind == Vocabulary.CATCH ? "data.catch" : "data.surveys");
    }

    /** Refuses a catch at age whose headings name series, and no ages. */
    static void refuseSeries(Table table) {
        List<String> labels = table.columns();
        boolean stages = labels.size() > 1
                && labels.stream().allMatch(label -> Vocabulary.seriesIn(label).equals(Optional.of(Vocabulary.CATCH)));
        if (stages || labels.stream().anyMatch(label -> Labels.ageOf(label).isPresent())) {
            return;
        }
        labels.stream()
                .flatMap(label -> Vocabulary.seriesIn(label)
                        .map(kind -> Message.of("error-column-as-key", "'{column}' as {key}")
                                .with("column", label)
                                .with("key", keyFor(kind)))
                        .stream())
                .reduce((first, second) -> Message.of("error-columns-as-keys", "{first}, and {second}")
                        .with("first", first)
                        .with("second", second))
                .ifPresent(columns -> {
                    throw table.place()
                            .fault(Message.of(
                                            "error-catch-at-age-holds-series",
                                            "catch_at_age needs a column for each age, but this table has none: give {columns}")
                                    .with("columns", columns));
                });
    }

    /** {@code rule} is a clause that says what cannot be negative. */
    static void refuseNegative(Table table, Supplier<Message> rule) {
        for (int row = 0; row < table.rows(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                if (table.get(row, column) < 0) {
                    throw table.fault(
                            row,
                            column,
                            Message.of(
                                            "error-observation-negative",
                                            "{rule}: correct it, or leave the cell empty if it is missing")
                                    .with("rule", rule.get()));
                }
            }
        }
    }
}
