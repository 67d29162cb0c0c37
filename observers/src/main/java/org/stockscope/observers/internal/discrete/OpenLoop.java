package org.stockscope.observers.internal.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.model.Dynamics;
import org.stockscope.model.Step;
import org.stockscope.observer.Estimate;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Type;
import org.stockscope.stock.StockTape;

@Type(
        name = "open-loop",
        summary = "The model alone, from a first guess: what you get without an observer",
        source = "Ngom, Iggidr, Guiro and Ouahbi (2008), section 1")
record OpenLoop() implements OnlineObserver {

    /** Moves a stock from one observation's time to a later time. */
    private interface Advance {
        double[] of(double[] stock, Observation from, double to);
    }

    @Override
    public Tracker start(Problem problem) {
        Advance advance = advanceOf(problem);
        return new Tracker() {
            private double[] stock = problem.initialState();
            private @Nullable Observation last;

            @Override
            public Estimate accept(Observation observation) {
                if (last != null && Arrays.stream(stock).allMatch(Double::isFinite)) {
                    stock = advance.of(stock, last, observation.time());
                }
                last = observation;
                return Estimate.of(stock);
            }
        };
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        advanceOf(problem);
        return Verdict.OK.withNote(
                Message.of(
                        "catches-ignored",
                        "After its start it never looks at the catches, so it is right only if the model is exact and forgets its start by itself. Use it as a baseline."));
    }

    private static Advance advanceOf(Problem problem) {
        Dynamics dynamics = problem.dynamics();
        StockTape model = new StockTape(
                problem.classes().size(),
                (stock, effort) ->
                        dynamics.rightHandSide(stock, effort).orElseThrow(() -> problem.lacking(Step.class)));
        if (!dynamics.isContinuous()) {
            return (stock, from, to) -> model.at(from.time(), stock, from.effort());
        }
        return (stock, from, to) -> {
            // If the observation's effort differs from the problem's, it applies until the next observation.
            boolean held = Double.compare(from.effort(), problem.effortAt(from.time())) != 0;
            List<double[]> path = problem.solver()
                    .solve(
                            (time, state) -> model.at(time, state, held ? from.effort() : problem.effortAt(time)),
                            stock,
                            Timeline.of(from.time(), to - from.time(), 2))
                    .states();
            return path.size() == 2
                    ? path.get(1)
                    : Arrays.stream(stock).map(fish -> Double.NaN).toArray();
        };
    }

    /** It reads no catch, so it adds none up. */
    @Override
    public boolean readsFleets() {
        return true;
    }

    @Override
    public Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Set.of(
                Input.INDICES, Input.WEIGHTS, Input.FIRST_CLASS_CATCH, Input.EXACT_CATCH, Input.CLOSURES, Input.DRAWS);
    }
}
