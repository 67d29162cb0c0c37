package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.rule.HarvestRule;

/** What a {@link HarvestRule} must do. An {@link EmpiricalRule} is shown indicators in the place of stocks. */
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
        if (rule instanceof EmpiricalRule empirical) {
            indicators()
                    .forEach(seen -> assertThat(empirical.derive(seen).advised())
                            .as("the advice for %s", seen.references())
                            .isFinite()
                            .isNotNegative());
            return;
        }
        stocks().forEach(stock -> assertThat(rule.advise(stock).value())
                .as("the advice for %s", stock)
                .isFinite()
                .isNotNegative());
    }

    /** It keeps nothing from one call to the next: studies share one rule between threads. */
    @Test
    default void isRepeatable() {
        HarvestRule rule = Subject.of(this).as(HarvestRule.class);
        Supplier<List<?>> advice = () -> rule instanceof EmpiricalRule empirical
                ? indicators().map(empirical::derive).toList()
                : stocks().map(rule::advise).toList();
        assertThat(advice.get()).as("the same stocks' advice").isEqualTo(advice.get());
    }

    /** Ten years of an index that falls fast, stays or rises fast. */
    private Stream<EmpiricalRule.Indicators> indicators() {
        List<String> quantities =
                List.of(EmpiricalRule.Indicators.INDEX, EmpiricalRule.Indicators.MEAN_LENGTH, Totals.CATCH);
        Map<String, Double> references = Map.of(
                EmpiricalRule.Indicators.ITRIGGER, 0.5,
                EmpiricalRule.Indicators.LC, 25.0,
                EmpiricalRule.Indicators.LREF, 32.0,
                EmpiricalRule.Indicators.HARVEST_RATE, 1500.0);
        return DoubleStream.of(0.3, 1, 3)
                .mapToObj(growth -> new EmpiricalRule.Indicators(
                        TimeSeries.of(Timeline.years(2001, 2010), quantities, k ->
                                new double[] {Math.pow(growth, k), 30, 2000}),
                        references,
                        OptionalDouble.of(2000)));
    }

    private Stream<HarvestRule.Perceived> stocks() {
        return DoubleStream.of(0, 1, 1000, 5000, 1e5, 1e12)
                .boxed()
                .flatMap(size -> DoubleStream.of(0, 2000)
                        .mapToObj(caught -> new HarvestRule.Perceived(2000, size, caught, referencePoints())));
    }
}
