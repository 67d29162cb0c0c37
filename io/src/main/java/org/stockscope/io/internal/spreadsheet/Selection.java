package org.stockscope.io.internal.spreadsheet;

import java.util.Optional;

/**
 * Which part of a file is wanted, and how it writes its numbers.
 *
 * @param sheet a workbook's sheet
 * @param column the heading of the only column of values to take
 * @param time the heading of the times
 */
public record Selection(
        Optional<String> sheet,
        Optional<String> column,
        Optional<String> time,
        Optional<String> range,
        Optional<Notation.Mark> decimal) {
    public static final Selection ALL = ofSheet(Optional.empty());

    public static Selection ofSheet(Optional<String> sheet) {
        return new Selection(sheet, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
