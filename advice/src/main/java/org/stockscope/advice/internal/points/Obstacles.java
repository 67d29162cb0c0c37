package org.stockscope.advice.internal.points;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Fleet;
import org.stockscope.observer.Problem;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** What stands in the way of a reference point whatever the estimate, and so is known before anything runs. */
public record Obstacles(Problem problem, PointKeys keys) {
    public static final Message NO_FISHING =
            Message.of("model-without-f", "the model speaks of effort alone, not of F");
    public static final Message NO_LINK = Message.of("effort-without-f", "nothing links effort to F. Use f_multiplier");
    public static final Message ONLY_MSY =
            Message.of("only-msy", "this model has no yield per recruit, and so only the points of MSY");
    public static final Message NO_SPAWNERS =
            Message.of("model-without-spawners", "spawners need stock_weight and maturity");
    public static final Message A_LAW =
            Message.of("a-recruitment-law", "a recruitment law, whose parameters may be estimated");

    /** Refuses a model that cannot be run on from a stock. */
    public static void requireWhole(Problem problem) {
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        boolean whole = problem.find(Cohorts.class)
                .map(model ->
                        problem.stepsPerYear() == 1 || model.recruits(stock).isPresent())
                .orElseGet(() -> problem.dynamics()
                        .rightHandSide(stock, Expr.variable("effort"))
                        .isPresent());
        if (!whole) {
            throw new BadInputException(
                    Message.of(
                            "error-advice-needs-recruits",
                            "advice needs the whole model, with its recruits: give it a recruitment law or recruits, or remove this key"));
        }
        requireFishing(problem);
    }

    private static void requireFishing(Problem problem) {
        if (problem.find(Cohorts.class).isEmpty() && !problem.needsEffort()) {
            throw new BadInputException(
                    Message.of(
                            "error-advice-needs-changeable-fishing",
                            "advice needs a fishing that can be changed: let the model's catch depend on effort, or remove this key"));
        }
    }

    /** Why a model can never have stochastic points. */
    public static Optional<Message> toStochastic(Problem problem) {
        return !ModelTraits.hasAges(problem)
                ? Optional.of(Message.of(
                        "stochastic-without-ages", "they need a model with ages in whole years and an F for each"))
                : unless(ModelTraits.hasSpawners(problem), NO_SPAWNERS);
    }

    /** Why a model can never follow advice in a measure, for all fleets or for some by name. */
    public Optional<Message> to(HarvestRule.Measure measure, Set<String> fleets) {
        List<String> own = problem.fleets().stream().map(Fleet::name).toList();
        Optional<Cohorts> cohorts = problem.find(Cohorts.class);
        if (!own.containsAll(fleets)) {
            return Optional.of(
                    Message.of("no-such-fleet", "there is no fleet {named}; the fleets are {fleets}. Correct the name")
                            .with(
                                    "named",
                                    fleets.stream()
                                            .filter(fleet -> !own.contains(fleet))
                                            .findFirst()
                                            .orElseThrow())
                            .with(
                                    "fleets",
                                    own.isEmpty()
                                            ? Stream.of(Message.of("no-fleets", "none"))
                                            : own.stream().map(Message::ofText)));
        }
        if (measure == HarvestRule.Measure.FISHING && cohorts.isEmpty()) {
            return Optional.of(NO_FISHING.followedBy(Message.of("use-effort-or-catch", "Use effort or catch")));
        }
        // Where effort is an observation, the fit itself estimates the link.
        return unless(
                measure != HarvestRule.Measure.EFFORT
                        || cohorts.isEmpty()
                        || problem.dynamics().observesEffort()
                        || ModelTraits.isDrivenByEffort(problem),
                NO_LINK);
    }

    /** The same for a rule, by what it advises for a stock at its reference points. A rule that fails there is left to fail in its year. */
    public Optional<Message> to(HarvestRule rule) {
        try {
            HarvestRule.Advice advice = rule.advise(new HarvestRule.Perceived(
                    0, 1, 1, keys.names().stream().distinct().collect(Collectors.toMap(name -> name, name -> 1.0))));
            return to(advice.measure(), advice.byFleet().keySet());
        } catch (RuntimeException failure) {
            return Optional.empty();
        }
    }

    public static Message noValue(Level level, Message why) {
        return Message.of("point-without-value", "{point} has no value: {why}. Give a number instead")
                .with("point", level.text())
                .with("why", why);
    }

    public Optional<Message> to(Level level) {
        return level.points().stream()
                .filter(point -> !keys.agreed().containsKey(point))
                .flatMap(point -> toPoint(point).stream())
                .findFirst()
                .map(why -> noValue(level, why));
    }

    private Optional<Message> toPoint(String name) {
        if (keys.stochastic().isPresent()
                && PointKeys.STOCHASTIC.contains(name)
                && toStochastic(problem).isEmpty()) {
            return Optional.empty();
        }
        if (PointKeys.STOCHASTIC.contains(name) && !name.equals("fmsy")) {
            return Optional.of(Message.of("point-not-agreed", "none is agreed under reference_points"));
        }
        Map<String, Expr> own = problem.dynamics().referencePoints();
        if (!own.isEmpty()) {
            return unless(
                    name.equals("effort_msy") || own.containsKey(name),
                    Message.of("point-not-of-biomass", "a model of one biomass has no such point"));
        }
        Optional<Cohorts> cohorts = problem.find(Cohorts.class);
        if (!ModelTraits.hasPerRecruit(problem)) {
            return unless(
                    name.matches(cohorts.isEmpty() ? "effort_msy|msy|bmsy" : "fmsy|msy|bmsy"),
                    cohorts.isEmpty() && name.startsWith("f") ? NO_FISHING : ONLY_MSY);
        }
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        return switch (name) {
            case "f01", "fmax" -> Optional.empty();
            case "b01", "effort_msy" ->
                Optional.of(Message.of("point-only-of-biomass", "only a model of one biomass has it"));
            case "fmsy", "msy", "bmsy" ->
                unless(
                        cohorts.get().recruits(stock).isPresent(),
                        Message.of("it-needs", "it needs {what}").with("what", A_LAW));
            default -> unless(ModelTraits.hasSpawners(problem), NO_SPAWNERS);
        };
    }

    private static Optional<Message> unless(boolean exists, Message why) {
        return exists ? Optional.empty() : Optional.of(why);
    }
}
