package org.stockscope.engine.internal.execution;

import java.util.List;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.simulation.Evidence;

/** All that the execution of a plan gave. */
public record Results(Plan plan, Evidence evidence, List<Analysed> analysed) {
    public List<Run> runs() {
        return analysed.stream().map(Analysed::run).toList();
    }
}
