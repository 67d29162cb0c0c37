package org.stockscope.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.stockscope.engine.internal.execution.Execution;
import org.stockscope.engine.internal.execution.Results;
import org.stockscope.engine.internal.results.Comparison;
import org.stockscope.engine.internal.results.Output;
import org.stockscope.engine.internal.results.ResultFiles;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.engine.internal.study.Campaign;
import org.stockscope.engine.internal.study.Cases;
import org.stockscope.engine.internal.study.Workers;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.engine.study.Shard;
import org.stockscope.io.internal.output.ResultFolder;
import org.stockscope.text.Language;

/**
 * Executes experiments and studies. The command line, {@link Experiment#run()} and a cluster's workers all go through it.
 * It never changes, so one launcher can serve many runs at once.
 *
 * <pre>{@code
 * AtomicBoolean stop = new AtomicBoolean();
 * Outcome outcome = Launcher.onThreads(4).withProgress(bar).withCancellation(stop::get).run(experiment);
 * }</pre>
 */
public final class Launcher {
    private final int threads;
    private final Progress progress;
    private final BooleanSupplier cancelled;
    private final Optional<Cluster> cluster;

    private Launcher(int threads, Progress progress, BooleanSupplier cancelled, Optional<Cluster> cluster) {
        this.threads = threads;
        this.progress = progress;
        this.cancelled = cancelled;
        this.cluster = cluster;
    }

    /** One that does so many fits or cases at once. The results do not depend on their number. */
    public static Launcher onThreads(int threads) {
        return new Launcher(Math.max(1, threads), Progress.NONE, () -> false, Optional.empty());
    }

    /** This launcher, telling how far its work has come. */
    public Launcher withProgress(Progress listener) {
        return new Launcher(threads, listener, cancelled, cluster);
    }

    /**
     * This launcher, asking before each fit, each case and each year of a closed loop whether to stop. If so, the call throws a
     * {@code CancellationException} and writes no results. A study keeps its finished cases, to be resumed.
     */
    public Launcher withCancellation(BooleanSupplier stop) {
        return new Launcher(threads, progress, stop, cluster);
    }

    /** This launcher, sending a study's cases to other machines. */
    public Launcher withCluster(Cluster machines) {
        return new Launcher(threads, progress, cancelled, Optional.of(machines));
    }

    /** Runs every observer with its analyses. Of a study it runs the first case; under {@code management}, the first observer advises. */
    public Outcome run(Experiment experiment) {
        Sweep sweep = experiment.sweep();
        try (Tasks tasks = new Tasks(threads, (done, total) -> progress.at("fits", done, total), cancelled)) {
            Results results = new Execution(experiment.sources(), tasks).run(sweep.first());
            tasks.checkpoint();
            return new Outcome(ResultFiles.of(results, sweep.provenanceOfFirst()));
        }
    }

    /** The same, and writes the results. A folder in which another file is in the way is refused before anything runs. */
    public Outcome run(Experiment experiment, Path folder, Set<Extra> extras) {
        new ResultFolder(folder).checkRoomFor(ResultFiles.ALWAYS);
        Outcome outcome = run(experiment);
        progress.at("writing", 0, 1);
        outcome.writeTo(folder, extras);
        return outcome;
    }

    /**
     * Runs a study's cases, and writes its results.
     *
     * @param shard the share of the cases to run
     * @param resume whether to keep the cases that an earlier run into this folder has finished
     */
    public StudyOutcome runStudy(Experiment experiment, Path folder, Set<Extra> extras, Shard shard, boolean resume) {
        Cases cases = casesOf(experiment);
        Workers workers = (numbers, finished) -> {
            try (Tasks tasks = new Tasks(threads, Tasks.Counter.NONE, cancelled)) {
                cluster.ifPresentOrElse(
                        machines -> machines.run(
                                experiment, numbers.toArray(), finished.andThen(line -> tasks.checkpoint())),
                        () -> tasks.forEach(numbers, number -> finished.accept(cases.run(number))));
            }
        };
        return new StudyOutcome(Campaign.run(
                cases,
                shard,
                resume,
                workers,
                Extra.into(folder, extras),
                (done, total) -> progress.at("cases", done, total)));
    }

    /** Runs one case of a study for a {@link Cluster}, and gives the line that records it. */
    public String runCase(Experiment experiment, int number) {
        return casesOf(experiment).run(Objects.checkIndex(number, experiment.cases()));
    }

    /** Joins the results of a study's shards, and writes those of the whole. */
    public StudyOutcome merge(List<Path> shards, Path folder, Set<Extra> extras) {
        return new StudyOutcome(Campaign.merge(shards, Extra.into(folder, extras)));
    }

    /** The same, with the report in another language than the study's own. */
    public StudyOutcome merge(List<Path> shards, Path folder, Set<Extra> extras, Language language) {
        return new StudyOutcome(
                Campaign.merge(shards, Extra.into(folder, extras).in(language)));
    }

    /** Sets the results of several runs side by side, and writes the comparison. It gives its table: the headings, then a row for each observer of each run. */
    public List<List<String>> compare(List<Path> runs, Path folder, Set<Extra> extras) {
        return compare(runs, Extra.into(folder, extras));
    }

    /** The same in a given language. Otherwise it is the one that all the runs share, or else English. */
    public List<List<String>> compare(List<Path> runs, Path folder, Set<Extra> extras, Language language) {
        return compare(runs, Extra.into(folder, extras).in(language));
    }

    private static List<List<String>> compare(List<Path> runs, Output output) {
        Comparison comparison = new Comparison(runs, output.language());
        comparison.writeTo(output);
        return comparison.table();
    }

    private Cases casesOf(Experiment experiment) {
        return new Cases(experiment.sweep(), new Execution(experiment.sources(), Tasks.serial(cancelled)));
    }
}
