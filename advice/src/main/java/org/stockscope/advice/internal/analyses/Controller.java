package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.CatchError;
import org.stockscope.advice.internal.projection.DrawnFutures;
import org.stockscope.advice.internal.projection.Futures;
import org.stockscope.advice.internal.projection.Outlook;
import org.stockscope.advice.internal.projection.Roots;
import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.Series;
import org.stockscope.internal.math.Vectors;
import org.stockscope.model.Totals;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;

/** Turns an option into each future's fishing. What a manager decides on, such as a rule's F, comes from their outlook. */
public final class Controller {
    public static final Message NO_ADVICE = Message.of(
            "rule-without-advice", "the rule's advice is negative, not a number, or an F for a model without one");

    private static final int MOST_ROUNDS = 30;

    private final Basis basis;
    private final Stepper stepper;
    private final List<CatchError.FishedYear> fished = new ArrayList<>();
    private final Futures futures;
    private final Map<String, Double> points;
    private final double most;
    private final List<Message> missed = new ArrayList<>();
    private final List<Message> doubts = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();

    /** Each year's level in an earlier try, from which an SSB target knows the fishing before next year's spawning. */
    private final List<Double> foreseen;

    private double lastLevel;
    private double lastAmount;

    public Controller(Basis basis, Futures futures, Map<String, Double> points, List<Double> foreseen) {
        this.foreseen = foreseen;

        this.futures = futures;
        this.points = points;
        this.basis = basis;
        stepper = basis.stepper();
        lastLevel = futures.steering().usual();
        lastAmount = basis.lastAmount();
        most = futures.steering().most();
    }

    /**
     * What was decided in one year.
     *
     * @param size the stock as a rule sees it
     * @param missed whether the target was out of reach
     * @param lowered whether the fishing was lowered for the least size
     */
    record Decision(double size, double level, boolean missed, boolean lowered) {}

    /** What the fleets are told in a year: an effort or a catch, and the catch that the estimate expects of it. */
    public record Quota(HarvestRule.Advice advice, double caught) {}

    /** That of a rule in the coming year. An F becomes the catch that it would take. Its catch is NaN if the rule names a reference point that does not exist. */
    public Quota quotaUnder(HarvestRule rule) {
        HarvestRule.Advice advice = adviceOf(rule);
        if ((advice.isCatch() && advice.byFleet().isEmpty()) || !(advice.value() >= 0)) {
            return new Quota(advice, advice.value());
        }
        Stepper.State central = futures.states().get(0);
        Stepper.ProjectedYear year = stepper.year(central, futures.steering().levels(central, advice));
        Map<String, Double> byFleet = new LinkedHashMap<>();
        advice.byFleet().keySet().forEach(fleet -> byFleet.put(fleet, year.total(Totals.CATCH, fleet)));
        return new Quota(
                advice.measure() == HarvestRule.Measure.FISHING
                        ? new HarvestRule.Advice(HarvestRule.Measure.CATCH, year.total(Totals.CATCH), byFleet)
                        : advice,
                year.total(Totals.CATCH));
    }

