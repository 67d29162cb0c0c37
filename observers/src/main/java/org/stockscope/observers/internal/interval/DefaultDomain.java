package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The paper's Ω: the stock that the most recruits would build up under the lightest fishing. */
final class DefaultDomain {
    /** The steps in which the lightest fishing is looked for. */
    static final int MOST_STEPS = 1000;

    private static final int DECADES = 60;
    private static final int POINTS_PER_DECADE = 100;

    private DefaultDomain() {}

    /** The domain is an assumption, not a result, so it needs no interval arithmetic. */
    static double[] of(Optional<LawBounds> law, Stream<List<ClassSum>> survivors) {
        double most = law.map(DefaultDomain::mostRecruits)
                .orElseThrow(() -> refusal(Message.of(
                        "error-no-law-to-bound",
                        "the model has no recruitment law, or does not offer it as a Renewal")));
        double[][] matrix = survivors
                .map(rows -> rows.stream().map(row -> row.dense(rows.size())).toArray(double[][]::new))
                .reduce(DefaultDomain::larger)
                .orElseThrow();
        // The steady stock solves (I − A) x = (most, 0, ..., 0), where A has the highest survival of any step.
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            Arrays.setAll(row, j -> -row[j]);
            row[i] += 1;
        }
        double[] recruits = new double[matrix.length];
        recruits[0] = most;
        double[] corner = new LinearSystem(matrix).solve(recruits);
        if (!Arrays.stream(corner).allMatch(fish -> fish >= 0 && fish < 1e9 * most)) {
            throw refusal(Message.of("error-fish-never-die", "some fish never die"));
        }
        return corner;
    }

    /** The law's peak, from a grid over the decades of its argument and then a finer one around the best point. */
    private static double mostRecruits(LawBounds law) {
        IntToDoubleFunction newborns = i -> Math.pow(10, (double) i / POINTS_PER_DECADE);
        DoubleUnaryOperator f = x -> law.value().at(law.time(), x)[0];
        int last = DECADES * POINTS_PER_DECADE / 2;
        int best = IntStream.rangeClosed(-last, last)
                .boxed()
                .filter(i -> !Double.isNaN(f.applyAsDouble(newborns.applyAsDouble(i))))
                .max(Comparator.comparingDouble(i -> f.applyAsDouble(newborns.applyAsDouble(i))))
                .orElse(0);
        double peak = IntStream.rangeClosed(-1000, 1000)
                .mapToDouble(i -> f.applyAsDouble(newborns.applyAsDouble(best) * (1 + 3e-5 * i)))
                .max()
                .orElseThrow();
        boolean stillRising = best > last - POINTS_PER_DECADE
                && peak > (1 + 1e-6) * f.applyAsDouble(newborns.applyAsDouble(last - POINTS_PER_DECADE));
        if (stillRising || !(peak > 0 && peak < 1e100)) {
            throw refusal(Message.of("error-law-without-maximum", "the recruitment law has no largest value"));
        }
        return peak * law.factor().hi() * (1 + 1e-9);
    }

    private static double[][] larger(double[][] one, double[][] other) {
        for (int i = 0; i < one.length; i++) {
            for (int j = 0; j < one.length; j++) {
                one[i][j] = Math.max(one[i][j], other[i][j]);
            }
        }
        return one;
    }

    private static BadInputException refusal(Message reason) {
        return new BadInputException(Message.of(
                        "error-start-without-bound",
                        "{reason}, so nothing bounds the stock at the start: add domain, the most fish that each class can have had")
                .with("reason", reason));
    }
}
