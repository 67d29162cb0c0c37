package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.screening.InputTable;
import org.stockscope.engine.internal.screening.Screening;
import org.stockscope.internal.stock.Steps;
import org.stockscope.io.internal.input.Table;
import org.stockscope.math.Expr;
import org.stockscope.spi.Message;

/** The tables by year that a model's keys and the effort were read from. Each is screened, and its rows after the data are noted. */
final class KnownTables {
    /** A table that keeps one value from so many years before the data's end on says nothing new of the future. */
    private static final int RECENT_YEARS = 3;

    private final Screening screening;
    private final Optional<Timeline> times;
    private final List<Message> futureValues = new ArrayList<>();

    KnownTables(Screening screening, Optional<Timeline> times) {
        this.screening = screening;
        this.times = times;
    }

    /** A key's values once they are screened. {@code observed} says whether the table may have gaps. */
    List<Expr> read(Key key, Table table, List<String> labels, List<Expr> values, boolean observed) {
        if (times.isEmpty()) {
            return values;
        }
        Timeline run = times.get();
        if (changesAfter(table, run.last() + run.step())) {
            futureValues.add(Message.of(
                            "future-values-ignored",
                            "The forecast does not use the {key} that {place} has after {last,time}. From then on it takes the mean of recent years for the biology, and its options for the fishing.")
                    .at(table.place())
                    .with("key", key.name())
                    .with("last", run.last()));
        }
        // The table's own rows within the run, so that no value is seen twice.
        Timeline span = table.span();
        int first = (int) Math.max(0, Math.ceil((run.at(0) - span.at(0)) / span.step() - 1e-6));
        int end = Steps.during(span, run.last()) + 1;
        return screening.known(
                new InputTable(key.name(), table.place(), !labels.equals(List.of("")), observed),
                labels,
                values,
                Timeline.of(span.at(first), span.step(), Math.max(0, end - first)),
                !key.param().carriedForward()
                        || (key.param().ofCatch() && key.param().mayBeAllZero()));
    }

    /** A warning for each table whose last rows a forecast would pass over. */
    List<Message> futureValues() {
        return futureValues;
    }

    private static boolean changesAfter(Table table, double end) {
        return IntStream.range(0, table.columns().size()).anyMatch(column -> {
            DoubleFunction<DoubleStream> from = time -> IntStream.range(0, table.rows())
                    .filter(row -> table.year(row) >= time - 1e-6)
                    .mapToDouble(row -> table.get(row, column))
                    .filter(Double::isFinite);
            return from.apply(end).findAny().isPresent()
                    && from.apply(end - RECENT_YEARS).distinct().count() > 1;
        });
    }
}
