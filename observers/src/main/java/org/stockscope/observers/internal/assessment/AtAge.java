package org.stockscope.observers.internal.assessment;

import java.util.function.Supplier;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Classes in whole years, known from the catch of each: the model of Nielsen and Berg (2014). */
record AtAge(Problem problem, Observations data) implements Formulation {
    /** Such data tell the noises apart, so these need no prior. */
    static final UsualNoises NOISES =
            new UsualNoises(0.2, 0.25, 0.4, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    @Override
    public UsualNoises usualNoises() {
        return NOISES;
    }

    @Override
    public int fewestYears() {
        return 10;
    }

    @Override
    public Verdict identifiability(boolean surveyed) {
        return surveyed
                ? Verdict.OK
                : Verdict.OK.withWarning(
                        Message.of(
                                "no-survey",
                                "There is no survey that shows a trend, so the last years rest only on F changing slowly. Add one if you can."));
    }

    @Override
    public double[][] startingPath(StateEquations equations) {
        Supplier<double[][]> rough = () -> new StartingPath(problem, data, equations).followingCatch();
        return equations.estimatesFishing() && equations.hasAges()
                ? new CohortAnalysis(problem, data.catchAtAge().orElseThrow(), equations).path(rough)
                : rough.get();
    }

    @Override
    public double[] firstState(StateEquations equations, double[][] startingPath) {
        return new StartingPath(problem, data, equations).first();
    }
}
