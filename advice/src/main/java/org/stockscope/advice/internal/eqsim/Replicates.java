package org.stockscope.advice.internal.eqsim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.StochasticKeys;
import org.stockscope.internal.distribution.StableRandom;

/** Each replicate's curve, which is the best fit to a sample of the pairs, and the errors of its recruits in every year. */
final class Replicates {
    private static final double CLIP = 3;

    /** Those of one curve lie together, so that it is worked out for all of them at once. */
    private final List<Group> groups = new ArrayList<>();

    private final List<Curve.Fit> fits;
    private final double[] sigmas;
    private final double[] correlations;

    /** By year and replicate. */
    private final float[][] factors;

    /** The replicates from an index on that have one curve. The columns are room for their SSB, and then their variables. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Group(Curve curve, int first, double[][] columns) {}

    Replicates(List<Curve> curves, Pairs pairs, StochasticKeys keys) {
        RandomGenerator random = new StableRandom(keys.seed());
        fits = Stream.generate(() -> pairs.resampled(random))
                .limit(keys.replicates())
                .map(sample -> curves.stream()
                        .map(curve -> curve.fit(sample))
                        .min(Comparator.comparingDouble(Curve.Fit::squares))
                        .orElseThrow())
                .sorted(Comparator.comparingInt(fit -> curves.indexOf(fit.curve())))
                .toList();
        int first = 0;
        for (Curve curve : curves) {
            List<Curve.Fit> own =
                    fits.stream().filter(fit -> fit.curve().equals(curve)).toList();
            double[][] columns = new double[1 + curve.best().variables().length][];
            Arrays.setAll(
                    columns,
                    i -> own.stream()
                            .mapToDouble(fit -> i == 0 ? 0 : fit.variables()[i - 1])
                            .toArray());
            groups.add(new Group(curve, first, columns));
            first += own.size();
        }
        sigmas = fits.stream()
                .mapToDouble(fit -> keys.recruitmentNoise().orElseGet(fit::sigma))
                .toArray();
        correlations = fits.stream()
                .mapToDouble(fit -> keys.autocorrelation() ? fit.autocorrelation() : 0)
                .toArray();
        factors = Draws.autoregressive(random, sigmas, correlations, CLIP);
    }

    int count() {
        return fits.size();
    }

    /** The share of them in which a curve was the best. */
    double shareOf(Curve curve) {
        return fits.stream().filter(fit -> fit.curve().equals(curve)).count() / (double) count();
    }

    double meanSigma() {
        return Arrays.stream(sigmas).average().orElseThrow();
    }

    double meanAutocorrelation() {
        return Arrays.stream(correlations).average().orElseThrow();
    }

    /** Sets each replicate's recruits of a year, from its spawners. */
    void recruit(int year, double[] spawners, double[] recruits) {
        for (Group group : groups) {
            int size = group.columns()[0].length;
            System.arraycopy(spawners, group.first(), group.columns()[0], 0, size);
            double[] expected = size == 0 ? new double[0] : group.curve().recruits(group.columns());
            for (int i = 0; i < size; i++) {
                recruits[group.first() + i] = expected[i] > 0 ? expected[i] * factors[year][group.first() + i] : 0;
            }
        }
    }
}
