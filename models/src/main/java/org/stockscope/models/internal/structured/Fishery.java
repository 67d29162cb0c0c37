package org.stockscope.models.internal.structured;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.model.Catchability;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.UnusedKeys;

/** The keys that describe the fishing, and the catch equation. */
record Fishery(
        @Param(doc = "q, so that F = q x season_length x effort", unit = "1/effort", atLeast = 0)
        Optional<PerClass> catchability,

        @Param(doc = "F itself", unit = "1/year", atLeast = 0)
        Optional<PerClass> fishingMortality,

        @Param(doc = "catch divided by stock; F then solves the catch equation", atLeast = 0, below = 1)
        Optional<PerClass> harvestFraction,

        @Param(doc = "length of the fishing season", unit = "years", above = 0, atMost = 1, orElse = "1")
        Expr seasonLength,

        @Param(
                doc = "whether the catch competes with a whole year's natural deaths or the season's",
                orElse = "year-round")
        CatchTiming catchTiming)
        implements UnusedKeys {

    /** Enough for full precision from the start that {@link #fishingThatTakes} uses. */
    private static final int NEWTON_STEPS = 6;

    /** Keeps 0/0 out of the catch equation when nothing dies. */
    private static final Expr LEAST_MORTALITY = Expr.of(1e-100);

    enum CatchTiming {
        /** The 2008 paper's (2). */
        YEAR_ROUND,
        /** The 2010 paper's (5). */
        SEASON
    }

    Fishery {
        if (Stream.of(catchability, fishingMortality, harvestFraction)
                        .filter(Optional::isPresent)
                        .count()
                > 1) {
            throw BadInputException.about(
                    harvestFraction.isPresent() ? "harvest_fraction" : "fishing_mortality",
                    Message.of(
                            "error-fishing-given-twice",
                            "fishing is given twice: keep only one of catchability, fishing_mortality and harvest_fraction, or set the other to null"));
        }
    }

    @Override
    public List<Message> unusedKeys() {
        if (seasonLength.is(1)) {
            return List.of(UnusedKeys.warning(
                    "catch_timing",
                    Message.of("season-is-year", "with a season_length of 1 the season is the whole year")));
        }
        return catchability.isEmpty() && catchTiming == CatchTiming.YEAR_ROUND
                ? List.of(UnusedKeys.warning(
                        "season_length",
                        Message.of("season-not-used", "it needs catchability, or catch_timing: season")))
                : List.of();
    }

    /** The keys that give F, and do not enter the catch equation otherwise. */
    List<String> keysOfMortality() {
        return Stream.concat(
                        Stream.of("catchability", "fishing_mortality", "harvest_fraction"),
                        Stream.of("season_length").filter(key -> catchTiming == CatchTiming.YEAR_ROUND))
                .toList();
    }

    boolean isKnown() {
        return catchability.isPresent() || fishingMortality.isPresent() || harvestFraction.isPresent();
    }

    /** Each class's F, from whichever key gives it. */
    Optional<List<Expr>> mortality(Expr effort, PerClass natural, double stepLength) {
        return catchability
                .map(q -> q.values().stream()
                        .map(each -> each.times(seasonLength).times(effort))
                        .toList())
                .or(() -> fishingMortality.map(PerClass::values))
                .or(() -> harvestFraction.map(share -> IntStream.range(
                                0, share.values().size())
                        .mapToObj(i -> fishingThatTakes(
                                        share.get(i), natural.get(i).times(stepLength))
                                .div(stepLength))
                        .toList()));
    }

    /** The share of a class that is caught: Baranov's equation, which is both papers' C. */
    Expr shareCaught(Expr fishing, Expr natural) {
        Expr total = fishing.plus(natural.times(competingShare()));
        Expr divisor = natural.is(0) || natural.constant().isEmpty() ? total.max(LEAST_MORTALITY) : total;
        return fishing.times(Expr.ONE.minus(total.negate().exp()).div(divisor));
    }

    /** The share of a year's fishing that is done when a fraction of the year has passed. */
    Expr shareFishedBy(double timing) {
        return Expr.of(timing).div(competingShare()).min(Expr.ONE);
    }

    Optional<Catchability> byEffort(PerClass natural) {
        return catchability.map(q -> new ByEffort(q, natural, seasonLength, competingShare()));
    }

    private Expr competingShare() {
        return catchTiming == CatchTiming.SEASON ? seasonLength : Expr.ONE;
    }

    /**
     * Inverts the catch equation by Newton's method, as an equation itself, so that F follows an estimated M. Both
     * starts lie below the root of a concave function, from where the steps rise to it.
     */
    private Expr fishingThatTakes(Expr share, Expr natural) {
        Expr left = Expr.ONE.minus(share);
        Expr fishing = left.log()
                .negate()
                .max(natural.times(competingShare()).times(share).div(left));
        Expr trial = Expr.variable("F");
        Expr excess = shareCaught(trial, natural).minus(share);
        Expr improved = trial.minus(excess.div(excess.derivative(trial).max(LEAST_MORTALITY)));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            fishing = Expr.substitute(List.of(improved), List.of(trial), List.of(fishing))
                    .get(0);
        }
        return fishing;
    }

    private record ByEffort(PerClass catchability, PerClass naturalMortality, Expr seasonLength, Expr competingShare)
            implements Catchability {}
}
