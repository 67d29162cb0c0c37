package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Batch;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.Problem;

/** Pope's (1972) cohort analysis: each cohort rebuilt backwards from its catches. */
record CohortAnalysis(Problem problem, TimeSeries catches, StateEquations equations) {

    /** The states of every year; {@code fallback} gives the classes of which the catches tell nothing. */
    double[][] path(Supplier<double[][]> fallback) {
        int classes = problem.classes().size();
        int years = catches.times().size();
        List<Expr> one = Collections.nCopies(classes, Expr.ONE);
        Cohorts model = problem.get(Cohorts.class);
        double[][] halfYear = overYears(model.alive(one, Collections.nCopies(classes, Expr.ZERO), 0.5));
        double[][] usualShare =
                overYears(model.caught(one, Collections.nCopies(classes, Expr.of(StartingPath.USUAL_FISHING))));
        double[][] filled = IntStream.range(0, classes)
                .mapToObj(i -> filled(catches.column(i)))
                .toArray(double[][]::new);
        double[][] path = Arrays.stream(filled).allMatch(column -> column[0] > 0)
                ? new double[years][equations.states().size()]
                : fallback.get();
        for (int k = years - 1; k >= 0; k--) {
            for (int i = classes - 1; i >= 0; i--) {
                double caught = filled[i][k];
                // The last class may be a plus group, which hides the cohort that joins it.
                boolean ends = k == years - 1 || i >= classes - 2;
                double later = ends ? 0 : Math.exp(path[k + 1][i + 1]) / halfYear[i][k];
                if (!ends || caught > 0) {
                    path[k][i] = Math.log(ends ? caught / usualShare[i][k] : (later + caught) / halfYear[i][k]);
                }
                if (caught > 0) {
                    equations.setFishing(path[k], i, ends ? StartingPath.USUAL_FISHING : Math.log1p(caught / later));
                }
            }
        }
        return path;
    }

    private double[][] overYears(List<Expr> known) {
        return new Batch(new Tape(List.of(), known), catches.times()).at(new double[0][]);
    }

    /** A catch for every year: the last one before, else the first one after, else none. */
    private static double[] filled(double[] column) {
        double last =
                Arrays.stream(column).filter(caught -> caught > 0).findFirst().orElse(0);
        for (int k = 0; k < column.length; k++) {
            last = column[k] > 0 ? column[k] : last;
            column[k] = last;
        }
        return column;
    }
}
