package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.engine.study.Shard;

class JournalTest {
    private static final Launcher ALONE = Launcher.onThreads(1);

    @TempDir
    Path folder;

    /** Starts the largest study that is allowed, and says how far it came. */
    static final class Largest {
        public static void main(String[] folder) {
            try {
                stoppedAfter(3).runStudy(study(10_000_000), Path.of(folder[0]), Set.of(), Shard.WHOLE, false);
            } catch (CancellationException stopped) {
                System.out.println("stopped");
            }
        }
    }

    private static Experiment study(int replicates) {
        return Catalog.installed().parse(Experiments.SURVEYED + "replicates: " + replicates);
    }

    private static Launcher stoppedAfter(int cases) {
        AtomicLong finished = new AtomicLong();
        return ALONE.withProgress((work, done, total) -> finished.set(done))
                .withCancellation(() -> finished.get() >= cases);
    }

    private static void endLines(Path journal, String end) throws IOException {
        Files.writeString(journal, Files.readString(journal).replace("\n", end));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void otherLineEndsResumeAndMerge(String end) throws IOException {
        Experiment study = study(4);
        Path whole = folder.resolve("whole");
        Path cut = folder.resolve("cut");
        ALONE.runStudy(study, whole, Set.of(), Shard.WHOLE, false);
        assertThatThrownBy(() -> stoppedAfter(2).runStudy(study, cut, Set.of(), Shard.WHOLE, false))
                .isInstanceOf(CancellationException.class);
        List<Long> heard = new ArrayList<>();
        Launcher listening = ALONE.withProgress((work, done, total) -> heard.add(done));

        endLines(cut.resolve("study.journal.part"), end);
        listening.runStudy(study, cut, Set.of(), Shard.WHOLE, true);
        endLines(cut.resolve("study.journal"), end);
        ALONE.merge(List.of(cut), folder.resolve("merged"), Set.of());
        listening.runStudy(study, cut, Set.of(), Shard.WHOLE, true);

        assertThat(heard).containsExactly(2L, 3L, 4L, 4L);
        assertThat(cut.resolve("study.csv")).hasSameBinaryContentAs(whole.resolve("study.csv"));
        assertThat(folder.resolve("merged/study.csv")).hasSameBinaryContentAs(whole.resolve("study.csv"));
    }

    /** The promise is 256 MB. With less, a list of all cases could not pass unnoticed. */
    @Test
    @Tag("slow")
    void tenMillionReplicatesStartInASmallHeap() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Largest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("stopped");
        assertThat(java.waitFor()).isZero();
        assertThat(Files.readAllLines(folder.resolve("study.journal.part"))).hasSize(4);
    }
}
