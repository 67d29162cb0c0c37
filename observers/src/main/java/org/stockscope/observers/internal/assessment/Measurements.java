package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.math.Expr;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.Indicator;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;

/** The series as the state-space model reads them: on logs, with their errors and catchabilities. */
final class Measurements {
    private final Timeline times;
    private final SeriesKeys keys;
    private final Noises noises;
    private final Parameters parameters;
    private final ObservationSds observationSds;
    private final ObservationModel seen;
    private final Consumer<Message> warn;
    private final List<Used> all = new ArrayList<>();
    private final Map<String, Scale> scales = new LinkedHashMap<>();

    /**
     * A column that has values to fit.
     *
     * @param correlations those of its error with the errors of the series' columns before it
     */
    record Used(Column column, StateSpace.Measurement measurement, ObservationSds.Sd sd, List<Expr> correlations) {
        Series series() {
            return column.series();
        }
    }

    /** A log catchability, with the residuals at the start, whose mean is its first guess. */
    private record Scale(Expr variable, DoubleSummaryStatistics residuals) {}

    /** A column with the log of what is expected of it, and the log catchability that is part of that. */
    private record Predicted(Column column, Expr log, Optional<Expr> offset) {}

    /** {@code atStart} evaluates equations along the first guess at the path, with a column over time for each. */
    Measurements(
            List<List<Column>> series,
            SeriesKeys keys,
            Noises noises,
            Parameters parameters,
            ObservationModel seen,
            Function<List<Expr>, double[][]> atStart,
            Consumer<Message> warn) {
        times = series.get(0).get(0).series().values().times();
        this.keys = keys;
        this.noises = noises;
        this.parameters = parameters;
        this.seen = seen;
        this.warn = warn;
        observationSds = new ObservationSds(series, keys, noises, parameters);
        double[][] expected = atStart.apply(series.stream()
                .flatMap(List::stream)
                .map(column -> column.expected().log())
                .toList());
        int next = 0;
        for (List<Column> columns : series) {
            Series own = columns.get(0).series();
            List<Predicted> usable = new ArrayList<>();
            for (Column column : columns) {
                predicted(column, expected[next++]).ifPresent(usable::add);
            }
            if (usable.isEmpty() && own.kind().isCatch()) {
                throw BadInputException.about(
                        "model",
                        Message.of(
                                "error-no-catch-expected",
                                "the model expects no catch in any year that has one: check effort and catchability"));
            }
            if (usable.isEmpty()) {
                warn.accept(Message.of("series-left-out", "{series} has no value that can be used, and is left out.")
                        .with("series", own.name()));
            }
            add(own, usable);
        }
    }

    List<Used> all() {
        return all;
    }

    List<FixedEffect> catchabilities() {
        return scales.entrySet().stream()
                .map(scale -> new FixedEffect(
                        scale.getKey(),
                        scale.getValue().variable(),
                        scale.getValue().residuals().getAverage(),
                        scale.getValue().variable().exp(),
                        false))
                .toList();
    }

    private void add(Series series, List<Predicted> usable) {
        AgeCorrelation correlation = new AgeCorrelation(
                series, usable.stream().map(Predicted::column).toList(), keys, parameters);
        List<ObservationSds.Sd> sds = usable.stream()
                .map(each -> keys.isCatchTotal(series) ? ofCatchTotal(each.column()) : observationSds.of(each.column()))
                .toList();
        List<Expr> values = IntStream.range(0, sds.size())
                .mapToObj(i -> sds.get(i).at().apply(usable.get(i).log()))
                .toList();
        JointDistribution errors = correlation.of(values.stream()
                .map(sd -> noises.errorOf(sd, VarianceParameter::value))
                .toList());
        List<List<Expr>> matrix = correlation.matrix();
        for (int i = 0; i < usable.size(); i++) {
            Column column = usable.get(i).column();
            all.add(new Used(
                    column,
                    new StateSpace.Measurement(
                            series.name(),
                            column.label(),
                            usable.get(i).log(),
                            column.observed(),
                            errors.links().get(i),
                            usable.get(i).offset(),
                            sds.get(i).followsState()
                                    ? gapsIn(column).times(values.get(i).log())
                                    : Expr.ZERO),
                    sds.get(i),
                    matrix.get(i)));
        }
    }

    /** SAM makes a state of each missing value within a series' years. Where its sd follows the stock, the log of that sd draws on the mode. */
    private Expr gapsIn(Column column) {
        return Indicator.of(times, k -> !column.hasValueAt(k) && column.series().spans(k));
    }

    /** The sd of the log of a sum of catches, each with its own noise, by the delta method. */
    private ObservationSds.Sd ofCatchTotal(Column total) {
        List<String> counted = total.series().classes().orElse(List.of());
        Expr variance = Expr.sum(all.stream()
                .filter(each -> each.series().kind() == Series.Kind.CATCH_AT_AGE
                        && (counted.isEmpty() || counted.contains(each.column().label())))
                .map(each -> seen.ofFleet(each.series().fleet())
                        .expected(
                                total.series().withClasses(List.of(each.column().label())))
                        .get(0)
                        .times(observationSds.noiseFor(each.column(), false).value())
                        .pow(2))
                .toList());
        if (variance.is(0)) {
            throw BadInputException.about(
                    "catch_totals",
                    Message.of(
                            "error-catch-totals-without-ages",
                            "catch_totals takes its noise from a catch at age, and there is none: remove the key"));
        }
        Expr sd = variance.sqrt().div(total.expected());
        return new ObservationSds.Sd(Optional.empty(), unused -> sd, true);
    }

    /** Nothing if the column has no value that can be used. */
    private Optional<Predicted> predicted(Column given, double[] expected) {
        // Where the model expects nothing whatever the stock, as in a year without effort, there is no log to compare.
        IntPredicate possible = k -> Double.isFinite(expected[k]);
        Expr impossible = Indicator.of(times, possible.negate());
        boolean always = impossible.is(0) || given.times().allMatch(possible);
        if (!always) {
            Message which = given.label().isEmpty()
                    ? Message.ofText(given.series().name())
                    : Message.of("series-of-class", "{series} of class {class}")
                            .with("series", given.series().name())
                            .with("class", given.label());
            warn.accept(Message.of(
                            "value-where-none-expected",
                            "{column} is above zero at {times,time}, where the model expects none. It is taken as missing there: check the fishing and the weights.")
                    .with("column", which)
                    .with("times", given.times().filter(possible.negate()).mapToDouble(times::at)));
        }
        Column column = always ? given : given.onlyWhere(possible);
        if (column.last().isEmpty()) {
            return Optional.empty();
        }
        Optional<Scale> scale = column.catchability()
                .map(name -> scales.computeIfAbsent(
                        parameters.resolved(name, Parameters.Kind.CATCHABILITY),
                        own -> new Scale(Expr.variable(own), new DoubleSummaryStatistics())));
        scale.ifPresent(own -> column.times()
                .forEach(k -> own.residuals().accept(column.observed().applyAsDouble(k) - expected[k])));
        Optional<Expr> offset = scale.map(Scale::variable);
        Expr log = column.expected().plus(impossible).log();
        return Optional.of(new Predicted(column, log.times(column.power()).plus(offset.orElse(Expr.ZERO)), offset));
    }
}
