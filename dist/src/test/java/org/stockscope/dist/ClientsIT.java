package org.stockscope.dist;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each client is installed from the read-only archive, and then runs its script of assertions. */
@Tag("slow")
class ClientsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rscript --version | R CMD INSTALL -l library \"$STOCKSCOPE_HOME/clients\" | R_LIBS=library LC_ALL=C Rscript \"$SCRIPTS/client.R\"",
                "python3 -c \"import pandas, flit_core\" | python3 -m pip install --no-index --no-deps --no-build-isolation --target library \"$STOCKSCOPE_HOME/clients\" | PYTHONPATH=library python3 \"$SCRIPTS/client.py\""
            })
    void theInstalledClientPassesEverythingUnchanged(String tool, String install, String script)
            throws IOException, InterruptedException {
        Installed installed = Installed.portable();
        Shell.need(installed.run(folder, tool).exit() == 0, "what " + tool + " asks for");

        installed
                .run(
                        folder,
                        String.join(
                                "\n",
                                "mkdir library",
                                "for name in thiof lowestoft arctic-cod; do stockscope example $name; done",
                                install,
                                script),
                        "SCRIPTS",
                        Shell.ROOT.resolve("dist/src/test/resources").toString())
                .ok();
    }
}
