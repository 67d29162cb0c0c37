package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;

/** The series as the state-space model reads them: on logs, with their errors and catchabilities. */
final class Measurements {
    private final Timeline times;
    private final Consumer<Message> warn;
    private final List<Used> all = new ArrayList<>();
    private final Map<String, Scale> scales = new LinkedHashMap<>();

    /** A column that has values to fit, with its noise. */
    record Used(Series series, StateSpace.Measurement measurement, VarianceParameter noise) {}

    /** A log catchability, with the residuals at the start, whose mean is its first guess. */
    private record Scale(Expr variable, DoubleSummaryStatistics residuals) {}

    /** {@code atStart} evaluates equations along the first guess at the path, with a row for each time. */
    Measurements(
            List<List<Column>> series,
            Noises noises,
            Timeline times,
            Function<List<Expr>, double[][]> atStart,
            Consumer<Message> warn) {
        this.times = times;
        this.warn = warn;
        double[][] expected = atStart.apply(series.stream()
                .flatMap(List::stream)
                .map(column -> column.expected().log())
                .toList());
        int next = 0;
        for (List<Column> columns : series) {
            Series own = columns.get(0).series();
            List<VarianceParameter> sds = noises.of(own);
            int before = all.size();
            for (Column column : columns) {
                int position = next++;
                add(column, sds.get(column.index()), noises, k -> expected[k][position]);
            }
            if (all.size() == before) {
                if (own.kind().isCatch()) {
                    throw BadInputException.about(
                            "model",
                            "the model expects no catch in any year that has one: check effort and catchability");
                }
                warn.accept(Message.of("series-left-out", "{series} has no value that can be used, and is left out.")
                        .with("series", own.name()));
            }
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

    private void add(Column column, VarianceParameter sd, Noises noises, IntToDoubleFunction expected) {
        // Where the model expects nothing whatever the stock, as in a year without effort, there is no log to compare.
        IntPredicate possible = k -> Double.isFinite(expected.applyAsDouble(k));
        if (!column.times().allMatch(possible)) {
            Message which = column.label().isEmpty()
                    ? Message.ofText(column.series().name())
                    : Message.of("series-of-class", "{series} of class {class}")
                            .with("series", column.series().name())
                            .with("class", column.label());
            warn.accept(Message.of(
                            "value-where-none-expected",
                            "{column} is above zero at {times,time}, where the model expects none. It is taken as missing there: check the fishing and the weights.")
                    .with("column", which)
                    .with("times", column.times().filter(possible.negate()).mapToDouble(times::at)));
        }
        int[] used = column.times().filter(possible).toArray();
        if (used.length == 0) {
            return;
        }
        Expr filler = IntStream.range(0, times.size()).allMatch(possible)
                ? Expr.ZERO
                : Expr.known("filler", time -> possible.test(times.indexOf(time)) ? 0 : 1);
        Optional<Scale> scale = column.catchability()
                .map(name -> scales.computeIfAbsent(
                        name, unused -> new Scale(Expr.variable(name), new DoubleSummaryStatistics())));
        scale.ifPresent(own -> Arrays.stream(used)
                .forEach(k -> own.residuals().accept(column.observed().applyAsDouble(k) - expected.applyAsDouble(k))));
        Optional<Expr> offset = scale.map(Scale::variable);
        all.add(new Used(
                column.series(),
                new StateSpace.Measurement(
                        column.series().name(),
                        column.label(),
                        column.expected().plus(filler).log().plus(offset.orElse(Expr.ZERO)),
                        k -> possible.test(k) ? column.observed().applyAsDouble(k) : Double.NaN,
                        ObservationModel.errorOf(column.series(), column.index(), noises.errorOf(sd)),
                        offset),
                sd));
    }
}
