package org.stockscope.io.internal.sam;

import java.util.List;
import java.util.OptionalDouble;
import org.stockscope.io.internal.spreadsheet.Notation;
import org.stockscope.spi.Place;

/** One key of a configuration, with a row for each line of its values. */
record SamKey(String name, Place place, List<List<Value>> rows) {
    /** What −1 and NA stand for. */
    static final int NONE = -1;

    /** A word or a number, without its quotes. */
    record Value(String text, Place place) {
        OptionalDouble number() {
            return Notation.plain(text);
        }

        boolean is(double number) {
            return number().stream().anyMatch(own -> own == number);
        }

        boolean isNone() {
            return text.equals("NA") || number().stream().anyMatch(own -> own < 0);
        }
    }

    List<Value> values() {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** The line of its first value, which is the one to edit. */
    Place placeOfValues() {
        return rows.isEmpty() ? place : rows.get(0).get(0).place();
    }
}
