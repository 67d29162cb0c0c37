package org.stockscope.observers.internal.indicators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Check;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.spi.Message;

/** The indicators in words and as a figure. {@code reference} gives NaN for a name without a value. */
record IndicatorReport(Timeline times, Map<String, double[]> yearly, ToDoubleFunction<String> reference) {
    /** The quantity that is the mean length over its reference. */
    static final String LENGTH_RATIO = "length_ratio";

    List<Message> answer() {
        return Stream.of(
                        last(
                                EmpiricalRule.Indicators.INDEX,
                                EmpiricalRule.Indicators.ITRIGGER,
                                Message.of(
                                        "index-above-trigger",
                                        "The index of {time,time} is {value,3}, above its trigger of {reference,3}."),
                                Message.of(
                                        "index-below-trigger",
                                        "The stock is low: the index of {time,time} is {value,3}, below its trigger of {reference,3}.")),
                        last(
                                EmpiricalRule.Indicators.MEAN_LENGTH,
                                EmpiricalRule.Indicators.LREF,
                                Message.of(
                                        "length-above-reference",
                                        "The mean length of {time,time} is {value}, above the {reference} at which F equals M. That gives no sign of overfishing."),
                                Message.of(
                                        "length-below-reference",
                                        "The mean length of {time,time} is {value}, below the {reference} at which F equals M. That is a sign of overfishing.")),
                        Optional.of(Message.of(
                                "indicators-only",
                                "These are indicators without limits. They do not tell the stock's size.")))
                .flatMap(Optional::stream)
                .toList();
    }

    Verdict checks() {
        return Optional.ofNullable(yearly.get(EmpiricalRule.Indicators.INDEX))
                .map(Indices::hasTrend)
                .map(whole -> Verdict.OK.withCheck(new Check(
                        Message.of("index-up-to-date", "Index recent and without long gaps"),
                        whole ? Check.Grade.PASS : Check.Grade.CAUTION,
                        whole
                                ? Message.of(
                                        "index-has-trend",
                                        "the index is recent, and has at least four of its last five years")
                                : Message.of(
                                        "index-lacks-trend",
                                        "the index is old, or has fewer than four of its last five years"))))
                .orElse(Verdict.OK);
    }

    Plot plot() {
        return new Plot(
                Message.of(
                        "indicators-caption",
                        "Each indicator against its reference value. The index and the mean length should lie above theirs, and the harvest rate below."),
                Stream.of(
                                panel(
                                        EmpiricalRule.Indicators.INDEX,
                                        EmpiricalRule.Indicators.ITRIGGER,
                                        Message.of("index-panel", "Index, and Itrigger"),
                                        Message.of("index-axis", "Index (its own unit)")),
                                panel(
                                        EmpiricalRule.Indicators.MEAN_LENGTH,
                                        EmpiricalRule.Indicators.LREF,
                                        Message.of("mean-length-panel", "Mean length, and LF=M"),
                                        SprFigures.LENGTH),
                                panel(
                                        EmpiricalRule.Indicators.HARVEST_RATE,
                                        EmpiricalRule.Indicators.HARVEST_RATE,
                                        Message.of("harvest-rate-panel", "Harvest rate, and its target"),
                                        Message.of("harvest-rate-axis", "Catch ÷ index")))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<Message> last(String quantity, String against, Message ifAbove, Message ifBelow) {
        double level = reference.applyAsDouble(against);
        return Optional.ofNullable(yearly.get(quantity))
                .filter(unused -> Double.isFinite(level))
                .map(values -> {
                    int k = Indices.lastIn(values);
                    return (values[k] >= level ? ifAbove : ifBelow)
                            .with("time", times.at(k))
                            .with("value", values[k])
                            .with("reference", level);
                });
    }

    private Optional<Plot.Panel> panel(String quantity, String against, Message title, Message axis) {
        return Optional.ofNullable(yearly.get(quantity))
                .map(values -> new Plot.Panel(
                        title,
                        Optional.empty(),
                        axis,
                        List.of(
                                IndicatorObserver.curve(
                                        Message.of("reference-value", "reference value"),
                                        Plot.Style.REFERENCE,
                                        times,
                                        k -> Double.isFinite(values[k])
                                                ? reference.applyAsDouble(against)
                                                : Double.NaN),
                                IndicatorObserver.curve(
                                        Message.of("indicator", "indicator"),
                                        Plot.Style.JOINED,
                                        times,
                                        k -> values[k]))));
    }
}
