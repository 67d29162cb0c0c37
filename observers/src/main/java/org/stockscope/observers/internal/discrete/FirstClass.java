package org.stockscope.observers.internal.discrete;

import java.util.List;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Type;

@Type(
        name = "first-class",
        summary = "From the catch of the first class and known fishing; converges at any effort",
        source = "Ngom, Iggidr, Guiro and Ouahbi (2008), Remark 2")
record FirstClass() implements RecruitmentFreeObserver {

    @Override
    public Reading reading() {
        return Reading.FIRST_CLASS;
    }

    @Override
    public Tracker start(Problem problem) {
        return new RecruitmentFreeTracker(
                problem, reading(), new double[problem.classes().size()]);
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        Verdict verdict = RecruitmentFreeObserver.super.check(problem, data);
        return problem.find(Survival.class).isEmpty()
                ? verdict
                : verdict.withNote(
                        Message.of(
                                "any-effort-converges",
                                "It has no effort threshold: any effort above 0 will do (2008, Remark 2). It reads each catch as exact, so a relative error there is one as large in that whole cohort."));
    }

    @Override
    public Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Set.of(Input.LAW, Input.INDICES, Input.WEIGHTS, Input.EXACT_CATCH, Input.CLOSURES, Input.DRAWS);
    }
}
