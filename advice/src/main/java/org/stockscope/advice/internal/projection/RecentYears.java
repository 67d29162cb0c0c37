package org.stockscope.advice.internal.projection;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.math.Covariate;

/**
 * What becomes of a table's values after the data: each is the mean of the same season over some years.
 *
 * @param first the start of those years
 * @param end the first time after the data
 * @param ofCovariates whether covariates are averaged too, as for a steady stock. Else they keep their own future
 */
record RecentYears(double first, int years, double end, boolean ofCovariates)
        implements UnaryOperator<DoubleUnaryOperator> {

    private static final double ROUNDING = 1e-7;

    @Override
    public DoubleUnaryOperator apply(DoubleUnaryOperator known) {
        if (known instanceof Covariate && !ofCovariates) {
            return known;
        }
        double atTurnOfYear = mean(known, 0);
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
