package org.stockscope.dist;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class KilledStudyIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "TERM"})
    void aStudyThatIsKilledResumesToTheSameBytes(String signal) throws IOException, InterruptedException {
        Installed.portable().run(folder, """
                study=(run "$STOCKSCOPE_HOME/examples/beverton-holt/beverton-holt.yaml" --set replicates=4000 --set simulate.catch_noise=0.01 --quiet --no-report)
                stockscope "${study[@]}" --out whole
                stockscope "${study[@]}" --out cut --threads 1 &
                until [ "$(cat cut/study.journal.part 2>/dev/null | wc -l)" -gt 100 ]; do sleep 0.02; done
                kill -STOP $!
                { stockscope "${study[@]}" --out cut --resume 2>&1 || true; } | grep 'another study is running'
                kill -$SIGNAL $!
                kill -CONT $! 2>/dev/null || true
                wait $! || true
                [ ! -e cut/study.csv ]
                first=$(sed -n 2p cut/study.journal.part)
                stockscope "${study[@]}" --out cut --resume
                cmp whole/study.csv cut/study.csv
                grep -qF "$first" cut/study.journal
                """, "SIGNAL", signal).ok();
    }
}
