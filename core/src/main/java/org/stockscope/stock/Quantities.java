package org.stockscope.stock;

import java.util.Arrays;
import java.util.List;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;

/** How a stock is measured: by which quantity of {@code totals.csv}, and what counts as below zero. */
public final class Quantities {
    /** The measures of a stock's size, best first. */
    private static final List<String> SIZES = List.of(Totals.SSB, Totals.BIOMASS, Totals.NUMBERS);

    private static final double NEGLIGIBLE = 1e-9;

    private Quantities() {}

    /** Beyond what rounding leaves in a run with this largest estimate. */
    public static boolean isNegative(double fish, double largest) {
        return fish < -NEGLIGIBLE * largest;
    }

    /** Whether the quantity {@code catch} is a weight, not a number of fish. */
    public static boolean weighsCatch(Problem problem) {
        return problem.find(Totals.class).flatMap(Totals::catchWeight).isPresent();
    }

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
