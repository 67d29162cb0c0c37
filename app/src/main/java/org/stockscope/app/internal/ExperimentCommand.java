package org.stockscope.app.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on an experiment's file. */
abstract class ExperimentCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The experiment, in YAML.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one key, such as model.natural_mortality=0.3. A list's item goes by its name.")
    List<String> settings = new ArrayList<>();

    String[] settings() {
        return settings.toArray(String[]::new);
    }
}
