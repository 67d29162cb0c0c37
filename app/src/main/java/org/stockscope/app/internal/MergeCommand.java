package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.stockscope.engine.Launcher;
import org.stockscope.engine.StudyOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the results of a study's shards.")
final class MergeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders that run --shard wrote.")
    List<Path> shards = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Where to write the whole study's results.")
    Path out = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;
    private final IntFunction<Launcher> launcher;

    @Inject
    MergeCommand(Console console, IntFunction<Launcher> launcher) {
        this.console = console;
        this.launcher = launcher;
    }

    @Override
    public Integer call() {
        Launcher one = launcher.apply(1);
        StudyOutcome study = output.language()
                .map(language -> one.merge(shards, out, output.extras(), language))
                .orElseGet(() -> one.merge(shards, out, output.extras()));
        return output.conclude(study, out, console);
    }
}
