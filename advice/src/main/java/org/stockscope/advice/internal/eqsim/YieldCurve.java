package org.stockscope.advice.internal.eqsim;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.internal.math.Vectors;

/** The median yield against F, smoothed as R's loess does by default, but over the nearest 20% of the grid. */
final class YieldCurve {
    private static final double SPAN = 0.2;
    private static final int FINE = 1000;

    private final Timeline grid;
    private final double[] medians;
    private final Timeline fine;
    private final double[] smooth;

    YieldCurve(Timeline grid, double[] medians) {
        this.grid = grid;
        this.medians = medians;
        fine = Timeline.of(0, grid.last() / (FINE - 1), FINE);
        smooth = IntStream.range(0, FINE).mapToDouble(k -> at(fine.at(k))).toArray();
    }

    /** The value of a parabola through the nearest medians, with tricube weights. */
    double at(double fishing) {
        double[] offsets = new double[grid.size()];
        Arrays.setAll(offsets, k -> (grid.at(k) - fishing) / grid.step());
        double reach = Arrays.stream(offsets).map(Math::abs).sorted().toArray()[(int) (SPAN * offsets.length) - 1];
        double[][] moments = new double[3][3];
        double[] sums = new double[3];
        for (int k = 0; k < offsets.length; k++) {
            if (Math.abs(offsets[k]) < reach) {
                double weight = Math.pow(1 - Math.pow(Math.abs(offsets[k]) / reach, 3), 3);
                double[] powers = {1, offsets[k], offsets[k] * offsets[k]};
                for (int i = 0; i < powers.length; i++) {
                    sums[i] += weight * powers[i] * medians[k];
                    for (int j = 0; j < powers.length; j++) {
                        moments[i][j] += weight * powers[i] * powers[j];
                    }
                }
            }
        }
        return new LinearSystem(moments).solve(sums)[0];
    }

    /** NaN if the yield is still rising at the grid's end, or is never above 0. */
    double peak() {
        int best = Vectors.indexOfLargest(smooth);
        return best == FINE - 1 || !(smooth[best] > 0) ? Double.NaN : fine.at(best);
    }

    double largestMedian() {
        return Arrays.stream(medians).max().orElseThrow();
    }

    double leastWith(double amount) {
        return IntStream.range(0, FINE)
                .filter(k -> smooth[k] >= amount)
                .mapToDouble(fine::at)
                .min()
                .orElse(Double.NaN);
    }

    /** NaN if the grid's end still gives the amount. */
    double mostWith(double amount) {
        return smooth[FINE - 1] >= amount
                ? Double.NaN
                : IntStream.range(0, FINE)
                        .filter(k -> smooth[k] >= amount)
                        .mapToDouble(fine::at)
                        .max()
                        .orElse(Double.NaN);
    }
}
