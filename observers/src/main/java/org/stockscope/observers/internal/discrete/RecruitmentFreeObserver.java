package org.stockscope.observers.internal.discrete;

import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** An observer that takes the recruits to be whatever explains the catch that it reads. */
interface RecruitmentFreeObserver extends OnlineObserver {
    Reading reading();

    /** Stops at the last catch: a survey may run later, but tells these observers nothing. */
    @Override
    default Result estimate(Problem problem, Observations data) {
        int steps = data.times().size();
        while (steps > 1 && Double.isNaN(reading().observed(data.at(steps - 1)))) {
            steps--;
        }
        Result result = OnlineObserver.super.estimate(problem, data.first(steps));
        return steps == data.times().size()
                ? result
                : result.withVerdict(result.verdict()
                        .withWarning(Message.of(
                                        "ends-at-last-catch", "The estimates end with the last catch, at {time,time}.")
                                .with("time", data.times().at(steps - 1))));
    }

    @Override
    default Verdict check(Problem problem, Observations data) {
        Reading reading = reading();
        if (data.steps()
                        .filter(step -> !Double.isNaN(reading.observed(step)))
                        .limit(2)
                        .count()
                < 2) {
            throw new BadInputException(Message.of(
                            "error-needs-two-years-of-catch",
                            "it needs catches for at least two years: give them as {key} or catch_at_age, under data")
                    .with("key", reading.key()));
        }
        LinearStock linear = new LinearStock(problem, reading);
        if (IntStream.range(1, data.times().size())
                .noneMatch(k ->
                        linear.at(data.at(k)).sees(linear.at(data.at(k - 1)).direction()))) {
            throw BadInputException.about(
                    data.steps().skip(1).allMatch(step -> step.effort() == 0) ? "effort" : "type",
                    !linear.joinsFirstClass()
                            ? Message.of(
                                    "error-recruits-add-no-catch",
                                    "θΛ is always 0: a recruit adds nothing to the catch, since the classes that it joins are not caught or their terms cancel, so the catch cannot tell the number of recruits. Correct the catch or the classes that they join, or use smoother")
                            : Message.of(
                                            "error-first-class-never-caught",
                                            "the first class ({class}) is never caught, so θΛ is 0 and the catch cannot tell its size: give it a fishing mortality above 0 (check effort and catchability), start the model at the first fished age (ages), or use smoother")
                                    .with("class", problem.classes().get(0)));
        }
        return Verdict.OK;
    }
}
