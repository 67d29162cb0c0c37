package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.engine.Catalog;

/** What was written against a release still works. Each folder of compatibility is one release's, and never changes. */
class CompatibilityTest {
    @TempDir
    Path folder;

    static Stream<Path> releases() throws IOException {
        return foldersIn(Stocks.ROOT.resolve("compatibility")).stream();
    }

    static Stream<Path> experiments() throws IOException {
        List<Path> all = new ArrayList<>();
        for (Path release : releases().toList()) {
            all.addAll(foldersIn(release.resolve("experiments")));
        }
        // Monthly catches take longer than all the others together.
        return Sweep.of(all.stream(), all.stream().filter(stored -> !stored.endsWith("monthly-catches")));
    }

    private static List<Path> foldersIn(Path parent) throws IOException {
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** A table may gain columns at its end, and the summary may gain keys. */
    @ParameterizedTest
    @MethodSource("experiments")
    void anExperimentKeepsItsColumnsAndKeys(Path stored) throws IOException {
        Cli run =
                Cli.run("run", stored.resolve("experiment.yaml").toString(), "--out", folder.toString(), "--no-report");
        assertThat(run.exit()).as(run.err()).isZero();
        for (String line : Files.readAllLines(stored.resolve("columns.txt"))) {
            String[] parts = line.split(":", 2);
            assertThat(Files.readAllLines(folder.resolve(parts[0])).get(0) + ",")
                    .startsWith(parts[1] + ",");
        }
        assertThat(folder.resolve("summary.json")).content().contains(Files.readAllLines(stored.resolve("keys.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyKeyCommandAndOptionIsStillThere(Path release) throws IOException {
        assertThat(keysIn(Cli.printed("list", "--markdown")))
                .containsAll(keysIn(Files.readString(release.resolve("reference.txt"))));
        for (String line : Files.readAllLines(release.resolve("options.txt"))) {
            List<String> words = List.of(line.split(" ", -1));
            assertThat(Cli.printed(words.get(0), "--help"))
                    .contains("stockscope " + words.get(0))
                    .contains(words);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStoredStudyStillOpens(Path release) {
        assertThat(Cli.run("merge", release.resolve("study").toString(), "--out", folder.toString())
                        .exit())
                .isZero();
        assertThat(folder.resolve("study.csv")).hasSameBinaryContentAs(release.resolve("study/study.csv"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStudyThatAReleaseBeganIsFinishedAndSaysSo(Path release) throws IOException {
        List<String> journal = Files.readAllLines(release.resolve("study/study.journal"));
        Files.write(folder.resolve("study.journal.part"), journal.subList(0, journal.size() - 1));

        Cli run = Cli.run(
                "run",
                release.resolve("experiments/two-rules/experiment.yaml").toString(),
                "--resume",
                "--no-report",
                "--out",
                folder.toString());

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("study.journal")))
                .containsSequence(journal.subList(1, journal.size() - 1));
        assertThat(run.out().contains("The cases were run by stockscope " + release.getFileName() + " and "))
                .isEqualTo(!release.endsWith(Catalog.version()));
    }

    /** Each key under its heading, and each heading. */
    private static List<String> keysIn(String reference) {
        List<String> keys = new ArrayList<>();
        String heading = "";
        for (String line : reference
                .lines()
                .filter(each -> each.startsWith("#") || each.startsWith("| `"))
                .toList()) {
            heading = line.startsWith("#") ? line : heading;
            keys.add(heading + line.replaceFirst("` \\|.*", ""));
        }
        return keys;
    }
}
