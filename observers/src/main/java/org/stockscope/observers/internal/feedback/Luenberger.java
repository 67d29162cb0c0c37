package org.stockscope.observers.internal.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.stockscope.data.CatchSignal;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ClassKeys;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.StockTape;

@Type(
        name = "luenberger",
        summary = "The model plus a constant gain, which places the error's poles at the equilibrium",
        source = "Luenberger (1971), IEEE Transactions on Automatic Control 16, 596-602")
record Luenberger(
        @Param(
                doc =
                        "one real pole for each class; by default the model's own, made to halve an error once more each year")
        Optional<List<Double>> poles)
        implements FeedbackObserver {

    private static final Message REMEDY = Message.of(
            "start-nearer-equilibrium",
            "The gain is right only near the equilibrium: start nearer to it, choose poles nearer to the model's own, or use kalman.");

    @Override
    public Verdict check(Problem problem, Observations data) {
        if (data.steps().noneMatch(step -> step.totalCatch() >= 0)) {
            throw BadInputException.about(
                    "data", Message.of("error-needs-total-catch", "it needs the total catch: give catch under data"));
        }
        PolePlacement placement = placement(problem, data);
        // The factor by which the slowest pole multiplies an error in a year, or in a step of a discrete model.
        double slowest = placement.poles().stream()
                .mapToDouble(pole -> problem.dynamics().isContinuous() ? Math.exp(pole.getReal()) : pole.norm())
                .max()
                .orElseThrow();
        Verdict verdict = SampledCatch.ofGaps(problem, data)
                .withFigure(Verdict.ERROR_GROWTH, slowest)
                .withNote(Message.of(
                                "gain-at-equilibrium",
                                "At the equilibrium {equilibrium} the gain is {gain}. Its error growth holds near there; from further off it may not converge.")
                        .with("equilibrium", placement.equilibrium())
                        .with("gain", placement.gain()));
        return slowest < 1
                ? verdict
                : verdict.withStatus(
                        Status.DIVERGED,
                        Message.of(
                                        "unstable-pole",
                                        "A pole is not stable, so errors do not shrink: choose poles {range}.")
                                .with(
                                        "range",
                                        problem.dynamics().isContinuous()
                                                ? Message.of("stable-continuous-poles", "below 0")
                                                : Message.of("stable-discrete-poles", "between -1 and 1")));
    }

    @Override
    public Result estimate(Problem problem, Observations data) {
        double[] gain = placement(problem, data).gain();
        StockTape model =
                new StockTape(gain.length, (stock, effort) -> PolePlacement.equations(problem, stock, effort));
        CatchSignal.Driven corrected = (time, stock, observed) -> {
            double[] values = model.at(time, stock, problem.effortAt(time));
            double innovation = Double.isNaN(observed) ? 0 : observed - values[gain.length];
            double[] change = new double[gain.length];
            Arrays.setAll(change, i -> values[i] + gain[i] * innovation);
            return change;
        };
        Result result = problem.dynamics().isContinuous()
                ? Integration.of(problem, data, corrected, REMEDY)
                : iterate(problem, data, corrected);
        return result.verdict().status() == Status.OK
                ? result.withVerdict(PredictedCatch.againstObserved(
                        problem, data, result.stock().values(), REMEDY))
                : result;
    }

    /** In discrete time the equations give the next stock, not its rate of change. */
    private static Result iterate(Problem problem, Observations data, CatchSignal.Driven next) {
        List<double[]> path = new ArrayList<>(List.of(problem.initialState()));
        for (int k = 0; k < data.times().size() - 1; k++) {
            path.add(next.rates(data.times().at(k), path.get(k), data.at(k).totalCatch()));
        }
        return Result.of(Estimates.of(TimeSeries.of(data.times(), problem.classes(), path::get)), Verdict.OK);
    }

    private PolePlacement placement(Problem problem, Observations data) {
        return PolePlacement.of(
                problem,
                data.times().at(0),
                Efforts.of(problem, data).average().orElseThrow(),
                own -> polesFor(problem, own));
    }

    /** Poles far from the model's own need a large gain, which narrows the region of convergence. */
    private List<Complex> polesFor(Problem problem, List<Complex> own) {
        if (poles.isEmpty()) {
            return own.stream()
                    .map(pole -> problem.dynamics().isContinuous()
                            ? pole.subtract(Math.max(0, pole.getReal()) + Math.log(2))
                            : pole.divide(2 * Math.max(1, pole.norm())))
                    .toList();
        }
        return Arrays.stream(ClassKeys.oneEach(poles.get(), "poles", own.size()))
                .mapToObj(Complex::valueOf)
                .toList();
    }
}
