package org.stockscope.models.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.HarvestRule.Measure;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** The usual rules. Each target may be a map by fleet. */
public final class HarvestRules implements Plugin {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                HockeyStick.class,
                ConstantF.class,
                ConstantCatch.class,
                ConstantEffort.class,
                IndexRules.Rfb.class,
                IndexRules.Rb.class,
                IndexRules.Chr.class);
    }

    @Type(
            name = "hockey-stick",
            summary = "A target F or effort, lowered in proportion when the stock is below a trigger",
            source = "the form of the ICES advice rule")
    record HockeyStick(
            @Param(doc = "the mean F at and above the trigger", unit = "1/year", atLeast = 0)
            Optional<ByName<Level>> f,

            @Param(doc = "in the place of f, the effort", atLeast = 0)
            Optional<ByName<Level>> effort,

            @Param(doc = "the SSB, or else the biomass, below which F is lowered", above = 0)
            Level trigger,

            @Param(doc = "the size below which there is no fishing at all", atLeast = 0)
            Optional<Level> limit,

            @Param(
                    doc = "the percentile of the catch under that fishing that is advised, as 0.35 or 35",
                    above = 0,
                    below = 100)
            Optional<Double> fractile)
            implements HarvestRule {

        HockeyStick {
            if (f.isPresent() == effort.isPresent()) {
                throw BadInputException.about(
                        "effort",
                        Message.of("error-rule-needs-one-target", "the rule needs one target: give f, or effort"));
            }
        }

        @Override
        public Advice advise(Perceived stock) {
            double least = limit.map(level -> level.in(stock.referencePoints())).orElse(0.0);
            double share = stock.size() < least
                    ? 0
                    : Double.isNaN(least)
                            ? least
                            : HarvestRule.shareAt(stock.size(), trigger.in(stock.referencePoints()));
            return Advice.of(
                    f.isPresent() ? Measure.FISHING : Measure.EFFORT,
                    f.or(() -> effort).orElseThrow(),
                    target -> target.in(stock.referencePoints()) * share);
        }

        @Override
        public OptionalDouble catchFractile() {
            return fractile.stream()
                    .mapToDouble(share -> share < 1 ? share : share / 100)
                    .findFirst();
        }
    }

    @Type(name = "constant-f", summary = "The same F, whatever the stock")
    record ConstantF(
            @Param(doc = "the mean F", unit = "1/year", atLeast = 0)
            ByName<Level> f) implements HarvestRule {

        @Override
        public Advice advise(Perceived stock) {
            return Advice.of(Measure.FISHING, f, target -> target.in(stock.referencePoints()));
        }
    }

    @Type(name = "constant-catch", summary = "The same catch, whatever the stock")
    record ConstantCatch(
            @Param(key = "catch", doc = "the catch; a weight where there are weights", atLeast = 0)
            ByName<Level> amount)
            implements HarvestRule {

        @Override
        public Advice advise(Perceived stock) {
            return Advice.of(Measure.CATCH, amount, target -> target.in(stock.referencePoints()));
        }
    }

    @Type(name = "constant-effort", summary = "The same effort, whatever the stock")
    record ConstantEffort(
            @Param(doc = "the mean effort of a year", atLeast = 0)
            ByName<Level> effort) implements HarvestRule {

        @Override
        public Advice advise(Perceived stock) {
            return Advice.of(Measure.EFFORT, effort, target -> target.in(stock.referencePoints()));
        }
    }
}
