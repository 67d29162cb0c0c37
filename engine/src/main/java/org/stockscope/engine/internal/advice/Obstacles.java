package org.stockscope.engine.internal.advice;

import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Production;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.rule.Level;

/** What stands in the way of a reference point or an option whatever the estimate, and so is known before anything runs. */
public record Obstacles(Problem problem, Requests.Points keys) {
    static final String NO_LINK = "nothing links effort to F. Use f_multiplier";
    static final String NO_ADVICE = "the rule's advice is negative, not a number, or an F for a model without one";
    static final String NO_FISHING = "the model speaks of effort alone, not of F";
    static final String NO_SPAWNERS = "spawners need stock_weight and maturity";
    static final String NO_LAW = "a recruitment law, whose parameters may be estimated";

    public Optional<String> to(Level level) {
        return level.number().isPresent() || keys.agreed().containsKey(level.text())
                ? Optional.empty()
                : toPoint(level.text()).map(why -> noValue(level, why));
    }

    static String noValue(Level level, String why) {
        return level.text() + " has no value: " + why + ". Give a number instead";
    }

    /** A warning for each option that will be left out. */
    public List<String> warnings(Requests.Outlook outlook) {
        return outlook.options().stream()
                .flatMap(option ->
                        outlook.interim().flatMap(this::toInterim).or(() -> to(option)).map(option::leftOut).stream())
                .toList();
    }

    /** The reason, if all options have one. */
    public Optional<String> to(Requests.Outlook outlook) {
        return outlook.interim()
                .flatMap(this::toInterim)
                .or(() ->
                        outlook.options().stream().allMatch(option -> to(option).isPresent())
                                ? to(outlook.options().get(0))
                                : Optional.empty());
    }

    private Optional<String> toInterim(Option interim) {
        return to(interim).map(why -> "in the interim, " + why);
    }

    Optional<String> to(Option option) {
        boolean byFishing = problem.find(Cohorts.class).isPresent();
        if (option.target() == Option.Target.F && !byFishing) {
            return Optional.of(NO_FISHING + ". Use effort or catch");
        }
        if (option.target() == Option.Target.EFFORT
                && byFishing
                && problem.find(Production.class).isEmpty()
                && Basis.fishingUnder(1, problem).isEmpty()) {
            return Optional.of(NO_LINK);
        }
        return option.allLevels().stream().flatMap(level -> to(level).stream()).findFirst();
    }

    private Optional<String> toPoint(String name) {
        if (name.matches("blim|btrigger")) {
            return Optional.of("none is agreed under reference_points");
        }
        Optional<Production> production = problem.find(Production.class);
        if (production.isPresent()) {
            return unless(
                    name.equals("effort_msy")
                            || production.get().referencePoints().containsKey(name),
                    "a model of one biomass has no such point");
        }
        Optional<Cohorts> cohorts = problem.find(Cohorts.class);
        if (cohorts.isEmpty()) {
            return Optional.of(NO_FISHING);
        }
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        Optional<List<Expr>> fishing = Optional.of(Expr.variables("F", stock.size()));
        return switch (name) {
            case "f01", "fmax" -> Optional.empty();
            case "b01", "effort_msy" -> Optional.of("only a model of one biomass has it");
            case "fmsy", "msy", "bmsy" -> unless(cohorts.get().recruits(stock).isPresent(), "it needs " + NO_LAW);
            default -> unless(problem.totals(stock, fishing, Optional.empty()).containsKey(Totals.SSB), NO_SPAWNERS);
        };
    }

    private static Optional<String> unless(boolean exists, String why) {
        return exists ? Optional.empty() : Optional.of(why);
    }
}
