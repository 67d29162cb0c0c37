package org.stockscope.advice.internal.projection;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.math.Covariate;
import org.stockscope.math.Tabled;

/**
 * What becomes of a table's values after the data: each is the mean of the same season over some years.
 *
 * @param first the start of those years
 * @param end the first time after the data
 * @param use what they are for
 */
record RecentYears(double first, int years, double end, Use use) implements UnaryOperator<DoubleUnaryOperator> {

    private static final double ROUNDING = 1e-7;

    /** No forecast is longer. */
    private static final int MOST_OWN_YEARS = 202;

    enum Use {
        /** Covariates are averaged too. */
        STEADY_STOCK,
        /** Covariates keep their own future. */
        FORECAST,
        /** After those years a table also keeps each value of its own, and none is carried forward. */
        ICES_FORECAST
    }

    @Override
    public DoubleUnaryOperator apply(DoubleUnaryOperator known) {
        if (known instanceof Covariate && use != Use.STEADY_STOCK) {
            return known;
        }
        double atTurnOfYear = mean(known, 0);
        if (known instanceof Tabled table && use == Use.ICES_FORECAST) {
            // A forecast asks for the same few years many thousand times.
            double[] byYear = IntStream.range(0, years + MOST_OWN_YEARS)
                    .mapToDouble(k -> k < years || table.has(first + k) ? table.applyAsDouble(first + k) : atTurnOfYear)
                    .toArray();
            return time -> {
                int k = (int) Math.rint(time - first);
                return k < 0 ? table.applyAsDouble(time) : byYear[Math.min(k, byYear.length - 1)];
            };
        }
        return time -> {
            double season = time - first - Math.floor(time - first + ROUNDING);
            return time < end - ROUNDING
                    ? known.applyAsDouble(time)
                    : season < ROUNDING ? atTurnOfYear : mean(known, season);
        };
    }

    private double mean(DoubleUnaryOperator known, double season) {
        return IntStream.range(0, years)
                .mapToDouble(k -> known.applyAsDouble(first + k + season))
                .average()
                .orElseThrow();
    }
}
