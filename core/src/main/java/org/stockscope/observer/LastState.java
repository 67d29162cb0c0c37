package org.stockscope.observer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;

/**
 * What an observer believes at the time from which a forecast starts: a distribution of some variables, among which
 * are those of the model's estimated parameters. It is normal, unless it has draws.
 *
 * @param time the first after the last catch if the data reach it, else that of the last catch
 * @param stock each class, in the variables
 * @param fishing each class's F, likewise; if left out, that which the model gives
 * @param noise the sd of the log of each class around the model's, over a year. For a model that offers {@code Recruitment}, that of the log of a step's recruits follows
 * @param gauges for {@code simulate.from}, which needs one of the catch, and the fishing too; else they may be left empty
 * @param draws values of the variables, each as likely as any other. Futures start from these, and only the central one from the mean
 * @param walk the covariance of a year's step in the variables that walk at random, as those of an estimated F do; no rows if none does
 * @param before the same belief a step earlier, from which a forecast by ICES's method starts if the data go past the last catch
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LastState(
        double time,
        List<Expr> variables,
        double[] mean,
        double[][] covariance,
        List<Expr> stock,
        Optional<List<Expr>> fishing,
        List<Double> noise,
        List<Gauge> gauges,
        List<double[]> draws,
        double[][] walk,
        Optional<LastState> before) {
    /** A normal distribution. */
    public LastState(
            double time,
            List<Expr> variables,
            double[] mean,
            double[][] covariance,
            List<Expr> stock,
            Optional<List<Expr>> fishing,
            List<Double> noise,
            List<Gauge> gauges) {
        this(
                time,
                variables,
                mean,
                covariance,
                stock,
                fishing,
                noise,
                gauges,
                List.of(),
                new double[0][],
                Optional.empty());
    }

    /** Draws of each class, under the fishing that the model gives. The central future starts from their mean. */
    public static LastState ofStocks(double time, List<double[]> stocks, List<Double> noise) {
        int size = stocks.get(0).length;
        List<Expr> stock = Expr.variables("x", size);
        double[] mean = IntStream.range(0, size)
                .mapToDouble(i ->
                        stocks.stream().mapToDouble(each -> each[i]).average().orElseThrow())
                .toArray();
        double[][] covariance = new double[size][size];
        IntStream.range(0, size)
                .forEach(i -> Arrays.setAll(
                        covariance[i],
                        j -> stocks.stream()
                                .mapToDouble(each -> (each[i] - mean[i]) * (each[j] - mean[j]))
                                .average()
                                .orElseThrow()));
        return new LastState(time, stock, mean, covariance, stock, Optional.empty(), noise, List.of())
                .withDraws(stocks);
    }

    /** This state with draws in the place of the normal distribution. */
    public LastState withDraws(List<double[]> all) {
        return new LastState(
                time,
                variables,
                mean,
                covariance,
                stock,
                fishing,
                noise,
                gauges,
                all.stream().map(double[]::clone).toList(),
                walk,
                Optional.empty());
    }

    /** This state with the covariance of the variables' yearly steps. */
    public LastState withWalk(double[][] steps) {
        return new LastState(time, variables, mean, covariance, stock, fishing, noise, gauges, draws, steps, before);
    }

    /** This state with the belief a step earlier. */
    public LastState withBefore(LastState earlier) {
        return new LastState(
                time, variables, mean, covariance, stock, fishing, noise, gauges, draws, walk, Optional.of(earlier));
    }

    /** This state with each class's F. */
    public LastState withFishing(Optional<List<Expr>> other) {
        return new LastState(time, variables, mean, covariance, stock, other, noise, gauges, draws, walk, before);
    }
    /**
     * How one column of a series is observed, so that a simulation can go on observing it.
     *
     * @param series {@code catch}, {@code effort} or a survey's name
     * @param label the class, or nothing
     * @param expected its value without error at that time, in the variables
     * @param noise the sd of its log
     * @param power the power of the stock to which it is proportional, in the variables
     * @param error the distribution of the error in its log, given the log of what is expected. It may follow the time
     * @param correlations that error's with those of the series' gauges before it, in their order; none if it is independent
     */
    public record Gauge(
            String series,
            String label,
            Expr expected,
            double noise,
            Expr power,
            Function<Expr, Distribution> error,
            List<Double> correlations) {

        /** A column that is proportional to the stock, with an independent normal error. */
        public Gauge(String series, String label, Expr expected, double noise) {
            this(series, label, expected, noise, Expr.ONE, unused -> Normal.of(noise), List.of());
        }

        /** The series that it is a column of. A survey may have the name of the effort, and is then the one that is meant. */
        public Optional<Series> seriesIn(Observations data) {
            return Stream.concat(data.indices().stream(), data.series().stream())
                    .filter(each -> each.name().equals(series) && each.labels().contains(label))
                    .findFirst();
        }
    }
}
