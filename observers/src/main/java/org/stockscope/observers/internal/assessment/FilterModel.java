package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Chain;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.Message;
import org.stockscope.statespace.Beliefs;
import org.stockscope.statespace.Conditional;
import org.stockscope.statespace.Gaussian;
import org.stockscope.statespace.StateSpaceModel;

/** A stock's model with its noises and parameters as given or as fitted. */
final class FilterModel implements StateSpaceModel {
    final StockModel stock;
    final Tables tables;
    final Chain chain;

    /** The variables of the fixed effects. */
    final double[] effects;

    private final Optional<Fit> fit;
    private final List<Message> warnings;
    private final Gaussian start;

    private FilterModel(StockModel stock, Optional<Fit> fit, List<Message> warnings) {
        this.stock = stock;
        this.fit = fit;
        this.warnings = warnings;
        StateSpace model = stock.stateSpace();
        tables = new Tables(stock, fit);
        effects = fit.map(found -> Arrays.copyOfRange(
                        found.smoothed().mean(0),
                        model.states().size(),
                        model.unknowns().size()))
                .orElseGet(() ->
                        model.effects().stream().mapToDouble(FixedEffect::start).toArray());
        chain = new Chain(model, tables::valueOf, effects);
        double[] guess = stock.firstState();
        start = chain.start(
                guess, stock.filterPriors(guess), stock.formulation().revision());
    }

    /** Nothing if the data do not fix the stock. Where all is given, nothing is fitted, so the model need not be smooth. */
    static Optional<FilterModel> of(StockModel stock, Settings settings) {
        return stock.stateSpace().estimated() == 0 && stock.verdict().status() == Status.OK
                ? Optional.of(new FilterModel(stock, Optional.empty(), List.of()))
                : Searches.fitted(stock, settings)
                        .map(found -> new FilterModel(found.stock(), Optional.of(found.fit()), found.warnings()));
    }

    /** What the uncertainty of the fitted parameters adds to the covariance of the states and the fixed effects. */
    double[][] dueToParameters(int k) {
        int size = stock.stateSpace().unknowns().size();
        return fit.map(found -> found.dueToParameters(k)).orElseGet(() -> new double[size][size]);
    }

    /** What holds for any filter on this model. */
    Verdict verdict() {
        Verdict own = Verdict.OK.withWarnings(warnings);
        return fit.isEmpty()
                ? own
                : own.withNote(
                        Message.of(
                                "held-at-fit",
                                "What is not given is held at the smoother's estimate from all the years, and the limits are widened by its uncertainty. Give the noises and the parameters as numbers, and no estimate depends on a later year."));
    }

    @Override
    public Problem problem() {
        return stock.formulation().problem();
    }

    @Override
    public Timeline times() {
        return stock.stateSpace().times();
    }

    @Override
    public Gaussian start() {
        return start;
    }

    @Override
    public Conditional process(int k) {
        return chain.process(k);
    }

    @Override
    public Conditional observations(int k) {
        return chain.observations(k);
    }

    @Override
    public double[] observed(int k) {
        return chain.observed(k);
    }

    @Override
    public List<Result.Parameter> parameters() {
        Beliefs any = beliefs();
        IntStream.range(0, times().size()).forEach(k -> any.add(start));
        return any.result().parameters();
    }

    @Override
    public Beliefs beliefs() {
        return new FilterTables(this);
    }
}
