package org.stockscope.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Sandbox;
import org.stockscope.io.internal.output.Content;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The folder that is served. Every path that the page names, and every file that is written, goes through it. */
record WorkFolder(Sandbox sandbox) {
    private static final String HIDDEN = ".stockscope";
    private static final int DEEPEST = 3;
    private static final int MOST_LISTED = 200;

    /** A path from the page, which may name nothing hidden. */
    Path resolve(String name) {
        return InputFile.resolve(sandbox.root(), name)
                .filter(path -> !name.isBlank()
                        && Stream.of(name.split("[/\\\\]", -1))
                                .noneMatch(part -> part.isEmpty() || part.startsWith(".") || part.contains(":")))
                .map(sandbox::require)
                .orElseThrow(() -> BadInputException.of(
                        List.of(Message.of("bad-name", "'{name}' is not the name of a file in this folder")
                                .with("name", name))));
    }

    String nameOf(Path path) {
        return sandbox.root().relativize(path).toString().replace(File.separatorChar, '/');
    }

    /** A text without the way to this folder. */
    String shortened(String text) {
        return text.replace(sandbox.root() + File.separator, "");
    }

    /** A place of the workbench's own. */
    Path hidden(String name) {
        return sandbox.require(sandbox.root().resolve(HIDDEN).resolve(name));
    }

    /** A path that is not taken, with a number after its name if need be. */
    Path unused(String name) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> resolve(n == 1 ? name : name + "-" + n))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** The YAML files in it and a little below, but for those among results. */
    List<Path> experiments() {
        return experimentsIn(sandbox.root(), DEEPEST).limit(MOST_LISTED).toList();
    }

    /** Replaces a file in one step, so that a crash leaves the old or the new. */
    void write(Path file, Content content) throws IOException {
        Path real = Files.exists(sandbox.require(file)) ? file.toRealPath() : file;
        Path next = real.resolveSibling("." + real.getFileName() + "." + UUID.randomUUID());
        Files.createDirectories(real.resolveSibling(""));
        try {
            Files.write(next, content.bytes(), StandardOpenOption.CREATE_NEW);
            Files.move(next, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(next);
        }
    }

    /** A folder that is to be written into, if no link in it leads outside. */
    Path writable(Path folder) throws IOException {
        if (Files.exists(sandbox.require(folder))) {
            try (Stream<Path> all = Files.walk(folder.toRealPath())) {
                all.forEach(sandbox::require);
            }
        }
        return folder;
    }

    private Stream<Path> experimentsIn(Path folder, int depth) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries
                    .filter(path ->
                            !String.valueOf(path.getFileName()).matches("\\..*|.*-results") && sandbox.holds(path))
                    .sorted()
                    .toList()
                    .stream()
                    .flatMap(path -> Files.isDirectory(path)
                            ? (depth > 1 ? experimentsIn(path, depth - 1) : Stream.empty())
                            : Stream.of(path).filter(WorkFolder::isYaml));
        } catch (IOException unreadable) {
            return Stream.empty();
        }
    }

    static boolean isYaml(Path path) {
        return String.valueOf(path.getFileName()).matches("(?i).*\\.ya?ml");
    }
}