    /** Each future's year; nothing if the option has no value. The interim is the year −1. {@code warns} says whether a missed target gets a warning. */
    Optional<Futures.FishedYear> fish(Option option, int year, boolean warns) {
        Outlook outlook = futures.outlook();
        Steering steering =
                option.target() == Option.Target.LANDINGS ? futures.steering().ofLandings() : futures.steering();
        Message when = (year < 0
                        ? Message.of("in-the-interim-year", "in {time,time}, the interim, {what}")
                        : Message.of("in-the-year", "in {time,time}, {what}"))
                .with("time", outlook.time());
        Consumer<Message> miss = what -> {
            if (warns) {
                missed.add(when.with("what", what));
            }
        };
        int missedBefore = missed.size();
        boolean held = futures.holdsFishing()
                && (option.ssb().isPresent() ? year >= option.years() : option.isStandard() && year > 0);
        HarvestRule.Advice asked = held ? HarvestRule.Advice.ofFishing(lastLevel) : adviceOf(option, year, miss);
        double[] first = asked.value() >= 0
                        && stepper.fleets().containsAll(asked.byFleet().keySet())
                ? steering.levels(outlook, asked)
                : new double[] {Double.NaN};
        double floor = option.minSsb()
                .filter(unused -> !held)
                .map(level -> level.in(points))
                .orElse(0.0);
        if (Arrays.stream(first).anyMatch(Double::isNaN) || Double.isNaN(floor)) {
            return Optional.empty();
        }
        double share = floor > 0 ? shareLeaving(first, floor) : 1;
        if (share == 0 && warns && !option.isStandard()) {
            doubts.add(when.with("what", tooHigh(floor)));
        }
        double[] wanted = Vectors.times(first, share);
        HarvestRule.Advice advice = share < 1 ? HarvestRule.Advice.ofFishing(Double.NaN) : asked;
        if (steering.isCapped(outlook, advice, wanted)) {
            miss.accept(Message.of(
                            "catch-too-large",
                            "the stock cannot give a catch of {catch}, so fishing is capped at {most}")
                    .with("catch", advice.value())
                    .with("most", most));
        }
        double mean = levelOf(wanted);
        boolean capped = !advice.isCatch() && stepper.hasF() && !(mean <= most);
        if (capped) {
            miss.accept(Message.of(
                            "f-too-large", "a mean F of {f} is more than a fleet can exert, so it is capped at {most}")
                    .with("f", mean)
                    .with("most", most));
        }
        List<Stepper.State> states = futures.states();
        List<double[]> level = capped || share < 1
                ? Collections.nCopies(
                        states.size(),
                        Arrays.stream(wanted).map(each -> Math.min(most, each)).toArray())
                : futures.follow(
                        steering,
                        advice,
                        wanted,
                        option.target() == Option.Target.F_MULTIPLIER
                                || advice.measure() == HarvestRule.Measure.EFFORT);
        long failing = IntStream.range(0, level.size())
                .filter(i -> steering.isCapped(states.get(i), advice, level.get(i)))
                .count();
        if (warns && advice.isCatch() && failing > DrawnFutures.beyondLimit(states.size() - 1)) {
            doubts.add(when.with(
                    "what",
                    Message.of(
                                    "futures-capped",
                                    "{share,percent} of the futures cannot give that catch, and are fished at the cap of {most}")
                            .with("share", (double) failing / states.size())
                            .with("most", most)));
        }
        double reached = capped ? most : mean;
        decisions.add(new Decision(
                outlook.size(futures.holdsFishing() ? mean : lastLevel),
                reached,
                missed.size() > missedBefore,
                share < 1));
        fished.add(new CatchError.FishedYear(advice, wanted));
        lastLevel = reached;
        lastAmount = outlook.total(level.get(0), Totals.CATCH, Series.ALL_FLEETS);
        return Optional.of(new Futures.FishedYear(
                IntStream.range(0, level.size())
                        .mapToObj(i -> stepper.year(states.get(i), level.get(i)))
                        .toList(),
                level));
    }

    private HarvestRule.Advice adviceOf(Option option, int year, Consumer<Message> miss) {
        Function<List<Level>, Level> now = byYear -> byYear.get(Math.min(Math.max(0, year), byYear.size() - 1));
        ToDoubleFunction<List<Level>> value = byYear -> now.apply(byYear).equals(IcesOptions.LAST_F)
                ? lastLevel
                : now.apply(byYear).in(points);
        return switch (option.target()) {
            case F ->
                HarvestRule.Advice.of(
                        HarvestRule.Measure.FISHING,
                        option.values(),
                        byYear -> stepper.hasF() || value.applyAsDouble(byYear) == 0
                                ? value.applyAsDouble(byYear)
                                : Double.NaN);
            case F_MULTIPLIER -> multiple(HarvestRule.Advice.of(HarvestRule.Measure.FISHING, option.values(), value));
            case CATCH, LANDINGS -> HarvestRule.Advice.of(HarvestRule.Measure.CATCH, option.values(), value);
            case EFFORT -> HarvestRule.Advice.of(HarvestRule.Measure.EFFORT, option.values(), value);
            case SSB ->
                HarvestRule.Advice.ofFishing(leaving(now.apply(option.ssb().orElseThrow()), miss));
            case RULE -> adviceOf(option.rule().orElseThrow());
            case TABLE -> throw new IllegalStateException("a table is replaced by its rows");
        };
    }

    /** Multiples of the last year's fishing, as that fishing itself. */
    private HarvestRule.Advice multiple(HarvestRule.Advice multipliers) {
        double usual = futures.steering().usual();
        Map<String, Double> byFleet = new LinkedHashMap<>();
        multipliers
                .byFleet()
                .forEach((fleet, times) ->
                        byFleet.put(fleet, times * usual * futures.outlook().share(fleet)));
        return new HarvestRule.Advice(HarvestRule.Measure.FISHING, multipliers.value() * usual, byFleet);
    }

