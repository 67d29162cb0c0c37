package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;

/** A model with lags as a filter needs it: the earlier states are carried along as further states, without any error. */
record MarkovForm(StateSpace lagged) {
    /** The model without lags, under other priors. Its unknowns are the states, the earlier states, then the fixed effects. */
    StateSpace under(List<StateSpace.Prior> priors) {
        int size = lagged.states().size();
        List<Expr> all = Stream.concat(
                        lagged.states().stream(), lagged.earlier().stream().flatMap(List::stream))
                .toList();
        return new StateSpace(
                lagged.times(),
                all,
                List.of(),
                Expr.variables("next", all.size()),
                Stream.concat(forward().stream(), all.stream().limit(carried())).toList(),
                lagged.process().and(JointDistribution.independent(Collections.nCopies(carried(), Normal.of(0)))),
                lagged.measurements(),
                Stream.concat(
                                IntStream.range(size, all.size())
                                        .mapToObj(i ->
                                                new StateSpace.Prior(all.get(i).minus(all.get(i % size)), 0)),
                                priors.stream())
                        .toList(),
                lagged.variances(),
                lagged.effects());
    }

    /** Its unknowns at a time's index, from the lagged model's at each. */
    double[] pointAt(int k, IntFunction<double[]> unknowns) {
        int size = lagged.states().size();
        double[] now = unknowns.apply(k);
        double[] point = Arrays.copyOf(now, now.length + carried());
        System.arraycopy(now, size, point, size + carried(), now.length - size);
        for (int lag = 1; lag <= lagged.earlier().size(); lag++) {
            System.arraycopy(unknowns.apply(Math.max(0, k - lag)), 0, point, lag * size, size);
        }
        return point;
    }

    /** The part of a vector that is about the lagged model's own unknowns. */
    double[] ownPart(double[] vector) {
        return carried() == 0
                ? vector
                : ownIndices().mapToDouble(i -> vector[i]).toArray();
    }

    double[][] ownPart(double[][] matrix) {
        return carried() == 0
                ? matrix
                : ownIndices().mapToObj(i -> ownPart(matrix[i])).toArray(double[][]::new);
    }

    /** A transition that uses the next states takes their means, and so leaves out their errors of that one step. */
    private List<Expr> forward() {
        List<Expr> standing = Expr.substitute(lagged.transitions(), lagged.later(), lagged.states());
        return Expr.substitute(lagged.transitions(), lagged.later(), standing);
    }

    private IntStream ownIndices() {
        int size = lagged.states().size();
        return IntStream.range(0, size + lagged.effects().size()).map(i -> i < size ? i : i + carried());
    }

    private int carried() {
        return lagged.states().size() * lagged.earlier().size();
    }
}
