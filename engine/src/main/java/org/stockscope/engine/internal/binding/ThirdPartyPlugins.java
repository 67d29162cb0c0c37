package org.stockscope.engine.internal.binding;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The plugins that are not built in, on which some work rests. When it fails, the user is told which jar to look at. */
public record ThirdPartyPlugins(List<Spec> types) {

    public static ThirdPartyPlugins among(Stream<Spec> plugins) {
        return new ThirdPartyPlugins(plugins.filter(ThirdPartyPlugins::includes).toList());
    }

    /** Where a plugin comes from decides only whom a fault is put down to: its jar, or the program. */
    static boolean includes(Spec plugin) {
        return !plugin.record().getPackageName().matches("org\\.stockscope\\.\\w+\\.internal(\\..*)?");
    }

    public ThirdPartyPlugins and(ThirdPartyPlugins more) {
        return new ThirdPartyPlugins(
                Stream.concat(types.stream(), more.types.stream()).distinct().toList());
    }

    /** The jar or the folder that a class was loaded from. */
    public static Optional<Path> sourceOf(Class<?> type) {
        try {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            return source == null || source.getLocation() == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | FileSystemNotFoundException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }

    /** That jar's own name: results may be mailed, so they hold no path. */
    public static String jarOf(Class<?> type) {
        return jarNamed(type).text();
    }

    /** The same, as a clause of a message. */
    public static Message jarNamed(Class<?> type) {
        return sourceOf(type)
                .map(path -> Message.ofText(String.valueOf(path.getFileName())))
                .orElse(Message.of("the-class-path", "the class path"));
    }

    /** A sentence that names them, with a space before it; nothing if there are none. */
    public String inWords() {
        return types.isEmpty() ? "" : " " + uses().text();
    }

    /** A message about some work, followed by that sentence. */
    public Message citedIn(Message message) {
        return types.isEmpty() ? message : message.followedBy(uses());
    }

    private Message uses() {
        return Message.of("uses-plugins", "It uses {plugins,and}.")
                .with("plugins", types.stream().map(ThirdPartyPlugins::named).distinct());
    }

    /** The work's result, or what {@code failed} makes of the reason. Without such plugins a failure is the program's, and is passed on. */
    public <T> T guard(Supplier<T> work, Function<Message, T> failed) {
        try {
            return work.get();
        } catch (BadInputException | CancellationException intended) {
            throw intended;
        } catch (Exception | LinkageError | AssertionError | VirtualMachineError failure) {
            if (types.isEmpty()) {
                throw failure;
            }
            return failed.apply(blame(failure));
        }
    }

    /** The same for work without which nothing can go on. */
    public <T> T guard(Supplier<T> work) {
        return guard(work, why -> {
            throw new BadInputException(why);
        });
    }

    public Message blame(Throwable thrown) {
        Throwable failure =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        Message remedy = failure instanceof LinkageError
                ? Message.of(
                        "rebuild-plugin",
                        "It was built for another version of stockscope, or lacks a library: build it again, or put the library's jar beside it.")
                : Message.of("correct-plugin", "Correct the plugin, or leave it out.");
        return Arrays.stream(failure.getStackTrace())
                .flatMap(frame -> types.stream()
                        .filter(spec -> isBeside(frame, spec.record()))
                        .map(spec -> Message.of("plugin-fault", "A fault in {plugin}: {failure}, at {line}.")
                                .with("plugin", named(spec))
                                .with("failure", failure.toString())
                                .with("line", frame.getFileName() + ":" + frame.getLineNumber())))
                .findFirst()
                .orElseGet(() -> citedIn(
                        Message.of("plugin-result-unusable", "A plugin gave something that cannot be used: {failure}.")
                                .with("failure", Objects.requireNonNullElse(failure.getMessage(), failure.toString()))))
                .followedBy(remedy);
    }

    private static boolean isBeside(StackTraceElement frame, Class<?> plugin) {
        try {
            return Class.forName(frame.getClassName(), false, plugin.getClassLoader())
                    .getProtectionDomain()
                    .equals(plugin.getProtectionDomain());
        } catch (ClassNotFoundException | LinkageError elsewhere) {
            return false;
        }
    }

    static Message named(Spec spec) {
        return Message.of("plugin", "the {kind} {name} from {jar}")
                .with("kind", spec.kind().phrase())
                .with("name", spec.type().name())
                .with("jar", jarNamed(spec.record()));
    }
}
