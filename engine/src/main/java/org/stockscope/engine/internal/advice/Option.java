package org.stockscope.engine.internal.advice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.plan.Obstacles;
import org.stockscope.engine.internal.plan.PointKeys;
import org.stockscope.engine.internal.projection.Basis;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.Problem;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** One way to fish in a forecast. Each value may be a list by year, whose last goes on. */
public record Option(
        @Param(doc = "what results call it") Optional<String> name,
        @Param(doc = "a mean F", atLeast = 0) Optional<List<Level>> f,

        @Param(doc = "a multiple of the last year's fishing", atLeast = 0)
        Optional<List<Level>> fMultiplier,

        @Param(key = "catch", doc = "a catch; a weight where there are weights", atLeast = 0)
        Optional<List<Level>> caught,

        @Param(doc = "an effort", atLeast = 0) Optional<List<Level>> effort,

        @Param(doc = "the SSB, or else the biomass, to leave for the next year", above = 0)
        Optional<List<Level>> ssb,

        @Param(doc = "a harvest rule, such as {type: hockey-stick, f: fmsy, trigger: btrigger}")
        Optional<HarvestRule> rule) {

    static final Message NO_LINK = Message.of("effort-without-f", "nothing links effort to F. Use f_multiplier");

    enum Target {
        F,
        F_MULTIPLIER,
        CATCH,
        EFFORT,
        SSB,
        RULE
    }

    public Option {
        if (Stream.of(f, fMultiplier, caught, effort, ssb, rule)
                                .filter(Optional::isPresent)
                                .count()
                        != 1
                || Stream.of(f, fMultiplier, caught, effort, ssb)
                        .flatMap(Optional::stream)
                        .anyMatch(List::isEmpty)) {
            throw new BadInputException(
                    "an option needs exactly one of f, f_multiplier, catch, effort, ssb and rule: make an option of each");
        }
    }

    Target target() {
        return Target.values()[
                Stream.of(f, fMultiplier, caught, effort, ssb, rule)
                        .map(Optional::isPresent)
                        .toList()
                        .indexOf(true)];
    }

    List<Level> levels() {
        return Stream.of(f, fMultiplier, caught, effort, ssb)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(List.of());
    }

    String label() {
        List<String> values = levels().stream().map(Level::text).toList();
        return name.orElseGet(() -> target().name().toLowerCase(Locale.ROOT) + "="
                + rule.map(plugin -> new Spec(plugin.getClass()).type().name())
                        .orElse(values.size() == 1 ? values.get(0) : values.toString()));
    }

    /** Its own, or its rule's. */
    List<Level> allLevels() {
        return rule.map(Option::levelsOf).orElseGet(this::levels);
    }

    public static List<Level> levelsOf(HarvestRule rule) {
        return Spec.valuesIn(rule, Level.class);
    }

    /** Why a model can never give this option. */
    Optional<Message> obstacle(Problem problem, PointKeys keys) {
        boolean byFishing = problem.find(Cohorts.class).isPresent();
        if (target() == Target.F && !byFishing) {
            return Optional.of(
                    Obstacles.NO_FISHING.followedBy(Message.of("use-effort-or-catch", "Use effort or catch")));
        }
        // Where effort is an observation, the fit itself estimates the link.
        if (target() == Target.EFFORT
                && byFishing
                && !problem.dynamics().observesEffort()
                && Basis.fishingUnder(1, problem).isEmpty()) {
            return Optional.of(NO_LINK);
        }
        return allLevels().stream()
                .flatMap(level -> new Obstacles(problem, keys).to(level).stream())
                .findFirst();
    }

    Message leftOut(Message why) {
        return Message.of("option-left-out", "The option {option} is left out: {why,sentence}")
                .with("option", label())
                .with("why", why);
    }
}
