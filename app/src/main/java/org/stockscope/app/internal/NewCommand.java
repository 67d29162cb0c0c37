package org.stockscope.app.internal;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.model.Renewal;
import org.stockscope.spi.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a Maven project for a plugin, with an experiment and a test.")
final class NewCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "KIND", description = "recruitment, observer, model, rule or analysis.")
    String kind = "";

    @Parameters(index = "1", paramLabel = "NAME", description = "Its type in experiments, such as my-law.")
    String name = "";

    @Option(names = "--dir", paramLabel = "DIR", description = "Where to write it (default: a new folder NAME).")
    @Nullable
    Path dir;

    @Option(
            names = "--from",
            paramLabel = "EXPERIMENT",
            description = "For a model: start from the equations that are typed in this experiment.")
    @Nullable
    Path from;

    private final Provider<Catalog> catalog;
    private final Console console;
    private final PluginTypes types;

    @Inject
    NewCommand(Console console, PluginTypes types, Provider<Catalog> catalog) {
        this.catalog = catalog;
        this.console = console;
        this.types = types;
    }

    @Override
    public Integer call() {
        PluginProject project = new PluginProject(kind, name);
        if (types.registry().all().stream().anyMatch(spec -> spec.type().name().equals(name))) {
            throw new BadInputException("there is a type '" + name + "' already: choose another name");
        }
        Path folder = dir != null ? dir : Path.of(name);
        if (from != null && !kind.equals("model")) {
            throw new BadInputException("only a model can start from an experiment: leave out --from");
        }
        Optional<TypedModel> typed = Optional.ofNullable(from)
                .map(file -> TypedModel.of(file, catalog.get().read(file)));
        NewFiles.write(
                typed.map(model -> project.filesIn(folder, model)).orElseGet(() -> project.filesIn(folder)),
                NewFiles.elsewhere("--dir"));
        if (typed.flatMap(model -> model.experiment().problem().find(Renewal.class))
                .isPresent()) {
            console.out()
                    .paragraph(
                            "Note: ",
                            "The plugin does not offer the recruits as a Renewal. Add that capability if interval is to use the law.");
        }
        console.out().line("Wrote " + folder + ". Your code is " + project.source() + ". To build and try it:");
        console.out().line("  cd " + Terminal.argument(folder));
        console.out().line("  mvn package");
        console.out().line("  stockscope run experiment.yaml --plugins target/" + name + ".jar");
        return Stockscope.DONE;
    }
}
