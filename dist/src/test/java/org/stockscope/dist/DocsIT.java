package org.stockscope.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages are followed word for word: a block with a file's name is saved, one of sh is run, and one of text must be printed. */
@Tag("slow")
class DocsIT {
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w+) ?(\\S*)\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);

    @TempDir
    Path folder;

    private void follow(String page, String after) throws IOException, InterruptedException {
        List<MatchResult> blocks = BLOCK.matcher(
                        Files.readString(Shell.ROOT.resolve("docs").resolve(page + ".md")))
                .results()
                .toList();
        String script = blocks.stream()
                .map(block -> !block.group(2).isEmpty()
                        ? "cat > " + block.group(2) + " <<'END-OF-BLOCK'\n" + block.group(3) + "END-OF-BLOCK\n"
                        : block.group(1).equals("sh") ? block.group(3) : "")
                .collect(Collectors.joining());
        assertThat(script).isNotBlank();
        String printed = Installed.portable().run(folder, script + after).ok();
        blocks.stream()
                .filter(block -> block.group(1).equals("text"))
                .forEach(block ->
                        assertThat(printed).contains(block.group(3).strip().replaceAll("\\s+", " ")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "walk-throughs",
                "equations",
                "studies",
                "papers",
                "java",
                "analyses",
                "tutorial-law",
                "tutorial-observer",
                "tutorial-fishery"
            })
    void aPageWorksAsWritten(String page) throws IOException, InterruptedException {
        follow(page, "");
    }

    @Test
    void aNewLawRunsUnderTheSmootherAndTheIntervalObserver() throws IOException, InterruptedException {
        follow(
                "plugins",
                "grep -q '^smoother,25,3,.*,ok$' experiment-results/estimates.csv; grep -q '^interval,25,3,.*,ok$' experiment-results/estimates.csv");
    }

    @Test
    void theShellCompletesCommandsAndTheirArguments() throws IOException, InterruptedException {
        follow("install", """
                set +e
                offers() { COMP_WORDS=(stockscope "$@"); COMP_CWORD=$#; COMP_LINE="stockscope $*"; _complete_stockscope; echo "${COMPREPLY[@]}"; }
                [[ "$(offers conv) $(offers run --work) $(offers example arct) $(offers describe rick)" =~ ^convert\\ +--workbook\\ +arctic-cod\\ +ricker\\ *$ ]]""");
    }

    @Test
    void theClientsReturnDataFrames() throws IOException, InterruptedException {
        Shell.need(
                Installed.portable()
                                .run(folder, "Rscript --version && python3 -c 'import pandas'")
                                .exit()
                        == 0,
                "R or pandas");
        follow("r-and-python", "");
    }
}
