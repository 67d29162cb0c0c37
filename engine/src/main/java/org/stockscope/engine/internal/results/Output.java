package org.stockscope.engine.internal.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.stockscope.data.ResultTable;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.Xlsx;
import org.stockscope.text.Language;

/** Where results go, and what is written beside their tables. A language here takes the place of the experiment's in a merged study and in a comparison. */
public record Output(Path folder, boolean report, boolean workbook, Optional<Language> language) {
    public Output in(Language chosen) {
        return new Output(folder, report, workbook, Optional.of(chosen));
    }
    /** A file for each table, then the workbook and the report if they are wanted. More files can be added to it. */
    public Map<String, Content> filesOf(
            List<ResultTable> tables, List<ResultTable> sheets, Supplier<Map<String, String>> pages) {
        Map<String, Content> files = new LinkedHashMap<>();
        tables.forEach(table -> files.put(table.name() + ".csv", Csv.of(table)));
        if (workbook) {
            files.put(ResultFiles.WORKBOOK, Xlsx.of(sheets));
        }
        if (report) {
            pages.get().forEach((name, text) -> files.put(name, Content.of(text)));
        }
        return files;
    }
}
