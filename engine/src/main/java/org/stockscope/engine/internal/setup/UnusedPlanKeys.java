package org.stockscope.engine.internal.setup;

import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.plan.Plan;

/** Marks the keys that have no effect for a reason which only the whole plan shows. The others are reported by the records that declare them. */
final class UnusedPlanKeys {
    private UnusedPlanKeys() {}

    /** Without data or a simulation the keys are for a Java caller, which may use any of them. */
    static void mark(Plan plan, Binder binder) {
        if (plan.source().isPresent()) {
            InputUse use = new InputUse(plan);
            new UnusedObserverKeys(use, binder.given()).mark();
            new UnusedSourceKeys(use, binder).mark();
            new UnusedAnalysisKeys(use, binder.given()).mark();
        }
    }
}
