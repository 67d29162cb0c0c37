package org.stockscope.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.io.internal.output.Renames.Move;
import org.stockscope.io.internal.output.Renames.Step;
import org.stockscope.spi.Message;

/**
 * A hidden folder through which one set of files takes the place of another. The new files are first written whole. The rest is a list
 * of renames, which are undone if one fails, and finished by the next run if a kill cuts them short.
 *
 * <p>No file system renames several files at once. So each name first becomes a link through {@code shown}, itself a link to the old files. One
 * rename then turns {@code shown} to the new files, which at last take the place of their links. Where there are no links, the old files just move out first.
 */
record Stage(Path folder) {

    private static final String NAME = ".stockscope-stage";
    private static final String OLD = "old";
    private static final String NEW = "new";
    private static final String LINKS = "links";
    private static final String SHOWN = "shown";
    private static final String ORDER = "order";

    void replace(List<String> earlier, Map<String, Content> files) throws IOException {
        try {
            Renames.make(prepare(
                    earlier,
                    files,
                    folder.getFileSystem().supportedFileAttributeViews().contains("posix")));
        } catch (IOException | RuntimeException failure) {
            // Old files that could not be put back are kept.
            if (failure.getSuppressed().length == 0) {
                clear();
            }
            throw failure;
        }
    }

    /** Does all that can be done without touching an old file, and gives the steps that remain. */
    List<Step> prepare(List<String> listed, Map<String, Content> files, boolean mayLink) throws IOException {
        for (Map.Entry<String, Content> file : files.entrySet()) {
            try (OutputStream out = Files.newOutputStream(withFolder(part(NEW).resolve(file.getKey())))) {
                file.getValue().writeTo(out);
            }
        }
        List<String> earlier = listed.stream()
                .filter(name -> Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .distinct()
                .toList();
        List<String> later = List.copyOf(files.keySet());
        if (mayLink) {
            link(earlier, later);
        }
        Files.write(
                part(ORDER + ".part"),
                Stream.of(earlier, List.of(""), later).flatMap(List::stream).toList());
        new Move(part(ORDER + ".part"), part(ORDER)).make();
        return steps(earlier, later);
    }

    /** Finishes a replacement that was cut short after all its files were whole, and gives their names. Any other leftover is removed. */
    Optional<List<String>> recover() throws IOException {
        if (!isUnfinished()) {
            clear();
            return Optional.empty();
        }
        List<String> order = Files.readAllLines(part(ORDER));
        int gap = order.indexOf("");
        if (gap < 0 || !order.stream().allMatch(name -> ResultFolder.isInside(folder, name))) {
            throw new WriteFailure(Message.of("error-staged-results-damaged", "{folder} is damaged: remove it")
                    .with("folder", part("").toString()));
        }
        List<String> later = order.subList(gap + 1, order.size());
        for (Step step : steps(order.subList(0, gap), later)) {
            step.forward().make();
        }
        return Optional.of(later);
    }

    /** Whether new files are whole, but not all in their places yet. */
    boolean isUnfinished() {
        return Files.exists(part(ORDER));
    }

    void clear() throws IOException {
        Files.deleteIfExists(part(ORDER));
        delete(part(""));
    }

    private void link(List<String> earlier, List<String> later) throws IOException {
        Path home = folder.toRealPath();
        try {
            for (String name : earlier) {
                Files.createLink(withFolder(part(OLD).resolve(name)), folder.resolve(name));
            }
            for (String name : both(earlier, later)) {
                // A link is followed from where it really is, which differs if its folder is a link too.
                Path parent = home.resolve(name).resolveSibling("");
                Path from = Files.exists(parent) ? parent.toRealPath() : parent;
                Files.createSymbolicLink(
                        withFolder(part(LINKS).resolve(name)),
                        from.relativize(new Stage(home).part(SHOWN).resolve(name)));
            }
            Files.createSymbolicLink(part("to-new"), Path.of(NEW));
            Files.createSymbolicLink(part("to-old"), Path.of(OLD));
            Files.createSymbolicLink(part(SHOWN), Path.of(OLD));
        } catch (IOException | UnsupportedOperationException noLinks) {
            delete(part(OLD));
        }
    }

    /** The last new file is the last to come, and the last old one the first to go. */
    private List<Step> steps(List<String> earlier, List<String> later) {
        List<Step> steps = new ArrayList<>();
        if (Files.isSymbolicLink(part(SHOWN))) {
            for (String name : both(earlier, later)) {
                Step linking = Step.of(part(LINKS).resolve(name), folder.resolve(name));
                steps.add(
                        earlier.contains(name)
                                ? new Step(linking.forward(), new Move(part(OLD).resolve(name), folder.resolve(name)))
                                : linking);
            }
            steps.add(new Step(new Move(part("to-new"), part(SHOWN)), new Move(part("to-old"), part(SHOWN))));
            earlier.stream()
                    .filter(name -> !later.contains(name))
                    .forEach(name -> steps.add(
                            Step.of(folder.resolve(name), part("stale").resolve(name))));
        } else {
            // A name whose new file has already come must stay.
            earlier.stream()
                    .filter(name ->
                            !later.contains(name) || Files.exists(part(NEW).resolve(name)))
                    .forEach(name ->
                            steps.add(0, Step.of(folder.resolve(name), part(OLD).resolve(name))));
        }
        later.forEach(name -> steps.add(Step.of(part(NEW).resolve(name), folder.resolve(name))));
        return steps;
    }

    private static List<String> both(List<String> earlier, List<String> later) {
        return Stream.concat(earlier.stream(), later.stream()).distinct().toList();
    }

    private static Path withFolder(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        return file;
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private Path part(String name) {
        return folder.resolve(NAME).resolve(name);
    }
}
