package org.stockscope.observers.internal.discrete;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockscope.data.Observation;
import org.stockscope.internal.math.Vectors;
import org.stockscope.observer.Estimate;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.discrete.LinearStock.Matrices;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/**
 * The one recursion behind (6), (9) and (11) of the 2008 paper and (10) to (16) of the 2010 paper: age the last
 * estimate, then add whatever recruits explain the new catch.
 */
final class RecruitmentFreeTracker implements Tracker {
    /** As many as a message shows of a list. Later ones are only counted. */
    private static final int BLIND_TIMES_KEPT = 6;

    private static final double WORRYING_SURGE = 4;

    private final LinearStock linear;
    private final Reading reading;
    private final double[] gain;
    private final ErrorGrowth growth;
    private final List<Double> blindTimes = new ArrayList<>();
    private double[] stock;
    private @Nullable Matrices last;
    private double firstInnovation;
    private boolean steady = true;
    private int steps;
    private int blindSteps;

    RecruitmentFreeTracker(Problem problem, Reading reading, double[] gain) {
        linear = new LinearStock(problem, reading);
        this.reading = reading;
        this.gain = gain;
        stock = problem.initialState();
        growth = new ErrorGrowth(stock.length);
    }

    @Override
    public Estimate accept(Observation next) {
        Matrices now = linear.at(next);
        double observed = reading.observed(next);
        Matrices before = last;
        if (before == null) {
            firstInnovation = Double.isNaN(observed) ? 0 : observed - now.caught(stock);
        } else {
            boolean blind = Double.isNaN(observed) || !now.sees(before.direction());
            if (blind && blindSteps++ < BLIND_TIMES_KEPT) {
                blindTimes.add(next.time());
            }
            steady &= !blind && now.sameAs(before);
            // Each later estimate fits its catch exactly, which leaves the gain nothing to correct.
            stock = advance(before, now, stock, steps++ == 0 ? firstInnovation : 0, blind ? Double.NaN : observed);
            // An error follows the same recursion with no catch to explain.
            growth.step(error -> advance(before, now, error, 0, blind ? Double.NaN : 0));
        }
        last = now;
        return Estimate.of(stock);
    }

    @Override
    public Verdict verdict() {
        if (2 * blindSteps > steps) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of("recruits-mostly-unseen", "Most steps tell nothing of the recruits. {gaps}")
                            .with("gaps", gaps()));
        }
        if (steps == 0) {
            return Verdict.OK;
        }
        double longRun = steady ? growth.ofFirstStepRepeated() : growth.soFar();
        Verdict verdict = Verdict.OK.withFigure(Verdict.ERROR_GROWTH, longRun);
        if (longRun < 1 && growth.surge() > WORRYING_SURGE) {
            verdict = verdict.withFigure(Names.RECENT_ERROR_GROWTH, growth.surge())
                    .withWarning(Message.of(
                                    "recent-error-growth",
                                    "Over the last {steps,count,step} errors grew by a factor of {factor,2}, although they shrink over the whole run. Do not trust the last estimates.")
                            .with("steps", growth.surgeSteps())
                            .with("factor", growth.surge()));
        }
        return blindSteps == 0 ? verdict : verdict.withWarning(gaps());
    }

    /** The warning about the steps at which the catch says nothing of the first class. */
    private Message gaps() {
        Message times = blindSteps > blindTimes.size()
                ? Message.of("first-unseen-times", "{times,time} and {more,whole} more")
                        .with("more", blindSteps - blindTimes.size())
                : Message.of("unseen-times", "{times,time}");
        return (linear.joinsFirstClass()
                        ? Message.of(
                                "recruits-unseen",
                                "At {times} the {key} is missing or the first class is not fished, so that class keeps its last estimate. Those cohorts are guesses; smoother bridges such gaps and gives limits.")
                        : Message.of(
                                "input-unseen",
                                "At {times} the {key} is missing or θΛ is 0, so the stock keeps its last estimate along Λ. Those recruits are guesses; smoother bridges such gaps and gives limits."))
                .with("times", times.with("times", blindTimes.stream().mapToDouble(Double::doubleValue)))
                .with("key", reading.key());
    }

    private double[] advance(Matrices before, Matrices now, double[] state, double innovation, double observed) {
        double[] aged = before.survivors(state);
        for (int i = 0; innovation != 0 && i < aged.length; i++) {
            aged[i] += gain[i] * innovation;
        }
        double[] direction = before.direction();
        double length = Vectors.dot(direction, direction);
        // Taking out what lies along Λ first changes nothing but the rounding, which it lessens.
        add(aged, -Vectors.dot(direction, aged) / length, direction);
        add(
                aged,
                Double.isNaN(observed)
                        ? Vectors.dot(direction, state) / length
                        : (observed - now.caught(aged)) / now.caught(direction),
                direction);
        return aged;
    }

    private static void add(double[] stock, double recruits, double[] direction) {
        for (int i = 0; i < stock.length; i++) {
            stock[i] += direction[i] == 0 ? 0 : recruits * direction[i];
        }
    }
}
