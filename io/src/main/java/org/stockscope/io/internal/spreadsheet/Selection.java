package org.stockscope.io.internal.spreadsheet;

import java.util.Map;
import java.util.Optional;

/**
 * Which part of a file is wanted, and how it writes its numbers and letters.
 *
 * @param sheet a workbook's sheet
 * @param column the heading of the only column of values to take
 * @param time the heading of the times
 * @param where the value that the wanted rows have under each of these headings
 * @param encoding the name of a text file's encoding
 */
public record Selection(
        Optional<String> sheet,
        Optional<String> column,
        Optional<String> time,
        Optional<String> range,
        Optional<Notation.Mark> decimal,
        Map<String, String> where,
        Optional<String> encoding) {
    public static final Selection ALL = ofSheet(Optional.empty());

    public static Selection ofSheet(Optional<String> sheet) {
        return new Selection(
                sheet,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                Optional.empty());
    }

    public Selection withColumn(String heading) {
        return new Selection(sheet, Optional.of(heading), time, range, decimal, where, encoding);
    }

    public Selection withTime(String heading) {
        return new Selection(sheet, column, Optional.of(heading), range, decimal, where, encoding);
    }

    public Selection withWhere(Map<String, String> values) {
        return new Selection(sheet, column, time, range, decimal, values, encoding);
    }
}
