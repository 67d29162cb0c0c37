package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.observer.Status;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.spi.Message;

/** The ways to a fit, from the quickest to the surest. Each is tried only if those before it end at no peak. */
final class Searches {
    /** How many substeps the coarse fit takes as one. */
    private static final int STRIDE = 4;

    private static final Message PLAIN_LIKELIHOOD = Message.of(
            "plain-likelihood",
            "The restricted likelihood has no peak here, so the noises maximise the plain one. The limits may be too narrow.");

    private Searches() {}

    /** Nothing if the data do not fix the stock. */
    static Optional<StockFit> fitted(StockModel stock, Settings settings) {
        if (stock.verdict().status() != Status.OK) {
            return Optional.empty();
        }
        Optional<Fit> fit = fromCoarser(stock, settings)
                .or(() -> fromEarlier(stock))
                .or(() -> Fit.of(stock.stateSpace(), stock.starts(), stock.method(false)));
        return Optional.of(stock)
                .filter(unused -> stock.formulation().triesAgain()
                        && fit.filter(Fit::isAtPeak).isEmpty())
                .flatMap(Searches::carefully)
                .map(found -> new StockFit(
                        stock, found, stock.formulation().usesReml() ? List.of(PLAIN_LIKELIHOOD) : List.of()))
                .or(() -> fit.map(found -> LooseLaw.mended(stock, found, settings)));
    }

    private static Optional<Fit> fromEarlier(StockModel stock) {
        return stock.formulation()
                .problem()
                .earlier()
                .flatMap(earlier -> WarmStart.from(earlier, stock))
                .flatMap(start -> Fit.of(stock.stateSpace(), List.of(start), stock.method(true)))
                .filter(LooseLaw::isSound);
    }

    /** With a quarter of the substeps a fit costs a tenth, and has nearly the same peak and curvature. From there a few steps are left. */
    private static Optional<Fit> fromCoarser(StockModel stock, Settings settings) {
        if (stock.equations().substeps() % STRIDE != 0 || stock.formulation().usesReml()) {
            return Optional.empty();
        }
        StockModel coarse = new StockModel(
                stock.formulation().problem(), stock.formulation().data(), settings, STRIDE);
        Function<Fit, Optional<Fit>> refined = rough -> rough.observedInformation()
                .flatMap(information -> Fit.of(
                        stock.stateSpace(),
                        List.of(rough.end(path -> stock.equations()
                                .refined(path, coarse.equations().substeps()))),
                        stock.method(false).guidedBy(information)))
                .filter(Fit::isAtPeak);
        return Fit.of(coarse.stateSpace(), coarse.starts(), coarse.method(false).roughly())
                .filter(Fit::converged)
                .flatMap(refined)
                .or(() -> carefully(coarse).flatMap(refined));
    }

    private static Optional<Fit> carefully(StockModel stock) {
        return Fit.of(stock.stateSpace(), stock.starts(), stock.method(false).carefully())
                .filter(Fit::isAtPeak);
    }
}
