package org.stockscope.app.internal;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "example", description = "List the built-in experiments, or write one out with its data.")
final class ExampleCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The example to write.")
    @Nullable
    String name;

    @Option(names = "--dir", paramLabel = "DIR", description = "Where to write it (default: a new folder NAME).")
    @Nullable
    Path dir;

    private final Console console;

    @Inject
    ExampleCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        try (Examples examples = new Examples()) {
            if (name == null) {
                console.out()
                        .table(
                                examples.titles().entrySet().stream()
                                        .map(each -> List.of(each.getKey(), each.getValue()))
                                        .toList(),
                                2);
                console.out().line("");
                console.out().line("stockscope example NAME writes one out.");
            } else {
                Path experiment = examples.write(name, dir != null ? dir : Path.of(name));
                console.out()
                        .line("Wrote " + experiment + ". Run it with: stockscope run " + Terminal.argument(experiment));
            }
        }
        return Stockscope.DONE;
    }
}
