package org.stockscope.observers.internal.feedback;

import org.stockscope.data.CatchSignal;
import org.stockscope.data.Observations;
import org.stockscope.data.Solution;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Runs an observer's equations on the catch rate. */
final class Integration {

    private Integration() {}

    /** If the integration breaks down, the result has the path up to then and the status {@code diverged}. */
    static Result of(Problem problem, Observations data, CatchSignal.Driven equations, Message remedy) {
        Solution path = SampledCatch.signalOf(problem, data).drive(equations, problem.initialState());
        TimeSeries stock =
                TimeSeries.of(data.times().first(path.states().size()), problem.classes(), path.states()::get);
        if (path.brokeDownAt().isEmpty()) {
            return Result.of(Estimates.of(stock), Verdict.OK);
        }
        double time = path.brokeDownAt().getAsDouble();
        return Result.of(
                Estimates.of(stock),
                Verdict.OK
                        .withFigure("diverged_at", time)
                        .withStatus(
                                Status.DIVERGED,
                                Message.of(
                                                "integration-broke-down",
                                                "The integration broke down at time {time,time}: the estimate ran away, or changed too fast for the solver's step or max_steps. The path up to then is written. {remedy}")
                                        .with("time", time)
                                        .with("remedy", remedy)));
    }
}
