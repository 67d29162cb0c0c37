package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.observer.Result;

/** {@code lbspr} against the results of the R package LBSPR 0.1.9. */
class LbsprTest {
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "example, 100, 1.5, 66, 70",
        "anchovy, 18.95, 1.44, 11.2, 13.3",
        "pollack, 98.2, 1.64835, 42.3, 59",
        "nephrops, 71, 1.9, 28, 32.2"
    })
    void everyYearIsThePackages(String stock, double linf, double mOverK, double l50, double l95, @TempDir Path folder)
            throws IOException {
        Path source = Stocks.shared("data-limited").resolve("lengths-" + stock);
        Result result = Stocks.CATALOG
                .read(Files.writeString(
                        folder.resolve("e.yaml"),
                        "model: {type: life-history, linf: %s, m_over_k: %s, l50: %s, l95: %s}\ndata: {lengths: '%s'}\nobservers: [lbspr]"
                                .formatted(linf, mOverK, l50, l95, source.resolve("lengths.csv"))))
                .run()
                .result("lbspr");
        List<String> lines = Files.readAllLines(source.resolve("lbspr.csv"));

        assertThat(lines).hasSize(result.stock().values().times().size() + 1);
        for (String line : lines.subList(1, lines.size())) {
            double[] theirs = Stream.of(line.split(",", -1))
                    .mapToDouble(cell -> cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
                    .toArray();
            double[] ours = Stocks.inYear(result.totals().orElseThrow().values(), theirs[0]);
            double[] further = Stocks.inYear(result.series().get(0).values(), theirs[0]);
            assertThat(ours[0]).as(line).isCloseTo(theirs[4], within(0.002));
            assertThat(ours[1]).as(line).isCloseTo(theirs[3], within(Math.max(0.01, 0.01 * theirs[3])));
            assertThat(further[0]).as(line).isCloseTo(theirs[14], within(0.01));
            assertThat(further[4]).as(line).isCloseTo(theirs[9], withinPercentage(0.01));
            // A selection that is much sharper than the classes could lie anywhere within one.
            if (theirs[2] - theirs[1] > 0.2) {
                assertThat(ours[2]).as(line).isCloseTo(theirs[1], withinPercentage(0.2));
                assertThat(ours[3]).as(line).isCloseTo(theirs[2], withinPercentage(0.2));
            }
        }
    }
}
