package org.stockscope.advice.internal.eqsim;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.points.StochasticKeys;
import org.stockscope.analysis.Assessment;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Renewal;
import org.stockscope.model.Spawning;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Labels;

/**
 * Each year's SSB, with the recruits that it left.
 *
 * @param lag the years from the one to the other
 * @param chosen the indices of the pairs that curves are fitted to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Pairs(Timeline years, double[] spawners, double[] recruits, int lag, int[] chosen) {
    /** Those up to the year of the last catch. */
    static Pairs of(Assessment fit, StochasticKeys keys) {
        Problem problem = fit.problem();
        int lag = problem.find(Spawning.class)
                .map(Spawning::lag)
                .or(() -> problem.find(Renewal.class).map(unused -> 1))
                .orElseGet(() -> Labels.ageOf(problem.classes().get(0)).orElse(1));
        TimeSeries totals = fit.totals().values();
        int count =
                Math.max(0, Math.min(fit.data().lastCatch() + 1, totals.times().size()) - lag);
        Timeline years = totals.times().first(count);
        double[] spawners = Arrays.copyOf(totals.column(totals.columns().indexOf(Totals.SSB)), count);
        double[] recruits = IntStream.range(0, count)
                .mapToDouble(k -> fit.result().stock().values().get(k + lag, 0))
                .toArray();
        return new Pairs(
                years,
                spawners,
                recruits,
                lag,
                IntStream.range(0, count)
                        .filter(k -> spawners[k] > 0 && recruits[k] > 0)
                        .filter(k -> keys.ssbYears()
                                .map(span -> span.contains((int) years.at(k)))
                                .orElse(true))
                        .filter(k -> !keys.withoutYears().orElse(List.of()).contains((int) years.at(k)))
                        .toArray());
    }

    double meanSpawners() {
        return Arrays.stream(chosen).mapToDouble(k -> spawners[k]).average().orElseThrow();
    }

    double leastSpawners() {
        return Arrays.stream(chosen).mapToDouble(k -> spawners[k]).min().orElseThrow();
    }

    double meanRecruits() {
        return Arrays.stream(chosen).mapToDouble(k -> recruits[k]).average().orElseThrow();
    }

    /** How often each pair is in the sample of the chosen ones. */
    int[] whole() {
        return counts(Arrays.stream(chosen));
    }

    /** The same for a sample drawn from them with replacement. */
    int[] resampled(RandomGenerator random) {
        return counts(
                IntStream.generate(() -> chosen[random.nextInt(chosen.length)]).limit(chosen.length));
    }

    private int[] counts(IntStream sample) {
        int[] counts = new int[spawners.length];
        sample.forEach(k -> counts[k]++);
        return counts;
    }

    /** The pairs as a chart takes them. Its last column is 1 for those that are chosen. */
    Estimates estimates() {
        int[] counts = whole();
        return Estimates.of(TimeSeries.of(years, List.of(Totals.SSB, Totals.RECRUITMENT, "fitted"), k ->
                new double[] {spawners[k], recruits[k], counts[k]}));
    }
}
