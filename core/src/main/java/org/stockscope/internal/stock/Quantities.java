package org.stockscope.internal.stock;

import java.util.Arrays;
import java.util.List;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;

/** Choices among the quantities of {@code totals.csv}. */
public final class Quantities {
    /** The measures of a stock's size, best first. */
    private static final List<String> SIZES = List.of(Totals.SSB, Totals.BIOMASS, Totals.NUMBERS);

    private Quantities() {}

    public static String sizeAmong(List<String> quantities) {
        return SIZES.stream().filter(quantities::contains).findFirst().orElse(Totals.NUMBERS);
    }

    /** The column of the best measure that is ever above zero. */
    public static int sizeIn(TimeSeries totals) {
        return SIZES.stream()
                .mapToInt(totals.columns()::indexOf)
                .filter(i -> i >= 0 && Arrays.stream(totals.column(i)).anyMatch(total -> total > 0))
                .findFirst()
                .orElse(0);
    }
}
