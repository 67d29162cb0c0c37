package org.stockscope.engine.internal.estimation;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;

/** One observer with its data, and the problem that it is told. */
public record Estimation(Estimator estimator, Problem problem, Observations data) {
    /** Guesses the start, unless the observer has one. A model that fails at that will fail again in the observer's hands, and be blamed there. */
    public static Estimation of(Estimator estimator, Observations data) {
        return new Estimation(
                estimator,
                estimator
                        .thirdParty()
                        .guard(
                                () -> FirstGuess.problemOf(
                                        estimator, data.steps(), data.times().step()),
                                why -> estimator.problem()),
                data);
    }

    /** The observer's own result, not yet judged. */
    public Result estimate() {
        return ResultShape.checked(
                estimator.placing(() -> estimator.observer().estimate(problem, data)), problem, data);
    }

    /** The warning for a start that is ignored, unless it is the very guess that a stored experiment has filled in. */
    public Verdict ofUnusedStart() {
        if (!estimator.hasStart()
                || !estimator.observer().ignoredInputs(problem, data.series()).contains(Input.START)) {
            return Verdict.OK;
        }
        double[] given = problem.initialState();
        double[] ones = DoubleStream.generate(() -> 1).limit(given.length).toArray();
        double[] guess = FirstGuess.of(
                problem.withInitialState(ones), data.steps(), data.times().step());
        return IntStream.range(0, given.length).allMatch(i -> Math.abs(given[i] - guess[i]) <= 1e-6 * guess[i])
                ? Verdict.OK
                : Verdict.OK.withWarning(estimator.startIsUnused());
    }
}
