package __package__;

import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** A rule to start from: catch a share of whatever exceeds a reserve. A key of the type Level may name a reference point. */
@Type(name = "__name__", summary = "Catches a share of the stock above a reserve")
public record __Class__(
        @Param(doc = "the share to catch", above = 0, atMost = 1, orElse = "0.3") double share,
        @Param(doc = "the size that is left alone", atLeast = 0, orElse = "1000") Level reserve)
        implements HarvestRule {

    // The rule sees the estimate, never the truth. Advice.ofFishing would set the mean F instead.
    @Override
    public Advice advise(Perceived stock) {
        return Advice.ofCatch(share * Math.max(0, stock.size() - reserve.in(stock.referencePoints())));
    }
}
