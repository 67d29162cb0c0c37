package org.stockscope.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Everything that an observer may know of a stock, on one timeline. It never holds the truth or the reference. */
public final class Observations {
    private final TimeSeries landings;
    private final Optional<TimeSeries> catchAtAge;
    private final List<Survey> surveys;
    private final Optional<CatchSignal> exactCatch;

    private Observations(
            TimeSeries landings,
            Optional<TimeSeries> catchAtAge,
            List<Survey> surveys,
            Optional<CatchSignal> exactCatch) {
        this.exactCatch = exactCatch;
        this.landings = landings;
        this.catchAtAge = catchAtAge;
        this.surveys = List.copyOf(surveys);
    }

    /** Effort and catches, asked for once for each index of the timeline, in order. */
    public static Observations of(Timeline times, IntFunction<Observation> step) {
        TimeSeries landings = TimeSeries.of(times, List.of("effort", "catch", "first_class_catch"), k -> {
            Observation next = step.apply(k);
            if (!(Math.abs(next.time() - times.at(k)) < times.step() / 2)) {
                throw new IllegalArgumentException(
                        "the observation for time " + times.at(k) + " has the time " + next.time());
            }
            return new double[] {next.effort(), next.totalCatch(), next.firstClassCatch()};
        });
        return new Observations(landings, Optional.empty(), List.of(), Optional.empty());
    }

    /** These observations with the catch in numbers of each of the model's classes, on the same timeline. */
    public Observations withCatchAtAge(TimeSeries numbers) {
        checkTimes("the catch at age", numbers);
        return new Observations(landings, Optional.of(numbers), surveys, exactCatch);
    }

    /** These observations with surveys, on the same timeline. */
    public Observations withSurveys(List<Survey> all) {
        all.forEach(survey -> checkTimes("the survey " + survey.name(), survey.index()));
        return new Observations(landings, catchAtAge, all, exactCatch);
    }

    /** These observations with the catch rate at every instant. */
    public Observations withExactCatch(CatchSignal signal) {
        return new Observations(landings, catchAtAge, surveys, Optional.of(signal));
    }

    /** The catch rate at every instant, which only a continuous simulation without noise has. */
    public Optional<CatchSignal> exactCatch() {
        return exactCatch;
    }

    /** The times of all its series. */
    public Timeline times() {
        return landings.times();
    }

    /** The step of index {@code k}. */
    public Observation at(int k) {
        return new Observation(times().at(k), landings.get(k, 0), landings.get(k, 1), landings.get(k, 2));
    }

    /** The index of the last step with any figure of its catch; -1 if there is none. */
    public int lastCatch() {
        return IntStream.iterate(times().size() - 1, k -> k >= 0, k -> k - 1)
                .filter(k -> at(k).totalCatch() >= 0
                        || at(k).firstClassCatch() >= 0
                        || catchAtAge
                                .filter(numbers -> Arrays.stream(numbers.row(k)).anyMatch(fish -> fish >= 0))
                                .isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** Every step, in order. */
    public Stream<Observation> steps() {
        return IntStream.range(0, times().size()).mapToObj(this::at);
    }

    /** The catch in numbers of each class, if it is known. */
    public Optional<TimeSeries> catchAtAge() {
        return catchAtAge;
    }

    /** The surveys and catch rates. */
    public List<Survey> surveys() {
        return surveys;
    }

    /** What was known after the first {@code count} steps. */
    public Observations first(int count) {
        return new Observations(
                landings.first(count),
                catchAtAge.map(numbers -> numbers.first(count)),
                surveys.stream()
                        .map(survey -> new Survey(
                                survey.name(),
                                survey.timing(),
                                survey.measures(),
                                survey.index().first(count)))
                        .toList(),
                exactCatch.filter(signal -> count >= times().size()));
    }

    private void checkTimes(String what, TimeSeries table) {
        if (!table.times().isSameAs(times())) {
            throw new IllegalArgumentException(
                    what + " has " + table.times() + ", not the " + times() + " of the catches: fill it up with NaN");
        }
    }
}
