package org.stockscope.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.spi.UnusedKeys;
import org.stockscope.stock.Names;

/** The main sources of the modules, and the messages in them. */
final class MessageSources {
    private static final List<String> MODULES =
            List.of("core", "models", "observers", "solvers", "advice", "io", "report", "engine", "app", "workbench");
    private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"");
    private static final Pattern MESSAGE = Pattern.compile(
            "Message\\s*\\.of\\(\\s*(\"[^\"]*\"|[\\w.]+),((?:\\s*\\+?\\s*" + LITERAL.pattern() + ")++)");
    private static final Pattern JAVADOC = Pattern.compile("(?ms)^\\h*/\\*\\*.*?\\*/");

    /** The codes that the source gives as constants. */
    private static final Map<String, String> CONSTANTS =
            Map.of("CODE", UnusedKeys.CODE, "Names.EMPIRICAL_ADVICE", Names.EMPIRICAL_ADVICE);

    private MessageSources() {}

    /** The text of each source file, without its Javadoc, by the name of its class. */
    static Map<String, String> byClass() {
        Map<String, String> sources = new TreeMap<>();
        MODULES.stream()
                .map(module -> Stocks.ROOT.resolve(module).resolve("src/main/java"))
                .filter(Files::isDirectory)
                .forEach(root -> {
                    try (Stream<Path> files = Files.walk(root)) {
                        for (Path file : files.filter(Files::isRegularFile).toList()) {
                            sources.put(
                                    root.relativize(file)
                                            .toString()
                                            .replaceFirst("\\.java$", "")
                                            .replaceAll("[/\\\\]", "."),
                                    JAVADOC.matcher(Files.readString(file)).replaceAll(""));
                        }
                    } catch (IOException unreadable) {
                        throw new UncheckedIOException(unreadable);
                    }
                });
        return sources;
    }

    /** The English templates of each code. */
    static Map<String, Set<String>> templates() {
        Map<String, Set<String>> templates = new TreeMap<>();
        byClass().values().stream()
                .flatMap(source -> MESSAGE.matcher(source).results())
                .forEach(found -> templates
                        .computeIfAbsent(codeOf(found), code -> new HashSet<>())
                        .add(LITERAL.matcher(found.group(2))
                                .results()
                                .map(part -> part.group(1))
                                .collect(Collectors.joining())));
        return templates;
    }

    private static String codeOf(MatchResult message) {
        return CONSTANTS.getOrDefault(message.group(1), message.group(1).replace("\"", ""));
    }
}
