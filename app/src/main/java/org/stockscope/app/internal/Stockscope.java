package org.stockscope.app.internal;

import com.google.inject.ProvisionException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Cluster;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top command: the options that all commands share, and the exit codes. */
@Command(
        name = "stockscope",
        description = "Tells how many fish are in the sea, class by class, from what the boats land.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Stockscope.VersionLine.class,
        usageHelpWidth = Terminal.WIDTH,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a fault of the program",
            "2:bad input, or results that cannot be written; no earlier result is touched",
            "3:the run finished, but an observer's status is not ok"
        })
public final class Stockscope {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_OK = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            InitCommand.class,
            RunCommand.class,
            CheckCommand.class,
            CompareCommand.class,
            MergeCommand.class,
            ConvertCommand.class,
            ExampleCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            NewCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    @Option(
            names = "--plugins",
            paramLabel = "JAR_OR_DIR",
            scope = ScopeType.INHERIT,
            description = "Load more plugins (also STOCKSCOPE_PLUGINS).")
    void addPlugins(List<Path> given) {
        plugins.addAll(given);
    }

    private final Set<Path> plugins = new LinkedHashSet<>();

    static {
        // No option is a date or a closure of Groovy, and picocli would look for their classes at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private Stockscope() {}

    Set<Path> plugins() {
        return plugins;
    }

    /** Runs one command line, and gives its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return execute(Optional.empty(), out, err, arguments);
    }

    /** The same, with a study's cases sent to the cluster that a function gives for the paths of {@code --plugins}. */
    public static int execute(
            Optional<Function<Set<Path>, Cluster>> cluster, PrintWriter out, PrintWriter err, String... arguments) {
        Stockscope top = new Stockscope();
        List<Class<?>> commands = commandsFor(arguments);
        Wiring wiring = new Wiring(commands, new Console(new Terminal(out), new Terminal(err)), top, cluster);
        CommandLine line = new CommandLine(top, new CommandFactory(commands, Startup.injectorOf(wiring)));
        // Picocli is built for Java 5, so the archive of classes cannot hold a lambda that uses its types.
        for (Class<?> command : commands) {
            line.addSubcommand(command);
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false).setExecutionExceptionHandler(new Reporter());
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("Out of memory: shorten the run, or allow more with STOCKSCOPE_JAVA_OPTS=-Xmx8g.");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Setting up every command would slow each start. Only the help and the completion need them all. */
    private static List<Class<?>> commandsFor(String... arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command != CompletionCommand.class
                    && command.getSimpleName().toLowerCase(Locale.ROOT).equals(arguments[0] + "command")) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static Language languageOf(CommandLine command) {
        return Optional.ofNullable(command.getParseResult().matchedOption("--language"))
                .map(option -> option.stringValues().get(0))
                .or(() -> command.getCommand() instanceof ExperimentCommand own ? own.languageTag() : Optional.empty())
                .flatMap(tag -> Language.of(tag, Stockscope.class.getClassLoader()))
                .orElse(Language.ENGLISH);
    }

    private static int report(Exception thrown, Language language, PrintWriter err) {
        // Guice wraps what a provider throws.
        Throwable failure =
                thrown instanceof ProvisionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (failure instanceof BadInputException bad) {
            bad.faults().forEach(fault -> err.println(fault.in(language)));
            return BAD_INPUT;
        }
        err.println(
                "This is a fault of stockscope or of a plugin, not of your input. Please report it with these lines:");
        failure.printStackTrace(err);
        return FAULT;
    }

    private static final class Reporter implements CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
            return report(failure, languageOf(command), command.getErr());
        }
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"stockscope " + Catalog.version()};
        }
    }
}
