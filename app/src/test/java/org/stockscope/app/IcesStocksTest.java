package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Verdict;

/** The papers' observer on four ICES stocks, given SAM's fishing mortality and first year. */
class IcesStocksTest {
    private static final List<String> KNOWN_FISHING =
            List.of("model.fishing_mortality=sam_f.csv", "observers=[{type: unknown-input, initial_state: sam_n.csv}]");

    @TempDir
    Path results;

    static List<Arguments> failures() {
        return Sweep.first(
                1,
                List.of(
                        Arguments.of("north-sea-cod", "unreliable"),
                        Arguments.of("north-sea-herring", "diverged"),
                        Arguments.of("blue-whiting", "diverged"),
                        Arguments.of("northeast-arctic-haddock", "diverged")));
    }

    @ParameterizedTest
    @MethodSource("failures")
    @Tag("slow")
    void failsAndSaysWhyAndWhatToUse(String stock, String status) {
        String file = Stocks.shared(stock).resolve("stock.yaml").toString();
        for (String observers : List.of(KNOWN_FISHING.get(1), "observers=[unknown-input]")) {
            Cli cli = Cli.run(
                    "run", file, "--out", results.toString(), "--set", KNOWN_FISHING.get(0), "--set", observers);
            assertThat(cli.exit()).isEqualTo(3);
            assertThat(cli.err()).contains("unknown-input: " + status, "first class is", "Use the observer smoother");
            assertThat(results.resolve("estimates.csv")).content().doesNotContain(",ok");
            assertThat(Cli.run("check", file, "--set", KNOWN_FISHING.get(0), "--set", observers)
                            .out())
                    .contains("would end as " + status);
        }
    }

    /** Figures of an independent implementation. The herring's need a catch for 1978 and 1979, which the data lack. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "north-sea-cod, 0.636, 73, 1.06",
        "blue-whiting, 1.031, 21, 0.30",
        "northeast-arctic-haddock, 1.032, 316, 7.6"
    })
    void failsByTheKnownAmount(String stock, double growth, long negatives, double error) {
        Outcome outcome = Stocks.CATALOG
                .read(Stocks.shared(stock).resolve("stock.yaml"), KNOWN_FISHING.toArray(String[]::new))
                .run();
        Verdict verdict = Stocks.verdict(outcome, "unknown-input");
        assertThat(verdict.figure("error_growth")).isCloseTo(growth, within(5e-4));
        assertThat(Arrays.stream(Stocks.cells(Stocks.stock(outcome, "unknown-input")))
                        .filter(fish -> fish < 0)
                        .count())
                .isEqualTo(negatives);
        assertThat(verdict.figure("median_relative_error")).isCloseTo(error, withinPercentage(1.7));
    }
}
