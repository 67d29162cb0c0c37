package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.advice.Requests;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Place;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;

/**
 * An experiment that has been read and found valid.
 *
 * @param source where observations come from; none if they are to be fed one by one
 * @param problem the experiment's own model, before any observer changes it
 * @param thirdParty the plugins of its model and rules that are not built in
 */
public record Plan(
        String name,
        Map<String, String> units,
        Problem problem,
        Optional<Source> source,
        List<Estimator> estimators,
        Requests requests,
        ThirdPartyPlugins thirdParty,
        Node.Mapping keys) {

    /** The steps over which quick questions are answered. */
    public static final int QUICK_STEPS = 10_000;

    public Plan withSource(Source other) {
        return new Plan(name, units, problem, Optional.of(other), estimators, requests, thirdParty, keys);
    }

    public Plan withEstimators(List<Estimator> others) {
        return new Plan(name, units, problem, source, others, requests, thirdParty, keys);
    }

    /** With the experiment's problem and each observer's changed alike. */
    public Plan withProblems(UnaryOperator<Problem> change) {
        return new Plan(
                name,
                units,
                change.apply(problem),
                source,
                estimators.stream()
                        .map(each -> each.withProblem(change.apply(each.problem())))
                        .toList(),
                requests,
                thirdParty,
                keys);
    }

    /** With the evidence of a closed loop that is over, and nothing left to manage. */
    public Plan after(Evidence managed) {
        Requests rest = new Requests(
                requests.peels(), requests.leaveOneOut(), requests.points(), requests.forecast(), Optional.empty());
        return new Plan(name, units, problem, Optional.of(steps -> managed), estimators, rest, thirdParty, keys);
    }

    public Place place() {
        return keys.place();
    }

    public Place placeOf(String key) {
        return keys.get(key).orElse(keys).place();
    }

    public ThirdPartyPlugins allThirdParty() {
        return estimators.stream().map(Estimator::thirdParty).reduce(thirdParty, ThirdPartyPlugins::and);
    }

    /** What the observers are given, up to a number of steps. */
    public Evidence evidence(int steps) {
        Source origin = source.orElseThrow(
                () -> place().fault("there is nothing to estimate from: add data: {catch: ...}, or simulate"));
        Evidence evidence = thirdParty.guard(() -> {
            try {
                return origin.first(steps);
            } catch (BadInputException fault) {
                throw new BadInputException(
                        fault.getMessage() + (thirdParty.types().isEmpty() ? "" : ".") + thirdParty.inWords());
            }
        });
        if (estimators.isEmpty() && !evidence.simulated()) {
            throw place().fault("there is no observer: add one, such as observers: [{type: unknown-input}]");
        }
        return evidence;
    }

    /** Observations, and what to compare estimates with.
     *
     * @param truth the simulated stock, or the user's reference
     * @param noise what disturbed it, if it is simulated
     */
    public record Evidence(Observations data, Optional<TimeSeries> truth, Optional<Noise> noise) {
        public boolean simulated() {
            return noise.isPresent();
        }
    }

    /** Gives the evidence, up to a number of steps. */
    @FunctionalInterface
    public interface Source {
        Evidence first(int steps);

        /** That of a simulation. */
        default OptionalLong seed() {
            return OptionalLong.empty();
        }

        default Source withSeed(long seed) {
            return this;
        }

        /** A simulation's stock, to be managed from the end of its history on. */
        default World world() {
            throw new IllegalStateException("only a simulation can be managed");
        }

        /** Real data. */
        static Source of(Observations data, Optional<TimeSeries> reference) {
            return steps -> new Evidence(data.first(steps), reference, Optional.empty());
        }
    }

    /**
     * A table's file.
     *
     * @param name as the experiment gives it
     * @param copy its name among the results
     */
    public record Input(String name, String copy, InputFile file) {}

    /**
     * One of the experiment's observers.
     *
     * @param hasStart whether the user gave the problem's initial state
     * @param keys the maps in which to look for a key that a fault names, the observer's own first
     */
    public record Estimator(
            String name,
            Observer observer,
            Problem problem,
            boolean hasStart,
            List<Node.Mapping> keys,
            ThirdPartyPlugins thirdParty) {

        public Estimator withProblem(Problem other) {
            return new Estimator(name, observer, other, hasStart, keys, thirdParty);
        }

        /** The problem, with a guess from the first catches unless the user gave a start. */
        public Problem problemFor(Stream<Observation> steps, double period) {
            return hasStart ? problem : problem.withInitialState(FirstGuess.of(problem, steps, period));
        }

        /** Calls the observer, adding its name and place to a refusal. */
        public <T> T placing(Supplier<T> call) {
            try {
                return call.get();
            } catch (BadInputException fault) {
                throw Faults.placed(fault, "observer " + name + ": ", keys);
            }
        }
    }
}
