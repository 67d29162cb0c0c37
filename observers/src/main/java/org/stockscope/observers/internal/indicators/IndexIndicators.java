package org.stockscope.observers.internal.indicators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(
        name = "indicators",
        summary = "An index and the mean length against their reference values: what the rules rfb, rb and chr need",
        source = "ICES's technical guidance for stocks of categories 2 and 3")
record IndexIndicators(
        @Param(
                doc =
                        "the name of the index, if there are several; by default the one that ends last, and then the longest")
        Optional<String> index,

        @Param(doc = "the index below which a rule lowers the catch further", above = 0)
        Optional<Double> itrigger,

        @Param(doc = "in its place, a multiple of the lowest index; 1.4 if left out", above = 0)
        Optional<Double> triggerFactor,

        @Param(doc = "the length at first capture; by default it is found from the lengths", above = 0)
        Optional<Double> lc,

        @Param(doc = "the years that it is found from; by default the last five with lengths")
        Optional<AgeRange> lcYears,

        @Param(doc = "whether the fish of those years are pooled, as by default, or each year's own is averaged")
        Optional<LengthIndicators.Pooling> lcMethod,

        @Param(doc = "the mean length at which F equals M; by default from linf, lc and m_over_k", above = 0)
        Optional<Double> lref,

        @Param(doc = "the target for catch ÷ index; by default its mean over harvest_years", above = 0)
        Optional<Double> harvestRate,

        @Param(doc = "those years; by default all whose mean length is at least lref")
        Optional<AgeRange> harvestYears,

        @Param(doc = "a factor on that mean", above = 0) Optional<Double> harvestFactor,

        @Param(
                doc = "the share of the discards that survive, and do not count in the harvest rate",
                atLeast = 0,
                atMost = 1)
        Optional<Double> discardSurvival)
        implements IndicatorObserver, UnusedKeys {

    @Override
    public Result estimate(Problem problem, Observations data) {
        return new IndicatorTable(this, problem, data).result();
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        return estimate(problem, data).verdict();
    }

    @Override
    public List<Message> unusedKeys() {
        Map<String, String> replacedBy = new TreeMap<>();
        itrigger.ifPresent(unused -> replacedBy.put("trigger_factor", "itrigger"));
        lc.ifPresent(unused -> List.of("lc_years", "lc_method").forEach(key -> replacedBy.put(key, "lc")));
        harvestRate.ifPresent(unused ->
                List.of("harvest_years", "harvest_factor").forEach(key -> replacedBy.put(key, "harvest_rate")));
        return replacedBy.entrySet().stream()
                .map(key -> UnusedKeys.warning(
                        key.getKey(),
                        Message.of("value-is-given", "{other} is given").with("other", key.getValue())))
                .toList();
    }

    @Override
    public List<Message> unusedKeys(Problem problem, List<Series> series) {
        return series.stream().anyMatch(each -> each.kind() == Series.Kind.LENGTHS)
                ? List.of()
                : Stream.of("lc", "lc_years", "lc_method", "lref")
                        .map(key -> UnusedKeys.warning(key, Message.of("there-are-no-lengths", "there are no lengths")))
                        .toList();
    }

    @Override
    public boolean reads(Series.Kind kind) {
        return true;
    }

    @Override
    public Set<Input> inputs() {
        return Set.of(Input.INDICES, Input.TOTAL_CATCH, Input.EFFORT);
    }
}
