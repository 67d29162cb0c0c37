package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.Futures;
import org.stockscope.advice.internal.projection.Roots;
import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.model.Totals;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;

/** Turns an option into each future's fishing. What a manager decides on, such as a rule's F, comes from the central one. */
public final class Controller {
    public static final Message NO_ADVICE = Message.of(
            "rule-without-advice", "the rule's advice is negative, not a number, or an F for a model without one");

    private final Basis basis;
    private final Stepper stepper;
    private final Futures futures;
    private final Map<String, Double> points;
    private final Steering steering;
    private final double most;
    private final List<Message> missed = new ArrayList<>();
    private final List<Message> doubts = new ArrayList<>();
    private final List<Double> levels = new ArrayList<>();

    /** Each year's level in an earlier try, from which an SSB target knows the fishing before next year's spawning. */
    private final List<Double> foreseen;

    private double lastLevel;
    private double lastAmount;

    public Controller(Basis basis, Futures futures, Map<String, Double> points, List<Double> foreseen) {
        this.foreseen = foreseen;
        this.basis = basis;
        this.futures = futures;
        this.points = points;
        stepper = basis.stepper();
        steering = basis.steering();
        lastLevel = steering.usual();
        lastAmount = basis.lastAmount();
        most = steering.most();
    }

    /** What the fleets are told in a year: an effort or a catch, and the catch that the estimate expects of it. */
    public record Quota(HarvestRule.Advice advice, double caught) {}

    /** That of a rule in the coming year. An F becomes the catch that it would take. Its catch is NaN if the rule names a reference point that does not exist. */
    public Quota quotaUnder(HarvestRule rule) {
        HarvestRule.Advice advice = adviceOf(rule);
        if ((advice.isCatch() && advice.byFleet().isEmpty()) || !(advice.value() >= 0)) {
            return new Quota(advice, advice.value());
        }
        Stepper.State central = futures.states().get(0);
        Stepper.ProjectedYear year = stepper.year(central, steering.levels(central, advice));
        Map<String, Double> byFleet = new LinkedHashMap<>();
        advice.byFleet().keySet().forEach(fleet -> byFleet.put(fleet, year.total(Totals.CATCH, fleet)));
        return new Quota(
                advice.measure() == HarvestRule.Measure.FISHING
                        ? new HarvestRule.Advice(HarvestRule.Measure.CATCH, year.total(Totals.CATCH), byFleet)
                        : advice,
                year.total(Totals.CATCH));
    }

