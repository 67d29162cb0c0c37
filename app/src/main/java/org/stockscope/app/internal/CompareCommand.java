package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.stockscope.engine.Launcher;
import org.stockscope.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Set the results of several runs side by side, in one report.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders that run wrote.")
    List<Path> runs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write the comparison.")
    Path out = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;
    private final IntFunction<Launcher> launcher;

    @Inject
    CompareCommand(Console console, IntFunction<Launcher> launcher) {
        this.console = console;
        this.launcher = launcher;
    }

    @Override
    public Integer call() {
        Launcher one = launcher.apply(1);
        List<List<String>> table = output.language()
                .map(language -> one.compare(runs, out, output.extras(), language))
                .orElseGet(() -> one.compare(runs, out, output.extras()));
        if (!output.quiet) {
            console.out().table(table, 2);
            console.out().line("");
        }
        return output.conclude(Map.of(), Language.ENGLISH, out, console);
    }
}
