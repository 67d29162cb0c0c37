package org.stockscope.app.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.results.ResultFiles;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.engine.internal.setup.Workspace;
import org.stockscope.engine.internal.study.Campaign;
import org.stockscope.engine.internal.study.Shard;
import org.stockscope.engine.internal.study.Tally;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.ResultFolder;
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

    @Override
    public Integer call() {
        if (threads < 1 || threads > 4096) {
            throw new BadInputException("--threads must be from 1 to 4096, not " + threads);
        }
        Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
        Path folder = out != null
                ? out
                : file.resolveSibling(Script.titleOf(file) + "-results"
                        + (share.count() == 1 ? "" : "-" + share.index() + "-of-" + share.count()));
        Sweep sweep = new Sweep(new Workspace(service(Registry.class), Script.of(InputFile.read(file), settings())));
        if (sweep.provenance().isOfStudy()) {
            return study(sweep, share, folder);
        }
        if (resume || shard != null) {
            throw new BadInputException((resume ? "--resume" : "--shard") + " is for a study, and " + file
                    + " has no replicates, sweep or management: leave the option out");
        }
        return once(sweep, folder);
    }

    private int once(Sweep sweep, Path folder) {
        new ResultFolder(folder).checkRoomFor(ResultFiles.ALWAYS);
        ResultFiles results;
        try (ProgressLine progress = new ProgressLine(err().writer(), !output.quiet)) {
            results = ResultFiles.of(
                    sweep.first(), sweep.provenance(), threads, (done, total) -> progress.at("fits", done, total));
            progress.at("writing", 0, 1);
            results.writeTo(output.into(folder));
        }
        if (output.quiet) {
            results.assessments()
                    .forEach(each -> each.advice()
                            .shortfalls()
                            .forEach(why -> err().line("Warning: " + each.run().name() + ": " + why)));
        } else {
            new RunSummary(results, out()).print();
        }
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        results.runs().forEach(run -> verdicts.put(run.name(), run.result().verdict()));
        return output.conclude(verdicts, folder, out(), err());
    }

    private int study(Sweep sweep, Shard share, Path folder) {
        Terminal err = err();
        Thread hint = new Thread(() ->
                err.line(System.lineSeparator() + "Stopped. The finished cases are kept: add --resume to go on."));
        Runtime.getRuntime().addShutdownHook(hint);
        Tally tally;
        try (ProgressLine progress = new ProgressLine(err.writer(), !output.quiet)) {
            tally = Campaign.run(
                    sweep,
                    share,
                    resume,
                    workers(threads),
                    output.into(folder),
                    (done, total) -> progress.at("cases", done, total));
        } finally {
            Runtime.getRuntime().removeShutdownHook(hint);
        }
        return output.conclude(tally, folder, out(), err);
    }
}
