package org.stockscope.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops a replacement after each of its renames in turn, as a kill or a locked file would. */
class StageTest {

    private static final Map<String, String> OLD = new TreeMap<>(
            Map.of("a.csv", "old", "inputs/stale.csv", "old", "inputs/m.csv", "old", "summary.json", "old"));
    private static final Map<String, String> NEW =
            new TreeMap<>(Map.of("a.csv", "new", "figures/b.svg", "new", "inputs/m.csv", "new", "summary.json", "new"));

    @TempDir
    Path root;

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void afterAKillAtAnyMomentTheFolderShowsOneRunWhole() throws IOException {
        Set<Map<String, String>> seen = new HashSet<>();
        afterEachRename(true, (folder, steps, done) -> {
            Renames.make(steps.subList(0, done));
            seen.add(filesIn(folder));
        });
        assertThat(seen).isEqualTo(Set.of(OLD, NEW));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aFolderThatIsALinkStaysWholeAndStays() throws IOException {
        Path folder = Files.createDirectory(root.resolve("results"));
        Path inputs = Files.createSymbolicLink(
                folder.resolve("inputs"), Files.createDirectories(root.resolve("far/away/inputs")));
        new ResultFolder(folder).replaceWith(contents(OLD), List.of());
        for (Renames.Step step : new Stage(folder).prepare(List.copyOf(OLD.keySet()), contents(NEW), true)) {
            step.forward().make();
            assertThat(inputs.resolve("m.csv")).hasSameTextualContentAs(folder.resolve("summary.json"));
        }
        new ResultFolder(folder).replaceWith(contents(Map.of("summary.json", "last")), List.of());
        assertThat(inputs).isSymbolicLink();
    }

    @Test
    void withoutLinksAFolderThatHasItsSummaryIsWhole() throws IOException {
        afterEachRename(false, (folder, steps, done) -> {
            Renames.make(steps.subList(0, done));
            Map<String, String> files = filesIn(folder);
            assertThat(files.containsKey("summary.json")).isEqualTo(files.equals(OLD) || files.equals(NEW));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theNextRunFinishesWhatAKillHasLeft(boolean mayLink) throws IOException {
        afterEachRename(mayLink, (folder, steps, done) -> {
            Renames.make(steps.subList(0, done));
            new ResultFolder(folder).checkRoomFor(NEW.keySet());
            assertPlainly(NEW, folder);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFailureAtAnyMomentIsUndone(boolean mayLink) throws IOException {
        Path file = Files.createFile(root.resolve("file"));
        afterEachRename(mayLink, (folder, steps, done) -> {
            List<Renames.Step> failing = new ArrayList<>(steps.subList(0, done));
            failing.add(Renames.Step.of(file, file.resolve("impossible")));
            assertThatThrownBy(() -> Renames.make(failing)).isInstanceOf(IOException.class);
            new Stage(folder).clear();
            assertPlainly(OLD, folder);
        });
    }

    private interface Trial {
        void on(Path folder, List<Renames.Step> steps, int done) throws IOException;
    }

    private void afterEachRename(boolean mayLink, Trial trial) throws IOException {
        for (int done = 0, all = 0; done <= all; done++) {
            Path folder = root.resolve("results" + done);
            new ResultFolder(folder).replaceWith(contents(OLD), List.of());
            List<Renames.Step> steps = new Stage(folder).prepare(List.copyOf(OLD.keySet()), contents(NEW), mayLink);
            all = steps.size();
            trial.on(folder, steps, done);
        }
    }

    private static void assertPlainly(Map<String, String> files, Path folder) throws IOException {
        assertThat(filesIn(folder)).isEqualTo(files);
        assertThat(folder.resolve(".stockscope-stage")).doesNotExist();
        try (Stream<Path> tree = Files.walk(folder)) {
            assertThat(tree).noneMatch(Files::isSymbolicLink);
        }
    }

    private static Map<String, Content> contents(Map<String, String> texts) {
        Map<String, Content> files = new TreeMap<>();
        texts.forEach((name, text) -> files.put(name, Content.of(text)));
        return files;
    }

    /** What a program that reads the folder finds. */
    private static Map<String, String> filesIn(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (!name.startsWith(".")) {
                    files.put(name, Files.readString(file));
                }
            }
        }
        return files;
    }
}
