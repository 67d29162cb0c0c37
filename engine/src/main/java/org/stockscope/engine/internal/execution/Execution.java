package org.stockscope.engine.internal.execution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.stockscope.analysis.Analysis;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.analysis.Analyses;
import org.stockscope.engine.internal.judging.Checklist;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.management.ManagedYear;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Takes a plan through its steps: simulate, estimate, judge and analyse. Every check, run and case of a study is done here. */
public record Execution(Sources sources, Tasks tasks) {
    /** Whether each observer can converge, by name. It looks at the first steps only. */
    public Map<String, Verdict> check(Plan plan) {
        Preflight preflight = Preflight.of(plan, sources);
        Evidence evidence = sources.evidence(plan, Plan.QUICK_STEPS + 1);
        Timeline times = evidence.data().times();
        Verdict scope = times.size() <= Plan.QUICK_STEPS
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "checked-in-part",
                                "All of this holds up to time {time,time} only. A run looks at every step.")
                        .with("time", times.last()));
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        preflight
                .on(evidence)
                .forEach(ready -> verdicts.put(
                        ready.estimator().name(),
                        ready.runner().check().and(ready.foreseen()).and(scope)));
        return verdicts;
    }

    /** Refuses a plan that cannot run, without running it. */
    public void refuseIfUnfit(Plan plan) {
        Preflight.of(plan, sources).on(sources.evidence(plan, Plan.QUICK_STEPS));
    }

    /** Every observer's run, with its analyses and checks. Under management the first observer advises, and has the loop's figures among its own. */
    public Results run(Plan plan) {
        Preflight preflight = Preflight.of(plan, sources);
        if (plan.requests().management().isEmpty() || plan.estimators().isEmpty()) {
            return run(preflight, sources.evidence(plan, Integer.MAX_VALUE), Verdict.OK);
        }
        ClosedLoop loop =
                new ClosedLoop(plan, sources.world(plan), plan.estimators().get(0), tasks);
        return run(new Preflight(loop.played()), loop.evidence(), loop.verdict());
    }

    /** A case of a study, of which only each observer's verdict is kept. Under management each observer advises a stock of its own. */
    public List<Trial> trials(Plan plan) {
        Optional<Evidence> shared = plan.requests().management().isPresent()
                ? Optional.empty()
                : Optional.of(sources.evidence(plan, Integer.MAX_VALUE));
        return plan.estimators().stream()
                .map(estimator -> trial(plan, estimator, shared))
                .toList();
    }

    private Trial trial(Plan plan, Estimator estimator, Optional<Evidence> shared) {
        long started = System.nanoTime();
        BiFunction<Verdict, List<ManagedYear>, Trial> timed =
                (verdict, years) -> new Trial(estimator.name(), verdict, (System.nanoTime() - started) / 1e9, years);
        try {
            return shared.isPresent()
                    ? timed.apply(verdictOf(plan, estimator, shared.get()), List.of())
                    : plan.thirdParty().and(estimator.thirdParty()).guard(() -> {
                        ClosedLoop loop = new ClosedLoop(plan, sources.world(plan), estimator, tasks);
                        return timed.apply(loop.verdict(), loop.years());
                    });
        } catch (RuntimeException failure) {
            return Trial.failed(estimator, failure);
        }
    }

    /** A real stock has no truth to be scored against, so its cases give its last state and its reference points. */
    private Verdict verdictOf(Plan plan, Estimator estimator, Evidence evidence) {
        Problem lean = estimator
                .problem()
                .wanting(Result.Part.CLASS_LIMITS, Result.Part.EXACT_LIMITS)
                .alsoWanting(plan.requests().inStudies().values().stream()
                        .flatMap(analysis -> analysis.needs().stream())
                        .collect(Collectors.toSet()));
        Run run = Runner.refit(estimator.withProblem(lean), evidence, Optional.empty());
        return plan.screened().isEmpty()
                ? run.verdict()
                : LastFigures.of(new Analyses(plan, evidence.data(), tasks), estimator, run);
    }

    /** Where the loop's verdict and the first observer's own have the same figure, its own counts. */
    private Results run(Preflight preflight, Evidence evidence, Verdict ofLoop) {
        Plan plan = preflight.plan();
        Analyses analyses = new Analyses(plan, evidence.data(), tasks);
        List<Analysed> analysed = tasks.map(preflight.on(evidence), ready -> {
            Run own = ready.runner().run();
            Run run = plan.screened()
                    .map(screened -> own.withVerdict(
                            own.verdict().and(new DataReview(screened, evidence.data(), sources, tasks).of(own))))
                    .orElse(own);
            Analysed done = analyses.of(ready.estimator(), run, wanted(plan, run));
            Verdict before = run.name().equals(plan.estimators().get(0).name()) ? ofLoop : Verdict.OK;
            return done.withRun(Checklist.addedTo(
                    done.run().withVerdict(before.and(done.run().verdict())),
                    evidence.data().times()));
        });
        return new Results(plan, evidence, analysed);
    }

    private static Map<String, Analysis> wanted(Plan plan, Run run) {
        Map<String, Analysis> wanted = new LinkedHashMap<>();
        plan.requests().analyses().forEach((key, analysis) -> {
            if (analysis.mayChangeStatus()) {
                wanted.put(key, analysis);
            }
        });
        if (run.result().hasStock()) {
            wanted.putAll(BuiltInAnalyses.ofEveryRun(run.problem()));
        }
        wanted.putAll(plan.requests().analyses());
        return wanted;
    }
}
