package org.stockscope.engine.internal.setup;

import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.plan.Plan;

/** Marks the keys that have no effect for a reason which only the whole plan shows. A record of keys tells of the others itself. */
final class IdleKeys {
    private IdleKeys() {}

    /** Gives the plan back. Without data or a simulation its keys are for a program, which may do anything with them. */
    static Plan marked(Plan plan, Binder binder) {
        if (plan.source().isPresent() && binder.isNoting()) {
            Readers readers = new Readers(plan);
            new IdleObserverKeys(readers, binder.given()).mark();
            new IdleSourceKeys(readers, binder).mark();
            new IdleAnalysisKeys(readers, binder.given()).mark();
        }
        return plan;
    }
}
