package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.TOTAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The note of kalman on noises that are given is true. */
@Tag("slow")
class FilterCausalityTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTables() throws IOException {
        RemedyStocks.writeTo(folder);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void withGivenNoisesNoEstimateDependsOnALaterYear(String yaml, String table) throws IOException {
        Path whole = folder.resolve(table);
        Files.writeString(
                folder.resolve("changed.csv"), Files.readString(whole).replaceFirst("(?m)^24,[^,\n]*", "24,3000"));
        double[][] early = new double[2][];
        for (int i = 0; i < 2; i++) {
            Path file = Files.writeString(
                    folder.resolve("experiment.yaml"), i == 0 ? yaml : yaml.replace(table, "changed.csv"));
            early[i] = SmallStocks.CATALOG
                    .read(file)
                    .run()
                    .result("kalman")
                    .stock()
                    .values()
                    .row(10);
        }

        assertThat(early[1]).containsExactly(early[0], within(1e-6 * early[0][0]));
    }

    static Stream<Object[]> filters() {
        String noises =
                "observers: [{type: kalman, catch_noise: 0.1, process_noise: 0.1, recruitment_noise: 0.4, survey_noise: 0.2, fishing_noise: 0.1, fishing_correlation: 0.9}]";
        return Stream.of(
                new Object[] {KNOWN + TOTAL + noises, "catch.csv"},
                new Object[] {BARE + AT_AGE + noises, "catch_n.csv"},
                new Object[] {BARE + AT_AGE + noises, "survey.csv"},
                new Object[] {
                    "model: {type: surplus-production, capacity: 1000}\ndata: {catch: yield.csv, cpue: cpue.csv}\n"
                            + noises,
                    "yield.csv"
                });
    }
}
