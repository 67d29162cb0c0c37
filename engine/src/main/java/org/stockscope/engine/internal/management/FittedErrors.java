package org.stockscope.engine.internal.management;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.engine.internal.simulation.Draws;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/** The errors of the columns that go on from a fit: correlated, weighted and following the stock as the fit has them. */
final class FittedErrors {
    private final List<FittedStock.Column> columns;

    /** The logs of what is expected of the columns. */
    private final List<Expr> logs;

    private final JointDistribution errors;
    private final Map<Expr, Integer> positions = new HashMap<>();
    private final Tape parameters;

    /** The columns are some of those that were fitted, in the same order. */
    FittedErrors(List<FittedStock.Column> columns, List<FittedStock.Column> fitted) {
        this.columns = columns;
        logs = Expr.variables("log", columns.size());
        errors = columns.stream()
                .map(FittedStock.Column::series)
                .distinct()
                .map(series -> errorsOf(among(columns, series), among(fitted, series)))
                .reduce(JointDistribution::and)
                .orElseThrow();
        List<Expr> needed = new ArrayList<>();
        // A draw asks for each parameter that it needs, so one draw finds them all.
        errors.draw(new Random(0), parameter -> {
            if (positions.putIfAbsent(parameter, needed.size()) == null) {
                needed.add(parameter);
            }
            return 0;
        });
        parameters = new Tape(logs, needed);
    }

    /** What is observed at a time, where these values are expected. */
    double[] around(double[] expected, double time, Draws draws) {
        double[] values = parameters.at(
                time,
                Arrays.stream(expected)
                        .map(value -> value > 0 ? Math.log(value) : 0)
                        .toArray());
        return draws.disturb(expected, errors, parameter -> values[requireNonNull(positions.get(parameter))], 0);
    }

    private JointDistribution errorsOf(List<FittedStock.Column> own, List<FittedStock.Column> fitted) {
        List<Distribution> each = own.stream()
                .map(column -> column.gauge().error().apply(logs.get(columns.indexOf(column))))
                .toList();
        return own.stream().allMatch(column -> column.gauge().correlations().isEmpty())
                ? JointDistribution.independent(each)
                : JointDistribution.correlated(
                        each,
                        IntStream.range(0, own.size())
                                .mapToObj(i -> own.subList(0, i).stream()
                                        .map(younger -> Expr.of(own.get(i)
                                                .gauge()
                                                .correlations()
                                                .get(fitted.indexOf(younger))))
                                        .toList())
                                .toList());
    }

    private static List<FittedStock.Column> among(List<FittedStock.Column> all, Series series) {
        return all.stream().filter(column -> column.series().equals(series)).toList();
    }
}
