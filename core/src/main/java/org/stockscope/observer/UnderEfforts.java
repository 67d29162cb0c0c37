package org.stockscope.observer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Catchability;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Confinement;
import org.stockscope.model.Fleets;
import org.stockscope.model.Flow;
import org.stockscope.model.Model;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;

/** A model of {@link Fleets} as every observer sees it: each fleet's effort is a known value, and the one effort multiplies them all. */
record UnderEfforts(Model model, Fleets fleets, Map<String, Expr> efforts) implements Model {

    /** These speak of one effort, so they do not hold here. */
    private static final Set<Class<?>> WITHHELD = Set.of(Catchability.class, Confinement.class);

    /** Equations with the fleets' efforts, times a multiplier, in the place of their variables. */
    List<Expr> filled(List<Expr> equations, Expr multiplier) {
        Map<String, Expr> variables = fleets.efforts();
        return Expr.substitute(
                equations,
                List.copyOf(variables.values()),
                variables.keySet().stream()
                        .map(fleet -> efforts.getOrDefault(fleet, Expr.ONE).times(multiplier))
                        .toList());
    }

    @Override
    public List<String> classes() {
        return model.classes();
    }

    /** Only those that take an effort. All others are the model's own. */
    @Override
    public List<Capability> capabilities() {
        return Stream.<Optional<? extends Capability>>of(
                        model.find(Survival.class).map(own -> new FilledSurvival(own, this)),
                        model.find(Step.class).map(own -> new FilledStep(own, this)),
                        model.find(Flow.class).map(own -> new FilledFlow(own, this)),
                        model.find(Cohorts.class).map(own -> new FilledCohorts(own, this)),
                        model.find(Recruitment.class).map(own -> new FilledRecruitment(own, this)))
                .<Capability>flatMap(Optional::stream)
                .toList();
    }

    @Override
    public <C extends Capability> Optional<C> find(Class<C> kind) {
        return WITHHELD.contains(kind)
                ? Optional.empty()
                : Model.super.find(kind).or(() -> model.find(kind));
    }

    private record FilledSurvival(Survival own, UnderEfforts efforts) implements Survival {
        @Override
        public List<Expr> survivors(List<Expr> stock, Expr effort) {
            return efforts.filled(own.survivors(stock, Expr.ONE), effort);
        }

        @Override
        public List<Expr> caught(List<Expr> stock, Expr effort) {
            return efforts.filled(own.caught(stock, Expr.ONE), effort);
        }
    }

    private record FilledStep(Step own, UnderEfforts efforts) implements Step {
        @Override
        public List<Expr> next(List<Expr> stock, Expr effort) {
            return efforts.filled(own.next(stock, Expr.ONE), effort);
        }

        @Override
        public List<Expr> caught(List<Expr> stock, Expr effort) {
            return efforts.filled(own.caught(stock, Expr.ONE), effort);
        }
    }

    private record FilledFlow(Flow own, UnderEfforts efforts) implements Flow {
        @Override
        public List<Expr> rates(List<Expr> stock, Expr effort) {
            return efforts.filled(own.rates(stock, Expr.ONE), effort);
        }

        @Override
        public List<Expr> catchRates(List<Expr> stock, Expr effort) {
            return efforts.filled(own.catchRates(stock, Expr.ONE), effort);
        }
    }

    private record FilledRecruitment(Recruitment own, UnderEfforts efforts) implements Recruitment {
        @Override
        public List<Expr> survivors(List<Expr> stock, Expr effort) {
            return efforts.filled(own.survivors(stock, Expr.ONE), effort);
        }

        @Override
        public Expr recruits(List<Expr> stock, Expr effort) {
            return efforts.filled(List.of(own.recruits(stock, Expr.ONE)), effort)
                    .get(0);
        }

        @Override
        public List<Expr> shares() {
            return own.shares();
        }
    }

    private record FilledCohorts(Cohorts own, UnderEfforts efforts) implements Cohorts {
        @Override
        public Optional<List<Expr>> knownFishing(Expr effort) {
            return own.knownFishing(Expr.ONE).map(fishing -> efforts.filled(fishing, effort));
        }

        @Override
        public List<Expr> survivors(List<Expr> stock, List<Expr> fishing) {
            return own.survivors(stock, fishing);
        }

        @Override
        public List<Expr> caught(List<Expr> stock, List<Expr> fishing) {
            return own.caught(stock, fishing);
        }

        @Override
        public List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing) {
            return own.alive(stock, fishing, timing);
        }

        @Override
        public Optional<Expr> recruits(List<Expr> stock) {
            return own.recruits(stock);
        }
    }
}
