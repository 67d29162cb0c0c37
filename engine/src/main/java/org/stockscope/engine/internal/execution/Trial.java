package org.stockscope.engine.internal.execution;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.management.ManagedYear;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * One observer's part in a case of a study.
 *
 * @param years those of its closed loop, if there is one
 */
public record Trial(String observer, Verdict verdict, double seconds, List<ManagedYear> years) {
    /** Whatever goes wrong in a case is its status, unless the study is cancelled. */
    public static Trial failed(Estimator estimator, RuntimeException failure) {
        if (failure instanceof CancellationException) {
            throw failure;
        }
        Verdict verdict = failure instanceof BadInputException refusal
                ? Runner.failed(refusal)
                : Runner.failed(
                        Message.of("program-fault", "This is a fault of stockscope; please report it: {failure}")
                                .with("failure", failure.toString()));
        return new Trial(estimator.name(), verdict, 0, List.of());
    }
}
