package org.stockscope.observers.internal.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Expr;
import org.stockscope.observers.internal.statespace.VarianceParameter;

/**
 * How far each observed value may stray: the sd of its log. The first that applies holds: a known sd, the noise under a weight,
 * the noise times an extra factor, a variance that is linked to the prediction, the plain noise.
 */
final class ObservationSds {
    /** The power of the mean at which the variance of the log is the same for any mean. */
    private static final double CONSTANT_CV = 2;

    private static final double HIGHEST_POWER = 5;

    /** How much further than an sd the factor of a linked variance may run, where it cannot be referred to a usual value. */
    private static final double UNREFERRED = 1e6;

    private final SeriesKeys keys;
    private final Noises noises;
    private final Parameters parameters;

    /** The columns that have each noise. */
    private final Map<String, List<Column>> sharing = new HashMap<>();

    private final IdentityHashMap<Column, String> names = new IdentityHashMap<>();

    /**
     * One column's sd.
     *
     * @param noise its parameter, unless every sd is known
     * @param at gives it from the log of the prediction
     * @param followsState whether it changes with the stock
     */
    record Sd(Optional<VarianceParameter> noise, UnaryOperator<Expr> at, boolean followsState) {}

    ObservationSds(List<List<Column>> series, SeriesKeys keys, Noises noises, Parameters parameters) {
        this.keys = keys;
        this.noises = noises;
        this.parameters = parameters;
        for (List<Column> columns : series) {
            List<String> own = noises.namesOf(columns.get(0).series());
            for (Column column : columns) {
                names.put(column, own.get(column.index()));
                if (!keys.isCatchTotal(column.series())) {
                    sharing.computeIfAbsent(noiseOf(column), name -> new ArrayList<>())
                            .add(column);
                }
            }
        }
    }

    Sd of(Column column) {
        Series series = column.series();
        Optional<Expr> known = series.knownSds().map(sds -> beside(column, sds, sd -> sd, 0));
        if (known.isPresent()
                && column.times().allMatch(k -> series.knownSds().orElseThrow().get(k, column.index()) > 0)) {
            Expr sd = beside(column, series.knownSds().orElseThrow(), each -> each, 1);
            return new Sd(Optional.empty(), unused -> sd, false);
        }
        Optional<Expr> power = linkOf(column)
                .map(name -> parameters
                        .variance(
                                name,
                                Parameters.Kind.VARIANCE_POWER,
                                own -> VarianceParameter.between(own, CONSTANT_CV, 1, HIGHEST_POWER))
                        .value());
        OptionalDouble centre = power.isPresent() ? centreOf(column) : OptionalDouble.empty();
        VarianceParameter noise = noiseFor(column, power.isPresent() && centre.isEmpty());
        Expr extra = extraOf(column);
        Expr weight = series.weights()
                .map(all -> beside(column, all, each -> 1 / Math.sqrt(each), 0))
                .orElse(Expr.ZERO);
        return new Sd(
                Optional.of(noise),
                predicted -> {
                    Expr plain = noise.value().times(extra);
                    Expr usual = power.map(each -> linked(noise.value(), each, predicted, centre))
                            .map(sd -> either(Cells.outside(extraCells(column), column), sd, plain))
                            .orElse(plain);
                    Expr weighted = series.weights().isEmpty()
                            ? usual
                            : power.isEmpty() && extra.is(1)
                                    ? noise.value()
                                            .times(beside(
                                                    column, series.weights().get(), each -> 1 / Math.sqrt(each), 1))
                                    : either(
                                            isZero(weight), usual, noise.value().times(weight));
                    return known.map(sd -> either(isZero(sd), weighted, sd)).orElse(weighted);
                },
                power.isPresent());
    }

    /** The noise of a column, before anything that changes it from value to value. */
    VarianceParameter noiseFor(Column column, boolean unreferred) {
        Series series = column.series();
        double scale = series.weights()
                .map(all -> Math.exp(IntStream.range(0, all.times().size())
                                .mapToObj(all::row)
                                .flatMapToDouble(Arrays::stream)
                                .filter(weight -> weight > 0)
                                .map(Math::log)
                                .average()
                                .orElse(0)
                        / 2))
                .orElse(1.0);
        return noises.of(
                series, requireNonNull(names.get(column)), scale, unreferred ? UNREFERRED : Math.max(scale, 1 / scale));
    }

    /**
     * The variance of a value is α × mean^power (Breivik, Nielsen and Berg 2021). The noise is its CV at the centre, since α and the
     * power are otherwise nearly the same parameter. Without a centre the noise is α itself.
     */
    private static Expr linked(Expr noise, Expr power, Expr predicted, OptionalDouble centre) {
        return noise.log()
                .times(centre.isPresent() ? 2 : 1)
                .plus(power.minus(CONSTANT_CV).times(predicted.minus(centre.orElse(0))))
                .exp()
                .plus(1)
                .log()
                .sqrt();
    }

    /** The mean log of the values that share a column's noise, if one link alone rules them all. */
    private OptionalDouble centreOf(Column column) {
        List<Column> all = requireNonNull(sharing.get(noiseOf(column))).stream()
                .filter(other -> other.last().isPresent())
                .toList();
        Function<Column, Optional<String>> link =
                each -> linkOf(each).map(name -> parameters.resolved(name, Parameters.Kind.VARIANCE_POWER));
        return all.stream()
                        .allMatch(other -> link.apply(other).equals(link.apply(column))
                                && other.series().weights().isEmpty()
                                && extraOf(other).is(1))
                ? all.stream()
                        .flatMapToDouble(other -> other.times().mapToDouble(other.observed()))
                        .average()
                : OptionalDouble.empty();
    }

    private String noiseOf(Column column) {
        return parameters.resolved(requireNonNull(names.get(column)), Parameters.Kind.NOISE);
    }

    private Optional<String> linkOf(Column column) {
        return Groups.of("variance_link", keys.varianceLink(), column.series())
                .suffixOf(column.index())
                .map(suffix -> "variance_link." + column.series().name() + suffix);
    }

    private List<Cells> extraCells(Column column) {
        return keys.extraNoise().orElse(Map.of()).getOrDefault(column.series().name(), List.of());
    }

    private Expr extraOf(Column column) {
        Series series = column.series();
        return Cells.factorOf(
                "extra_noise",
                extraCells(column),
                series,
                column.index(),
                suffix -> parameters
                        .variance(
                                "extra_noise." + series.name() + suffix,
                                Parameters.Kind.NOISE_FACTOR,
                                own -> VarianceParameter.deviation(own, 1, Double.POSITIVE_INFINITY))
                        .value(),
                suffix -> parameters.resolved("extra_noise." + series.name() + suffix, Parameters.Kind.NOISE_FACTOR));
    }

    /** A function of the table's entry at each time, or another value where it has none. After the last value, that one's entry goes on. */
    private static Expr beside(Column column, TimeSeries table, DoubleUnaryOperator function, double otherwise) {
        double last = column.series().atLastValue(table, column.index());
        double end = table.times().at(column.last().orElse(0));
        return Expr.known("beside " + column.series().name(), time -> {
            double entry =
                    time > end ? last : table.get(Math.max(0, table.times().indexOf(time)), column.index());
            return entry > 0 ? function.applyAsDouble(entry) : otherwise;
        });
    }

    private static Expr isZero(Expr notNegative) {
        return notNegative.negate().step();
    }

    private static Expr either(Expr indicator, Expr ifOne, Expr ifZero) {
        return indicator.times(ifOne).plus(Expr.ONE.minus(indicator).times(ifZero));
    }
}
