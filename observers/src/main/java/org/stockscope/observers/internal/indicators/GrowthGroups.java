package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A steady stock by length, made of groups that each grow towards a linf of their own (Hordyk and others 2016).
 *
 * <p>Its classes start at 0. Fishing is given by three numbers: the lengths at which 50% and 95% are selected, and F/M.
 */
final class GrowthGroups {
    private static final double LOG_19 = Math.log(19);

    private final Biology biology;
    private final double[] midpoints;
    private final double width;
    private final double[] scales;
    private final double[] weights;

    /** For each group and class that it reaches, the log of the share of its growth that is left at the class's end, over that at its start. */
    private final double[][] growth;

    /** The life history with every value that the method needs. */
    record Biology(double linf, double mOverK, double l50, double l95, double linfCv, double fecundityPower) {}

    /** How a stock is fished. */
    record Fishing(double sl50, double sl95, double fOverM) {
        double selected(double length) {
            return logistic(length, sl50, sl95);
        }
    }

    GrowthGroups(Biology biology, double[] midpoints, double width, int groups) {
        this.biology = biology;
        this.midpoints = midpoints.clone();
        this.width = width;
        double[] scores = IntStream.range(0, groups)
                .mapToDouble(g -> -2 + 4.0 * g / (groups - 1))
                .toArray();
        scales = Arrays.stream(scores).map(z -> 1 + biology.linfCv() * z).toArray();
        weights = Arrays.stream(scores).map(z -> Math.exp(-z * z / 2)).toArray();
        growth = Arrays.stream(scales)
                .map(scale -> scale * biology.linf())
                .mapToObj(linf -> Arrays.stream(midpoints)
                        .filter(length -> length - width / 2 < linf)
                        .map(length -> Math.log(Math.max(0, linf - length - width / 2) / (linf - length + width / 2)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * The share of each class in the catch.
     *
     * @param lag how many widths below its midpoint a class's mortality takes its selection
     * @param sparesFirst whether the first class has no natural mortality, as in the package's fit
     */
    double[] catchShares(Fishing fishing, double lag, boolean sparesFirst) {
        double[] mortality = mortality(fishing, lag);
        if (sparesFirst) {
            mortality[0] = Math.max(1e-9, mortality[0] - biology.mOverK());
        }
        double[] caught = new double[midpoints.length];
        for (int group = 0; group < growth.length; group++) {
            double[] numbers = perRecruit(group, mortality);
            for (int i = 0; i < numbers.length; i++) {
                caught[i] += numbers[i];
            }
        }
        Arrays.setAll(caught, i -> caught[i] * fishing.selected(midpoints[i]));
        double sum = Arrays.stream(caught).sum();
        return Arrays.stream(caught).map(each -> each / sum).toArray();
    }

    /** The eggs of a recruit, as a share of those without fishing. */
    double spr(Fishing fishing, double lag) {
        return eggs(mortality(fishing, lag)) / eggs(mortality(new Fishing(fishing.sl50(), fishing.sl95(), 0), lag));
    }

    private double eggs(double[] mortality) {
        double eggs = 0;
        for (int group = 0; group < growth.length; group++) {
            double[] numbers = perRecruit(group, mortality);
            for (int i = 0; i < numbers.length; i++) {
                eggs += numbers[i]
                        * logistic(midpoints[i], biology.l50() * scales[group], biology.l95() * scales[group])
                        * Math.pow(midpoints[i], biology.fecundityPower());
            }
        }
        return eggs;
    }

    /** Z/K in each class. */
    private double[] mortality(Fishing fishing, double lag) {
        return Arrays.stream(midpoints)
                .map(length -> biology.mOverK() * (1 + fishing.fOverM() * fishing.selected(length - lag * width)))
                .toArray();
    }

    private double[] perRecruit(int group, double[] mortality) {
        double[] numbers = new double[growth[group].length];
        double entering = weights[group];
        for (int i = 0; i < numbers.length; i++) {
            double dying = -entering * Math.expm1(mortality[i] * growth[group][i]);
            numbers[i] = dying / mortality[i];
            entering -= dying;
        }
        return numbers;
    }

    private static double logistic(double length, double half, double most) {
        return 1 / (1 + Math.exp(-LOG_19 * (length - half) / (most - half)));
    }
}
