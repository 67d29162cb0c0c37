package org.stockscope.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive under Wine. The folder WINDOWS_TOOLS holds conda-forge's Java and Python for Windows, as .ci/run installs them. */
@Tag("slow")
class WindowsIT {
    /** {@code windows} runs a command of cmd, with Wine's own remarks and the carriage returns taken out. */
    private static final String WINE = """
            export LC_ALL=C.UTF-8 DISPLAY= BROWSER=true WINEDEBUG=-all WINEPREFIX=$TOOLS/wine
            drive() { echo "Z:${1//\\//\\\\}"; }
            WINEPATH="$(drive "$STOCKSCOPE_HOME/bin");$(drive "$TOOLS/Library/bin")"
            export WINEPATH
            linux() { JAVA_HOME=$LINUX_JAVA stockscope "$@"; }
            LINUX_JAVA=$JAVA_HOME
            JAVA_HOME=$(drive "$TOOLS/Library/lib/jvm")
            windows() { wine cmd /c "$@" </dev/null 2>&1 | sed -u '/^wine: /d; s/\\r$//'; }
            trap 'wineserver -k || true' EXIT
            wine wineboot -i >/dev/null 2>&1
            """;

    @TempDir
    Path folder;

    private String printedBy(String script) throws IOException, InterruptedException {
        Optional<String> tools = Optional.ofNullable(System.getenv("WINDOWS_TOOLS"));
        Shell.need(tools.isPresent(), "Wine, with the folder WINDOWS_TOOLS,");
        return Installed.portable()
                .run(folder, WINE + script, "TOOLS", tools.orElseThrow())
                .ok();
    }

    @Test
    void anExampleAndAStudyInAnAwkwardFolderGiveLinuxsTables() throws IOException, InterruptedException {
        assertThat(printedBy("""
                windows stockscope example two-surveys --dir 'pêche été'
                windows stockscope run 'pêche été\\two-surveys.yaml' --workbook --out 'résultats un'
                windows stockscope run 'pêche été\\two-surveys.yaml' --set replicates=3 --out 'résultats deux'
                linux run 'pêche été/two-surveys.yaml' --quiet --out one
                linux run 'pêche été/two-surveys.yaml' --set replicates=3 --quiet --out two
                cmp 'résultats un/estimates.csv' one/estimates.csv
                cmp 'résultats deux/study.csv' two/study.csv
                ls 'résultats un'
                """)).contains("Wrote pêche été", "smoother ok", "report.html", "results.xlsx");
    }

    @Test
    void theExitCodesComeThrough() throws IOException, InterruptedException {
        assertThat(printedBy("""
                code() { windows stockscope "$@" && echo 'code 0' || echo "code $?"; }
                JAVA_TOOL_OPTIONS=-XX:+UseParallelGC code example zones-unextended
                JAVA_HOME='Z:\\absent' code list
                code run absent.yaml
                code run 'zones-unextended\\zones-unextended.yaml' --quiet --no-report
                """))
                .containsSubsequence("code 0", "Java is missing", "code 1", "no file", "code 2", "diverged", "code 3");
    }

    /** On a terminal, Wine shows what a console would, in the code page that the console then has. */
    @Test
    void accentsSurviveAConsoleWhoseCodePageIsPutBack() throws IOException, InterruptedException {
        assertThat(printedBy("""
                printf '@chcp 850\\r\\n@cmd /c stockscope run absent.yaml --language fr\\r\\n@chcp\\r\\n' >console.cmd
                script -qec 'wine cmd /c console.cmd' /dev/null </dev/null
                """)).containsSubsequence("n’existe", "à", "850");
    }

    @Test
    void aDoubleClickServesTheWorkbench() throws IOException, InterruptedException {
        assertThat(printedBy("""
                echo '@call "%UNPACKED%\\Workbench.cmd" "%DROPPED%"' >click.cmd
                UNPACKED=$(drive "$STOCKSCOPE_HOME") DROPPED='mes stocks à moi' windows click.cmd >said &
                for _ in $(seq 600); do grep -qs ^http said || sleep 0.1; done
                python3 - "$(grep ^http said)" <<'END'
                import sys, urllib.request
                opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                post = lambda route, body=b"": opener.open(sys.argv[1] + route, body).read().decode()
                print(post("example?name=thiof"))
                print(post("run?path=thiof/thiof.yaml", open("mes stocks à moi/thiof/thiof.yaml", "rb").read())[-20000:].count("svg") > 0)
                print(post("results?path=thiof/thiof.yaml"))
                print(post("open?path=..%5Coutside.yaml"))
                END
                ls 'mes stocks à moi/thiof/thiof-results'
                """))
                .containsSubsequence("thiof/thiof.yaml", "True", "thiof/thiof-results", "faults", "report.html");
    }

    @Test
    void pythonFindsTheCommandAndPassesPathsAndText() throws IOException, InterruptedException {
        assertThat(printedBy("""
                linux example arctic-cod --dir 'R&D'
                cat >try.py <<'END'
                from pathlib import Path
                import stockscope
                results = stockscope.run(Path("R&D/arctic-cod.yaml"), {"data.catch": Path("R&D/catch.csv").resolve(), "name": 'Морской "é" & 50%PATH%'})
                print(results.summary["name"], len(results["totals"]) > 0)
                END
                # Wine's own C library lacks functions that numpy calls.
                export WINEDLLOVERRIDES=ucrtbase=n,b
                PYTHONPATH="$(drive "$STOCKSCOPE_HOME/clients");$(drive "$TOOLS"/lib/python3*/site-packages)" PYTHONDONTWRITEBYTECODE=1 PYTHONIOENCODING=utf-8 \\
                  windows "$(drive "$TOOLS/python.exe")" try.py
                """)).contains("Морской \"é\" & 50%PATH% True");
    }
}
