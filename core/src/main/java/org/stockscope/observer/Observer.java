package org.stockscope.observer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** Estimates a stock from what was observed of it. */
public interface Observer {
    /** The estimate. A failure to converge is a status in the result's verdict, not an exception. */
    Result estimate(Problem problem, Observations data);

    /**
     * What can be said quickly, without estimating. It is called before any observer of the experiment runs.
     *
     * @throws org.stockscope.spi.BadInputException if this observer cannot use the model or the data
     */
    default Verdict check(Problem problem, Observations data) {
        return Verdict.OK;
    }

    /**
     * A change of its keys that would have given a usable estimate, if it has tried one that does. It is asked only after a run whose
     * status is not {@code ok}, and never for a refit, so it may take as long as another estimate.
     */
    default Optional<Message> rescue(Problem problem, Observations data) {
        return Optional.empty();
    }

    /** Whether it takes its recruits from a model's {@link org.stockscope.model.Spawning}. If not, a run on such a model gets a warning. */
    default boolean followsSpawning() {
        return false;
    }

    /** What it assumes, if its bounds are guaranteed. */
    default Optional<Guarantee> guarantee(Problem problem, Observations data) {
        return Optional.empty();
    }

    /** Whether it reads each fleet's catch on its own. If not it reads their sum, and a run with several fleets says so. */
    default boolean readsFleets() {
        return false;
    }

    /** Whether it reads lengths, or discards. Few do, so those get a warning unless an observer says so. */
    default boolean reads(Series.Kind kind) {
        return false;
    }

    /** False if its results are {@link Result#ofIndicators indicators}. */
    default boolean estimatesStock() {
        return true;
    }

    /** The inputs that make no difference to its estimates here. The series of a simulation have no values yet. */
    default Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Set.of();
    }

    /** An {@link org.stockscope.spi.UnusedKeys#warning} for each of its own keys that this model and these kinds of series leave without effect. */
    default List<Message> unusedKeys(Problem problem, List<Series> series) {
        return List.of();
    }
}
