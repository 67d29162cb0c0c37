package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OmitTest {
    private static final String FIT =
            "model: {type: surplus-production}\ndata: {catch: catch.csv, cpue: cpue.csv}\nobservers: [smoother]\n";

    @TempDir
    Path folder;

    @Test
    void aFlaggedValueThatIsOmittedCountsAsAnEmptyCell() throws IOException {
        Outcome slipped = fit("9000").run();
        List<String> omissions = Preview.of(slipped).flagged().get(0).omissions();
        Outcome omitted = fit("9000", "data.omit=" + omissions).run();

        assertThat(omissions).containsExactly("{table: cpue, times: [2010]}");
        assertThat(Preview.of(omitted).flagged()).isEmpty();
        assertThat(omitted.totals("smoother").values().column(0))
                .isEqualTo(fit("").run().totals("smoother").values().column(0))
                .isNotEqualTo(slipped.totals("smoother").values().column(0));
    }

    @Test
    void whatIsNotThereIsRefused() {
        assertThatThrownBy(() -> fit("9", "data.omit=[{table: cpu, times: 2010}]"))
                .hasMessageContainingAll("'cpu'", "cpue");
        assertThatThrownBy(() -> fit("9", "data.omit=[{table: cpue, times: 1910}]"))
                .hasMessageContaining("cpue has no year or class 1910");
    }

    private Experiment fit(String in2010, String... settings) throws IOException {
        StringBuilder caught = new StringBuilder("year,catch\n");
        StringBuilder rates = new StringBuilder("year,cpue\n");
        double biomass = 900;
        for (int k = 0; k < 25; k++) {
            double taken = biomass * (0.22 + 0.18 * Math.sin(k / 3.0));
            caught.append(2000 + k).append(',').append(taken).append('\n');
            rates.append(2000 + k)
                    .append(',')
                    .append(k == 10 ? in2010 : Double.toString(biomass / 50 * (1 + 0.05 * Math.sin(k * k))))
                    .append('\n');
            biomass += 0.5 * biomass * (1 - biomass / 1000) - taken;
        }
        Files.writeString(folder.resolve("catch.csv"), caught);
        Files.writeString(folder.resolve("cpue.csv"), rates);
        return Catalog.installed().parse(FIT, folder.resolve("e.yaml"), settings);
    }
}
