package org.stockscope.io.internal.spreadsheet;

import java.util.Optional;

/** Selections with the keys that only an experiment gives. */
public final class Selections {
    private Selections() {}

    public static Selection withDecimalComma(Selection all) {
        return new Selection(
                all.sheet(),
                all.column(),
                all.time(),
                all.range(),
                Optional.of(Notation.Mark.COMMA),
                all.where(),
                all.encoding());
    }

    public static Selection withEncoding(Selection all, String name) {
        return new Selection(
                all.sheet(), all.column(), all.time(), all.range(), all.decimal(), all.where(), Optional.of(name));
    }
}
