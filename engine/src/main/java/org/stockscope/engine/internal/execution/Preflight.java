package org.stockscope.engine.internal.execution;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockscope.analysis.Analysis;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.simulation.World;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** Refuses what cannot run. A check, a run and a study all start here, so they refuse the same. */
record Preflight(Plan plan) {
    /** An observer that is ready to run, and what the analyses foresee for it. */
    record Ready(Estimator estimator, Runner runner, Verdict foreseen) {}

    /** Refuses at once what no evidence can mend, since under management the evidence is the outcome of the whole loop. */
    static Preflight of(Plan plan, Sources sources) {
        if (plan.requests().management().isPresent()) {
            refuseUnmanageable(plan, sources);
        }
        return new Preflight(plan);
    }

    List<Ready> on(Evidence evidence) {
        List<Verdict> foreseen = plan.estimators().stream()
                .map(estimator -> foreseen(estimator, evidence.data()))
                .toList();
        return Faults.each(
                IntStream.range(0, foreseen.size()).boxed().toList(),
                i -> new Ready(
                        plan.estimators().get(i), new Runner(plan.estimators().get(i), evidence), foreseen.get(i)));
    }

    private static void refuseUnmanageable(Plan plan, Sources sources) {
        World world = plan.thirdParty().guard(() -> {
            try {
                return sources.world(plan);
            } catch (BadInputException fault) {
                throw plan.placeOf("management").fault(fault.asMessage());
            }
        });
        for (Estimator adviser : plan.estimators()) {
            if (!adviser.observer().estimatesStock()) {
                if (world.stepper().weighsCatch()
                        && plan.problem().dynamics().hasClasses()
                        && plan.problem().catchUnit() != CatchUnit.BIOMASS) {
                    throw adviser.place()
                            .fault(Message.of(
                                            "error-advice-in-numbers",
                                            "observer {name} would advise a number of fish, but the stock is managed by weight: add data: {catch_unit: biomass}")
                                    .with("name", adviser.name()));
                }
                if (plan.requests().management().orElseThrow().rule() instanceof EmpiricalRule rule) {
                    refuseWithoutFirstAdvice(plan, rule, adviser, world.evidence());
                }
            } else if (Quantities.weighsCatch(adviser.problem())
                    != world.stepper().weighsCatch()) {
                throw adviser.place()
                        .fault(
                                Faults.ofObserver(
                                        adviser.name(),
                                        Message.of(
                                                "error-weights-on-one-side",
                                                "only one of its model and the true stock has weights, so a catch in weight would be taken as a number of fish, or the reverse: give weights to both, or to neither")));
            }
        }
    }

    /** Only the rule knows which indicators it needs, and they are quick to work out, so it is tried on the years before management. */
    private static void refuseWithoutFirstAdvice(Plan plan, EmpiricalRule rule, Estimator adviser, Evidence past) {
        Result indicators = Runner.refit(adviser, past, Optional.empty()).result();
        if (indicators.verdict().status() != Status.OK) {
            return;
        }
        plan.thirdParty().guard(() -> {
            try {
                return rule.derive(EmpiricalRule.Indicators.of(indicators, OptionalDouble.empty()));
            } catch (BadInputException none) {
                throw plan.placeOf("management").fault(Faults.ofAdviser(adviser.name(), none.asMessage()));
            }
        });
    }

    private Verdict foreseen(Estimator estimator, Observations data) {
        Verdict all = Verdict.OK;
        for (Map.Entry<String, Analysis> analysis : plan.requests().analyses().entrySet()) {
            all = all.and(plan.thirdParty().and(estimator.thirdParty()).guard(() -> {
                try {
                    return requireNonNull(
                            analysis.getValue().check(plan.setup(), estimator.problem(), data), "check() gives null");
                } catch (BadInputException refusal) {
                    // A closed loop has yet to make most of its data.
                    if (plan.requests().management().isPresent()) {
                        return Verdict.OK;
                    }
                    throw plan.placeOf(analysis.getKey()).fault(refusal.asMessage());
                }
            }));
        }
        return all;
    }
}
