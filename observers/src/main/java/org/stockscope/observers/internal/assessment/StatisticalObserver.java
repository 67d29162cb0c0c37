package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.feedback.Observability;
import org.stockscope.observers.internal.indicators.IndicatorObservers;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** An observer that fits the state-space model. They differ in which data each year's estimate may use. */
interface StatisticalObserver extends Observer {
    int LONGEST_RESCUED = 200;

    Settings settings();

    /** The result, once the model is fitted. */
    Result report(StockModel stock, Fit fit);

    @Override
    default Verdict check(Problem problem, Observations data) {
        return new StockModel(problem, data, settings()).verdict().and(Observability.asNotes(problem, data));
    }

    @Override
    default Result estimate(Problem problem, Observations data) {
        return estimate(problem, data, settings());
    }

    @Override
    default Optional<Message> rescue(Problem problem, Observations data) {
        Optional<Message> simpler = IndicatorObservers.alternativesFor(problem, data)
                .filter(unused -> !problem.dynamics().isContinuous());
        return Stream.of(robustRescue(problem, data), simpler)
                .flatMap(Optional::stream)
                .reduce(Message::followedBy);
    }

    /** A long series is not tried, since a robust fit takes many times longer than a plain one. */
    private Optional<Message> robustRescue(Problem problem, Observations data) {
        return settings().isRobust()
                        || data.times().size() > LONGEST_RESCUED
                        || estimate(problem, data, settings().madeRobust())
                                        .verdict()
                                        .status()
                                != Status.OK
                ? Optional.empty()
                : Optional.of(Message.of(
                        "robust-rescues",
                        "With robust: true on this observer, which allows for outliers, the fit ends ok."));
    }

    private Result estimate(Problem problem, Observations data, Settings settings) {
        StockModel stock = new StockModel(problem, data, settings);
        return Searches.fitted(stock, settings)
                .map(found -> {
                    Result result = report(found.stock(), found.fit());
                    return result.withVerdict(result.verdict().withWarnings(found.warnings()));
                })
                .orElseGet(() -> Result.none(problem, data, Diagnosis.withoutFit(stock)));
    }

    @Override
    default boolean readsFleets() {
        return true;
    }

    @Override
    default boolean followsSpawning() {
        return true;
    }

    @Override
    default Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return new IdleSettings(problem, series, settings()).inputs();
    }

    @Override
    default List<Message> unusedKeys(Problem problem, List<Series> series) {
        return new IdleSettings(problem, series, settings()).warnings();
    }
}
