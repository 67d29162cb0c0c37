package org.stockscope.observers.internal.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.ClassKeys;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

@Type(
        name = "unknown-input",
        summary = "From total catch and known fishing, with no recruitment law",
        source = "Ngom, Iggidr, Guiro and Ouahbi (2008), (6) and (11); Guiro, Iggidr and Ngom (2010), (10) to (16)")
record UnknownInput(
        @Param(doc = "the corrective term L, one value for each class; it acts on the first step only")
        Optional<List<Double>> gain)
        implements RecruitmentFreeObserver {

    @Override
    public Reading reading() {
        return Reading.TOTAL;
    }

    @Override
    public Tracker start(Problem problem) {
        return new RecruitmentFreeTracker(problem, reading(), gainFor(problem));
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        Verdict verdict = RecruitmentFreeObserver.super.check(problem, data).and(EffortThreshold.of(problem, data));
        return Arrays.stream(gainFor(problem)).allMatch(each -> each == 0)
                ? verdict
                : verdict.withNote(
                        Message.of(
                                "gain-first-step-only",
                                "The gain acts on the first step only. From then on the estimate fits each catch exactly, so no gain changes the error growth."));
    }

    private double[] gainFor(Problem problem) {
        int classes = problem.classes().size();
        return gain.map(given -> ClassKeys.oneEach(given, "gain", classes)).orElse(new double[classes]);
    }

    @Override
    public Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Set.of(
                Input.LAW,
                Input.INDICES,
                Input.WEIGHTS,
                Input.FIRST_CLASS_CATCH,
                Input.EXACT_CATCH,
                Input.CLOSURES,
                Input.DRAWS);
    }
}
