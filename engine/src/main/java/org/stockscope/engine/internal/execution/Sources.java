package org.stockscope.engine.internal.execution;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.stockscope.engine.internal.management.OperatingModel;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.simulation.Simulation;
import org.stockscope.engine.internal.simulation.World;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Gives the evidence of an experiment's plans, from data or from a simulation. It keeps the fits that simulations go on from. */
public final class Sources {
    private final Map<Source.FromFit.Origin, OperatingModel> fitted = Collections.synchronizedMap(new WeakHashMap<>());

    /** What the observers are given, up to a number of steps. */
    public Evidence evidence(Plan plan, int steps) {
        Source source = plan.source()
                .orElseThrow(() -> plan.place()
                        .fault(Message.of(
                                "error-nothing-to-estimate-from",
                                "there is nothing to estimate from: add data: {catch: ...}, or simulate")));
        Evidence evidence = plan.thirdParty().guard(() -> {
            try {
                if (source instanceof Source.RealData real) {
                    return new Evidence(real.data(), real.reference(), Optional.empty()).first(steps);
                }
                return source instanceof Source.Simulated simulated
                        ? new Simulation(simulated).first(steps)
                        : world(plan).evidence().first(steps);
            } catch (BadInputException fault) {
                throw BadInputException.of(List.of(plan.thirdParty().citedIn(fault.asMessage())));
            }
        });
        if (plan.estimators().isEmpty() && !evidence.simulated()) {
            throw plan.place()
                    .fault(Message.of(
                            "error-no-observer", "there is no observer: add one, such as observers: [smoother]"));
        }
        return evidence;
    }

    /** A simulation's stock, to be managed from the end of its history on. */
    World world(Plan plan) {
        Source source = plan.source().orElseThrow();
        if (source instanceof Source.FromFit fit) {
            Plan origin = fit.origin().plan();
            return fitted.computeIfAbsent(
                            fit.origin(),
                            unused -> new OperatingModel(origin, () -> evidence(origin, Integer.MAX_VALUE)))
                    .world(fit);
        }
        return new Simulation((Source.Simulated) source).world();
    }
}
