package org.stockscope.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Machines that are set up otherwise, as clusters are. */
@Tag("slow")
class MachinesIT {
    @TempDir
    Path folder;

    private String printedBy(String script) throws IOException, InterruptedException {
        return Installed.portable()
                .run(folder, "stockscope example beverton-holt --dir . >/dev/null\n" + script)
                .ok();
    }

    @Test
    void resultsAndStudiesAreWrittenWhereThereAreNoLocks() throws IOException, InterruptedException {
        Shell.need(Installed.portable().run(folder, "command -v gcc").exit() == 0, "gcc");

        assertThat(printedBy("""
                gcc -shared -fPIC -o no-locks.so -x c - <<'END'
                #define _GNU_SOURCE
                #include <errno.h>
                #include <sys/syscall.h>
                #include <unistd.h>
                int fcntl(int file, int command, long argument) {
                  if (command != 6 && command != 7) return syscall(SYS_fcntl, file, command, argument); /* F_SETLK, F_SETLKW */
                  write(2, "no lock\\n", 8);
                  errno = ENOLCK;
                  return -1;
                }
                int fcntl64(int file, int command, long argument) { return fcntl(file, command, argument); }
                END
                export LD_PRELOAD=$PWD/no-locks.so
                for replicates in null 2; do stockscope run beverton-holt.yaml --set replicates=$replicates --quiet --out out; ls out; done
                """)).containsSubsequence("no lock", "estimates.csv", "no lock", "study.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "STOCKSCOPE_JAVA_OPTS"})
    void theUsersCollectorIsTheOneThatRuns(String variable) throws IOException, InterruptedException {
        assertThat(printedBy(variable + "='-XX:+UseParallelGC -XX:+PrintCommandLineFlags' stockscope --version"))
                .contains("+UseParallelGC", "stockscope " + System.getProperty("stockscope.version"));
    }

    @Test
    void aCollectorMayStandInAFileOfOptions() throws IOException, InterruptedException {
        assertThat(printedBy(
                        "echo -XX:+UseG1GC >options; JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=options stockscope --version"))
                .contains("stockscope " + System.getProperty("stockscope.version"));
    }

    @Test
    void oneArchiveOfClassesIsKeptForEachInstallationInAnyTimeZone() throws IOException, InterruptedException {
        assertThat(printedBy("""
                mkdir -p cache/stockscope
                cp -r "$STOCKSCOPE_HOME" home && chmod -R u+w home
                touch -d '2 months ago' cache/stockscope/forgotten.jsa
                touch cache/stockscope/another.jsa
                archives() { XDG_CACHE_HOME=$PWD/cache home/bin/stockscope run beverton-holt.yaml --quiet --no-report; ls -i cache/stockscope; }
                first=$(TZ=UTC0 archives)
                [ "$(TZ=JST-9 archives)" = "$first" ]
                touch -d '1 hour ago' home/lib/stockscope-core-*
                [ "$(archives)" != "$first" ]
                echo "$(ls cache/stockscope | wc -l) with $(ls cache/stockscope | grep '^[a-z]')"
                """)).contains("2 with another.jsa");
    }

    /** Without its intrinsics, Java rounds exp and log as it does on a processor for which it has none. */
    @Test
    void mergeNoticesShardsWhoseMachinesRoundDifferently() throws IOException, InterruptedException {
        String[] merges = printedBy("""
                shard() { stockscope run beverton-holt.yaml --set replicates=2 --shard "$1" --quiet --no-report --out "$2"; }
                shard 1/2 first; shard 2/2 alike
                STOCKSCOPE_JAVA_OPTS='-XX:+UnlockDiagnosticVMOptions -XX:-UseLibmIntrinsic' shard 2/2 other
                for second in alike other; do echo MERGE; stockscope merge first $second --out merged; done
                """).split("MERGE", -1);

        assertThat(merges[1]).doesNotContain("kinds of machine");
        assertThat(merges[2]).contains("2 kinds of machine");
    }
}
