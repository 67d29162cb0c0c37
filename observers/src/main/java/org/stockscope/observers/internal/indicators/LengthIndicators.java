package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The length at first capture, and the mean length from there on. */
record LengthIndicators(Samples samples) {
    private static final int USUAL_YEARS = 5;

    /** How the lengths at first capture of several years become one. */
    enum Pooling {
        POOLED,
        AVERAGED
    }

    /** The smallest class that holds at least half as many fish as the fullest. */
    double firstCapture(Optional<AgeRange> span, Pooling pooling) {
        int[] all = samples.years()
                .filter(k -> span.map(years ->
                                years.contains((int) samples.counts().times().at(k)))
                        .orElse(true))
                .toArray();
        if (all.length == 0) {
            throw BadInputException.about(
                    "lc_years",
                    Message.of(
                            "error-no-lengths-in-lc-years",
                            "there are no lengths in lc_years: choose years of the samples"));
        }
        IntStream years = Arrays.stream(all).skip(span.isPresent() ? 0 : Math.max(0, all.length - USUAL_YEARS));
        return pooling == Pooling.POOLED
                ? firstCapture(samples.pooled(years))
                : years.mapToDouble(k -> firstCapture(samples.counts().row(k)))
                        .average()
                        .orElseThrow();
    }

    /** NaN for a time without fish of that length. */
    double meanLength(int k, double from) {
        double[] counts = samples.counts().row(k);
        int[] classes = IntStream.range(0, counts.length)
                .filter(i -> samples.labels()[i] >= from - 1e-9 * from)
                .toArray();
        return Arrays.stream(classes)
                        .mapToDouble(i -> counts[i] * samples.labels()[i])
                        .sum()
                / Arrays.stream(classes).mapToDouble(i -> counts[i]).sum();
    }

    /** The mean length of a steady stock in which F equals M, after Beverton and Holt. */
    static double reference(double linf, double firstCapture, double mOverK) {
        return (linf + 2 * mOverK * firstCapture) / (1 + 2 * mOverK);
    }

    private double firstCapture(double[] counts) {
        double most = Arrays.stream(counts).max().orElseThrow();
        return samples.labels()[
                IntStream.range(0, counts.length)
                        .filter(i -> counts[i] >= most / 2)
                        .findFirst()
                        .orElseThrow()];
    }
}