    private double levelOf(double[] byFleet) {
        return Arrays.stream(byFleet).allMatch(each -> each == byFleet[0])
                ? byFleet[0]
                : futures.outlook().levelOf(byFleet);
    }

    /** The greatest share of some fishing, up to all of it, that leaves a size; 0 if none does. */
    private double shareLeaving(double[] fishing, double size) {
        double level = levelOf(fishing);
        DoubleUnaryOperator excess = share -> futures.sizeAfter(Vectors.times(fishing, share), share * level) - size;
        return excess.applyAsDouble(1) >= 0 ? 1 : excess.applyAsDouble(0) <= 0 ? 0 : Roots.between(excess, 0, 1);
    }

    List<Double> levels() {
        return decisions.stream().map(Decision::level).toList();
    }

    List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    Optional<Message> doubt() {
        return doubts.stream().findFirst();
    }

    Optional<Message> outOfReach() {
        return missed.stream().findFirst();
    }

    private static Message tooHigh(double size) {
        return Message.of(
                        "size-too-high", "even with no catch, next year's stock is below {size}, so fishing is stopped")
                .with("size", size);
    }

    /** Where spawning follows some fishing, the rule sees the SSB under last year's F. Under a method it sees that under the F which it advises. */
    private HarvestRule.Advice adviceOf(HarvestRule rule) {
        Outlook outlook = futures.outlook();
        double size = outlook.size(lastLevel);
        HarvestRule.Advice advice = rule.advise(new HarvestRule.Perceived(outlook.time(), size, lastAmount, points));
        for (int round = 0;
                round < MOST_ROUNDS
                        && futures.holdsFishing()
                        && advice.measure() == HarvestRule.Measure.FISHING
                        && advice.value() >= 0;
                round++) {
            double before = size;
            size = outlook.size(advice.value());
            if (Math.abs(size - before) <= 1e-12 * size) {
                break;
            }
            advice = rule.advise(new HarvestRule.Perceived(outlook.time(), size, lastAmount, points));
        }
        HarvestRule.Advice settled = advice;
        return (advice.measure() != HarvestRule.Measure.FISHING || stepper.hasF())
                        && stepper.fleets().containsAll(advice.byFleet().keySet())
                ? rule.catchFractile().stream()
                        .mapToObj(share -> fractileOf(settled, share))
                        .findFirst()
                        .orElse(advice)
                : HarvestRule.Advice.ofFishing(Double.NaN);
    }

    /** A fractile of the catch that some fishing would take, which is log-normal around that of the central future. */
    private HarvestRule.Advice fractileOf(HarvestRule.Advice advice, double share) {
        if (!(advice.value() > 0)) {
            return advice;
        }
        Outlook outlook = futures.outlook();
        double[] levels = futures.steering().levels(outlook, advice);
        double sd = CatchError.of(
                basis,
                Stream.concat(fished.stream(), Stream.of(new CatchError.FishedYear(advice, levels)))
                        .toList());
        double factor = Math.exp(new NormalDistribution().inverseCumulativeProbability(share) * sd);
        Map<String, Double> byFleet = new LinkedHashMap<>();
        advice.byFleet()
                .keySet()
                .forEach(fleet -> byFleet.put(fleet, factor * outlook.total(levels, Totals.CATCH, fleet)));
        return new HarvestRule.Advice(
                HarvestRule.Measure.CATCH, factor * outlook.total(levels, Totals.CATCH, Series.ALL_FLEETS), byFleet);
    }

    /** The level that leaves a size for the next year, which is fished as foreseen, or else alike. */
    private double leaving(Level target, Consumer<Message> miss) {
        DoubleUnaryOperator wanted = level ->
                target.equals(IcesOptions.SAME_SIZE) ? futures.outlook().size(level) : target.in(points);
        double size = wanted.applyAsDouble(lastLevel);
        if (Double.isNaN(size)) {
            return size;
        }
        DoubleUnaryOperator excess = level -> futures.sizeAfter(
                        futures.steering().alike(level),
                        decisions.size() + 1 < foreseen.size() ? foreseen.get(decisions.size() + 1) : level)
                - wanted.applyAsDouble(level);
        return Roots.first(excess, most, 1).orElseGet(() -> {
            boolean tooHigh = excess.applyAsDouble(0) < 0;
            Message why = tooHigh
                    ? tooHigh(size)
                    : Message.of(
                                    "size-too-low",
                                    "even at a fishing of {most}, where it is capped, next year's stock is above {size}")
                            .with("most", most);
            miss.accept(why.with("size", size));
            return tooHigh ? 0 : most;
        });
    }
}
