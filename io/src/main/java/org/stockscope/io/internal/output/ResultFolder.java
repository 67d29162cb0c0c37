package org.stockscope.io.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * A folder whose results are replaced together, and whose other files are never touched.
 *
 * <p>A hidden list names the files that runs wrote. They are replaced through a {@link Stage}. The last file of a run is the first to go and the last to come, so a folder that has it is complete.
 */
public final class ResultFolder {
    private static final String LIST = ".stockscope-files";

    /** A file lock keeps out other processes only; this keeps out other threads. */
    private static final Object ONE_WRITER = new Object();

    private final Path folder;

    public ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Refuses at once a folder in which these files could not be written. */
    public void checkRoomFor(Collection<String> names) {
        try {
            Path existing = folder.toAbsolutePath();
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = requireNonNull(existing.getParent());
            }
            if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
                throw new WriteFailure(
                        Message.of("error-folder-not-writable", "{folder} is not a folder that you may write in")
                                .with("folder", existing.toString()));
            }
            Path list = folder.resolve(LIST);
            if (Files.exists(list)) {
                synchronized (ONE_WRITER) {
                    locked((stage, channel, earlier) -> refuseForeign(names, earlier));
                }
            } else {
                refuseForeign(names, List.of());
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Whether two paths lead to one existing file. */
    public static boolean same(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException absent) {
            return false;
        }
    }

    /**
     * Puts these files, by relative name, in the place of those of the last run.
     *
     * @param sources files that the run read, and that must therefore not be among those replaced
     */
    public void replaceWith(Map<String, Content> files, List<Path> sources) {
        synchronized (ONE_WRITER) {
            checkRoomFor(files.keySet());
            writing(() -> {
                locked((stage, list, earlier) -> replaceLocked(files, sources, stage, list, earlier));
                return folder;
            });
        }
    }

    /** Work in the folder, whose failure to write is told to the user. */
    @FunctionalInterface
    public interface Writing<T> {
        T get() throws IOException;
    }

    public <T> T writing(Writing<T> work) {
        try {
            return work.get();
        } catch (IOException failure) {
            throw cannotWrite(failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(requireNonNull(failure.getCause()));
        }
    }

    private void replaceLocked(
            Map<String, Content> files, List<Path> sources, Stage stage, FileChannel list, List<String> earlier)
            throws IOException {
        refuseForeign(files.keySet(), earlier);
        for (Path source : sources) {
            if (earlier.stream().anyMatch(name -> same(source, folder.resolve(name)))) {
                throw new BadInputException(Message.of(
                                "error-results-replace-input",
                                "the experiment reads {file}, which these results would replace: choose another folder with --out")
                        .with("file", source.toString()));
            }
        }
        stage.replace(earlier, files);
        settle(stage, list, earlier, files.keySet());
    }

    private void settle(Stage stage, FileChannel list, List<String> earlier, Collection<String> names)
            throws IOException {
        write(list, names);
        stage.clear();
        removeEmptyFolders(earlier);
    }

    /** Takes the folder for this process alone, and finishes what a killed run has left. */
    private void locked(Locked work) throws IOException {
        Files.createDirectories(folder);
        try (FileChannel list = FileChannel.open(
                folder.resolve(LIST), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            FileLocks.take(list);
            ByteBuffer listed = ByteBuffer.allocate((int) list.size());
            list.read(listed, 0);
            List<String> earlier = namesIn(listed.array());
            Stage stage = new Stage(folder);
            Optional<List<String>> recovered = stage.recover();
            if (recovered.isPresent()) {
                settle(stage, list, earlier, recovered.get());
            }
            work.on(stage, list, recovered.orElse(earlier));
        }
    }

    @FunctionalInterface
    private interface Locked {
        void on(Stage stage, FileChannel list, List<String> earlier) throws IOException;
    }

    static boolean isInside(Path folder, String name) {
        Path inside = folder.toAbsolutePath().normalize();
        return name.indexOf(0) < 0 && inside.resolve(name).normalize().startsWith(inside);
    }

    private void refuseForeign(Collection<String> names, List<String> own) {
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && !(own.contains(name) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))) {
                throw new BadInputException(Message.of(
                                "error-file-in-the-way",
                                "{file} is in the way, and no run wrote it: move it, or choose another folder with --out")
                        .with("file", file.toString()));
            }
        }
    }

    /** The listed names that stay inside the folder. */
    private List<String> namesIn(byte[] list) {
        return new String(list, StandardCharsets.UTF_8)
                .lines()
                .filter(name -> !name.isBlank() && isInside(folder, name))
                .toList();
    }

    private static void write(FileChannel list, Collection<String> names) throws IOException {
        byte[] bytes = (String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8);
        list.write(ByteBuffer.wrap(bytes), 0);
        list.truncate(bytes.length);
    }

    private void removeEmptyFolders(List<String> names) throws IOException {
        for (String name : names) {
            Path parent = folder.resolve(name).resolveSibling("");
            if (name.contains("/") && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> left = Files.list(parent)) {
                    if (left.findAny().isEmpty()) {
                        Files.delete(parent);
                    }
                }
            }
        }
    }

    private BadInputException cannotWrite(Throwable failure) {
        Message state = new Stage(folder).isUnfinished()
                ? Message.of(
                        "error-results-of-one-run",
                        "The folder has the results of one run, earlier or new, and the next run there tidies it")
                : Message.of("error-results-untouched", "Earlier results are untouched");
        return new BadInputException(Message.of(
                        "error-results-not-written",
                        "the results cannot be written to {folder} ({failure}). {state}: free the space, close the files in other programs, or choose another folder with --out")
                .with("folder", folder.toString())
                .with("failure", WriteFailure.reasonOf(failure))
                .with("state", state));
    }
}
