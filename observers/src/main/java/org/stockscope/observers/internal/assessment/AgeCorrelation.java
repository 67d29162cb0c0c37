package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.math.Expr;
import org.stockscope.observers.internal.statespace.Indicator;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * How the errors of one series and year are correlated between its ages. A missing value is left out of that year's
 * distribution, which is the same as integrating over it.
 *
 * @param columns those that are fitted, youngest first
 */
record AgeCorrelation(Series series, List<Column> columns, SeriesKeys keys, Parameters parameters) {
    private static final double USUAL = 0.5;

    /** The errors' distribution, given each one's own. */
    JointDistribution of(List<Distribution> errors) {
        return switch (structure()) {
            case INDEPENDENT -> JointDistribution.independent(errors);
            case AR ->
                new JointDistribution(IntStream.range(0, errors.size())
                        .mapToObj(i -> onNearest(errors, i))
                        .toList());
            case UNSTRUCTURED ->
                JointDistribution.correlated(
                        errors,
                        lowerHalf((i, j) -> unstructured(i, j).times(seen(j)).times(seen(i))));
        };
    }

    /** A row for each column, with its correlations with those before it. The rows of independent errors are empty. */
    List<List<Expr>> matrix() {
        return switch (structure()) {
            case INDEPENDENT -> Collections.nCopies(columns.size(), List.of());
            case AR -> lowerHalf(this::autoregressive);
            case UNSTRUCTURED -> lowerHalf(this::unstructured);
        };
    }

    private SeriesKeys.Structure structure() {
        return columns.size() < 2 ? SeriesKeys.Structure.INDEPENDENT : keys.structureOf(series);
    }

    /** Under AR an error depends only on that of the nearest younger age which has a value in that year. */
    private JointDistribution.Link onNearest(List<Distribution> errors, int i) {
        Timeline times = series.values().times();
        int[] back = IntStream.range(0, times.size())
                .map(k -> !columns.get(i).hasValueAt(k)
                        ? 1
                        : IntStream.rangeClosed(1, i)
                                .filter(step -> columns.get(i - step).hasValueAt(k))
                                .findFirst()
                                .orElse(0))
                .toArray();
        List<Expr> weights = IntStream.rangeClosed(
                        1, Math.min(i, Arrays.stream(back).max().orElse(0)))
                .mapToObj(step -> Indicator.of(times, k -> back[k] == step).times(autoregressive(i, i - step)))
                .toList();
        return JointDistribution.Link.of(errors, i, weights, Expr.ONE.minus(Expr.dot(weights, weights)));
    }

    /** The product of the correlations of each step between two columns. */
    private Expr autoregressive(int i, int j) {
        Groups groups = Groups.of("correlation_groups", keys.correlationGroups(), series);
        if (groups.suffixOf(series.labels().size() - 1)
                .filter(suffix -> !suffix.isEmpty())
                .isPresent()) {
            throw BadInputException.about(
                    "correlation_groups",
                    Message.of(
                                    "error-correlation-from-oldest-age",
                                    "correlation_groups names each step by its younger age, and none starts at the oldest of {series}: take that age out")
                            .with("series", series.name()));
        }
        return IntStream.range(columns.get(j).index(), columns.get(i).index())
                .mapToObj(step -> parameters
                        .variance(
                                "correlation." + series.name()
                                        + groups.suffixOf(step).orElse(""),
                                Parameters.Kind.CORRELATION,
                                name -> VarianceParameter.correlation(
                                        name, USUAL, 0, VarianceParameter.STRONGEST_CORRELATION))
                        .value())
                .reduce(Expr.ONE, Expr::times);
    }

    /** Any partial correlations between −1 and 1 give a valid matrix, and every valid matrix has them (Lewandowski, Kurowicka and Joe 2009). */
    private Expr unstructured(int i, int j) {
        Expr correlation = partial(i, j);
        for (int k = j - 1; k >= 0; k--) {
            Expr left = Expr.ONE
                    .minus(partial(i, k).pow(2))
                    .sqrt()
                    .times(Expr.ONE.minus(partial(j, k).pow(2)).sqrt());
            correlation = correlation.times(left).plus(partial(i, k).times(partial(j, k)));
        }
        return correlation;
    }

    /** Between two columns, given all that are younger than both. */
    private Expr partial(int i, int j) {
        return parameters
                .variance(
                        "partial_correlation." + series.name() + "."
                                + columns.get(j).label() + "." + columns.get(i).label(),
                        Parameters.Kind.CORRELATION,
                        name -> VarianceParameter.correlation(name, 0))
                .value();
    }

    /** A year without any value needs no mask, which keeps the equations of a complete table short. */
    private Expr seen(int i) {
        return Indicator.of(
                series.values().times(),
                k -> columns.get(i).hasValueAt(k) || columns.stream().noneMatch(other -> other.hasValueAt(k)));
    }

    private List<List<Expr>> lowerHalf(BiFunction<Integer, Integer, Expr> entry) {
        return IntStream.range(0, columns.size())
                .mapToObj(i ->
                        IntStream.range(0, i).mapToObj(j -> entry.apply(i, j)).toList())
                .toList();
    }
}
