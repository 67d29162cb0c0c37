package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.model.Totals;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.PointNames;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** What a manager asks first: is the stock overfished, is it being overfished, and what may be caught. */
record StockStatus(Findings findings, Findings.Run run, Map<String, Double> figures) {
    private static final String RATIO = "ratio_";

    static StockStatus of(Findings findings, Findings.Run run) {
        return new StockStatus(findings, run, run.verdict().figuresUnder(Verdict.STOCK_STATUS));
    }

    /** The point that the stock's size is judged by. */
    Optional<String> sizePoint() {
        return points().filter(name -> name.startsWith("b")).findFirst();
    }

    /** The same for its fishing. */
    Optional<String> fishingPoint() {
        return points().filter(name -> !name.startsWith("b")).findFirst();
    }

    Stream<String> points() {
        return figures.keySet().stream()
                .filter(name -> name.startsWith(RATIO))
                .map(name -> name.substring(RATIO.length()));
    }

    double value(String figure) {
        return figures.getOrDefault(figure, Double.NaN);
    }

    List<Message> sentences(StockSize size) {
        return Stream.of(
                        sizePoint().map(point -> overfished(point, size)),
                        points().filter(point ->
                                        point.equals("blim") && !sizePoint().equals(Optional.of(point)))
                                .map(point -> againstBlim())
                                .findFirst(),
                        fishingPoint().map(this::overfishing),
                        Optional.of("msy").filter(figures::containsKey).map(msy -> againstMsy(size)),
                        advice(size))
                .flatMap(Optional::stream)
                .toList();
    }

    private Message againstBlim() {
        boolean below = value(RATIO + "blim") < 1;
        Message side = below
                ? Message.of("report-stock-below-blim", "The stock is below Blim")
                : Message.of("report-stock-above-blim", "The stock is above Blim");
        return probability(below ? value("p_below_blim") : 1 - value("p_below_blim"))
                .map(chance -> Message.of("report-with-probability", "{statement}, with a probability of {chance}.")
                        .with("statement", side)
                        .with("chance", chance))
                .orElse(Texts.sentence(side));
    }

    private Message overfished(String point, StockSize size) {
        boolean below = value(RATIO + point) < 1;
        double share = value("p_below_" + point);
        Message verdict = isUnsure(share)
                ? (below
                        ? Message.of("report-stock-probably-overfished", "The stock is probably overfished")
                        : Message.of("report-stock-probably-not-overfished", "The stock is probably not overfished"))
                : (below
                        ? Message.of("report-stock-overfished", "The stock is overfished")
                        : Message.of("report-stock-not-overfished", "The stock is not overfished"));
        Message sentence = Message.of("report-size-against-point", "{verdict}: {quantity} {when} is {share}.")
                .with("verdict", verdict)
                .with("quantity", Quantities.phraseOf(size.name()))
                .with("when", findings.at(value("size_year")))
                .with("share", share(value(RATIO + point), PointNames.shown(point)));
        return probability(share)
                .map(chance -> sentence.followedBy(Message.of(
                                "report-chance-below-point", "The probability that it is below that point is {chance}.")
                        .with("chance", chance)))
                .orElse(sentence);
    }

    private Message overfishing(String point) {
        boolean above = value(RATIO + point) > 1;
        double share = value("p_above_" + point);
        Message verdict = isUnsure(share)
                ? (above
                        ? Message.of("report-stock-probably-being-overfished", "The stock is probably being overfished")
                        : Message.of(
                                "report-stock-probably-not-being-overfished",
                                "The stock is probably not being overfished"))
                : (above
                        ? Message.of("report-stock-being-overfished", "The stock is being overfished")
                        : Message.of("report-stock-not-being-overfished", "The stock is not being overfished"));
        boolean byF = point.startsWith("f");
        Message sentence = (byF
                        ? Message.of("report-f-against-point", "{verdict}: F {when} was {share}.")
                        : Message.of("report-effort-against-point", "{verdict}: the effort {when} was {share}."))
                .with("verdict", verdict)
                .with("when", findings.at(value("fishing_year")))
                .with(
                        "share",
                        share(
                                value(RATIO + point),
                                byF ? PointNames.shown(point) : PointNames.meaningOf("effort_msy")));
        return probability(share)
                .map(chance -> sentence.followedBy(Message.of(
                                "report-chance-above-point",
                                "The probability that it was above that point is {chance}.")
                        .with("chance", chance)))
                .orElse(sentence);
    }

    /** Between a probability of 10% and one of 90%, the answer is hedged. */
    private static boolean isUnsure(double probability) {
        return Math.abs(probability - 0.5) < 0.4;
    }

    private static Optional<Message> probability(double share) {
        return Double.isNaN(share)
                ? Optional.empty()
                : Optional.of(
                        share > 0.99
                                ? Message.of("report-over-99", "over 99%")
                                : share < 0.01
                                        ? Message.of("report-under-1", "under 1%")
                                        : Message.ofNumbers(Math.round(100 * share) + "%"));
    }

