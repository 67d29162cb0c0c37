package org.stockscope.engine.internal.judging;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.data.Observation;
import org.stockscope.engine.internal.estimation.FirstGuess;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Estimate;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** An observer fed from Java: refuses bad observations, guesses a start from the first, and labels each estimate. */
public final class GuardedTracker implements Tracker {
    private final Estimator estimator;
    private final OnlineObserver observer;

    private final boolean needsEffort;
    private final Judge judge;
    private @Nullable Tracker running;
    private double lastTime;
    private Verdict ofLast = Verdict.OK;

    public GuardedTracker(Estimator estimator) {
        if (!(estimator.observer() instanceof OnlineObserver online)) {
            throw new BadInputException(Message.of(
                            "error-observer-cannot-track",
                            "the observer {name} needs all its data at once: run the experiment instead")
                    .with("name", estimator.name()));
        }
        this.estimator = estimator;
        observer = online;

        List<String> classes = estimator.problem().classes();
        needsEffort = estimator.problem().needsEffort();
        judge = new Judge(classes);
    }

    @Override
    public Estimate accept(Observation given) {
        Observation next = checked(given);
        if (running == null && !estimator.hasStart() && !(next.totalCatch() > 0 || next.firstClassCatch() > 0)) {
            throw new BadInputException(
                    Message.of(
                            "error-first-observation-without-catch",
                            "the first observation has no catch to guess the stock from: start with one that has, or give the observer an initial_state"));
        }
        Tracker tracker = running == null
                ? estimator.placing(() -> observer.start(FirstGuess.problemOf(estimator, Stream.of(next), 1)))
                : running;
        Estimate estimate = tracker.accept(next);
        if (estimate.stock().length != estimator.problem().classes().size()) {
            throw new IllegalStateException(
                    "the observer " + estimator.name() + " gives " + Words.count(estimate.stock().length, "value")
                            + " for the classes " + estimator.problem().classes() + "."
                            + estimator.thirdParty().inWords());
        }
        running = tracker;
        lastTime = next.time();
        judge.see(next.time(), estimate.stock());
        ofLast = estimate.verdict();
        return estimate.withVerdict(verdict());
    }

    @Override
    public Verdict verdict() {
        return judge.verdict(running == null ? Verdict.OK : running.verdict().and(ofLast));
    }

    private Observation checked(Observation given) {
        boolean follows = estimator.problem().dynamics().isContinuous()
                ? given.time() > lastTime
                : Math.abs((given.time() - lastTime) * estimator.problem().stepsPerYear() - 1) < 1e-6;
        if (!Double.isFinite(given.time()) || (running != null && !follows)) {
            throw new BadInputException(Message.of(
                            "error-observation-out-of-step",
                            "at time {time,time}: give one observation for each step, in order, with NaN for a missing catch")
                    .with("time", given.time()));
        }
        double used = Double.isNaN(given.effort()) ? estimator.problem().effortAt(given.time()) : given.effort();
        if (DoubleStream.of(used, given.totalCatch(), given.firstClassCatch())
                .anyMatch(value -> value < 0 || Double.isInfinite(value))) {
            throw new BadInputException(Message.of(
                            "error-observation-out-of-range",
                            "at time {time,time}: effort and catch must be finite and not negative; use NaN for a missing catch")
                    .with("time", given.time()));
        }
        if (needsEffort && Double.isNaN(used)) {
            throw new BadInputException(Message.of(
                            "error-observation-without-effort",
                            "at time {time,time}: the model needs the effort: give it in the observation, or in the experiment")
                    .with("time", given.time()));
        }
        return new Observation(given.time(), used, given.totalCatch(), given.firstClassCatch(), given.readings());
    }
}
