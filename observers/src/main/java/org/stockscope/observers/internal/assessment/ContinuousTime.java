package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.ForwardPass;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;

/** Classes in continuous time, integrated from one sample to the next. The samples are often dense, and may be nearly exact. */
record ContinuousTime(Problem problem, Observations data) implements Formulation {
    private static final double LOG_FACTOR = Math.log(4);
    private static final int MOST_CLASSES_VARIED = 6;

    @Override
    public UsualNoises usualNoises() {
        return data.catchAtAge().isPresent()
                ? AtAge.NOISES
                : new UsualNoises(0.05, 0.1, 0.4, 1, Double.POSITIVE_INFINITY);
    }

    @Override
    public Verdict identifiability(boolean surveyed) {
        return (data.catchAtAge().isPresent() ? new AtAge(problem, data) : new TotalCatch(problem, data))
                .identifiability(surveyed);
    }

    @Override
    public double[][] startingPath(StateEquations equations) {
        double[] guess = StartingPath.guess(problem, equations);
        return Collections.nCopies(data.times().size(), guess).toArray(double[][]::new);
    }

    @Override
    public Optional<SampledFlow> flow() {
        return Optional.of(new SampledFlow(problem, data.times()));
    }

    @Override
    public List<StateSpace.Prior> filterPriors(StateEquations equations, double[] first) {
        return IntStream.range(0, equations.logStock().size())
                .mapToObj(i -> new StateSpace.Prior(equations.logStock().get(i).minus(first[i]), 1))
                .toList();
    }

    /** The usual iterated filter. It is enough where F is known, and samples may come by the thousand. */
    @Override
    public ForwardPass.Revision revision() {
        return new ForwardPass.Revision(1, 3);
    }

    /**
     * Quite different stocks can give nearly the same catches, so there are several: a filter's, from the user's guess and from
     * that guess with one class made larger or smaller.
     */
    @Override
    public List<double[][]> trialPaths(StockModel stock) {
        double[] guess = stock.firstState();
        List<double[]> firsts = new ArrayList<>(List.of(guess));
        for (int i = 0; i < Math.min(guess.length, MOST_CLASSES_VARIED) && guess.length > 1; i++) {
            for (double shift : new double[] {-LOG_FACTOR, LOG_FACTOR}) {
                double[] other = guess.clone();
                other[i] += shift;
                firsts.add(other);
            }
        }
        return firsts.stream()
                .map(first -> stock.filterFrom(first, VarianceParameter::guess))
                .map(filter -> IntStream.range(0, data.times().size())
                        .mapToObj(k -> Arrays.copyOf(filter.mean(k), guess.length))
                        .toArray(double[][]::new))
                .toList();
    }
}
