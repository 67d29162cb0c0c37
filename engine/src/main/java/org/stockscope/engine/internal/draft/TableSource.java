package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.spreadsheet.Selection;

/** Where a table lies: a file, and what picks the table out of it. */
record TableSource(Path file, Selection selection) {
    static TableSource of(Path file, Optional<String> sheet) {
        return new TableSource(file, Selection.ofSheet(sheet));
    }

    TableSource where(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(where());
        more.put(key, value);
        return new TableSource(file, selection.withWhere(more));
    }

    TableSource column(String heading) {
        return new TableSource(file, selection.withColumn(heading));
    }

    TableSource time(String heading) {
        return new TableSource(file, selection.withTime(heading));
    }

    Optional<String> sheet() {
        return selection.sheet();
    }

    Map<String, String> where() {
        return selection.where();
    }

    /** The keys of an experiment that pick it, without their braces. */
    String keys(Draft draft) {
        String rows = where().entrySet().stream()
                .map(key -> Draft.quoted(key.getKey()) + ": " + Draft.quoted(key.getValue()))
                .collect(Collectors.joining(", "));
        return "file: " + draft.path(file, sheet())
                + (where().isEmpty() ? "" : ", where: {" + rows + "}")
                + selection
                        .column()
                        .map(heading -> ", column: " + Draft.quoted(heading))
                        .orElse("")
                + selection
                        .time()
                        .map(heading -> ", time: " + Draft.quoted(heading))
                        .orElse("");
    }

    boolean isWhole() {
        return where().isEmpty()
                && selection.column().isEmpty()
                && selection.time().isEmpty();
    }

    /** The file and its sheet. */
    String page() {
        return file.getFileName() + sheet().map(part -> "#" + part).orElse("");
    }

    private List<String> rows() {
        return where().entrySet().stream()
                .map(key -> key.getKey() + " " + key.getValue())
                .toList();
    }

    String shown() {
        return Stream.of(Stream.of(page()), rows().stream(), selection.column().stream())
                .flatMap(part -> part)
                .collect(Collectors.joining(", "));
    }
}
