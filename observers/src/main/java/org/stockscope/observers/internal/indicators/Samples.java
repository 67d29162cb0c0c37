package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.text.Words;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * The lengths of each year, in classes of one width.
 *
 * @param labels the midpoint of each class
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Samples(TimeSeries counts, double[] labels) {
    /** Most fish that are caught have 0.3 to 0.9 of linf. A wrong unit moves them tenfold. */
    private static final double MOST_OF_LINF = 1.6;

    private static final double LEAST_OF_LINF = 0.17;
    private static final double LONGEST_OF_LINF = 3;

    /** Nothing if the data have no lengths. */
    static Optional<Samples> in(Observations data) {
        return data.series(Series.Kind.LENGTHS).stream()
                .findFirst()
                .map(series -> new Samples(
                        series.values(),
                        series.labels().stream()
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
    }

    double width() {
        return (labels[labels.length - 1] - labels[0]) / (labels.length - 1);
    }

    /** The indices of the times that have any fish. */
    IntStream years() {
        return IntStream.range(0, counts.times().size())
                .filter(k -> Arrays.stream(counts.row(k)).sum() > 0);
    }

    /** The fish of some times together. */
    double[] pooled(IntStream years) {
        double[] sum = new double[labels.length];
        years.mapToObj(counts::row).forEach(row -> Arrays.setAll(sum, i -> sum[i] + row[i]));
        return sum;
    }

    /** The share of all fish that are longer than a length. */
    double shareAbove(double length) {
        double[] all = pooled(years());
        return IntStream.range(0, all.length)
                        .filter(i -> labels[i] > length)
                        .mapToDouble(i -> all[i])
                        .sum()
                / Arrays.stream(all).sum();
    }

    /** The length that a share of all fish does not exceed. */
    double quantile(double share) {
        return Arrays.stream(labels)
                .filter(length -> shareAbove(length) <= 1 - share)
                .findFirst()
                .orElseThrow();
    }

    private boolean isInOtherUnitThan(double linf) {
        return quantile(0.5) > MOST_OF_LINF * linf || quantile(0.99) < LEAST_OF_LINF * linf;
    }

    void requireUnitOf(double linf) {
        double median = quantile(0.5);
        if (isInOtherUnitThan(linf)) {
            boolean longer = median > linf;
            throw BadInputException.about(
                    "linf",
                    Message.of(
                                    "error-lengths-in-other-unit",
                                    "half of the fish are longer than {median}, but linf is {linf}, so {finding}: give linf and the lengths of maturity in the unit of the table, as linf: {better}")
                            .with("median", median)
                            .with("linf", linf)
                            .with(
                                    "finding",
                                    longer
                                            ? Message.of(
                                                    "error-lengths-in-mm",
                                                    "the lengths seem to be in mm and linf in cm")
                                            : Message.of(
                                                    "error-lengths-in-cm",
                                                    "the lengths seem to be in cm and linf in mm"))
                            .with("better", Words.number(longer ? 10 * linf : linf / 10)));
        }
        for (int k : years().toArray()) {
            Samples year = new Samples(
                    TimeSeries.of(Timeline.of(counts.times().at(k), 1, 1), counts.columns(), unused -> counts.row(k)),
                    labels);
            double when = counts.times().at(k);
            if (year.isInOtherUnitThan(linf)) {
                throw BadInputException.about(
                        "data.lengths",
                        Message.of(
                                        "error-year-of-lengths-in-other-unit",
                                        "half of the fish of {year,time} are longer than {median}, but linf is {linf}, so that year seems to be in another unit: give all years in the unit of linf")
                                .with("year", when)
                                .with("median", year.quantile(0.5))
                                .with("linf", linf));
            }
            if (year.quantile(1) > LONGEST_OF_LINF * linf) {
                throw BadInputException.about(
                        "data.lengths",
                        Message.of(
                                        "error-fish-far-above-linf",
                                        "a fish of {year,time} is about {length} long, but linf is {linf}: correct that length, or remove it")
                                .with("year", when)
                                .with("length", year.quantile(1))
                                .with("linf", linf));
            }
        }
    }
}
