package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.stockscope.internal.math.Limits95;

/**
 * 95% limits for one sample. The package's quirks move its estimates by more than a large sample's error, so the limits come from a second fit
 * without them, by the delta method.
 */
final class SprLimits {

    private static final int GROUPS = 21;

    /** Each class is cut into parts that are at most this share of linf. */
    private static final double FINEST = 0.0125;

    private static final double STEP = 1e-5;

    private final GrowthGroups.Biology biology;
    private final LengthGrid grid;
    private final int parts;
    private final GrowthGroups stock;

    /**
     * The limits of SPR, F/M, SL50 and SL95, in that order.
     *
     * @param dispersion how many times more the counts stray from the fit than those of as many single fish would
     * @param misplaced the share of the fish that would have to change their class to agree with the fit
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Found(double[] lower, double[] upper, double dispersion, double misplaced) {}

    SprLimits(GrowthGroups.Biology biology, Samples samples) {
        this.biology = biology;
        grid = LengthGrid.of(samples, biology.linf() * (1 + 2 * biology.linfCv()));
        parts = (int) Math.ceil(grid.width() / (FINEST * biology.linf()));
        double width = grid.width() / parts;
        double edge = grid.midpoints()[0] - grid.width() / 2;
        stock = new GrowthGroups(
                biology,
                IntStream.range(0, parts * grid.midpoints().length)
                        .mapToDouble(i -> edge + (i + 0.5) * width)
                        .toArray(),
                width,
                GROUPS);
    }

    /** {@code fish} is the number that were measured; NaN if the counts do not tell it, so that their scatter must. */
    Found of(double[] sample, double fish, GrowthGroups.Fishing near) {
        double[] counts = grid.padded(sample);
        double total = Arrays.stream(counts).sum();
        GrowthGroups.Fishing start = new GrowthGroups.Fishing(
                near.sl50(),
                Math.max(near.sl95(), near.sl50() + grid.width() / 2),
                Math.max(0.05, Math.min(10, near.fOverM())));
        GrowthGroups.Fishing best =
                NelderMead.least(fishing -> RPackageFit.misfit(counts, shares(fishing)), start, biology.linf());
        double[] shares = shares(best);
        double perFish = scatter(
                Arrays.stream(counts).map(count -> count / total).toArray(), shares, Double.isNaN(fish) ? total : fish);
        double effective = Double.isNaN(fish) ? 1 / perFish : Math.min(fish, 1 / perFish);
        RealMatrix covariance = covariance(best, shares, effective);
        List<ToDoubleFunction<GrowthGroups.Fishing>> quantities = List.of(
                fishing -> Math.log(stock.spr(fishing, 0)),
                GrowthGroups.Fishing::fOverM,
                GrowthGroups.Fishing::sl50,
                GrowthGroups.Fishing::sl95);
        double[][] limits = new double[2][quantities.size()];
        for (int i = 0; i < quantities.size(); i++) {
            ToDoubleFunction<GrowthGroups.Fishing> quantity = quantities.get(i);
            double value = quantity.applyAsDouble(best);
            RealVector slopes = MatrixUtils.createRealVector(moved(best)
                    .mapToDouble(other -> (quantity.applyAsDouble(other) - value) / STEP)
                    .toArray());
            double reach = Limits95.Z * Math.sqrt(slopes.dotProduct(covariance.operate(slopes)));
            limits[0][i] = i == 0 ? Math.exp(value - reach) : Math.max(0, value - reach);
            limits[1][i] = i == 0 ? Math.min(1, Math.exp(value + reach)) : value + reach;
        }
        return new Found(
                limits[0],
                limits[1],
                perFish * (Double.isNaN(fish) ? total : fish),
                IntStream.range(0, counts.length)
                                .mapToDouble(i -> Math.abs(counts[i] / total - shares[i]))
                                .sum()
                        / 2);
    }

    /** Pearson's statistic of one fish, over its degrees of freedom. Thin classes are joined until each expects five fish and a fiftieth of all. */
    private static double scatter(double[] observed, double[] expected, double fish) {
        double least = Math.max(0.02, Math.min(0.1, fish > 10 ? 5 / fish : 0));
        double sum = 0;
        int classes = 0;
        double left = 1;
        double seen = 0;
        double due = 0;
        for (int i = 0; i < observed.length; i++) {
            seen += observed[i];
            due += expected[i];
            if ((due >= least && left - due >= least) || i == observed.length - 1) {
                sum += (seen - due) * (seen - due) / due;
                classes++;
                left -= due;
                seen = 0;
                due = 0;
            }
        }
        return sum / Math.max(1, classes - 4);
    }

    /** From the multinomial's information. The ridge keeps a selection that is sharper than the classes from making it singular. */
    private RealMatrix covariance(GrowthGroups.Fishing best, double[] shares, double fish) {
        double[][] slopes = moved(best)
                .map(this::shares)
                .map(other -> IntStream.range(0, shares.length)
                        .mapToDouble(
                                i -> (other[i] - shares[i]) / STEP / Math.sqrt(shares[i] + RPackageFit.LEAST_SHARE))
                        .toArray())
                .toArray(double[][]::new);
        RealMatrix half = MatrixUtils.createRealMatrix(slopes);
        RealMatrix information = half.multiply(half.transpose())
                .scalarMultiply(fish)
                .add(MatrixUtils.createRealDiagonalMatrix(new double[] {4, 4, 1e-4}));
        return new SingularValueDecomposition(information).getSolver().getInverse();
    }

    /** The fishing with each of its three numbers moved a little. The lengths move in units of linf. */
    private Stream<GrowthGroups.Fishing> moved(GrowthGroups.Fishing from) {
        double length = STEP * biology.linf();
        return Stream.of(
                new GrowthGroups.Fishing(from.sl50() + length, from.sl95() + length, from.fOverM()),
                new GrowthGroups.Fishing(from.sl50(), from.sl95() + length, from.fOverM()),
                new GrowthGroups.Fishing(from.sl50(), from.sl95(), from.fOverM() + STEP));
    }

    private double[] shares(GrowthGroups.Fishing fishing) {
        double[] fine = stock.catchShares(fishing, 0, false);
        return IntStream.range(0, grid.midpoints().length)
                .mapToDouble(
                        i -> Arrays.stream(fine, i * parts, (i + 1) * parts).sum())
                .toArray();
    }
}
