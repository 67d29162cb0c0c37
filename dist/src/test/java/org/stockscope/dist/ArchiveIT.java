package org.stockscope.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ArchiveIT {
    private static final String EXAMPLE =
            "stockscope example thiof --dir 'pêche été' && stockscope run 'pêche été/thiof.yaml'";

    @TempDir
    Path folder;

    static Path java25() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            Optional<Path> found = Optional.ofNullable(System.getenv("JAVA_25_HOME"))
                    .map(Path::of)
                    .or(() -> homes.filter(home -> home.getFileName().toString().contains("25")
                                    && Files.exists(home.resolve("bin/javac")))
                            .findFirst());
            Shell.need(found.isPresent(), "JDK 25, in JAVA_25_HOME or beside this one,");
            return found.orElseThrow();
        }
    }

    /** Each example runs under two of the four pairs of Java and locale, with no network where the system can take it away. */
    @Test
    void theExamplesGiveTheSameTablesEverywhere() throws IOException, InterruptedException {
        Installed installed = Installed.portable();
        Shell.need(
                installed
                                .run(folder, "localedef -i fr_FR -f UTF-8 ./fr_FR.UTF-8")
                                .exit()
                        == 0,
                "the French locale's source");
        String printed =
                installed.run(folder, """
                listing() { find "$STOCKSCOPE_HOME" -printf '%p %T@\\n' | sort; }
                before=$(listing)
                offline=$(unshare -n true 2>/dev/null && echo 'unshare -n' || true)
                javas=("$JAVA_HOME" "$JAVA_25")
                locales=(C fr_FR.UTF-8)
                side() {
                  i=0
                  for example in "$STOCKSCOPE_HOME"/examples/*; do
                    name=${example##*/}
                    LOCPATH=$PWD JAVA_HOME=${javas[$1]} LC_ALL=${locales[(i++ + $1) % 2]} $offline \\
                      stockscope run "$example/$name.yaml" --quiet --out "résultats $1/$name" 2>>"errors $1" || [ $? = 3 ]
                  done
                }
                side 0 & side 1
                wait $!
                [ "$before" = "$(listing)" ]
                diff 'errors 0' 'errors 1'
                diff -r -x summary.json -x study.journal 'résultats 0' 'résultats 1'
                ls 'résultats 0'/*/report.html | wc -l
                """, "JAVA_25", java25().toString()).ok();
        try (Stream<Path> examples = Files.list(Shell.ROOT.resolve("examples"))) {
            assertThat(printed.strip()).isEqualTo(Long.toString(examples.count()));
        }
    }

    @Test
    void aLocaleThatIsNotInstalledStillOpensAccentedNames() throws IOException, InterruptedException {
        assertThat(Installed.portable()
                        .run(folder, EXAMPLE, "LC_ALL", "", "LANG", "wo_SN.UTF-8")
                        .ok())
                .contains("smoother ok");
    }

    @Test
    void theArchiveWithARuntimeNeedsNoJava() throws IOException, InterruptedException {
        String archive = Installed.NAME + "-with-runtime.tar.gz";
        Shell.need(Files.exists(Path.of("target", archive)), "the archive of -Pruntime");
        assertThat(Installed.from(archive)
                        .run(folder, EXAMPLE + " --workbook && stockscope new model mine", "JAVA_HOME", "/absent")
                        .ok())
                .contains("smoother ok");
    }

    @Test
    void aDoubleClickServesTheWorkbenchWithItsOwnRuntime() throws IOException, InterruptedException {
        String archive = Installed.NAME + "-with-runtime.tar.gz";
        Shell.need(Files.exists(Path.of("target", archive)), "the archive of -Pruntime");
        assertThat(Installed.from(archive)
                        .run(folder, """
                HOME=$PWD DISPLAY= "$STOCKSCOPE_HOME/Workbench.command" >address 2>said &
                trap "kill $!" EXIT
                for _ in $(seq 300); do [ -s address ] || sleep 0.1; done
                IFS=:/ read -r _ _ _ host port token <address
                for request in 'GET ace/ace.js' 'POST example?name=thiof'; do
                  exec 3<>"/dev/tcp/$host/$port"
                  printf '%s /%s/%s HTTP/1.0\\r\\nHost: %s\\r\\n\\r\\n' "${request% *}" "${token%/}" "${request#* }" "$host:$port" >&3
                  sed -n 1p <&3
                done
                ls stockscope/thiof
                """, "JAVA_HOME", "/absent")
                        .ok())
                .containsSubsequence("200 OK", "200 OK", "thiof.yaml");
    }

    @Test
    void itHoldsTheApiAndTheLicences() throws IOException, InterruptedException {
        Path home = Installed.portable().home();
        assertThat(home.resolve("bin/stockscope.cmd")).content().contains("\r\n");
        assertThat(home.resolve("api"))
                .isDirectoryContaining("glob:**core-*-javadoc.jar")
                .isDirectoryContaining("glob:**engine-*-javadoc.jar")
                .isDirectoryContaining("glob:**observers-*-sources.jar");
        assertThat(home.resolve("lib")).isDirectoryNotContaining("glob:**{junit,assertj,spark}*");
        assertThat(home.resolve("licences/THIRD-PARTY.txt"))
                .content()
                .contains("hipparchus-core", "jmustache", "icu4j");
        assertThat(home.resolve("licences/icu4j/LICENSE")).content().contains("UNICODE LICENSE V3");
        assertThat(home.resolve("licences"))
                .isDirectoryRecursivelyContaining("glob:**hipparchus-core*/META-INF/NOTICE.txt");
    }

    @ParameterizedTest
    @CsvSource({"'', Java is missing", "1.8.0_402, too old", "11.0.22, too old"})
    void withoutAUsableJavaBothLaunchersSayWhatToInstall(String version, String message)
            throws IOException, InterruptedException {
        if (!version.isEmpty()) {
            Files.writeString(
                            Files.createDirectories(folder.resolve("bin")).resolve("java"),
                            "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n")
                    .toFile()
                    .setExecutable(true);
        }
        for (String launcher : List.of("stockscope", "\"$CLONE/stockscope\"")) {
            Shell run = Installed.portable()
                    .run(folder, launcher + " list", "JAVA_HOME", folder.toString(), "CLONE", Shell.ROOT.toString());
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.printed()).contains(message, "17 or later");
        }
    }
}
