package org.stockscope.models.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Works out the components of one of ICES's rules for an index, and notes each for the report. */
final class Worksheet {
    private static final double LEAST_CHANGE = 0.7;
    private static final double MOST_CHANGE = 1.2;
    private static final int RECENT_YEARS = 3;

    private final EmpiricalRule.Indicators seen;
    private final RuleKeys keys;
    private final Timeline years;
    private final double[] index;
    private final int lastIndex;
    private final double discardRate;

    /** The share of the discards that live on, and so do not count. */
    private final double survival;

    private final List<EmpiricalRule.Component> components = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private double lastAdvice = Double.NaN;

    Worksheet(EmpiricalRule.Indicators seen, RuleKeys keys, boolean ofDeadCatch) {
        this.seen = seen;
        this.keys = keys;
        years = seen.yearly().times();
        index = seen.series(EmpiricalRule.Indicators.INDEX);
        lastIndex = lastIn(
                index,
                () -> Message.of(
                        "error-rule-needs-index",
                        "the rule needs an index of biomass: give cpue or surveys under data, and use the observer indicators"));
        warnIfOld(lastIndex, EmpiricalRule.Indicators.INDEX);
        discardRate = keys.discardRate().orElseGet(this::meanDiscardRate);
        double given = seen.references().getOrDefault(EmpiricalRule.Indicators.DISCARD_SURVIVAL, 0.0);
        survival = ofDeadCatch ? given : 0;
        if (given > survival) {
            warn(Message.of(
                    "survival-only-for-chr",
                    "This rule counts all discards as dead. Only chr allows for discard_survival."));
        }
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    double lastAdvice() {
        double[] catches = Arrays.stream(seen.series(Totals.CATCH))
                .filter(Double::isFinite)
                .toArray();
        double recent = meanOf(catches, catches.length - RECENT_YEARS, catches.length);
        double whole = seen.lastAdvice().orElse(recent);
        if (Double.isNaN(whole)) {
            throw new BadInputException(Message.of(
                    "error-rule-needs-last-advice",
                    "the rule starts from the last advice: give last_advice, or a catch under data"));
        }
        if (seen.lastAdvice().isEmpty()) {
            warn(Message.of(
                            "no-last-advice",
                            "The rule starts from the mean catch of the last three years, {catch}. If a catch was advised, give it as last_advice.")
                    .with("catch", recent));
        } else if (whole > 2 * recent || whole < recent / 2) {
            warn(Message.of(
                            "advice-far-from-catch",
                            "The last advice, {advice}, is far from the mean catch of the last three years, {catch}. ICES then starts from that catch. To do so, leave last_advice out.")
                    .with("advice", whole)
                    .with("catch", recent));
        }
        lastAdvice = whole - survival * keys.lastDiscards().orElse(whole * discardRate);
        return noted(
                "A",
                survival > 0
                        ? Message.of("last-dead-advice", "the last advice, less the discards that survive")
                        : Message.of("last-advice", "the last advice, or the recent catch"),
                lastAdvice);
    }

    double trend() {
        double recent = meanOf(index, lastIndex - 1, lastIndex + 1);
        double before = meanOf(index, lastIndex - 4, lastIndex - 1);
        if (!(before > 0)) {
            throw new BadInputException(Message.of(
                            "error-trend-needs-years",
                            "the trend of the index needs a value from {first,time} to {last,time}: add those years")
                    .with("first", years.at(lastIndex - 4))
                    .with("last", years.at(lastIndex - 2)));
        }
        if (IntStream.rangeClosed(lastIndex - 4, lastIndex).anyMatch(k -> k < 0 || Double.isNaN(index[k]))) {
            warn(
                    Message.of(
                            "trend-with-gaps",
                            "The index lacks some of its last five years, so its trend rests on fewer values than ICES asks for."));
        }
        noted("I_A", meanIndexOf(lastIndex - 1, lastIndex), recent);
        noted("I_B", meanIndexOf(lastIndex - 4, lastIndex - 2), before);
        return noted("r", Message.of("index-trend", "the trend of the index, I_A ÷ I_B"), recent / before);
    }

    double lengthRatio() {
        double[] lengths = seen.series(EmpiricalRule.Indicators.MEAN_LENGTH);
        Supplier<Message> remedy = () -> Message.of(
                "error-rfb-needs-lengths",
                "rfb needs lengths and linf: give lengths under data and linf to the model life-history, or use rb");
        int last = lastIn(lengths, remedy);
        if (Double.isNaN(seen.reference(EmpiricalRule.Indicators.LREF))) {
            throw new BadInputException(remedy.get());
        }
        warnIfOld(last, EmpiricalRule.Indicators.MEAN_LENGTH);
        noted(
                "Lc",
                Message.of("first-capture", "the length at first capture"),
                seen.reference(EmpiricalRule.Indicators.LC));
        noted(
                "Lmean",
                Message.of("mean-length-of-year", "the mean length from Lc on, in {time,time}")
                        .with("time", years.at(last)),
                lengths[last]);
        double reference = noted(
                "LF=M",
                Message.of("reference-length", "the mean length at which F equals M"),
                seen.reference(EmpiricalRule.Indicators.LREF));
        return noted(
                "f",
                Message.of("length-ratio", "Lmean ÷ LF=M, which is below 1 under overfishing"),
                lengths[last] / reference);
    }

    double index(int count) {
        return noted(
                "I",
                count == 1
                        ? Message.of("index-of-year", "the index of {time,time}")
                                .with("time", years.at(lastIndex))
                        : meanIndexOf(lastIndex + 1 - count, lastIndex),
                meanOf(index, lastIndex + 1 - count, lastIndex + 1));
    }

    double harvestRate() {
        double target = seen.reference(EmpiricalRule.Indicators.HARVEST_RATE);
        if (Double.isNaN(target)) {
            throw new BadInputException(
                    Message.of(
                            "error-chr-without-target",
                            "chr has no target, since there are no lengths, or no year with a catch and an index has a mean length of at least LF=M: give indicators harvest_years or harvest_rate, or use another rule"));
        }
        return noted("H", Message.of("target-harvest-rate", "the target for catch ÷ index"), target);
    }

    /** Applies the safeguard, the multiplier and the cap to a catch. The cap holds only while the index is above its trigger. */
    EmpiricalRule.Derivation finished(double before, double lastValue, double usualMultiplier, int usualInterval) {
        double trigger = noted(
                "Itrigger",
                Message.of("index-trigger", "the index below which the catch is lowered further"),
                seen.reference(EmpiricalRule.Indicators.ITRIGGER));
        double safeguard = noted(
                "b",
                Message.of("safeguard", "the safeguard, I ÷ Itrigger but at most 1"),
                HarvestRule.shareAt(lastValue, trigger));
        double multiplier = noted(
                "m",
                Message.of("multiplier", "the precautionary multiplier"),
                keys.multiplier().orElse(usualMultiplier));
        double free = noted(
                "uncapped",
                Message.of("before-the-cap", "the product of the rule's factors"),
                before * safeguard * multiplier);
        boolean capped = safeguard == 1 && keys.cap().orElse(true);
        double dead = capped ? Math.max(LEAST_CHANGE * lastAdvice, Math.min(MOST_CHANGE * lastAdvice, free)) : free;
        if (survival > 0) {
            noted("u", Message.of("discards-surviving", "the share of the discards that survive"), survival);
            noted("dead_catch", Message.of("dead-catch", "the landings and the discards that die"), dead);
        }
        double advised = noted(
                "advice",
                dead != free
                        ? Message.of("advice-capped", "the advised catch, held within 0.7 A to 1.2 A")
                        : Message.of("advice-uncapped", "the advised catch"),
                dead / (1 - discardRate * survival));
        if (discardRate > 0) {
            noted("d", Message.of("discard-rate", "the share of the catch that is discarded"), discardRate);
            noted(
                    "landings",
                    Message.of("advised-landings", "the part of the advice that is landed"),
                    advised * (1 - discardRate));
        }
        return new EmpiricalRule.Derivation(
                advised,
                advised * (1 - discardRate),
                keys.interval().orElse(usualInterval),
                List.copyOf(components),
                List.copyOf(warnings));
    }

    private double meanDiscardRate() {
        double[] catches = seen.series(Totals.CATCH);
        double[] discards = seen.series(Totals.DISCARDS);
        double[] rates = IntStream.range(0, catches.length)
                .filter(k -> keys.discardYears()
                        .map(span -> span.contains((int) years.at(k)))
                        .orElse(true))
                .mapToDouble(k -> discards[k] / catches[k])
                .filter(Double::isFinite)
                .toArray();
        if (rates.length == 0 && keys.discardYears().isPresent()) {
            throw new BadInputException(Message.of(
                    "error-discard-years-without-data",
                    "no year of discard_years has discards and a catch: give discards under data, or discard_rate"));
        }
        return rates.length == 0
                ? 0
                : meanOf(rates, keys.discardYears().isPresent() ? 0 : rates.length - RECENT_YEARS, rates.length);
    }

    private void warnIfOld(int last, String quantity) {
        if (last < years.size() - 2) {
            warn(Message.of(
                            "indicator-is-old",
                            "The last {quantity} is that of {time,time}, although the data go on to {end,time}. The advice cannot follow what has happened since.")
                    .with("quantity", quantity)
                    .with("time", years.at(last))
                    .with("end", years.last()));
        }
    }

    private Message meanIndexOf(int first, int last) {
        return Message.of("mean-index", "the mean index of {first,time} to {last,time}")
                .with("first", years.at(first))
                .with("last", years.at(last));
    }

    /** Lists a value among the components of the report, and returns it. */
    private double noted(String symbol, Message meaning, double value) {
        components.add(new EmpiricalRule.Component(symbol, meaning, value));
        return value;
    }

    private static int lastIn(double[] values, Supplier<Message> otherwise) {
        return IntStream.range(0, values.length)
                .filter(k -> Double.isFinite(values[k]))
                .max()
                .orElseThrow(() -> new BadInputException(otherwise.get()));
    }

    /** It skips the gaps. */
    private static double meanOf(double[] values, int from, int to) {
        return Arrays.stream(values, Math.max(0, from), Math.max(0, to))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
