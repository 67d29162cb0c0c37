package org.stockscope.engine;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.Plugin;

/** The models, laws, observers and solvers that experiments can name. It is where an {@link Experiment} comes from. */
public final class Catalog {
    static final String UNTITLED = "experiment";

    private final Registry registry;

    private Catalog(Registry registry) {
        this.registry = registry;
    }

    /** The plugins on the class path. */
    public static Catalog installed() {
        return of(Registry.pluginsOf(Thread.currentThread().getContextClassLoader()));
    }

    /** Exactly these plugins. */
    public static Catalog of(Collection<? extends Plugin> plugins) {
        return new Catalog(new Registry(plugins));
    }

    /**
     * Reads an experiment and its tables.
     *
     * @param settings changes to it, each {@code KEY=VALUE} as for {@code --set}
     * @throws org.stockscope.spi.BadInputException with the place and remedy of each fault
     */
    public Experiment read(Path file, String... settings) {
        return new Experiment(Script.of(InputFile.read(file), settings), registry);
    }

    /**
     * Reads an experiment from text. Its paths are relative to the working folder.
     *
     * @throws org.stockscope.spi.BadInputException with the place and remedy of each fault
     */
    public Experiment parse(String yaml) {
        return new Experiment(
                new Script(YamlReader.document(yaml, UNTITLED), Path.of(""), UNTITLED, Optional.empty(), Map.of()),
                registry);
    }

    /** Starts an experiment that is put together in Java, with tables from memory. */
    public ExperimentBuilder experiment() {
        return new ExperimentBuilder(registry);
    }
}
