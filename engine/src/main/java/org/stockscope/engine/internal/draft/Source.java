package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.spreadsheet.Selection;

/** Where a table lies: a file, and the keys that pick the table out of it. */
record Source(
        Path file, Optional<String> sheet, Map<String, String> where, Optional<String> column, Optional<String> time) {

    static Source of(Path file, Optional<String> sheet) {
        return new Source(file, sheet, Map.of(), Optional.empty(), Optional.empty());
    }

    Source where(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(where);
        more.put(key, value);
        return new Source(file, sheet, more, column, time);
    }

    Source column(String heading) {
        return new Source(file, sheet, where, Optional.of(heading), time);
    }

    Source time(String heading) {
        return new Source(file, sheet, where, column, Optional.of(heading));
    }

    Selection selection() {
        return new Selection(sheet, column, time, Optional.empty(), Optional.empty(), where, Optional.empty());
    }

    /** The keys of an experiment that pick it, without their braces. */
    String keys(Draft draft) {
        String rows = where.entrySet().stream()
                .map(key -> Draft.quoted(key.getKey()) + ": " + Draft.quoted(key.getValue()))
                .collect(Collectors.joining(", "));
        return "file: " + draft.path(file, sheet)
                + (where.isEmpty() ? "" : ", where: {" + rows + "}")
                + column.map(heading -> ", column: " + Draft.quoted(heading)).orElse("")
                + time.map(heading -> ", time: " + Draft.quoted(heading)).orElse("");
    }

    boolean isWhole() {
        return where.isEmpty() && column.isEmpty() && time.isEmpty();
    }

    /** The file and its sheet. */
    String page() {
        return file.getFileName() + sheet.map(part -> "#" + part).orElse("");
    }

    List<String> rows() {
        return where.entrySet().stream()
                .map(key -> key.getKey() + " " + key.getValue())
                .toList();
    }

    String shown() {
        return Stream.of(Stream.of(page()), rows().stream(), column.stream())
                .flatMap(part -> part)
                .collect(Collectors.joining(", "));
    }
}
