package org.stockscope.observers.internal.feedback;

import java.util.Arrays;
import java.util.List;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchSignal;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;

/** A catch rate between its samples: a straight line in the catch per unit of effort, so that it follows a jump in effort. */
final class SampledCatch {
    private final double[] times;
    private final double[] perEffort;
    private final double step;

    private record Sample(double time, double perEffort) {}

    private SampledCatch(Problem problem, Observations data) {
        step = data.times().step();
        double period = problem.catchKind() == CatchKind.TOTAL ? step : 0;
        // A total is the mean rate of its period, which is best placed in the middle.
        List<Sample> samples = data.steps()
                .map(each -> new Sample(
                        each.time() + period / 2,
                        each.totalCatch() / (period > 0 ? period : 1) / orOne(Efforts.of(problem, each, period))))
                .filter(sample -> Double.isFinite(sample.perEffort()))
                .toList();
        if (samples.size() < 2) {
            throw BadInputException.about(
                    "data",
                    Message.of(
                            "error-needs-two-catches-with-effort",
                            "it needs at least two catches, taken with an effort above 0: give them as catch under data"));
        }
        times = samples.stream().mapToDouble(Sample::time).toArray();
        perEffort = samples.stream().mapToDouble(Sample::perEffort).toArray();
    }

    /** The exact signal where there is one, else that of the samples. */
    static CatchSignal signalOf(Problem problem, Observations data) {
        return data.exactCatch().orElseGet(() -> {
            SampledCatch sampled = new SampledCatch(problem, data);
            return (equations, start) -> problem.solver()
                    .solve(
                            (time, state) -> equations.rates(
                                    time, state, sampled.perEffortAt(time) * orOne(problem.effortAt(time))),
                            start,
                            data.times());
        });
    }

    /** What becomes of the catches that are missing, if any are. */
    static Verdict ofGaps(Problem problem, Observations data) {
        double[] missing = data.steps()
                .filter(step -> Double.isNaN(step.totalCatch()))
                .mapToDouble(Observation::time)
                .toArray();
        return missing.length == 0 || !problem.dynamics().isContinuous()
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "catch-bridged",
                                "There is no total catch at {times,time}. Between two catches the catch per unit of effort is taken as a straight line; before the first and after the last, the model runs on without correction.")
                        .with("times", Arrays.stream(missing)));
    }

    /** NaN more than a step before the first sample or after the last. */
    private double perEffortAt(double time) {
        if (time < times[0] - 1.001 * step || time > times[times.length - 1] + 1.001 * step) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(times, time);
        int before = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
        double share = Math.max(0, Math.min(1, (time - times[before]) / (times[before + 1] - times[before])));
        return perEffort[before] + share * (perEffort[before + 1] - perEffort[before]);
    }

    /** 1 for a model that uses no effort. */
    private static double orOne(double effort) {
        return Double.isNaN(effort) ? 1 : effort;
    }
}
