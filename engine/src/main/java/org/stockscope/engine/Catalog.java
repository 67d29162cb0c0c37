package org.stockscope.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.execution.BuiltInAnalyses;
import org.stockscope.engine.internal.results.Version;
import org.stockscope.engine.internal.setup.Languages;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.Plugin;
import org.stockscope.text.Language;

/** The models, laws, observers, solvers, rules and analyses that experiments can name. It is where an {@link Experiment} comes from. */
public final class Catalog {
    static final String UNTITLED = "experiment";

    private final Registry registry;

    private Catalog(Registry registry) {
        this.registry = registry;
    }

    /** The plugins on the class path. */
    public static Catalog installed() {
        return of(pluginsOf(Thread.currentThread().getContextClassLoader()));
    }

    /** The plugins that a class loader's jars declare. */
    public static List<Plugin> pluginsOf(ClassLoader loader) {
        return ServiceLoader.load(Plugin.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Exactly these plugins, and the built-in analyses, whose keys every experiment may use. */
    public static Catalog of(Collection<? extends Plugin> plugins) {
        return new Catalog(new Registry(Stream.concat(
                        Stream.of(new BuiltInAnalyses()),
                        plugins.stream().filter(plugin -> !(plugin instanceof BuiltInAnalyses)))
                .toList()));
    }

    /**
     * The language of a tag such as {@code fr}.
     *
     * @throws org.stockscope.spi.BadInputException with the tags that there are, if this is none of them
     */
    public static Language language(String tag) {
        return Languages.named(tag);
    }

    /** The version of stockscope. */
    public static String version() {
        return Version.current();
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

    /**
     * Reads an experiment from text, as if that were saved in a file.
     *
     * @throws org.stockscope.spi.BadInputException with the place and remedy of each fault
     */
    public Experiment parse(String yaml, Path file, String... settings) {
        return new Experiment(
                Script.of(new InputFile(file, yaml.getBytes(StandardCharsets.UTF_8)), settings), registry);
    }

    /** Starts an experiment that is put together in Java, with tables from memory. */
    public ExperimentBuilder experiment() {
        return new ExperimentBuilder(registry);
    }
}
