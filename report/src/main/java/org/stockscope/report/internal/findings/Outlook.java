package org.stockscope.report.internal.findings;

import java.util.List;
import java.util.Optional;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Estimates;

/**
 * What follows from one observer's estimate, and how it stands up to less data.
 *
 * @param perRecruit the totals of one recruit, by mean F
 * @param interim whether all forecasts share their first year
 * @param lastCatch the estimated catch of the year before them
 */
public record Outlook(
        List<Variant> peels,
        List<Variant> withoutSurveys,
        Optional<TimeSeries> perRecruit,
        List<Variant> forecasts,
        boolean interim,
        double lastCatch) {
    /**
     * The totals of a refit or a forecast.
     *
     * @param flaw a word or two on what is wrong with it, if anything is
     */
    public record Variant(String name, Estimates totals, Optional<String> flaw) {
        public String label() {
            return name + flaw.map(why -> " (" + why + ")").orElse("");
        }

        /** NaN for a quantity that it lacks. */
        public double at(int k, String quantity) {
            int column = totals.values().columns().indexOf(quantity);
            return column < 0 ? Double.NaN : totals.values().get(k, column);
        }
    }
}
