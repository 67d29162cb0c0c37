package org.stockscope.observers.internal.assessment;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;

/**
 * One column of a series, with the equation that predicts it up to a catchability and a power.
 *
 * @param observed the log of each time's value; NaN where there is none
 * @param catchability the name of the fixed effect that scales it; none for a catch
 */
record Column(
        Series series,
        int index,
        Expr expected,
        IntToDoubleFunction observed,
        Optional<String> catchability,
        Expr power) {

    /** Its class, or nothing. */
    String label() {
        return series.labels().get(index);
    }

    boolean hasValueAt(int k) {
        return !Double.isNaN(observed.applyAsDouble(k));
    }

    /** The indices of the times at which there is a value. */
    IntStream times() {
        return IntStream.range(0, series.values().times().size()).filter(this::hasValueAt);
    }

    /** The last of those, if there is any. */
    OptionalInt last() {
        for (int k = series.values().times().size() - 1; k >= 0; k--) {
            if (hasValueAt(k)) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }

    Column scaled(Expr prediction, Optional<String> scale) {
        return new Column(series, index, prediction, observed, scale, power);
    }

    /** This column with its values at all other times missing. */
    Column onlyWhere(IntPredicate kept) {
        return new Column(
                series,
                index,
                expected,
                k -> kept.test(k) ? observed.applyAsDouble(k) : Double.NaN,
                catchability,
                power);
    }
}
