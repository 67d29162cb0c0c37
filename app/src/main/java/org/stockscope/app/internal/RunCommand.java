package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Launcher;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.StudyOutcome;
import org.stockscope.engine.study.Shard;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run an experiment or a study, write its results, and print a short table.")
final class RunCommand extends ExperimentCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results' folder (default: <name of FILE>-results, beside FILE).")
    @Nullable
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many fits or cases run at once (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--resume", description = "Do only the cases that an interrupted study has left.")
    boolean resume;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do one of N shares of a study's cases, for merge to join.")
    @Nullable
    String shard;

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;
    private final Provider<Catalog> catalog;
    private final IntFunction<Launcher> launcher;

    @Inject
    RunCommand(Console console, Provider<Catalog> catalog, IntFunction<Launcher> launcher) {
        this.console = console;
        this.catalog = catalog;
        this.launcher = launcher;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > 4096) {
            throw new BadInputException("--threads must be from 1 to 4096, not " + threads);
        }
        Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
        Experiment experiment = read(catalog.get(), output.language);
        Path folder = out != null
                ? out
                : Path.of(experiment.resultsFolder()
                        + (share.count() == 1 ? "" : "-" + share.index() + "-of-" + share.count()));
        if (experiment.isStudy()) {
            return study(experiment, share, folder);
        }
        if (resume || shard != null) {
            throw new BadInputException((resume ? "--resume" : "--shard") + " is for a study, and "
                    + (file == null ? "the experiment" : file)
                    + " has no replicates, sweep or management: leave the option out");
        }
        return once(experiment, folder);
    }

    private int once(Experiment experiment, Path folder) {
        Outcome outcome = showingProgress(shown -> shown.run(experiment, folder, output.extras()));
        RunSummary summary = new RunSummary(experiment, outcome, console.out());
        if (output.quiet) {
            summary.shortfalls().forEach(why -> console.err().line(Leads.warning(experiment.language()) + why));
        } else {
            summary.print();
        }
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        outcome.observers()
                .forEach(observer ->
                        verdicts.put(observer, outcome.result(observer).verdict()));
        return output.conclude(verdicts, experiment.language(), folder, console);
    }

    private int study(Experiment experiment, Shard share, Path folder) {
        Thread hint = new Thread(() -> console.err()
                .line(System.lineSeparator() + "Stopped. The finished cases are kept: add --resume to go on."));
        Runtime.getRuntime().addShutdownHook(hint);
        StudyOutcome study;
        try {
            study = showingProgress(shown -> shown.runStudy(experiment, folder, output.extras(), share, resume));
        } finally {
            Runtime.getRuntime().removeShutdownHook(hint);
        }
        return output.conclude(study, folder, console);
    }

    private <T> T showingProgress(Function<Launcher, T> work) {
        try (ProgressLine progress = new ProgressLine(console.err().writer(), !output.quiet)) {
            return work.apply(launcher.apply(threads).withProgress(progress));
        }
    }
}
