package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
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
        List<Expr> ahead = lagged.ahead();
        List<Expr> forward = forward(ahead);
        return new StateSpace(
                lagged.times(),
                all,
                List.of(),
                Expr.variables("next", all.size()),
                Stream.concat(forward.stream(), all.stream().limit(carried())).toList(),
                0,
                inherited(ahead, forward)
                        .and(JointDistribution.independent(Collections.nCopies(carried(), Normal.of(0)))),
                lagged.measurements(),
                Stream.concat(
                                IntStream.range(size, all.size())
                                        .mapToObj(i ->
                                                new StateSpace.Prior(all.get(i).minus(all.get(i % size)), 0)),
                                Stream.concat(withinFirstStep(), priors.stream()))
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

    /** A transition that uses the next states takes their means. Unless it lies within a step, it so leaves out their errors of that one step. */
    private List<Expr> forward(List<Expr> ahead) {
        List<Expr> standing = Expr.substitute(ahead, lagged.later(), lagged.states());
        List<Expr> means = new ArrayList<>(Expr.substitute(ahead, lagged.later(), standing));
        within().forEach(i -> means.set(
                i, Expr.substitute(List.of(ahead.get(i)), lagged.later(), means).get(0)));
        return means;
    }

    /** The process, in which a state within a step inherits the errors of those that it follows from. */
    private JointDistribution inherited(List<Expr> ahead, List<Expr> means) {
        List<JointDistribution.Link> links = new ArrayList<>(lagged.process().links());
        within().forEach(i -> {
            List<Expr> slopes =
                    new ArrayList<>(ahead.get(i).gradient(lagged.later().subList(0, i)).stream()
                            .dropWhile(slope -> slope.is(0))
                            .toList());
            Collections.reverse(slopes);
            links.set(
                    i,
                    new JointDistribution.Link(
                            Expr.substitute(slopes, lagged.later(), means),
                            links.get(i).innovation()));
        });
        return new JointDistribution(links);
    }

    private Stream<StateSpace.Prior> withinFirstStep() {
        List<Expr> errors = lagged.errorsOfStep();
        return within().mapToObj(i -> new StateSpace.Prior(
                errors.get(i), lagged.process().links().get(i).innovation().sd()));
    }

    private IntStream within() {
        return IntStream.range(0, lagged.states().size()).filter(lagged::isWithin);
    }

    private IntStream ownIndices() {
        int size = lagged.states().size();
        return IntStream.range(0, size + lagged.effects().size()).map(i -> i < size ? i : i + carried());
    }

    private int carried() {
        return lagged.states().size() * lagged.earlier().size();
    }
}
