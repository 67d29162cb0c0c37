package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** LBSPR as version 0.1.9 of its R package fits it, quirks and all, so that the numbers can be compared. */
final class RPackageFit {
    static final double LEAST_SHARE = 1e-6;

    private static final int GROUPS = 13;

    /** What scales the density of a Beta(5, 0.01). */
    private static final double BETA = 97.946;

    private final GrowthGroups.Biology biology;
    private final LengthGrid grid;
    private final GrowthGroups ofFit;
    private final GrowthGroups ofSpr;

    /** One year's. {@code shares} are those of the sample's own classes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Found(GrowthGroups.Fishing fishing, double spr, double objective, double[] shares) {}

    /** The package leaves out the fish beyond the last class, in SPR too. It refuses classes that end below linf, which get the rest added here. */
    RPackageFit(GrowthGroups.Biology biology, Samples samples) {
        this.biology = biology;
        double end = samples.labels()[samples.labels().length - 1] + samples.width() / 2;
        grid = LengthGrid.of(samples, end >= biology.linf() ? 0 : biology.linf() * (1 + 2 * biology.linfCv()));
        ofFit = new GrowthGroups(biology, grid.midpoints(), grid.width(), GROUPS);
        ofSpr = new GrowthGroups(biology, grid.midpoints(), grid.width(), Math.max(GROUPS, (int)
                Math.ceil((4 * biology.linfCv() * biology.linf() + 1) / grid.width())));
    }

    Found of(double[] sample) {
        double[] counts = grid.padded(sample);
        double mode = grid.midpoints()[
                IntStream.range(0, counts.length)
                        .reduce((a, b) -> counts[b] > counts[a] ? b : a)
                        .orElseThrow()];
        double smallest = grid.midpoints()[
                IntStream.range(0, counts.length)
                        .filter(i -> counts[i] > 0)
                        .findFirst()
                        .orElseThrow()];
        // The package starts from the mode. A sample with two modes can have a better fit from lower down.
        GrowthGroups.Fishing best = DoubleStream.of(mode, (mode + smallest) / 2, (mode + 7 * smallest) / 8)
                .map(length -> Math.max(grid.width(), Math.min(length, 0.95 * biology.linf())))
                .mapToObj(start -> NelderMead.least(
                        fishing -> objective(fishing, counts),
                        new GrowthGroups.Fishing(start, 1.2 * start, 0.5),
                        biology.linf()))
                .reduce((first, other) ->
                        objective(other, counts) < (1 - 1e-6) * objective(first, counts) ? other : first)
                .orElseThrow();
        // For SPR the package takes the selection a whole class too low.
        return new Found(
                best,
                ofSpr.spr(best, 1),
                objective(best, counts),
                Arrays.copyOfRange(shares(best), grid.offset(), grid.offset() + sample.length));
    }

    /** The negative log-likelihood of some counts, less that of a perfect fit. */
    static double misfit(double[] counts, double[] shares) {
        double total = Arrays.stream(counts).sum();
        return -IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToDouble(i -> counts[i] * Math.log((shares[i] + LEAST_SHARE) / (counts[i] / total + LEAST_SHARE)))
                .sum();
    }

    private double objective(GrowthGroups.Fishing fishing, double[] counts) {
        double share = fishing.sl50() / biology.linf();
        double penalty = share >= 1 ? share : Math.pow(share, 4) * Math.pow(1 - share, -0.99) / BETA;
        return (1 + penalty) * misfit(counts, shares(fishing));
    }

    private double[] shares(GrowthGroups.Fishing fishing) {
        return ofFit.catchShares(fishing, 0.5, true);
    }
}
