package org.stockscope.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.estimation.FirstGuess;
import org.stockscope.engine.internal.estimation.ModelFacts;
import org.stockscope.engine.internal.execution.Execution;
import org.stockscope.engine.internal.execution.OtherObservers;
import org.stockscope.engine.internal.execution.Sources;
import org.stockscope.engine.internal.judging.GuardedTracker;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.engine.internal.setup.Workspace;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.engine.study.Shard;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** A valid experiment: a model, observers, and data or a simulation. It can be run any number of times. */
public final class Experiment {
    private final Registry registry;
    private final Plan plan;
    private final Sweep sweep;
    private final Path resultsFolder;
    private final Sources sources = new Sources();

    Experiment(Script script, Registry registry) {
        this.registry = registry;
        sweep = new Sweep(new Workspace(registry, script));
        plan = sweep.first();
        resultsFolder = script.folder().resolve(script.title() + "-results");
    }

    /** Its title. */
    public String name() {
        return plan.name();
    }

    /** What reading found that the user should know, such as biology that was carried forward. */
    public List<String> warnings() {
        return warningMessages().stream().map(Message::text).toList();
    }

    /** The same warnings, to show in any language. */
    public List<Message> warningMessages() {
        return sweep.provenance().remarks().warnings();
    }

    /** What reading found that needs no action, such as a plugin that shadows a built-in type. */
    public List<String> notes() {
        return noteMessages().stream().map(Message::text).toList();
    }

    /** The same notes, to show in any language. */
    public List<Message> noteMessages() {
        return sweep.provenance().remarks().notes();
    }

    /** The language of its report, from the key {@code language}. */
    public Language language() {
        return sweep.provenance().language();
    }

    /** The labels that it gives for {@code numbers} and {@code weight}, or for the {@code biomass} of a stock without classes. */
    public Map<String, String> units() {
        return Collections.unmodifiableMap(plan.units());
    }

    /** Where the command line writes its results by default: beside its file, and named after it. */
    public Path resultsFolder() {
        return resultsFolder;
    }

    /** All that it takes to read it again elsewhere, by relative path: {@code experiment.yaml}, and copies of its tables. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        sweep.provenance().copies().forEach((name, content) -> files.put(name, content.bytes()));
        return files;
    }

    /** Whether it has {@code replicates}, {@code sweep} or {@code management}. */
    public boolean isStudy() {
        return sweep.provenance().isOfStudy();
    }

    /** The experiment's own model and effort. */
    public Problem problem() {
        return plan.problem();
    }

    /** What one observer is given: with its own changes to the model, and its start, which is guessed if there are data and none was stated. */
    public Problem problem(String observer) {
        Estimator estimator = estimator(observer);
        if (plan.source().isEmpty()) {
            return estimator.problem();
        }
        Observations data = sources.evidence(plan, Plan.QUICK_STEPS).data();
        return FirstGuess.problemOf(estimator, data.steps(), data.times().step());
    }

    /** Facts about the model under this effort, in its {@link #language()}: its equilibrium and, if it knows one, a region that the stock never leaves. */
    public List<String> modelFacts() {
        return plan
                .thirdParty()
                .guard(() -> ModelFacts.of(
                        plan.problem(), sources.evidence(plan, Plan.QUICK_STEPS).data()))
                .stream()
                .map(fact -> fact.in(language()))
                .toList();
    }

    /** Whether each observer can converge here, and why, by name. It looks at no more than the first 10,000 steps. */
    public Map<String, Verdict> check() {
        return new Execution(sources, Tasks.serial(() -> false)).check(plan);
    }

    /** For each type of observer that it does not name, why that does not fit its model and data; nothing for a type that does. */
    public Map<String, Optional<Message>> otherObservers() {
        return plan.thirdParty().guard(() -> OtherObservers.of(plan, registry, sources));
    }

    /** Runs every observer, one after the other. */
    public Outcome run() {
        return run(1, Progress.NONE);
    }

    /** Runs every observer, several at a time. The results do not depend on the number of threads. */
    public Outcome run(int threads, Progress progress) {
        return Launcher.onThreads(threads).withProgress(progress).run(this);
    }

    /** How many cases its {@code replicates} and {@code sweep} make. {@link #run()} runs the first; under {@code management}, the first observer advises. */
    public int cases() {
        return sweep.design().cases();
    }

    /** Runs every case, and writes {@code study.csv} and the extras. Gives each observer's verdict over all cases, whose status is the worst. */
    public Map<String, Verdict> runStudy(Path folder, Set<Extra> extras, int threads, Progress progress) {
        return Launcher.onThreads(threads)
                .withProgress(progress)
                .runStudy(this, folder, extras, Shard.WHOLE, false)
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
        return plan.estimators().stream().map(Estimator::name).toList();
    }

    /** One of the observers, to call on its {@link #problem(String)} and observations of your own. Nothing judges its result. */
    public Observer observer(String name) {
        return estimator(name).observer();
    }

    Sweep sweep() {
        return sweep;
    }

    Sources sources() {
        return sources;
    }

    private Estimator estimator(String observer) {
        return plan.estimators().get(indexOf(observer, observers()));
    }

    static int indexOf(String observer, List<String> names) {
        if (!names.contains(observer)) {
            throw new BadInputException(Message.of("error-unknown-observer", "there is no observer '{name}'.")
                    .with("name", observer)
                    .followedBy(Nearest.suggestion(observer, names)));
        }
        return names.indexOf(observer);
    }
}