    /** Each future's year; nothing if the option has no value. The interim is the year −1. {@code counts} says whether missing the target is worth a word. */
    Optional<List<Stepper.ProjectedYear>> fish(Option option, int year, boolean counts) {
        List<Stepper.State> states = futures.states();
        Stepper.State central = states.get(0);
        ToDoubleFunction<List<Level>> value = byYear ->
                byYear.get(Math.min(Math.max(0, year), byYear.size() - 1)).in(points);
        Message when = (year < 0
                        ? Message.of("in-the-interim-year", "in {time,time}, the interim, {what}")
                        : Message.of("in-the-year", "in {time,time}, {what}"))
                .with("time", central.time());
        Consumer<Message> miss = what -> {
            if (counts) {
                missed.add(when.with("what", what));
            }
        };
        HarvestRule.Advice advice = switch (option.target()) {
            case F ->
                HarvestRule.Advice.of(
                        HarvestRule.Measure.FISHING,
                        option.values(),
                        levels -> stepper.speaksOfFishing() || value.applyAsDouble(levels) == 0
                                ? value.applyAsDouble(levels)
                                : Double.NaN);
            case F_MULTIPLIER ->
                multiple(HarvestRule.Advice.of(HarvestRule.Measure.FISHING, option.values(), value), central);
            case CATCH -> HarvestRule.Advice.of(HarvestRule.Measure.CATCH, option.values(), value);
            case EFFORT -> HarvestRule.Advice.of(HarvestRule.Measure.EFFORT, option.values(), value);
            case SSB ->
                HarvestRule.Advice.ofFishing(
                        leaving(central, value.applyAsDouble(option.ssb().orElseThrow()), miss));
            case RULE -> adviceOf(option.rule().orElseThrow());
        };
        double[] wanted = advice.value() >= 0
                        && stepper.fleets().containsAll(advice.byFleet().keySet())
                ? steering.levels(central, advice)
                : new double[] {Double.NaN};
        if (Arrays.stream(wanted).anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        if (steering.isCapped(central, advice, wanted)) {
            miss.accept(Message.of(
                            "catch-too-large",
                            "the stock cannot give a catch of {catch}, so fishing is capped at {most}")
                    .with("catch", advice.value())
                    .with("most", most));
        }
        double mean =
                advice.byFleet().isEmpty() ? wanted[0] : stepper.levelOf(central, stepper.fishing(central, wanted));
        boolean capped = !advice.isCatch() && stepper.speaksOfFishing() && !(mean <= most);
        if (capped) {
            miss.accept(Message.of(
                            "f-too-large", "a mean F of {f} is more than a fleet can exert, so it is capped at {most}")
                    .with("f", mean)
                    .with("most", most));
        }
        boolean relative =
                option.target() == Option.Target.F_MULTIPLIER || advice.measure() == HarvestRule.Measure.EFFORT;
        List<double[]> level = states.stream()
                .map(state -> {
                    if (capped) {
                        return Arrays.stream(wanted)
                                .map(each -> Math.min(most, each))
                                .toArray();
                    }
                    double error = relative ? basis.fishingError(state) : 1;
                    return relative
                            ? Arrays.stream(wanted).map(each -> each * error).toArray()
                            : steering.levelsNear(state, advice, wanted);
                })
                .toList();
        long failing = IntStream.range(0, level.size())
                .filter(i -> steering.isCapped(states.get(i), advice, level.get(i)))
                .count();
        if (counts && advice.isCatch() && failing > Futures.beyondLimit(states.size() - 1)) {
            doubts.add(when.with(
                    "what",
                    Message.of(
                                    "futures-capped",
                                    "{share,percent} of the futures cannot give that catch, and are fished at the cap of {most}")
                            .with("share", (double) failing / states.size())
                            .with("most", most)));
        }
        List<Stepper.ProjectedYear> years = IntStream.range(0, level.size())
                .mapToObj(i -> stepper.year(states.get(i), level.get(i)))
                .toList();
        lastLevel = capped ? most : mean;
        levels.add(lastLevel);
        lastAmount = years.get(0).total(Totals.CATCH);
        return Optional.of(years);
    }

    /** Multiples of the last year's fishing, as that fishing itself. */
    private HarvestRule.Advice multiple(HarvestRule.Advice multipliers, Stepper.State central) {
        Map<String, Double> byFleet = new LinkedHashMap<>();
        multipliers
                .byFleet()
                .forEach((fleet, times) -> byFleet.put(
                        fleet, times * steering.usual() * stepper.levelOf(central, central.selection(), fleet)));
        return new HarvestRule.Advice(HarvestRule.Measure.FISHING, multipliers.value() * steering.usual(), byFleet);
    }

    List<Double> levels() {
        return List.copyOf(levels);
    }

    Optional<Message> doubt() {
        return doubts.stream().findFirst();
    }

    Optional<Message> outOfReach() {
        return missed.stream().findFirst();
    }

    /** Where spawning follows some fishing, the rule sees the SSB under last year's F. */
    private HarvestRule.Advice adviceOf(HarvestRule rule) {
        Stepper.State central = futures.states().get(0);
        HarvestRule.Advice advice = rule.advise(new HarvestRule.Perceived(
                central.time(), stepper.year(central, lastLevel).size(), lastAmount, points));
        return (advice.measure() != HarvestRule.Measure.FISHING || stepper.speaksOfFishing())
                        && stepper.fleets().containsAll(advice.byFleet().keySet())
                ? advice
                : HarvestRule.Advice.ofFishing(Double.NaN);
    }

    /** The level that leaves a size for the next year, which is fished as foreseen, or else alike. */
    private double leaving(Stepper.State central, double size, Consumer<Message> miss) {
        if (Double.isNaN(size)) {
            return size;
        }
        DoubleUnaryOperator excess = level -> stepper.year(
                                futures.centralAfter(stepper.year(central, level)),
                                levels.size() + 1 < foreseen.size() ? foreseen.get(levels.size() + 1) : level)
                        .size()
                - size;
        return Roots.first(excess, most, 1).orElseGet(() -> {
            boolean tooHigh = excess.applyAsDouble(0) < 0;
            Message why = tooHigh
                    ? Message.of(
                            "size-too-high",
                            "even with no catch, next year's stock is below {size}, so fishing is stopped")
                    : Message.of(
                                    "size-too-low",
                                    "even at a fishing of {most}, where it is capped, next year's stock is above {size}")
                            .with("most", most);
            miss.accept(why.with("size", size));
            return tooHigh ? 0 : most;
        });
    }
}
