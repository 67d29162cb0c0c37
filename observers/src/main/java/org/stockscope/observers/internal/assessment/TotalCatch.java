package org.stockscope.observers.internal.assessment;

import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Classes in whole years, known from their total catch. */
record TotalCatch(Problem problem, Observations data) implements Formulation {
    @Override
    public UsualNoises usualNoises() {
        return new UsualNoises(0.1, 0.1, 0.4, 0.5, Double.POSITIVE_INFINITY);
    }

    @Override
    public Verdict identifiability(boolean surveyed) {
        return Verdict.OK.withStatus(
                Status.UNIDENTIFIABLE,
                Message.of(
                        "total-catch-without-fishing",
                        "A total catch cannot tell which classes are fished, nor a large stock, lightly fished, from a small"
                                + " one, heavily fished. Give the model its fishing (catchability with effort, fishing_mortality or harvest_fraction), or add catch_at_age and a survey."));
    }

    @Override
    public double[][] startingPath(StateEquations equations) {
        return new StartingPath(problem, data, equations).followingCatch();
    }
}
