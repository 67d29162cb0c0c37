package org.stockscope.engine.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.engine.internal.projection.Basis;
import org.stockscope.engine.internal.projection.Futures;
import org.stockscope.engine.internal.projection.Roots;
import org.stockscope.engine.internal.projection.Stepper;
import org.stockscope.model.Totals;
import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.Message;

/** Turns an option into each future's fishing. What a manager decides on, such as a rule's F, comes from the central one. */
public final class Controller {
    public static final Message NO_ADVICE = Message.of(
            "rule-without-advice", "the rule's advice is negative, not a number, or an F for a model without one");

    private final Basis basis;
    private final Stepper stepper;
    private final Futures futures;
    private final Map<String, Double> points;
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
        lastLevel = basis.lastLevel();
        lastAmount = basis.lastAmount();
        most = stepper.speaksOfFishing()
                ? Math.max(Stepper.MOST_FISHING, 2 * lastLevel)
                : Stepper.MOST_EFFORTS * lastLevel;
    }

    /** The catch that a rule allows in the coming year; NaN if it names a reference point that does not exist. */
    public double catchUnder(HarvestRule rule) {
        HarvestRule.Advice advice = adviceOf(rule);
        return advice.isCatch() || !(advice.value() >= 0)
                ? advice.value()
                : stepper.year(futures.states().get(0), advice.value()).total(Totals.CATCH);
    }

    /** Each future's year; nothing if the option has no value. The interim is the year −1. {@code counts} says whether missing the target is worth a word. */
    Optional<List<Stepper.ProjectedYear>> fish(Option option, int year, boolean counts) {
        List<Stepper.State> states = futures.states();
        Stepper.State central = states.get(0);
        double value = option.levels().isEmpty()
                ? 0
                : option.levels()
                        .get(Math.min(Math.max(0, year), option.levels().size() - 1))
                        .in(points);
        Message when = (year < 0
                        ? Message.of("in-the-interim-year", "in {time,time}, the interim, {what}")
                        : Message.of("in-the-year", "in {time,time}, {what}"))
                .with("time", central.time());
        Consumer<Message> miss = what -> {
            if (counts) {
                missed.add(when.with("what", what));
            }
        };
        HarvestRule.Advice advice = Double.isNaN(value)
                ? HarvestRule.Advice.ofFishing(value)
                : switch (option.target()) {
                    case F -> HarvestRule.Advice.ofFishing(stepper.speaksOfFishing() ? value : Double.NaN);
                    case F_MULTIPLIER -> HarvestRule.Advice.ofFishing(value * basis.lastLevel());
                    case CATCH -> HarvestRule.Advice.ofCatch(value);
                    case EFFORT -> HarvestRule.Advice.ofFishing(basis.levelOfEffort(value));
                    case SSB -> HarvestRule.Advice.ofFishing(leaving(central, value, miss));
                    case RULE -> adviceOf(option.rule().orElseThrow());
                };
        if (!(advice.value() >= 0)) {
            return Optional.empty();
        }
        if (advice.isCatch() && stepper.levelFor(central, advice.value(), most).isEmpty()) {
            miss.accept(Message.of(
                            "catch-too-large",
                            "the stock cannot give a catch of {catch}, so fishing is capped at {most}")
                    .with("catch", advice.value())
                    .with("most", most));
        }
        boolean capped = !advice.isCatch() && stepper.speaksOfFishing() && advice.value() > most;
        if (capped) {
            miss.accept(Message.of(
                            "f-too-large", "a mean F of {f} is more than a fleet can exert, so it is capped at {most}")
                    .with("f", advice.value())
                    .with("most", most));
        }
        boolean relative = option.target() == Option.Target.F_MULTIPLIER || option.target() == Option.Target.EFFORT;
        double[] level = states.stream()
                .mapToDouble(state -> advice.isCatch()
                        ? stepper.levelFor(state, advice.value(), most).orElse(most)
                        : capped ? most : advice.value() * (relative ? basis.fishingError(state) : 1))
                .toArray();
        long failing = Arrays.stream(level).filter(each -> each == most).count();
        if (counts && advice.isCatch() && failing > Futures.beyondLimit(states.size() - 1)) {
            doubts.add(when.with(
                    "what",
                    Message.of(
                                    "futures-capped",
                                    "{share,percent} of the futures cannot give that catch, and are fished at the cap of {most}")
                            .with("share", (double) failing / states.size())
                            .with("most", most)));
        }
        List<Stepper.ProjectedYear> years = IntStream.range(0, level.length)
                .mapToObj(i -> stepper.year(states.get(i), level[i]))
                .toList();
        lastLevel = level[0];
        levels.add(lastLevel);
        lastAmount = years.get(0).total(Totals.CATCH);
        return Optional.of(years);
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
        return advice.isCatch() || stepper.speaksOfFishing() ? advice : HarvestRule.Advice.ofFishing(Double.NaN);
    }

    /** The level that leaves a size for the next year, which is fished as foreseen, or else alike. */
    private double leaving(Stepper.State central, double size, Consumer<Message> miss) {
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
