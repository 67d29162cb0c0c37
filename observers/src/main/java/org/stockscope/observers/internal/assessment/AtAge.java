package org.stockscope.observers.internal.assessment;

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
    public Start start(StateEquations equations) {
        Start rough = new StartingPath(problem, data, equations).followingCatch();
        return equations.estimatesFishing() && equations.hasAges()
                ? new Start(
                        rough.first(),
                        new CohortAnalysis(problem, data.catchAtAge().orElseThrow(), equations).path(rough.path()))
                : rough;
    }
}
