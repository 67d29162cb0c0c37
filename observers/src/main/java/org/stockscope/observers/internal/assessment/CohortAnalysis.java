package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.Problem;

/** Pope's (1972) cohort analysis: each cohort rebuilt backwards from its catches. */
record CohortAnalysis(Problem problem, TimeSeries catches, StateEquations equations) {

    /** The states of every year; {@code fallback} gives the classes of which the catches tell nothing. */
    double[][] path(double[][] fallback) {
        int classes = problem.classes().size();
        int years = catches.times().size();
        List<Expr> one = Collections.nCopies(classes, Expr.ONE);
        Tape halfYear = new Tape(
                List.of(), problem.get(Cohorts.class).alive(one, Collections.nCopies(classes, Expr.ZERO), 0.5));
        Tape usualShare = new Tape(
                List.of(),
                problem.get(Cohorts.class)
                        .caught(one, Collections.nCopies(classes, Expr.of(StartingPath.USUAL_FISHING))));
        double[][] filled = IntStream.range(0, classes)
                .mapToObj(i -> filled(catches.column(i)))
                .toArray(double[][]::new);
        double[][] path = new double[years][];
        for (int k = years - 1; k >= 0; k--) {
            path[k] = fallback[k].clone();
            double[] surviving = halfYear.at(catches.times().at(k));
            double[] share = usualShare.at(catches.times().at(k));
            for (int i = classes - 1; i >= 0; i--) {
                double caught = filled[i][k];
                // The last class may be a plus group, which hides the cohort that joins it.
                boolean ends = k == years - 1 || i >= classes - 2;
                double later = ends ? 0 : Math.exp(path[k + 1][i + 1]) / surviving[i];
                if (!ends || caught > 0) {
                    path[k][i] = Math.log(ends ? caught / share[i] : (later + caught) / surviving[i]);
                }
                if (caught > 0) {
                    equations.setFishing(path[k], i, ends ? StartingPath.USUAL_FISHING : Math.log1p(caught / later));
                }
            }
        }
        return path;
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
