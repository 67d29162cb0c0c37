package org.stockscope.models.internal.rules;

import java.util.Optional;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** ICES's rules for stocks of category 3 (ICES 2022, technical guidance for harvest control rules in categories 2 and 3). */
final class IndexRules {
    private static final String SOURCE = "ICES's technical guidance for stocks of categories 2 and 3";

    /** The rates of growth that part slow fish from middling ones, and those from the fast and the fastest. */
    private static final double SLOW = 0.2;

    private static final double FAST = 0.32;
    private static final double FASTEST = 0.45;

    private IndexRules() {}

    @Type(
            name = "rfb",
            summary = "The last advice, times the index's trend, the mean length over its reference, and a safeguard",
            source = SOURCE)
    record Rfb(@Inline RuleKeys keys) implements EmpiricalRule {
        @Override
        public Derivation derive(Indicators seen) {
            double k = seen.reference(Indicators.K);
            if (k >= FAST && keys.multiplier().isEmpty()) {
                throw new BadInputException(Message.of(
                                "error-rfb-for-slow-growth",
                                "rfb is for fish whose k is below 0.32, and here it is {k}: use chr, or give multiplier")
                        .with("k", k));
            }
            Worksheet sheet = new Worksheet(seen, keys, false);
            double catchBefore = sheet.lastAdvice() * sheet.trend() * sheet.lengthRatio();
            return sheet.finished(catchBefore, sheet.index(1), k < SLOW ? 0.95 : 0.9, 2);
        }
    }

    @Type(
            name = "rb",
            summary = "The last advice, times the index's trend and a safeguard, halved: for stocks without lengths",
            source = SOURCE)
    record Rb(@Inline RuleKeys keys) implements EmpiricalRule {
        @Override
        public Derivation derive(Indicators seen) {
            Worksheet sheet = new Worksheet(seen, keys, false);
            return sheet.finished(sheet.lastAdvice() * sheet.trend(), sheet.index(1), 0.5, 2);
        }
    }

    @Type(name = "chr", summary = "The index, times a constant harvest rate and a safeguard", source = SOURCE)
    record Chr(
            @Inline RuleKeys keys,

            @Param(doc = "the last years over which the index is averaged; 1 if left out", atLeast = 1, atMost = 20)
            Optional<Integer> indexYears)
            implements EmpiricalRule {
        @Override
        public Derivation derive(Indicators seen) {
            Worksheet sheet = new Worksheet(seen, keys, true);
            double k = seen.reference(Indicators.K);
            if ((k < FAST || k >= FASTEST) && keys.multiplier().isEmpty()) {
                sheet.warn(Message.of(
                                "chr-for-other-growth",
                                "ICES has tested chr for fish whose k is from 0.32 to 0.45, and here it is {k}. Test it in a closed loop before you use it.")
                        .with("k", k));
            }
            sheet.lastAdvice();
            double index = sheet.index(indexYears.orElse(1));
            return sheet.finished(index * sheet.harvestRate(), index, 0.5, 1);
        }
    }
}
