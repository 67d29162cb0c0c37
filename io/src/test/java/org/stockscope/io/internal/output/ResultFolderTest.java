package org.stockscope.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path folder;

    @BeforeEach
    void anEarlierRun() throws IOException {
        new ResultFolder(folder)
                .replaceWith(Map.of("a.csv", Content.of("old"), "inputs/stale.csv", Content.of("old")), List.of());
        Files.writeString(folder.resolve("notes.txt"), "mine");
    }

    @Test
    void aRunReplacesItsOwnFilesAndNoOthers() {
        new ResultFolder(folder).replaceWith(Map.of("a.csv", Content.of("new")), List.of());
        assertThat(folder.resolve("a.csv")).hasContent("new");
        assertThat(folder.resolve("inputs")).doesNotExist();
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aUsersFileOfTheSameNameStopsTheRun() {
        assertThatThrownBy(() -> new ResultFolder(folder)
                        .replaceWith(Map.of("a.csv", Content.of("new"), "notes.txt", Content.of("new")), List.of()))
                .hasMessageContaining("notes.txt is in the way");
        assertThat(folder.resolve("a.csv")).hasContent("old");
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aFullDiskLeavesTheEarlierResultsWhole() {
        Map<String, Content> files = new TreeMap<>(Map.of("a.csv", Content.of("new")));
        files.put("b.csv", out -> {
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> new ResultFolder(folder).replaceWith(files, List.of()))
                .hasMessageContaining("No space left");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(".stockscope-files", "a.csv", "inputs", "notes.txt");
        assertThat(folder.resolve("a.csv")).hasContent("old");
    }

    @Test
    void aRenameThatFailsIsUndone() {
        Map<String, Content> files =
                new TreeMap<>(Map.of("a.csv", Content.of("new"), "notes.txt/b.csv", Content.of("new")));
        assertThatThrownBy(() -> new ResultFolder(folder).replaceWith(files, List.of()))
                .hasMessageContaining("cannot be written");
        assertThat(folder.resolve("a.csv")).hasContent("old");
        assertThat(folder.resolve("inputs/stale.csv")).hasContent("old");
    }

    @Test
    void aFileThatTheRunReadIsNeverReplaced() {
        assertThatThrownBy(() -> new ResultFolder(folder)
                        .replaceWith(Map.of("b.csv", Content.of("new")), List.of(folder.resolve("a.csv"))))
                .hasMessageContaining("would replace");
        assertThat(folder.resolve("a.csv")).hasContent("old");
    }
}
