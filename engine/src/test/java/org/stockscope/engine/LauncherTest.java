package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.engine.study.Shard;

class LauncherTest {
    private static final String STUDY = Experiments.SURVEYED + "replicates: 6";

    @TempDir
    Path folder;

    private static Experiment parse(String yaml) {
        return Catalog.installed().parse(yaml);
    }

    /** A launcher that is cancelled once so many pieces are done. */
    private static Launcher cancelledAfter(int pieces, int threads) {
        AtomicBoolean stop = new AtomicBoolean();
        return Launcher.onThreads(threads)
                .withProgress((work, done, total) -> stop.compareAndSet(false, done >= pieces))
                .withCancellation(stop::get);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void progressCountsEveryFitAndIsCompleteOnlyAtTheEnd(int threads) {
        List<String> heard = new CopyOnWriteArrayList<>();

        Launcher.onThreads(threads)
                .withProgress((work, done, total) -> heard.add(work + " " + done + "/" + total))
                .run(parse(Experiments.SURVEYED + "retrospective: 2\nleave_one_out: true"), folder, Set.of());

        assertThat(heard)
                .containsExactly(
                        "fits 0/1",
                        "fits 0/3",
                        "fits 1/3",
                        "fits 2/3",
                        "fits 2/4",
                        "fits 3/4",
                        "fits 4/4",
                        "writing 0/1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCancelledRunStopsAndWritesNothing(int threads) {
        assertThatThrownBy(() -> cancelledAfter(1, threads)
                        .run(parse(Experiments.SURVEYED + "retrospective: 10"), folder, Set.of()))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aClosedLoopStopsBetweenItsYearsAndIsNoFailedCase() {
        AtomicInteger asked = new AtomicInteger();
        Experiment loop = parse(Experiments.SURVEYED + "management: {years: 1000, rule: {type: constant-f, f: 0.2}}");

        assertThatThrownBy(() -> Launcher.onThreads(1)
                        .withCancellation(() -> asked.incrementAndGet() > 4)
                        .runStudy(loop, folder, Set.of(), Shard.WHOLE, false))
                .isInstanceOf(CancellationException.class);
        assertThat(asked).hasValue(5);
    }

    @Test
    void aCancelledStudyResumesWithTheCasesThatAreLeft() throws IOException {
        Launcher.onThreads(2).runStudy(parse(STUDY), folder.resolve("whole"), Set.of(), Shard.WHOLE, false);
        assertThatThrownBy(() -> cancelledAfter(2, 1)
                        .runStudy(parse(STUDY), folder.resolve("cut"), Set.of(), Shard.WHOLE, false))
                .isInstanceOf(CancellationException.class);
        List<Long> heard = new ArrayList<>();

        Launcher.onThreads(1)
                .withProgress((work, done, total) -> heard.add(done))
                .runStudy(parse(STUDY), folder.resolve("cut"), Set.of(), Shard.WHOLE, true);

        assertThat(heard).containsExactly(2L, 3L, 4L, 5L, 6L);
        assertThat(folder.resolve("cut/study.csv")).hasSameBinaryContentAs(folder.resolve("whole/study.csv"));
    }

    @Test
    void aClusterThatReadsTheExperimentFromItsFilesGivesTheSameStudy() throws IOException {
        Experiment study = parse(STUDY);
        Experiment elsewhere = Catalog.installed()
                .read(Files.write(folder.resolve("sent.yaml"), study.files().get("experiment.yaml")));
        Cluster backwards = (unused, cases, finished) -> IntStream.range(0, cases.length)
                .forEach(i -> finished.accept(Launcher.onThreads(1).runCase(elsewhere, cases[cases.length - 1 - i])));

        Launcher.onThreads(1)
                .withCluster(backwards)
                .runStudy(study, folder.resolve("there"), Set.of(), Shard.WHOLE, false);
        Launcher.onThreads(2).runStudy(study, folder.resolve("here"), Set.of(), Shard.WHOLE, false);

        assertThat(folder.resolve("there/study.csv")).hasSameBinaryContentAs(folder.resolve("here/study.csv"));
    }
}
