package org.stockscope.engine.internal.binding;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.spi.BadInputException;

/** The plugins from outside stockscope on which some work rests. When it fails, the user is told which jar to look at. */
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
        return sourceOf(type).map(path -> String.valueOf(path.getFileName())).orElse("the class path");
    }

    /** A sentence that names them, with a space before it; nothing if there are none. */
    public String inWords() {
        return types.isEmpty()
                ? ""
                : types.stream()
                        .map(ThirdPartyPlugins::named)
                        .distinct()
                        .collect(Collectors.joining(" and ", " It uses ", "."));
    }

    /** The work's result, or what {@code failed} makes of the reason. Without thirdParty a failure is the program's, and is passed on. */
    public <T> T guard(Supplier<T> work, Function<String, T> failed) {
        try {
            return work.get();
        } catch (BadInputException refusal) {
            throw refusal;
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

    public String blame(Throwable thrown) {
        Throwable failure =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        String remedy = failure instanceof LinkageError
                ? " It was built for another version of stockscope, or lacks a library: build it again, or put the library's jar beside it."
                : " Correct the plugin, or leave it out.";
        return Arrays.stream(failure.getStackTrace())
                        .flatMap(frame -> types.stream()
                                .filter(spec -> isBeside(frame, spec.record()))
                                .map(spec -> "A fault in " + named(spec) + ": " + failure + ", at "
                                        + frame.getFileName() + ":" + frame.getLineNumber() + "."))
                        .findFirst()
                        .orElseGet(() -> "A plugin gave something that cannot be used: "
                                + (failure.getMessage() == null ? failure : failure.getMessage()) + "." + inWords())
                + remedy;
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

    private static String named(Spec spec) {
        return "the " + spec.kind().noun() + " " + spec.type().name() + " from " + jarOf(spec.record());
    }
}
