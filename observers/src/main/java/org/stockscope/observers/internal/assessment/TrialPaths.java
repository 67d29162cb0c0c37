package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.observers.internal.statespace.ForwardPass;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.observers.internal.statespace.StateSpace;

/**
 * First guesses at a continuous model's path. Quite different stocks can give nearly the same catches, so there are several: a
 * filter's, from the user's guess and from that guess with one class made larger or smaller.
 */
final class TrialPaths {
    private static final double LOG_FACTOR = Math.log(4);
    private static final int MOST_CLASSES_VARIED = 6;

    private TrialPaths() {}

    static List<double[][]> of(StockModel stock) {
        double[] guess = stock.firstYearAlone();
        StateSpace model = stock.stateSpace();
        List<double[]> firsts = new ArrayList<>(List.of(guess));
        for (int i = 0; i < Math.min(guess.length, MOST_CLASSES_VARIED) && guess.length > 1; i++) {
            for (double shift : new double[] {-LOG_FACTOR, LOG_FACTOR}) {
                double[] other = guess.clone();
                other[i] += shift;
                firsts.add(other);
            }
        }
        return firsts.stream()
                .map(first -> {
                    ForwardPass filter = new ForwardPass(
                            model, VarianceParameter::guess, first, stock.priorsForFilter(first), Kalman.LATEST_SAMPLE);
                    return IntStream.range(0, model.times().size())
                            .mapToObj(k -> Arrays.copyOf(filter.mean(k), guess.length))
                            .toArray(double[][]::new);
                })
                .toList();
    }
}
