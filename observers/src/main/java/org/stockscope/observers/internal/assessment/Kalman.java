package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.ForwardPass;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Type;

@Type(name = "kalman", summary = "The smoother's model run forward only: each year from the data up to then")
record Kalman(@Inline Settings settings) implements StatisticalObserver {

    @Override
    public Verdict check(Problem problem, Observations data) {
        Preconditions.ofFilter(Formulation.of(problem, data, settings));
        return StatisticalObserver.super.check(problem, data);
    }

    @Override
    public Result report(StockModel stock, Fit fit) {
        ForwardPass filter = stock.filterFrom(stock.firstState(), fit::valueOf);
        Result own = Tables.of(stock, fit, filter, filter.innovations());
        // What all the data cannot fix, the filter fixes only by its priors.
        Verdict whole = Tables.of(stock, fit, fit.smoothed(), List.of()).verdict();
        Result result = whole.status() == Status.OK
                ? own.withVerdict(own.verdict().and(ofLastState(stock, fit, filter)))
                : own.withVerdict(own.verdict()
                        .withStatus(whole.status(), whole.warningMessages().get(0)));
        Message note = Message.of(
                "noises-from-all-years",
                "The noises are estimated from all the years. Give them as numbers, and no estimate depends on a later year in any way.");

        return fit.model().freeVariances().isEmpty()
                ? result
                : result.withVerdict(result.verdict()
                        .withNote(stock.formulation()
                                .hindsight()
                                .map(note::followedBy)
                                .orElse(note)));
    }

    /** At the last time the filter has seen all that the smoother has, so they differ only if it has lost its way. */
    private static Verdict ofLastState(StockModel stock, Fit fit, ForwardPass filter) {
        int last = fit.model().times().size() - 1;
        double[] smoothed = fit.smoothed().mean(last);
        boolean lost = IntStream.range(0, fit.model().states().size())
                .anyMatch(i -> Math.abs(filter.mean(last)[i] - smoothed[i])
                        > Math.max(0.1, 3 * Math.sqrt(filter.covariance(last)[i][i])));
        Message why = Message.of(
                "filter-lost",
                "From its start the filter settles on a stock that is not the best fit to all the data: use smoother.");
        return !lost
                ? Verdict.OK
                : Verdict.OK.withStatus(
                        Status.NOT_CONVERGED,
                        stock.usesInitialState()
                                ? why.followedBy(Message.of(
                                        "start-nearer-truth", "Or give an initial_state nearer to the truth."))
                                : why);
    }
}