    private static Message share(double ratio, Message point) {
        return (ratio < 2
                        ? Message.of("report-percent-of-point", "{percent,whole}% of {point}")
                                .with("percent", 100 * ratio)
                        : Message.of("report-times-point", "{factor} times {point}")
                                .with("factor", Amounts.rough(ratio)))
                .with("point", point);
    }

    private Message againstMsy(StockSize size) {
        boolean landed = figures.containsKey(Totals.LANDINGS);
        double amount = value(landed ? Totals.LANDINGS : Totals.CATCH);
        double ratio = amount / value("msy");
        Message share = ratio < 2
                ? Message.of("report-percent-of-msy", "{percent,whole}% of MSY").with("percent", 100 * ratio)
                : Message.of("report-times-msy", "{factor} times MSY").with("factor", Amounts.rough(ratio));
        return (landed
                        ? Message.of(
                                "report-landings-against-msy",
                                "The landings {when}, {amount}, were {share}, the most that can be taken year after year.")
                        : Message.of(
                                "report-catch-against-msy",
                                "The catch {when}, {amount}, was {share}, the most that can be taken year after year."))
                .with("when", findings.at(value("fishing_year")))
                .with("amount", weight(amount, size))
                .with("share", share);
    }

    private Optional<Message> advice(StockSize size) {
        Map<String, Double> advice = run.verdict().figuresUnder(Verdict.ADVICE);
        return run.chart(Chart.CATCH_OPTIONS).map(options -> {
            if (advice.isEmpty()) {
                return Message.of(
                        "report-no-advice",
                        "No catch is advised: that needs an option with a harvest rule, and the reference points that the rule names.");
            }
            double year = advice.getOrDefault("year", Double.NaN);
            double caught = advice.getOrDefault("catch", Double.NaN);
            Scenario advised = options.scenarios()
                    .get(options.marks().getOrDefault(Chart.ADVISED, 0.0).intValue());
            List<Message> sentences = new ArrayList<>();
            sentences.add((caught == 0
                            ? Message.of(
                                    "report-advice-zero",
                                    "Under the option “{option}”, the advised catch for {year} is zero.")
                            : Message.of(
                                            "report-advice",
                                            "Under the option “{option}”, the advised catch for {year} is {amount}.")
                                    .with("amount", withChange(weight(caught, size), advice, options, year)))
                    .with("option", advised.title())
                    .with("year", findings.named(year)));
            if (advice.getOrDefault("lowered", 0.0) != 0) {
                sentences.add(
                        caught == 0
                                ? Message.of(
                                        "report-below-without-catch",
                                        "Even without a catch, the stock stays below the least size that the option allows.")
                                : Message.of(
                                        "report-advice-lowered",
                                        "It is lowered so as to leave the least size that the option allows."));
            }
            probability(advice.getOrDefault(Names.RISK, Double.NaN))
                    .ifPresent(risk -> sentences.add(Message.of(
                                    "report-advice-risk",
                                    "The probability that the stock is below Blim a year later is {risk}.")
                            .with("risk", risk)));
            return Texts.spaced(sentences.stream());
        });
    }

    private Message withChange(Message amount, Map<String, Double> advice, Chart options, double year) {
        boolean assumed = options.marks().getOrDefault(Chart.INTERIM_YEARS, 0.0) > 0;
        Message lastCatch = (assumed
                        ? Message.of("report-catch-assumed-for-year", "the catch assumed for {year}")
                        : Message.of("report-catch-of-year", "the catch of {year}"))
                .with("year", findings.named(year - 1));
        return Stream.of(
                        Map.entry("advice_change", Message.of("report-last-advice", "the last advice")),
                        Map.entry("tac_change", Message.of("report-last-tac", "the last TAC")),
                        Map.entry("catch_change", lastCatch))
                .filter(base -> Double.isFinite(advice.getOrDefault(base.getKey(), Double.NaN)))
                .map(base -> change((double) Math.round(advice.getOrDefault(base.getKey(), Double.NaN)))
                        .with("amount", amount)
                        .with("base", base.getValue()))
                .findFirst()
                .orElse(amount);
    }

    private static Message change(double percent) {
        if (percent == 0) {
            return Message.of("report-change-none", "{amount}, the same as {base}");
        }
        if (percent >= 100) {
            return Message.of("report-change-times", "{amount}, {factor} times {base}")
                    .with("factor", Amounts.rough(1 + percent / 100));
        }
        return (percent > 0
                        ? Message.of("report-change-up", "{amount}, {percent,whole}% more than {base}")
                        : Message.of("report-change-down", "{amount}, {percent,whole}% less than {base}"))
                .with("percent", Math.abs(percent));
    }

    private Message weight(double amount, StockSize size) {
        return size.quantity()
                .unit()
                .apply(findings.units())
                .map(unit -> Texts.spaced(Amounts.of(amount), unit))
                .orElse(Amounts.of(amount));
    }
}
