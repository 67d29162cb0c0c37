package org.stockscope.engine;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.results.Output;
import org.stockscope.engine.internal.run.GuardedTracker;
import org.stockscope.engine.internal.run.ModelFacts;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.engine.internal.setup.Workspace;
import org.stockscope.engine.internal.study.Campaign;
import org.stockscope.engine.internal.study.Shard;
import org.stockscope.engine.internal.study.Sweep;
import org.stockscope.engine.internal.study.Workers;
import org.stockscope.internal.Words;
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

    /** The labels that the experiment gives to {@code numbers} and {@code weight}. */
    public Map<String, String> units() {
        return plan.units();
    }

    /** What reading found that the user should know, such as biology that was carried forward. */
    public List<String> warnings() {
        return sweep.provenance().warnings();
    }

    /** The model and the effort, as an observer is given them. */
    public Problem problem() {
        return plan.problem();
    }

    /** Facts about the model under this effort: its equilibrium and, if it knows one, a region that the stock never leaves. */
    public List<String> modelFacts() {
        return plan.outsiders()
                .guard(() -> ModelFacts.of(
                        plan.problem(), plan.evidence(Runner.QUICK_STEPS).data()));
    }

    /** Whether each observer can converge here, and why, by name. It looks at no more than the first 10,000 steps. */
    public Map<String, Verdict> check() {
        Plan.Evidence evidence = plan.evidence(Runner.QUICK_STEPS + 1);
        Verdict scope = evidence.data().times().size() <= Runner.QUICK_STEPS
                ? Verdict.OK
                : Verdict.OK.withWarning("All of this holds up to time "
                        + Words.time(evidence.data().times().last()) + " only. A run looks at every step.");
        List<Runner> runners = Faults.each(plan.estimators(), estimator -> new Runner(estimator, evidence));
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        for (int i = 0; i < runners.size(); i++) {
            verdicts.put(plan.estimators().get(i).name(), runners.get(i).check().and(scope));
        }
        return verdicts;
    }

    /** Runs every observer, one after the other. */
    public Outcome run() {
        return run(1, Progress.NONE);
    }

    /** Runs every observer, several at a time. The results do not depend on the number of threads. */
    public Outcome run(int threads, Progress progress) {
        return new Outcome(sweep.runFirst(threads, (done, total) -> progress.at("fits", done, total)));
    }

    /** How many cases its {@code replicates} and {@code sweep} make. {@link #run()} runs the first; under {@code management}, the first observer advises. */
    public int cases() {
        return sweep.design().cases();
    }

    /** Runs every case, and writes {@code study.csv} and the report. Gives each observer's verdict over all cases, whose status is the worst. */
    public Map<String, Verdict> runStudy(Path folder, int threads, Progress progress) {
        return Campaign.run(
                        sweep,
                        Shard.WHOLE,
                        false,
                        Workers.threads(threads),
                        new Output(folder, true, false),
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

    /** One of the observers, to call on a {@link #problem()} and observations of your own. Nothing judges its result. */
    public Observer observer(String name) {
        return estimator(name).observer();
    }

    private Plan.Estimator estimator(String observer) {
        List<String> names = observers();
        if (!names.contains(observer)) {
            throw new BadInputException("there is no observer '" + observer + "'. " + Nearest.advice(observer, names));
        }
        return plan.estimators().get(names.indexOf(observer));
    }
}
