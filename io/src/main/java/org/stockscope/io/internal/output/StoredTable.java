package org.stockscope.io.internal.output;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads a table of results back, as {@link Csv} wrote it. */
public final class StoredTable {
    private StoredTable() {}

    /** One row, by its headings. */
    public record Row(Map<String, String> cells, Place place) {
        public String text(String heading) {
            String cell = cells.get(heading);
            if (cell == null) {
                throw place.fault(Message.of(
                                "error-stored-column-lacking",
                                "there is no {column} here, so this file has been changed since its run: run the experiment again")
                        .with("column", heading));
            }
            return cell.startsWith("'") && Csv.looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
        }

        public double number(String heading) {
            String cell = text(heading);
            try {
                return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
            } catch (NumberFormatException changed) {
                throw place.fault(Message.of(
                                "error-stored-cell-not-a-number",
                                "'{text}' is no number, so this file has been changed since its run: run the experiment again")
                        .with("text", cell));
            }
        }
    }

    /** None if there is no such file. */
    public static List<Row> rowsIn(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try {
            return CsvReader.builder()
                    .ofNamedCsvRecord(InputFile.read(file).in("UTF-8").text())
                    .stream()
                    .map(row -> new Row(
                            row.getFieldsAsMap(), new Place(file.toString(), (int) row.getStartingLineNumber(), 0)))
                    .toList();
        } catch (CsvParseException changed) {
            throw Place.of(file.toString())
                    .fault(Message.of(
                            "error-stored-file-unreadable",
                            "this file has been changed since its run, and cannot be read: run the experiment again"));
        }
    }
}
