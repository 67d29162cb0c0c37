package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.rule.HarvestRule;

/** What a {@link HarvestRule} must do. */
public interface RuleContract extends PluginContract {
    /** The reference points that it is shown. */
    default Map<String, Double> referencePoints() {
        return Map.of(
                "fmsy",
                0.3,
                "f01",
                0.2,
                "f40",
                0.2,
                "fmax",
                0.4,
                "msy",
                3000.0,
                "bmsy",
                10_000.0,
                "btrigger",
                5000.0,
                "blim",
                2000.0);
    }

    /** For any stock, from an empty one to a huge one. */
    @Test
    default void adviceIsFiniteAndNotNegative() {
        HarvestRule rule = Subject.of(this).as(HarvestRule.class);
        stocks().forEach(stock -> assertThat(rule.advise(stock).value())
                .as("the advice for %s", stock)
                .isFinite()
                .isNotNegative());
    }

    /** It keeps nothing from one call to the next: studies share one rule between threads. */
    @Test
    default void isRepeatable() {
        HarvestRule rule = Subject.of(this).as(HarvestRule.class);
        assertThat(stocks().map(rule::advise).toList())
                .as("the same stocks' advice")
                .isEqualTo(stocks().map(rule::advise).toList());
    }

    private Stream<HarvestRule.Perceived> stocks() {
        return DoubleStream.of(0, 1, 1000, 5000, 1e5, 1e12)
                .boxed()
                .flatMap(size -> DoubleStream.of(0, 2000)
                        .mapToObj(caught -> new HarvestRule.Perceived(2000, size, caught, referencePoints())));
    }
}
