package org.stockscope.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Expr;
import org.stockscope.model.Step;
import org.stockscope.observer.Problem;

/** Finds where a stock would rest under a constant effort, for any model with a {@link org.stockscope.model.Flow} or a {@link org.stockscope.model.Step}. */
public final class Equilibrium {
    private static final int SAMPLES = 40;
    private static final int NEWTON_STEPS = 40;
    private static final int LONGEST_RUN = 3000;

    private Equilibrium() {}

    /**
     * Lets the model run from the problem's start, then refines the mean of its path, which also finds the centre of a
     * cycle. Nothing if the stock dies out or never settles.
     */
    public static Optional<double[]> of(Problem problem, double time, double effort) {
        int size = problem.classes().size();
        BiFunction<List<Expr>, Expr, List<Expr>> change =
                (stock, e) -> problem.dynamics().change(stock, e).orElseThrow(() -> problem.lacking(Step.class));
        StockTape changes = new StockTape(size, change);
        StockTape slopes = new StockTape(
                size,
                (stock, e) -> change.apply(stock, e).stream()
                        .flatMap(each -> each.gradient(stock).stream())
                        .toList());
        UnaryOperator<double[]> changeAt = stock -> changes.at(time, stock, effort);
        return rest(
                problem.initialState(),
                changeAt,
                at -> slopes.at(time, at, effort),
                (start, span) -> run(problem, changeAt, start, span));
    }

    /** The same for any map from one stock to the next, whose slopes are taken by differences. */
    public static Optional<double[]> of(UnaryOperator<double[]> next, double[] start) {
        UnaryOperator<double[]> change = stock -> Vectors.sum(next.apply(stock), -1, stock);
        return rest(
                start,
                change,
                stock -> differences(change, stock),
                (from, span) -> Stream.iterate(from, next).limit(span + 1L).toList());
    }

    private static double[] differences(UnaryOperator<double[]> change, double[] stock) {
        double[] here = change.apply(stock);
        double[] slopes = new double[stock.length * stock.length];
        for (int j = 0; j < stock.length; j++) {
            double[] moved = stock.clone();
            double step =
                    1e-6 * Math.abs(stock[j]) + 1e-9 * Arrays.stream(stock).sum();
            moved[j] += step;
            double[] there = change.apply(moved);
            for (int i = 0; i < stock.length; i++) {
                slopes[i * stock.length + j] = (there[i] - here[i]) / step;
            }
        }
        return slopes;
    }

    private static Optional<double[]> rest(
            double[] start,
            UnaryOperator<double[]> change,
            UnaryOperator<double[]> slopes,
            BiFunction<double[], Integer, List<double[]>> run) {
        int size = start.length;
        double[] stock = start.clone();
        if (Arrays.stream(stock).sum() == 0) {
            Arrays.fill(stock, 1);
        }
        double least = 1e-9 * Arrays.stream(stock).sum();
        for (int span = SAMPLES; span < LONGEST_RUN; span *= 4) {
            List<double[]> path = run.apply(stock, span);
            if (path.size() <= SAMPLES) {
                return Optional.empty();
            }
            stock = path.get(path.size() - 1);
            List<double[]> late = path.subList(path.size() / 2, path.size());
            double[] mean = IntStream.range(0, size)
                    .mapToDouble(i -> late.stream()
                            .mapToDouble(state -> state[i])
                            .average()
                            .orElseThrow())
                    .toArray();
            double total = Arrays.stream(mean).sum();
            Optional<double[]> root = newton(mean, change, slopes)
                    .filter(found ->
                            total > least && Math.abs(Arrays.stream(found).sum() / total - 1) < 0.5)
                    .filter(found -> Arrays.stream(found).allMatch(fish -> fish > -least));
            if (root.isPresent()) {
                return root;
            }
        }
        return Optional.empty();
    }

    private static List<double[]> run(Problem problem, UnaryOperator<double[]> change, double[] start, int span) {
        if (problem.dynamics().isContinuous()) {
            return problem.solver()
                    .solve(
                            (unused, stock) -> change.apply(stock),
                            start,
                            Timeline.of(0, (double) span / SAMPLES, SAMPLES + 1))
                    .states();
        }
        return Stream.iterate(start, stock -> Vectors.sum(stock, 1, change.apply(stock)))
                .limit(span + 1L)
                .toList();
    }

    private static Optional<double[]> newton(
            double[] start, UnaryOperator<double[]> change, UnaryOperator<double[]> slopes) {
        double[] stock = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] correction = new LinearSystem(LinearSystem.matrix(slopes.apply(stock), 0, stock.length))
                    .solve(change.apply(stock));
            stock = Vectors.sum(stock, -1, correction);
            if (Arrays.stream(correction).map(Math::abs).sum()
                    < 1e-9 * Arrays.stream(stock).map(Math::abs).sum()) {
                return Optional.of(stock);
            }
        }
        return Optional.empty();
    }
}
