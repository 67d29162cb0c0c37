package org.stockscope.engine.internal.draft;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.spi.Message;

/** Lists the tables and columns that a draft has not used, with the reasons. */
record UnusedTables(Inventory found, Entries entries, SeriesFinder series) {
    List<Message> all() {
        Set<TableSource> byColumn = found.columns().stream().map(Column::rows).collect(Collectors.toSet());
        Stream<Message> whole = found.classTables().stream()
                .filter(item -> !entries.isUsed(item.source()) && !byColumn.contains(item.source()))
                .map(UnusedTables::described);
        List<Column> left = found.columns().stream()
                .filter(column ->
                        !entries.isUsed(column.rows()) && !entries.columnsUsed().contains(column))
                .toList();
        Stream<Message> parts = left.stream()
                .collect(Collectors.groupingBy(
                        column -> Map.entry(column.rows().page(), series.reasonFor(column)),
                        LinkedHashMap::new,
                        Collectors.mapping(this::labelOf, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(page -> {
                    Message shown = Message.of("init-page-with-columns", "{page} ({columns,all})")
                            .with("page", page.getKey().getKey())
                            .with("columns", page.getValue().stream());
                    return page.getKey()
                            .getValue()
                            .map(reason -> Phrases.explained(shown, reason))
                            .orElse(shown);
                });
        return Stream.concat(whole, parts).toList();
    }

    private static Message described(ClassTable item) {
        Message shown = Message.of("init-table-with-classes", "{table} ({classes})")
                .with("table", item.source().shown())
                .with("classes", item.table().columns());
        if (Hint.TABLE_OF_LOGARITHMS.in(item.page()) || Hint.TABLE_OF_LOGARITHMS.in(item.own())) {
            return Phrases.explained(shown, DerivedColumns.LOGARITHM);
        }
        return item.strays().isEmpty()
                ? shown
                : Phrases.explained(
                        shown,
                        Message.of("init-stray-columns", "remove the columns that are no ages, {columns}")
                                .with("columns", item.strays()));
    }

    /** A long table's column needs its key, unless all its rows go unused. */
    private Message labelOf(Column column) {
        boolean partly = !column.key().isEmpty()
                && (Hint.VALUES.in(column.heading())
                        || entries.columnsUsed().stream()
                                .anyMatch(used -> used.heading().equals(column.heading())
                                        && used.rows()
                                                .page()
                                                .equals(column.rows().page())));
        return partly
                ? Message.of("init-column-of-key", "{heading} of {key}")
                        .with("heading", column.heading())
                        .with("key", column.key())
                : Message.ofText(column.heading());
    }
}
