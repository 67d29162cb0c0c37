package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;

/**
 * The rows of ICES's table of catch scenarios, as far as some reference points allow.
 *
 * @param lacking the points for want of which rows are left out
 */
record IcesOptions(List<Option> rows, List<String> lacking) {
    /** The name of the row that is the advice. */
    static final String ADVICE = "MSY approach";

    /** The F of the year before. */
    static final Level LAST_F = new Level("the last F", OptionalDouble.of(Double.NaN));

    /** The size that the stock has in the year itself. */
    static final Level SAME_SIZE = new Level("the same size", OptionalDouble.of(Double.NaN));

    /** The interim year, unless another is given. */
    static final Option STATUS_QUO = Option.ofMultiple("status quo", number(1));

    private static final String SCALED = " scaled";

    private static final List<Map.Entry<String, String>> OF_MSY = List.of(
            Map.entry("Fmsy", "fmsy"), Map.entry("Fmsy lower", "fmsy_lower"), Map.entry("Fmsy upper", "fmsy_upper"));

    /** ICES's rule. The table is about the advice year, so under a method its F is held from then on. */
    record AdviceRule(double f, double trigger) implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofFishing(f * HarvestRule.shareAt(stock.size(), trigger));
        }
    }

    static IcesOptions under(Map<String, Double> points) {
        Set<String> lacking = new LinkedHashSet<>();
        Function<String, Optional<Level>> point = name -> {
            double value = points.getOrDefault(name, Double.NaN);
            if (Double.isNaN(value)) {
                lacking.add(name);
            }
            return Double.isNaN(value) ? Optional.empty() : Optional.of(number(value));
        };
        Optional<Level> trigger = point.apply("btrigger");
        Optional<Level> blim = point.apply("blim");
        BiFunction<String, Optional<Level>, Optional<HarvestRule>> rule = (name, at) ->
                point.apply(name).flatMap(f -> at.map(size -> new AdviceRule(f.in(points), size.in(points))));
        List<Option> rows = new ArrayList<>();
        rule.apply("fmsy", trigger).ifPresent(own -> rows.add(Option.ofRule(ADVICE, own, blim)));
        OF_MSY.forEach(row -> rule.apply(row.getValue(), trigger)
                .ifPresent(own -> rows.add(Option.ofRule(row.getKey() + SCALED, own, Optional.empty()))));
        OF_MSY.forEach(row -> point.apply(row.getValue()).ifPresent(f -> rows.add(Option.ofFishing(row.getKey(), f))));
        rows.add(Option.ofFishing("F=0", number(0)));
        for (String name : List.of("Fpa", "Flim")) {
            point.apply(name.toLowerCase(Locale.ROOT)).ifPresent(f -> rows.add(Option.ofFishing(name, f)));
        }
        rows.add(Option.ofFishing("Fsq", LAST_F));
        for (String name : List.of("Blim", "Bpa", "Btrigger")) {
            point.apply(name.toLowerCase(Locale.ROOT)).ifPresent(size -> rows.add(Option.ofSize("SSB=" + name, size)));
        }
        rows.add(Option.ofSize("SSB unchanged", SAME_SIZE));
        return new IcesOptions(rows, List.copyOf(lacking));
    }

    /** What a report calls a row. Result files keep its label. */
    static Message titleOf(String label) {
        if (label.endsWith(SCALED)) {
            return Message.of("report-option-scaled", "{option} scaled")
                    .with("option", titleOf(label.substring(0, label.length() - SCALED.length())));
        }
        if (label.startsWith("SSB=")) {
            return Message.of("report-option-ssb", "SSB={point}").with("point", label.substring("SSB=".length()));
        }
        return switch (label) {
            case ADVICE -> Message.of("report-msy-approach", "MSY approach");
            case "Fmsy" -> Message.of("report-fmsy", "Fmsy");
            case "Fmsy lower" -> Message.of("report-fmsy-lower", "Fmsy lower");
            case "Fmsy upper" -> Message.of("report-fmsy-upper", "Fmsy upper");
            case "SSB unchanged" -> Message.of("report-ssb-unchanged", "SSB unchanged");
            default -> Message.ofText(label);
        };
    }

    /** At or above the trigger, such a row would only repeat the one that is not scaled. */
    static boolean isScaled(Option row) {
        return row.label().endsWith(SCALED);
    }

    /** The names that its rows can have. */
    static List<String> names() {
        Map<String, Double> all = PointKeys.USUAL.names().stream().collect(Collectors.toMap(name -> name, name -> 1.0));
        return under(all).rows().stream().map(Option::label).toList();
    }

    /** {@code simulated} says whether stochastic points could give what is lacking. */
    Verdict verdict(boolean simulated) {
        Message own = (rows.get(0).label().equals(ADVICE)
                        ? Message.of(
                                "table-lacks-rows",
                                "The table of ICES lacks the rows of {points,all}, which have no value under reference_points.")
                        : Message.of(
                                "table-lacks-advice",
                                "The table of ICES lacks the MSY approach, and all rows of {points,all}. Give them under reference_points."))
                .with("points", lacking);
        Message lacks = simulated
                ? own.followedBy(Message.of("stochastic-gives-points", "With {key} there, they are simulated.")
                        .with("key", "stochastic: true"))
                : own;
        return lacking.isEmpty() ? Verdict.OK : Verdict.OK.withWarning(lacks);
    }

    private static Level number(double value) {
        return new Level(Words.number(value), OptionalDouble.of(value));
    }
}
