package org.stockscope.models.internal.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stockscope.math.Expr;
import org.stockscope.spi.PerClass;

class FisheryTest {
    private static PerClass one(double value) {
        return new PerClass(List.of("1"), List.of(Expr.of(value)));
    }

    @Test
    void theFishingMortalityOfAHarvestFractionSolvesTheCatchEquation() {
        for (double share : new double[] {0, 1e-6, 0.01, 0.2, 0.5, 0.8, 0.95, 0.999, 0.999999}) {
            for (double natural : new double[] {0, 0.001, 0.02, 0.2, 1, 5}) {
                Fishery fishery = new Fishery(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(one(share)),
                        Expr.ONE,
                        Fishery.CatchTiming.YEAR_ROUND);
                double f = fishery.mortality(Expr.ONE, one(natural), 1)
                        .orElseThrow()
                        .get(0)
                        .constant()
                        .orElseThrow();
                double taken = f == 0 ? 0 : f / (f + natural) * -Math.expm1(-f - natural);
                assertThat(taken).as("h = %s, M = %s", share, natural).isCloseTo(share, within(1e-12));
            }
        }
    }
}
