package org.stockscope.observer;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.math.Expr;
import org.stockscope.model.Fleet;
import org.stockscope.model.Totals;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;

/** What one caught fish of each class adds to the catch and to the landings: the mean over the fleets, by their shares. */
record CatchWeights(Optional<Totals> model, List<Fleet> fleets) {

    /** Nothing if the catch is a number of fish. */
    Optional<List<Expr>> ofCatch() {
        return fleets.stream().anyMatch(fleet -> fleet.catchWeight().isPresent())
                ? mean(this::catchWeightOf)
                : ofModel(Totals::catchWeight);
    }

    /** Nothing if landings are not told from discards. */
    Optional<List<Expr>> ofLandings() {
        return fleets.isEmpty()
                ? landed(ofModel(Totals::landedFraction), ofModel(Totals::landedWeight), ofCatch())
                : fleets.stream().anyMatch(fleet -> landedBy(fleet).isPresent())
                        ? mean(fleet -> landedBy(fleet)
                                .or(() -> catchWeightOf(fleet))
                                .or(() -> Optional.of(Collections.nCopies(
                                        fleet.share().values().size(), Expr.ONE))))
                        : Optional.empty();
    }

    private Optional<List<Expr>> catchWeightOf(Fleet fleet) {
        return fleet.catchWeight().map(PerClass::values).or(() -> ofModel(Totals::catchWeight));
    }

    private Optional<List<Expr>> landedBy(Fleet fleet) {
        return landed(
                fleet.landedFraction().map(PerClass::values).or(() -> ofModel(Totals::landedFraction)),
                fleet.landedWeight().map(PerClass::values).or(() -> ofModel(Totals::landedWeight)),
                catchWeightOf(fleet));
    }

    private static Optional<List<Expr>> landed(
            Optional<List<Expr>> fraction, Optional<List<Expr>> weight, Optional<List<Expr>> catchWeight) {
        return fraction.map(share -> weight.or(() -> catchWeight)
                        .map(each -> Expr.products(share, each))
                        .orElse(share))
                .or(() -> weight);
    }

    private Optional<List<Expr>> ofModel(Function<Totals, Optional<PerClass>> key) {
        return model.flatMap(key).map(PerClass::values);
    }

    private Optional<List<Expr>> mean(Function<Fleet, Optional<List<Expr>>> weight) {
        return Optional.of(Expr.sums(fleets.stream()
                .map(fleet -> Expr.products(
                        fleet.share().values(),
                        weight.apply(fleet)
                                .orElseThrow(() -> BadInputException.about(
                                        "fleets",
                                        Message.of(
                                                        "error-fleet-without-catch-weight",
                                                        "the fleet {fleet} has no catch_weight, although another has: give one to it, or to the model")
                                                .with("fleet", fleet.name())))))
                .toList()));
    }
}
