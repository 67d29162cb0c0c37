package org.stockscope.stock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.observer.LastState;

/** The errors of some observed columns as a fit has them: correlated, weighted and following the stock. */
public final class GaugeErrors {
    private final JointDistribution errors;
    private final Map<Expr, Integer> positions = new HashMap<>();
    private final Tape parameters;

    /** The wanted gauges are some of all those of a fit, in the same order. */
    public GaugeErrors(List<LastState.Gauge> wanted, List<LastState.Gauge> all) {
        List<Expr> logs = Expr.variables("log", wanted.size());
        errors = wanted.stream()
                .map(LastState.Gauge::series)
                .distinct()
                .map(series ->
                        errorsOf(among(wanted, series), among(all, series), gauge -> logs.get(wanted.indexOf(gauge))))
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

    /** That of the errors in the columns' logs. */
    public JointDistribution distribution() {
        return errors;
    }

    /** The value of each of its parameters at a time, where these values are expected. */
    public ToDoubleFunction<Expr> parametersAt(double time, double[] expected) {
        double[] values = parameters.at(
                time,
                Arrays.stream(expected)
                        .map(value -> value > 0 ? Math.log(value) : 0)
                        .toArray());
        return parameter -> values[requireNonNull(positions.get(parameter))];
    }

    private static JointDistribution errorsOf(
            List<LastState.Gauge> own, List<LastState.Gauge> fitted, Function<LastState.Gauge, Expr> logOf) {
        List<Distribution> each = own.stream()
                .map(gauge -> gauge.error().apply(logOf.apply(gauge)))
                .toList();
        return own.stream().allMatch(gauge -> gauge.correlations().isEmpty())
                ? JointDistribution.independent(each)
                : JointDistribution.correlated(
                        each,
                        IntStream.range(0, own.size())
                                .mapToObj(i -> own.subList(0, i).stream()
                                        .map(younger -> Expr.of(
                                                own.get(i).correlations().get(fitted.indexOf(younger))))
                                        .toList())
                                .toList());
    }

    private static List<LastState.Gauge> among(List<LastState.Gauge> all, String series) {
        return all.stream().filter(gauge -> gauge.series().equals(series)).toList();
    }
}
