package org.stockscope.engine.internal.judging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.stockscope.observer.Result;

/** One series' residuals. If the model is right, they are independent and standard normal, which the tests assume. */
final class Residuals {
    /** Standardised, class after class. */
    private final double[] values;

    private final List<double[]> byClass;

    private Residuals(Collection<List<Result.Residual>> classes) {
        byClass = classes.stream()
                .map(own ->
                        own.stream().mapToDouble(Result.Residual::standardised).toArray())
                .toList();
        values = byClass.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    static Map<String, Residuals> bySeries(List<Result.Residual> residuals) {
        Map<String, Map<String, List<Result.Residual>>> grouped = new LinkedHashMap<>();
        for (Result.Residual each : residuals) {
            if (Double.isFinite(each.standardised())) {
                grouped.computeIfAbsent(each.series(), series -> new LinkedHashMap<>())
                        .computeIfAbsent(each.label(), label -> new ArrayList<>())
                        .add(each);
            }
        }
        Map<String, Residuals> all = new LinkedHashMap<>();
        grouped.forEach((series, classes) -> all.put(series, new Residuals(classes.values())));
        return all;
    }

    long count() {
        return values.length;
    }

    double mean() {
        return values().average().orElseThrow();
    }

    /** The mean, in standard errors. */
    double biasScore() {
        return mean()
                * Math.sqrt((double) count()
                        / values().map(value -> value * value).average().orElseThrow());
    }

    /** The p-value of a mean so far from 0, by Student's t test. */
    double biasPValue() {
        double mean = mean();
        double variance = values().map(value -> (value - mean) * (value - mean)).sum() / (count() - 1);
        return 2
                * new TDistribution(count() - 1).cumulativeProbability(-Math.abs(mean) / Math.sqrt(variance / count()));
    }

    /** The p-value of such autocorrelations up to a lag of 4, by Box and Pierce's test with the 3 degrees of freedom that SPiCT takes. */
    double autocorrelationPValue() {
        double mean = mean();
        double[] centred = values().map(value -> value - mean).toArray();
        IntToDoubleFunction products = lag -> IntStream.range(lag, centred.length)
                .mapToDouble(i -> centred[i] * centred[i - lag])
                .sum();
        double squares = IntStream.rangeClosed(1, 4)
                .mapToDouble(lag -> Math.pow(products.applyAsDouble(lag) / products.applyAsDouble(0), 2))
                .sum();
        return 1 - new ChiSquaredDistribution(3).cumulativeProbability(centred.length * squares);
    }

    /** The correlation of each residual with the one before in its class. */
    double autocorrelation() {
        double mean = mean();
        double products = byClass.stream()
                .flatMapToDouble(row ->
                        IntStream.range(1, row.length).mapToDouble(i -> (row[i] - mean) * (row[i - 1] - mean)))
                .average()
                .orElse(0);
        return products
                / values().map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElseThrow();
    }

    /** That correlation, in standard errors. */
    double autocorrelationScore() {
        return autocorrelation() * Math.sqrt((double) count() - byClass.size());
    }

    /** The p-value of residuals so far from normal. Of a very long series, the last ones are tested. */
    double normalityPValue() {
        return ShapiroWilk.pValue(
                Arrays.copyOfRange(values, Math.max(0, values.length - ShapiroWilk.MOST), values.length));
    }

    private DoubleStream values() {
        return Arrays.stream(values);
    }
}
