package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Observer;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** What an {@link Observer} must do. */
public interface ObserverContract extends PluginContract {
    /** A simulation without noise, and without observers, on which this one works: by default three ages under varying effort. */
    default String simulation() {
        return """
                model: {type: age-structured, natural_mortality: 0.2, catchability: [0.24, 0.36, 0.42], fecundity: [3, 5, 5],
                        recruitment: {type: beverton-holt, beta: 0.0002}}
                effort: 5 + sin(t / 2)
                simulate: {initial_state: [3000, 1500, 300], until: 40}
                """;
    }

    /** The relative error that each class may have at the end of that simulation. */
    default double tolerance() {
        return 0.05;
    }

    /** It ends {@code ok} and near the truth, from the start that is guessed for it. */
    @Test
    default void recoversACleanSimulation() {
        Outcome outcome = experiment().run();
        Result result = outcome.result(outcome.observers().get(0));
        assertThat(result.verdict().status())
                .as("the status, with %s", result.verdict().warnings())
                .isEqualTo(Status.OK);
        TimeSeries truth = outcome.truth().orElseThrow();
        int last = truth.times().size() - 1;
        IntStream.range(0, result.hasStock() ? truth.columns().size() : 0)
                .forEach(i -> assertThat(result.stock().values().get(last, i))
                        .as("the last estimate of class %s", truth.columns().get(i))
                        .isCloseTo(truth.get(last, i), withinPercentage(100 * tolerance())));
    }

    /** It keeps nothing from one run to the next, and leaves its inputs as they were: studies share one observer between threads. */
    @Test
    default void isRepeatable() {
        Observer observer = observer();
        Problem problem = problem();
        Observations data = simulated().observations();
        double[][] first = rows(observer.estimate(problem, data));
        observer.estimate(problem, data.first(data.times().size() / 2));
        assertThat(rows(observer.estimate(problem, data))).as("the second run").isDeepEqualTo(first);
    }

    /** If it can be fed year by year, that gives the estimates of a whole run. */
    @Test
    default void streamingEqualsBatch() {
        if (observer() instanceof OnlineObserver observer) {
            Observations data = withCatches(year -> year);
            Tracker tracker = observer.start(problem());
            assertThat(data.steps().map(year -> tracker.accept(year).stock()).toArray(double[][]::new))
                    .as("the tracker's estimates")
                    .isDeepEqualTo(rows(observer.estimate(problem(), data)));
        }
    }

    /** A missing catch, or one of zero, is refused, or gives a status other than {@code ok}, or leaves the estimates finite. */
    @Test
    default void neverGivesNaNWithStatusOk() {
        Observer observer = observer();
        double odd = simulated().observations().times().at(5);
        for (double caught : new double[] {Double.NaN, 0}) {
            Observations data = withCatches(
                    year -> year.time() == odd ? new Observation(odd, year.effort(), caught, caught) : year);
            try {
                Verdict foreseen = observer.check(problem(), data);
                Result result = observer.estimate(problem(), data);
                assertThat(foreseen.and(result.verdict()).status() != Status.OK
                                || !result.hasStock()
                                || Arrays.stream(rows(result))
                                        .flatMapToDouble(Arrays::stream)
                                        .allMatch(Double::isFinite))
                        .as("finite estimates, or another status than ok, after a catch of %s", caught)
                        .isTrue();
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).as("the reason for a refusal").isNotBlank();
            }
        }
    }

    private Experiment experiment() {
        return Catalog.installed().parse(simulation() + "\n" + beside() + "\nobservers: [" + keys() + "]");
    }

    private Observer observer() {
        Experiment experiment = experiment();
        return experiment.observer(experiment.observers().get(0));
    }

    private Outcome simulated() {
        return Catalog.installed().parse(simulation() + "\n" + beside()).run();
    }

    private Observations withCatches(UnaryOperator<Observation> change) {
        Observations data = simulated().observations();
        Observations changed =
                Observations.of(data.times(), k -> change.apply(data.at(k))).withSurveys(data.surveys());
        return data.catchAtAge().map(changed::withCatchAtAge).orElse(changed);
    }

    private Problem problem() {
        Experiment experiment = experiment();
        Problem problem = experiment.problem(experiment.observers().get(0));
        return problem.classes().isEmpty()
                ? problem
                : problem.withInitialState(
                        Arrays.stream(simulated().truth().orElseThrow().row(0))
                                .map(fish -> 1.2 * fish)
                                .toArray());
    }

    private static double[][] rows(Result result) {
        TimeSeries stock = (result.hasStock() ? result.stock() : result.totals().orElseThrow()).values();
        return IntStream.range(0, stock.times().size()).mapToObj(stock::row).toArray(double[][]::new);
    }
}
