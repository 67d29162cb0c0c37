package org.stockscope.engine.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Model;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;

/**
 * A model whose F is given as numbers, made to follow the effort once it is managed: its last F is then scaled by the effort.
 *
 * @param scale that factor, as an equation of the effort
 */
public record ScaledFishing(Problem base, Cohorts cohorts, UnaryOperator<Expr> scale) implements Model, Cohorts {

    /** The problem, changed only if its F is known and ignores the effort. {@code usual} is the effort under which F stays as it is. */
    public static Problem after(double time, double usual, Problem problem) {
        Expr managed = Expr.TIME.minus(time + 0.5 / problem.stepsPerYear()).step();
        return problem.find(Cohorts.class)
                .filter(model -> model.knownFishing(Expr.ONE).isPresent() && !problem.needsEffort())
                .map(model -> Problem.of(new ScaledFishing(
                                problem,
                                model,
                                effort -> Expr.ONE.minus(managed).plus(managed.times(effort.div(usual)))))
                        .withFleets(problem.fleets())
                        .withCatches(problem.catchUnit(), problem.catchKind())
                        .withDerivations(problem.derivations())
                        .withInitialState(problem.initialState()))
                .orElse(problem);
    }

    @Override
    public int stepsPerYear() {
        return base.stepsPerYear();
    }

    @Override
    public List<String> classes() {
        return base.classes();
    }

    @Override
    public List<Capability> capabilities() {
        List<Capability> offered = new ArrayList<>(List.of(this));
        base.find(Survival.class).ifPresent(unused -> offered.add(Survival.of(this)));
        Optional<Recruitment> apart = base.find(Recruitment.class).map(own -> Recruitment.of(this, own.shares()));
        apart.ifPresent(offered::add);
        base.find(Step.class)
                .ifPresent(unused -> offered.add(
                        apart.map(own -> own.stepUnder(Survival.of(this))).orElseGet(() -> Step.of(this))));
        return offered;
    }

    /** Whatever does not depend on F stays the model's own. */
    @Override
    public <C extends Capability> Optional<C> find(Class<C> kind) {
        return Model.super.find(kind).or(() -> base.find(kind));
    }

    @Override
    public Optional<List<Expr>> knownFishing(Expr effort) {
        return cohorts.knownFishing(effort)
                .map(fishing -> fishing.stream().map(scale.apply(effort)::times).toList());
    }

    @Override
    public List<Expr> survivors(List<Expr> stock, List<Expr> fishing) {
        return cohorts.survivors(stock, fishing);
    }

    @Override
    public List<Expr> caught(List<Expr> stock, List<Expr> fishing) {
        return cohorts.caught(stock, fishing);
    }

    @Override
    public List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing) {
        return cohorts.alive(stock, fishing, timing);
    }

    @Override
    public Optional<Expr> recruits(List<Expr> stock) {
        return cohorts.recruits(stock);
    }
}
