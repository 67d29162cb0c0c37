package org.stockscope.models.internal.rules;

import java.util.List;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.Param;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** The usual rules. */
public final class HarvestRules implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(HockeyStick.class, ConstantF.class, ConstantCatch.class);
    }

    @Type(
            name = "hockey-stick",
            summary = "A target F, lowered in proportion when the stock is below a trigger",
            source = "the form of the ICES advice rule")
    record HockeyStick(
            @Param(doc = "the mean F at and above the trigger", unit = "1/year", atLeast = 0)
            Level f,

            @Param(doc = "the SSB, or else the biomass, below which F is lowered", above = 0)
            Level trigger)
            implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofFishing(
                    f.in(stock.referencePoints()) * Math.min(1, stock.size() / trigger.in(stock.referencePoints())));
        }
    }

    @Type(name = "constant-f", summary = "The same F, whatever the stock")
    record ConstantF(
            @Param(doc = "the mean F", unit = "1/year", atLeast = 0)
            Level f) implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofFishing(f.in(stock.referencePoints()));
        }
    }

    @Type(name = "constant-catch", summary = "The same catch, whatever the stock")
    record ConstantCatch(
            @Param(key = "catch", doc = "the catch; a weight where there are weights", atLeast = 0)
            Level amount) implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofCatch(amount.in(stock.referencePoints()));
        }
    }
}
