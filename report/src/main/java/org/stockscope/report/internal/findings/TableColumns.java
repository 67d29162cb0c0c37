package org.stockscope.report.internal.findings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/** The columns of a table that has a row for each item. */
final class TableColumns<T> {
    private final Map<Message, Function<T, Message>> cells = new LinkedHashMap<>();

    void add(Message heading, Function<T, Message> cell) {
        cells.put(heading, cell);
    }

    /** The headings, then the rows. A column that has only dashes is left out. */
    List<List<Message>> rows(List<T> items) {
        Map<Message, Function<T, Message>> shown = new LinkedHashMap<>(cells);
        shown.values()
                .removeIf(cell -> !items.isEmpty() && items.stream().map(cell).allMatch(Texts.DASH::equals));
        return Stream.concat(
                        Stream.of(List.copyOf(shown.keySet())),
                        items.stream()
                                .map(item -> shown.values().stream()
                                        .map(cell -> cell.apply(item))
                                        .toList()))
                .toList();
    }
}
