package org.stockscope.engine.internal.run;

import java.util.List;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.advice.Requests;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.World;
import org.stockscope.text.Words;
import org.stockscope.stock.Quantities;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;

/** Refuses what cannot run on this evidence. A check, a run and a study all start here, so they refuse the same. */
public final class Preflight {
    private Preflight() {}

    /** Gives each observer, ready to run. */
    public static List<Runner> of(Plan plan, Plan.Evidence evidence) {
        if (plan.requests().management().isPresent()) {
            refuseUnmanageable(plan);
        } else {
            plan.requests()
                    .forecast()
                    .flatMap(Requests.Outlook::recruitmentYears)
                    .ifPresent(years -> refuseOutside(years, evidence.data().times(), plan));
        }
        return Faults.each(plan.estimators(), estimator -> new Runner(estimator, evidence));
    }

    private static void refuseOutside(AgeRange years, Timeline times, Plan plan) {
        boolean mayGoOn = times.size() >= Plan.QUICK_STEPS;
        if (years.last() < times.at(0) || (years.first() > times.last() && !mayGoOn)) {
            throw plan.placeOf("forecast")
                    .fault("recruitment_years are outside the data: choose years of the data, from "
                            + Words.time(times.at(0)) + (mayGoOn ? " on" : " to " + Words.time(times.last())));
        }
    }

    /** For a closed loop that is run at once, before there is any evidence. */
    public static void refuseUnmanageable(Plan plan) {
        World world = plan.thirdParty().guard(() -> {
            try {
                return plan.source().orElseThrow().world();
            } catch (BadInputException fault) {
                throw plan.placeOf("management").fault(fault.getMessage());
            }
        });
        for (Plan.Estimator adviser : plan.estimators()) {
            if (Quantities.weighsCatch(adviser.problem()) != world.stepper().weighsCatch()) {
                throw adviser.keys()
                        .get(0)
                        .place()
                        .fault(
                                "observer " + adviser.name()
                                        + ": only one of its model and the true stock has weights, so a catch in weight would be taken as a number of fish, or the reverse: give weights to both, or to neither");
            }
        }
    }
}
