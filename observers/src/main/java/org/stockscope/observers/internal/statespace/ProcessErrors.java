package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/**
 * The errors of the process along one draw of the states. Those along the estimate are too small and go together. Along a draw
 * they are independent and standard normal, if the model is right (Thygesen and others 2017).
 */
public final class ProcessErrors {
    /** A state at the time of index {@code k}, against what the states before it lead one to expect. */
    public record Step(int state, int k, double drawn, double expected, double standardised) {}

    private ProcessErrors() {}

    /** Where the states repeat for each of several substeps, the errors of all those count as one. */
    public static List<Step> of(Fit fit, RandomGenerator random, int substeps) {
        return fit.draw(random).map(path -> along(path, fit, substeps)).orElse(List.of());
    }

    private static List<Step> along(double[][] path, Fit fit, int substeps) {
        StateSpace model = fit.model();
        int size = model.states().size();
        List<Expr> innovations = model.process().innovations(model.processErrors());
        List<Expr> sds = model.process().links().stream()
                .map(link -> link.innovation().sd())
                .toList();
        Tape tape = new Tape(
                Stream.concat(model.earlier().stream(), Stream.of(model.later(), model.unknowns()))
                        .flatMap(List::stream)
                        .toList(),
                fit.estimated(Stream.concat(innovations.stream(), sds.stream()).toList()));
        double[] effects = Arrays.stream(fit.smoothed().mean(0)).skip(size).toArray();
        List<Step> steps = new ArrayList<>();
        for (int k = 0; k + 1 < path.length; k++) {
            int now = k;
            double[] values = tape.at(
                    model.times().at(k),
                    Stream.concat(
                                    IntStream.rangeClosed(1, model.earlier().size())
                                            .mapToObj(lag -> path[Math.max(0, now - lag)]),
                                    Stream.of(path[k + 1], path[k], effects))
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
            int width = size / substeps;
            for (int i = 0; i < width; i++) {
                double error = IntStream.iterate(i, j -> j < size, j -> j + width)
                        .mapToDouble(j -> values[j])
                        .sum();
                steps.add(new Step(
                        i,
                        k + 1,
                        path[k + 1][i],
                        path[k + 1][i] - error,
                        error / values[size + i] / Math.sqrt(substeps)));
            }
        }
        return steps;
    }
}
