package org.stockscope.engine.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.spi.PerClass;

/** The biomass of each class, as in (14) of the 2010 paper: its estimate and limits times its weight. */
final class ClassBiomass {

    private ClassBiomass() {}

    /** A weight that is itself estimated would need limits of its own. A stock that is one biomass needs none. */
    static Optional<PerClass> weightsOf(Problem problem) {
        return problem.find(Totals.class)
                .flatMap(Totals::stockWeight)
                .filter(weights -> Unknown.in(weights.values()).isEmpty()
                        && problem.dynamics().hasClasses());
    }

    static Optional<Estimates> of(Problem problem, Estimates stock) {
        return weightsOf(problem).map(weights -> {
            TimeSeries numbers = stock.values();
            Tape tape = new Tape(List.of(), weights.values());
            Function<ToDoubleBiFunction<Integer, Integer>, TimeSeries> weighed =
                    fish -> TimeSeries.of(numbers.times(), numbers.columns(), k -> {
                        double[] row = tape.at(numbers.times().at(k));
                        Arrays.setAll(row, i -> row[i] * fish.applyAsDouble(k, i));
                        return row;
                    });
            return stock.hasLimits()
                    ? Estimates.of(
                            weighed.apply(numbers::get), weighed.apply(stock::lower), weighed.apply(stock::upper))
                    : Estimates.of(weighed.apply(numbers::get));
        });
    }
}
