package org.stockscope.observers.internal.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.Problem;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.spi.Message;

/**
 * A fit that fails only because the data leave a parameter of its recruitment law open, as they do a breakpoint below every SSB.
 * The catches and surveys still fix such a stock, so it is fitted again with that parameter held.
 */
final class LooseLaw {

    /** Holding a parameter where it stands may cost no more log-likelihood than this. */
    private static final double NEGLIGIBLE = 0.05;

    private LooseLaw() {}

    /** The fit as it is, unless holding some of the law's parameters mends it. */
    static StockFit mended(StockModel stock, Fit fit, Settings settings) {
        Problem problem = stock.formulation().problem();
        List<String> law =
                isSound(fit) || stock.formulation().data().catchAtAge().isEmpty()
                        ? List.of()
                        : Unknown.in(problem
                                        .find(Cohorts.class)
                                        .flatMap(model ->
                                                model.recruits(stock.equations().stock()))
                                        .stream()
                                        .toList())
                                .stream()
                                .map(Unknown::name)
                                .toList();
        // The last ones of a law shape its bend, and are the likeliest to be open.
        Stream<List<String>> trials = Stream.concat(
                IntStream.range(0, law.size()).mapToObj(i -> List.of(law.get(law.size() - 1 - i))),
                IntStream.range(2, law.size() + 1).mapToObj(count -> law.subList(law.size() - count, law.size())));
        return trials.flatMap(names -> holding(names, stock, fit, settings).stream())
                .findFirst()
                .orElse(new StockFit(stock, fit, List.of()));
    }

    private static Optional<StockFit> holding(List<String> names, StockModel stock, Fit fit, Settings settings) {
        Problem problem = stock.formulation().problem();
        Map<String, Double> held = new LinkedHashMap<>(problem.fixed());
        fit.model().effects().stream()
                .filter(effect -> names.contains(effect.name()))
                .forEach(effect -> held.put(
                        effect.name(),
                        new Tape(fit.model().unknowns(), List.of(effect.value()))
                                .at(0, fit.smoothed().mean(0))[0]));
        if (held.values().stream().anyMatch(value -> !(Math.abs(Math.log(Math.abs(value))) < 200) && value != 0)) {
            return Optional.empty();
        }
        StockModel again =
                new StockModel(problem.withFixed(held), stock.formulation().data(), settings);
        return Fit.of(again.stateSpace(), again.starts(), again.method(false))
                .filter(found -> isSound(found) && found.logLikelihood() > fit.logLikelihood() - NEGLIGIBLE)
                .map(found -> new StockFit(
                        again,
                        found,
                        names.stream()
                                .map(name -> Message.of(
                                                "law-parameter-held",
                                                "The data do not fix {parameter}, so it is held at {value,4}. The stock is still known, but what follows from the law, such as MSY, rests on that value.")
                                        .with("parameter", name)
                                        .with("value", held.getOrDefault(name, Double.NaN)))
                                .toList()));
    }

    static boolean isSound(Fit fit) {
        return fit.converged() && fit.fixesParameters();
    }
}
