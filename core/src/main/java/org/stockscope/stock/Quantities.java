package org.stockscope.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Message;

/** How a stock is measured: by which quantity of {@code totals.csv}, and what counts as below zero. */
public final class Quantities {
    /** The measures of a stock's size, best first. */
    private static final List<String> SIZES = List.of(Totals.SSB, Totals.BIOMASS, Totals.NUMBERS);

    private static final double NEGLIGIBLE = 1e-9;

    private static final Map<String, Message> PHRASES = Map.of(
            Totals.NUMBERS, Message.of("the-total-stock", "the total stock"),
            Totals.BIOMASS, Message.of("the-biomass", "the stock's biomass"),
            Totals.SSB, Message.of("the-ssb", "the spawning stock biomass"),
            Totals.RECRUITMENT, Message.of("the-recruitment", "recruitment"),
            Totals.FBAR, Message.of("the-fishing-mortality", "fishing mortality"));

    private Quantities() {}

    /** Beyond what rounding leaves in a run with this largest estimate. */
    public static boolean isNegative(double fish, double largest) {
        return fish < -NEGLIGIBLE * largest;
    }

    /** Whether the quantity {@code catch} is a weight, not a number of fish. */
    public static boolean weighsCatch(Problem problem) {
        return problem.meanCatchWeights().isPresent();
    }

    /** A quantity's name in a sentence. */
    public static Message phraseOf(String quantity) {
        return PHRASES.getOrDefault(quantity, Message.ofText(quantity));
    }

    /** The index of the last time at which a column is finite, among the first {@code times}; -1 if there is none. */
    public static int lastFinite(TimeSeries totals, int column, int times) {
        return IntStream.iterate(Math.min(totals.times().size(), times) - 1, k -> k >= 0, k -> k - 1)
                .filter(k -> Double.isFinite(totals.get(k, column)))
                .findFirst()
                .orElse(-1);
    }

    /** The index of the last time with a value of the best measure of size, among the first {@code times}; -1 if there is none. */
    public static int lastSized(TimeSeries totals, int times) {
        return totals.columns().isEmpty() ? -1 : lastFinite(totals, sizeIn(totals), times);
    }

    /** The size at that time; NaN if there is none. */
    public static double lastSize(TimeSeries totals, int times) {
        int last = lastSized(totals, times);
        return last < 0 ? Double.NaN : totals.get(last, sizeIn(totals));
    }

    /** The best measure of size among some quantities. */
    public static String sizeAmong(List<String> quantities) {
        return SIZES.stream().filter(quantities::contains).findFirst().orElse(Totals.NUMBERS);
    }

    /** Whether a quantity measures a stock's size, as an indicator does not. */
    public static boolean isSize(String quantity) {
        return SIZES.contains(quantity);
    }

    /** The column of the best measure that is ever above zero. */
    public static int sizeIn(TimeSeries totals) {
        return SIZES.stream()
                .mapToInt(totals.columns()::indexOf)
                .filter(i -> i >= 0 && Arrays.stream(totals.column(i)).anyMatch(total -> total > 0))
                .findFirst()
                .orElse(0);
    }

    /** The two limits of a total over a reference point. Where the observer gives that ratio itself, its limits hold the point's uncertainty too. */
    public static double[] limitsOfRatio(Estimates totals, int k, int column, String point, double level) {
        TimeSeries values = totals.values();
        int own = values.columns().indexOf(point.charAt(0) + "_" + point);
        return own >= 0 && Math.abs(values.get(k, own) * level / values.get(k, column) - 1) < 1e-6
                ? new double[] {totals.lower(k, own), totals.upper(k, own)}
                : new double[] {totals.lower(k, column) / level, totals.upper(k, column) / level};
    }
}
