package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.BadInputException;

/** The series as the state-space model reads them: on logs, with their noises and catchabilities. */
final class Measurements {
    private final List<StateSpace.Measurement> all = new ArrayList<>();
    private final Map<String, Scale> scales = new LinkedHashMap<>();

    /** A log catchability, with the residuals at the start, whose mean is its first guess. */
    private record Scale(Expr variable, DoubleSummaryStatistics residuals) {}

    Measurements(
            List<Column> series,
            Noises noises,
            List<Expr> states,
            Timeline times,
            double[][] start,
            UnaryOperator<List<Expr>> atGuesses,
            Consumer<String> warn) {
        Tape tape = new Tape(
                states,
                atGuesses.apply(
                        series.stream().map(each -> each.expected().log()).toList()));
        double[][] expected = IntStream.range(0, times.size())
                .mapToObj(k -> tape.at(times.at(k), start[k]))
                .toArray(double[][]::new);
        int column = 0;
        for (List<Column> columns : series.stream()
                .collect(Collectors.groupingBy(Column::name, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            String name = columns.get(0).name();
            List<VarianceParameter> sds =
                    noises.of(name, columns.stream().map(Column::label).toList());
            int before = all.size();
            for (int i = 0; i < columns.size(); i++) {
                int own = column++;
                add(columns.get(i), sds.get(i), k -> expected[k][own], times, warn);
            }
            if (all.size() == before) {
                if (name.equals(Column.CATCH)) {
                    throw BadInputException.about(
                            "model",
                            "the model expects no catch in any year that has one: check effort and catchability");
                }
                warn.accept(name + " has no value that can be used, and is left out.");
            }
        }
    }

    List<StateSpace.Measurement> all() {
        return all;
    }

    List<StateSpace.FixedEffect> catchabilities() {
        return scales.entrySet().stream()
                .map(scale -> new StateSpace.FixedEffect(
                        scale.getKey(),
                        scale.getValue().variable(),
                        scale.getValue().residuals().getAverage(),
                        scale.getValue().variable().exp()))
                .toList();
    }

    private void add(Column series, VarianceParameter sd, IntToDoubleFunction expected, Timeline times, Consumer<String> warn) {
        // Where the model expects nothing whatever the stock, as in a year without effort, there is no log to compare.
        IntPredicate possible = k -> Double.isFinite(expected.applyAsDouble(k));
        List<String> impossible = series.times(times)
                .filter(possible.negate())
                .mapToObj(k -> Words.time(times.at(k)))
                .toList();
        if (!impossible.isEmpty()) {
            warn.accept(
                    series.name() + (series.label().isEmpty() ? "" : " of class " + series.label())
                            + " is above zero at " + Words.some(impossible)
                            + ", where the model expects none. It is taken as missing there: check the fishing and the weights.");
        }
        int[] used = series.times(times).filter(possible).toArray();
        if (used.length == 0) {
            return;
        }
        Expr filler = IntStream.range(0, times.size()).allMatch(possible)
                ? Expr.ZERO
                : Expr.known("filler", time -> possible.test(times.indexOf(time)) ? 0 : 1);
        Optional<Scale> scale = series.catchability()
                .map(name -> scales.computeIfAbsent(
                        name, unused -> new Scale(Expr.variable(name), new DoubleSummaryStatistics())));
        scale.ifPresent(own -> Arrays.stream(used)
                .forEach(k -> own.residuals().accept(series.observed().applyAsDouble(k) - expected.applyAsDouble(k))));
        Optional<Expr> offset = scale.map(Scale::variable);
        all.add(new StateSpace.Measurement(
                series.name(),
                series.label(),
                series.expected().plus(filler).log().plus(offset.orElse(Expr.ZERO)),
                k -> possible.test(k) ? series.observed().applyAsDouble(k) : Double.NaN,
                sd,
                offset));
    }
}
