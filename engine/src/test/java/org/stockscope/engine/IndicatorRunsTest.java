package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.study.Shard;
import org.stockscope.internal.text.Words;

/** Observers without a stock, in what was first made for those with one. */
class IndicatorRunsTest {
    private static final String LENGTHS = SmallStocks.LIFE + "data: {lengths: lengths.csv}\nobservers: [lbspr]\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTables() throws IOException {
        RemedyStocks.writeTo(folder);
    }

    @Test
    void theEffortIsIdleUnlessItGivesTheIndex() throws IOException {
        String rates = "model: {type: life-history}\neffort: 2\nobservers: [indicators]\ndata: {catch: yield.csv";

        assertThat(read(rates + "}").warnings()).isEmpty();
        assertThat(read(rates + ", cpue: cpue.csv}").warnings())
                .singleElement()
                .asString()
                .contains("effort has no effect");
        assertThat(read(LENGTHS + "effort: 2").warnings())
                .singleElement()
                .asString()
                .contains("effort has no effect");
    }

    @Tag("slow")
    @Test
    void aSweepShowsEachLastSprAndAComparisonTakesNoneForASize() throws IOException {
        Outcome alone = read(LENGTHS).run();
        double[] spr = alone.totals("lbspr").values().column(0);
        Launcher launcher = Launcher.onThreads(1);
        StudyOutcome study = launcher.runStudy(
                read(LENGTHS + "sweep: {model.linf: [50, 55]}"),
                folder.resolve("study"),
                Set.of(Extra.REPORT),
                Shard.WHOLE,
                false);

        assertThat(study.table(9).get(0)).contains("SPR");
        assertThat(study.table(9).get(1)).contains(Words.number(spr[spr.length - 1]));

        alone.writeTo(folder.resolve("one"));
        alone.writeTo(folder.resolve("two"));
        assertThat(launcher.compare(
                                List.of(folder.resolve("one"), folder.resolve("two")),
                                folder.resolve("both"),
                                Set.of(Extra.REPORT))
                        .get(1))
                .doesNotContain(Words.number(spr[spr.length - 1]));
    }

    private static Experiment read(String yaml) throws IOException {
        return Catalog.installed().read(Files.writeString(folder.resolve("e.yaml"), yaml));
    }
}
