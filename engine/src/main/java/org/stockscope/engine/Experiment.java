package org.stockscope.engine;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.results.ResultFiles;
import org.stockscope.engine.internal.run.GuardedTracker;
import org.stockscope.engine.internal.run.ModelFacts;
import org.stockscope.engine.internal.run.Preflight;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.engine.internal.setup.Workspace;
import org.stockscope.engine.internal.study.Campaign;
import org.stockscope.engine.internal.study.Shard;
import org.stockscope.engine.internal.study.Workers;
import org.stockscope.text.Words;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** A valid experiment: a model, observers, and data or a simulation. It can be run any number of times. */
public final class Experiment {
    private final Plan plan;
    private final Sweep sweep;

    Experiment(Script script, Registry registry) {
        sweep = new Sweep(new Workspace(registry, script));
        plan = sweep.first();
    }

    /** Its title. */
    public String name() {
        return plan.name();
    }

    /** What reading found that the user should know, such as biology that was carried forward. */
    public List<String> warnings() {
        return sweep.provenance().warnings();
    }

    /** The experiment's own model and effort. */
    public Problem problem() {
        return plan.problem();
    }

    /** What one observer is given: with its own changes to the model, and its start, which is guessed if there are data and none was stated. */
    public Problem problem(String observer) {
        Plan.Estimator estimator = estimator(observer);
        if (plan.source().isEmpty()) {
            return estimator.problem();
        }
        Observations data = plan.evidence(Plan.QUICK_STEPS).data();
        return estimator.problemFor(data.steps(), data.times().step());
    }

    /** Facts about the model under this effort: its equilibrium and, if it knows one, a region that the stock never leaves. */
    public List<String> modelFacts() {
        return plan.thirdParty()
                .guard(() -> ModelFacts.of(
                        plan.problem(), plan.evidence(Plan.QUICK_STEPS).data()));
    }

    /** Whether each observer can converge here, and why, by name. It looks at no more than the first 10,000 steps. */
    public Map<String, Verdict> check() {
        Plan.Evidence evidence = plan.evidence(Plan.QUICK_STEPS + 1);
        Verdict scope = evidence.data().times().size() <= Plan.QUICK_STEPS
                ? Verdict.OK
                : Verdict.OK.withWarning("All of this holds up to time "
                        + Words.time(evidence.data().times().last()) + " only. A run looks at every step.");
        List<Runner> runners = Preflight.of(plan, evidence);
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        for (int i = 0; i < runners.size(); i++) {
            Plan.Estimator estimator = plan.estimators().get(i);
            verdicts.put(
                    estimator.name(),
                    runners.get(i)
                            .check()
                            .and(plan.requests().foreseenFor(estimator.problem()))
                            .and(scope));
        }
        return verdicts;
    }

    /** Runs every observer, one after the other. */
    public Outcome run() {
        return run(1, Progress.NONE);
    }

    /** Runs every observer, several at a time. The results do not depend on the number of threads. */
    public Outcome run(int threads, Progress progress) {
        return new Outcome(ResultFiles.of(
                plan, sweep.provenanceOfFirst(), threads, (done, total) -> progress.at("fits", done, total)));
    }

    /** How many cases its {@code replicates} and {@code sweep} make. {@link #run()} runs the first; under {@code management}, the first observer advises. */
    public int cases() {
        return sweep.design().cases();
    }

    /** Runs every case, and writes {@code study.csv} and the extras. Gives each observer's verdict over all cases, whose status is the worst. */
    public Map<String, Verdict> runStudy(Path folder, Set<Extra> extras, int threads, Progress progress) {
        return Campaign.run(
                        sweep,
                        Shard.WHOLE,
                        false,
                        Workers.threads(threads),
                        Extra.into(folder, extras),
                        (done, total) -> progress.at("cases", done, total))
                .verdicts();
    }

    /**
     * Starts one of the observers, to be fed one observation at a time. The experiment needs no data for this.
     *
     * @throws BadInputException if there is no observer of that name, or it needs all its data at once
     */
    public Tracker track(String observer) {
        return new GuardedTracker(estimator(observer));
    }

    /** The observers' names, in order. */
    public List<String> observers() {
        return plan.estimators().stream().map(Plan.Estimator::name).toList();
    }

    /** One of the observers, to call on its {@link #problem(String)} and observations of your own. Nothing judges its result. */
    public Observer observer(String name) {
        return estimator(name).observer();
    }

    private Plan.Estimator estimator(String observer) {
        return plan.estimators().get(indexOf(observer, observers()));
    }

    static int indexOf(String observer, List<String> names) {
        if (!names.contains(observer)) {
            throw new BadInputException("there is no observer '" + observer + "'. " + Nearest.advice(observer, names));
        }
        return names.indexOf(observer);
    }
}
