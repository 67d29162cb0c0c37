package org.stockscope.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The law's project is tried where the page on plugins is followed. */
class NewPluginIT {
    @TempDir
    Path folder;

    /** The default run's one test of the archive as it is installed. */
    @Test
    void anObserversProjectBuildsAndRunsAsItIs() throws IOException, InterruptedException {
        aProjectBuildsAndRunsAsItIs("observer", "Mine", "Mine ok");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"model, my-fishery, kalman ok", "rule, my_rule, rule=my_rule", "analysis, my-share, smoother ok"})
    void aProjectBuildsAndRunsAsItIs(String kind, String name, String printed)
            throws IOException, InterruptedException {
        assertThat(Installed.portable()
                        .run(folder, """
                stockscope new "$KIND" "$NAME" --dir 'mon projet été'
                cd 'mon projet été'
                mvn -B package
                STOCKSCOPE_PLUGINS=target stockscope run experiment.yaml
                """, "KIND", kind, "NAME", name)
                        .ok())
                .containsPattern("Tests run: [3-9], Failures: 0")
                .contains(printed)
                .doesNotContain("[WARNING]");
    }
}
