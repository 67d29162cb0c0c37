package org.stockscope.engine.internal.estimation;

import org.stockscope.data.Observations;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;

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
}
