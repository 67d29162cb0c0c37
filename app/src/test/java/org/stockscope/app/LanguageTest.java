package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Extra;
import org.stockscope.engine.Launcher;
import org.stockscope.engine.study.Shard;
import org.stockscope.spi.BadInputException;

class LanguageTest {
    private static final Path ADVICE = Stocks.ROOT.resolve("examples/advice/advice.yaml");

    @Test
    void aFrenchReportStandsBesideTheSameTables(@TempDir Path folder) throws IOException {
        Path english = folder.resolve("en");
        Path french = folder.resolve("fr");
        Catalog.installed().read(ADVICE).run().writeTo(english);
        Catalog.installed().read(ADVICE, "language=fr").run().writeTo(french);

        assertThat(Files.readString(french.resolve("report.html")))
                .contains(
                        "lang=\"fr\"", "Options de captures", "Biomasse féconde", "intervalle de confiance à 95\u00a0%")
                .containsPattern(">0,\\d+</td>")
                .doesNotContainPattern(">0\\.\\d+</t")
                .doesNotContain("Catch options", "95% limits");
        assertThat(Files.readString(french.resolve("figures/fbar.svg"))).contains("Mortalité par pêche", "Année");
        try (Stream<Path> files = Files.list(english)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(french.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void anUnknownLanguageIsRefusedWithThoseThereAre() {
        assertThatThrownBy(() -> Catalog.installed().read(ADVICE, "language=xx"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("there is no language 'xx': write one of en, fr");
    }

    @Test
    void aMergedStudyKeepsTheLanguageOfItsShards(@TempDir Path folder) throws IOException {
        Experiment study = Catalog.installed()
                .read(Stocks.ROOT.resolve("examples/two-fleets/two-fleets.yaml"), "language=fr", "replicates=2");
        Launcher launcher = Launcher.onThreads(1);
        launcher.runStudy(study, folder.resolve("shard"), Set.of(), Shard.WHOLE, false);
        launcher.merge(List.of(folder.resolve("shard")), folder.resolve("whole"), Set.of(Extra.REPORT));

        assertThat(Files.readString(folder.resolve("whole/report.html")))
                .contains("lang=\"fr\"", "Avertissements", "captures moyennes");
    }
}
