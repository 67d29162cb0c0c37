package org.stockscope.report.internal.run;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Estimates;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.stock.Quantities;

/**
 * One observer's best measure of the stock's size, at the last time with data and a while before.
 *
 * @param peakTime when it was greatest, among the times at which its limits are narrow
 */
record StockSize(
        String name,
        double time,
        double value,
        double lower,
        double upper,
        boolean bounded,
        boolean guaranteed,
        double earlierTime,
        double earlier,
        boolean hasClearTrend,
        double peakTime,
        double peak) {
    private static final double TREND_YEARS = 5;
    private static final double WELL_KNOWN = 3;

    static StockSize of(Findings.Run run, Timeline data) {
        Estimates totals = run.totals().get();
        TimeSeries values = totals.values();
        int column = Quantities.sizeIn(values);
        String quantity = values.columns().get(column);
        int last = Quantities.lastFinite(values, column, data.size());
        if (last < 0) {
            double none = Double.NaN;
            return new StockSize(quantity, none, none, none, none, false, false, none, none, false, none, none);
        }
        int earlier = last - Math.min((last + 1) / 2, (int) Math.round(TREND_YEARS / data.step()));
        int peak = IntStream.rangeClosed(0, last)
                .filter(k -> k == last
                        || (!totals.areBounds() && totals.upper(k, column) < WELL_KNOWN * totals.lower(k, column)))
                .reduce((a, b) -> values.get(b, column) > values.get(a, column) ? b : a)
                .orElseThrow();
        return new StockSize(
                quantity,
                data.at(last),
                values.get(last, column),
                totals.lower(last, column),
                totals.upper(last, column),
                totals.areBounds(),
                totals.isGuaranteed(),
                data.at(earlier),
                values.get(earlier, column),
                isTrend(totals, column, earlier, last),
                data.at(peak),
                values.get(peak, column));
    }

    Units.Quantity quantity() {
        return Units.Quantity.of(name);
    }

    /** A change is a trend if the limits tell the two ends apart, and the path between them is more of a slope than a swing. */
    private static boolean isTrend(Estimates totals, int column, int from, int to) {
        IntToDoubleFunction value = k -> totals.values().get(k, column);
        boolean overlap = totals.lower(to, column) <= totals.upper(from, column)
                && totals.lower(from, column) <= totals.upper(to, column);
        boolean apart = !overlap
                || (!totals.areBounds()
                        && Math.abs(Math.log(value.applyAsDouble(to) / value.applyAsDouble(from)))
                                > Math.hypot(
                                        Math.log(totals.upper(to, column) / value.applyAsDouble(to)),
                                        Math.log(totals.upper(from, column) / value.applyAsDouble(from))));
        double travelled = IntStream.range(from, to)
                .mapToDouble(k -> Math.abs(value.applyAsDouble(k + 1) - value.applyAsDouble(k)))
                .sum();
        return apart && 2 * Math.abs(value.applyAsDouble(to) - value.applyAsDouble(from)) > travelled;
    }
}
