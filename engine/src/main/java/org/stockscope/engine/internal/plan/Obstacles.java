package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Step;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;

/** What stands in the way of a reference point whatever the estimate, and so is known before anything runs. */
public record Obstacles(Problem problem, PointKeys keys) {
    public static final Message NO_FISHING =
            Message.of("model-without-f", "the model speaks of effort alone, not of F");
    public static final Message NO_SPAWNERS =
            Message.of("model-without-spawners", "spawners need stock_weight and maturity");
    public static final Message A_LAW =
            Message.of("a-recruitment-law", "a recruitment law, whose parameters may be estimated");

    /** Refuses a model that cannot be run on from a stock, year by year. */
    public static void requireWholeYears(Problem problem) {
        if (problem.find(Cohorts.class).isEmpty() && problem.find(Step.class).isEmpty()) {
            throw new BadInputException(
                    "advice needs a model that moves in whole years, such as age-structured or surplus-production: use one, or remove this key");
        }
    }

    public static Message noValue(Level level, Message why) {
        return Message.of("point-without-value", "{point} has no value: {why}. Give a number instead")
                .with("point", level.text())
                .with("why", why);
    }

    public Optional<Message> to(Level level) {
        return level.number().isPresent() || keys.agreed().containsKey(level.text())
                ? Optional.empty()
                : toPoint(level.text()).map(why -> noValue(level, why));
    }

    private Optional<Message> toPoint(String name) {
        if (name.matches("blim|btrigger")) {
            return Optional.of(Message.of("point-not-agreed", "none is agreed under reference_points"));
        }
        Map<String, Expr> own = problem.dynamics().referencePoints();
        if (!own.isEmpty()) {
            return unless(
                    name.equals("effort_msy") || own.containsKey(name),
                    Message.of("point-not-of-biomass", "a model of one biomass has no such point"));
        }
        Optional<Cohorts> cohorts = problem.find(Cohorts.class);
        if (cohorts.isEmpty()) {
            return Optional.of(NO_FISHING);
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
            default ->
                unless(
                        ObservationModel.underFishing(problem, stock, Expr.variables("F", stock.size()))
                                .totals()
                                .containsKey(Totals.SSB),
                        NO_SPAWNERS);
        };
    }

    private static Optional<Message> unless(boolean exists, Message why) {
        return exists ? Optional.empty() : Optional.of(why);
    }
}
