package org.stockscope.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to a run, its folder holds the earlier results whole, or the new ones. */
@Tag("slow")
class FaultsIT {
    private static final String START = """
            run() { stockscope run "$STOCKSCOPE_HOME/examples/beverton-holt/beverton-holt.yaml" --quiet --set simulate.until=$1 --out $2; }
            same() { diff -r -x summary.json -x .stockscope-stage "$1" "$2" >/dev/null && [ -s "$2/summary.json" ]; }
            run 30 old
            run 20000 new
            cp -r old out
            """;

    @TempDir
    Path folder;

    private String run(String script) throws IOException, InterruptedException {
        return Installed.portable().run(folder, START + script).ok();
    }

    @Test
    void aKillDuringWriting() throws IOException, InterruptedException {
        run("""
                for signal in KILL TERM; do
                  rm -rf out && cp -r old out
                  stockscope run "$STOCKSCOPE_HOME/examples/beverton-holt/beverton-holt.yaml" --quiet --set simulate.until=20000 --out out &
                  until [ -s out/.stockscope-stage/new/estimates.csv ] || ! kill -0 $!; do sleep 0.005; done
                  kill -$signal $! || true
                  wait $! || true
                  same old out || same new out
                done
                run 20000 out
                same new out
                [ ! -e out/.stockscope-stage ]
                """);
    }

    /** A limit on the size of files fails a write as a full disk does. */
    @Test
    void aFullDisk() throws IOException, InterruptedException {
        assertThat(run("""
                (ulimit -f 200; run 20000 out) || [ $? = 2 ]
                same old out
                [ ! -e out/.stockscope-stage ]
                """)).contains("Earlier results are untouched");
    }

    @Test
    void twoRunsIntoOneFolder() throws IOException, InterruptedException {
        run("""
                run 20001 other
                run 20000 out &
                run 20001 out
                wait $!
                same new out || same other out
                """);
    }

    /** The second folder fails a rename halfway, as a file that another program has locked does. Root first gives up its right to write anywhere. */
    @Test
    void aReadOnlyOrLockedOutput() throws IOException, InterruptedException {
        String plain = "$([ $(id -u) != 0 ] || echo setpriv --bounding-set=-dac_override)";
        Shell.need(
                Installed.portable()
                                .run(folder, "mkdir -m 555 probe; " + plain + " test ! -w probe")
                                .exit()
                        == 0,
                "a way to be refused a write");
        assertThat(run("""
                for locked in out out/figures; do
                  chmod a-w $locked
                  %s stockscope run "$STOCKSCOPE_HOME/examples/zones/zones.yaml" --out out || [ $? = 2 ]
                  chmod u+w $locked
                  same old out
                done
                """.formatted(plain))).contains("cannot be written");
    }
}
