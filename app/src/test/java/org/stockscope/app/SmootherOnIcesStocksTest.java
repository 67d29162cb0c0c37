package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.data.Observations;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** The smoother against SAM's results for the same model and data. */
class SmootherOnIcesStocksTest {
    private static final String SMOOTHER = "smoother";

    static Stream<String> stocks() {
        return Stream.of("north-sea-cod", "north-sea-herring", "blue-whiting", "northeast-arctic-haddock");
    }

    static List<String> someStocks() {
        return Sweep.first(1, stocks().toList());
    }

    private static Outcome run(String stock, String... settings) {
        return Stocks.CATALOG
                .read(Stocks.shared(stock).resolve("stock.yaml"), settings)
                .run();
    }

    /** Estimate, lower and upper limit, year by year. */
    private static List<double[]> sam(String stock, String quantity) throws IOException {
        return Files.readAllLines(Stocks.shared(stock).resolve("sam_totals.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(quantity))
                .map(cells -> Arrays.stream(cells)
                        .skip(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double samFigure(String stock, String before) throws IOException {
        Matcher figure = Pattern.compile(before + "\": ([0-9.]+)")
                .matcher(Files.readString(Stocks.shared(stock).resolve("sam_parameters.json")));
        assertThat(figure.find()).isTrue();
        return Double.parseDouble(figure.group(1));
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void givesSamsTotalsLimitsAndLikelihood(String stock) throws IOException {
        Outcome outcome = run(stock);
        assertThat(outcome.isOk()).isTrue();
        assertThat(-Stocks.verdict(outcome, SMOOTHER).figure("log_likelihood"))
                .isCloseTo(samFigure(stock, "negative_log_likelihood"), within(1e-3));
        assertThat(Stocks.parameter(outcome, "fishing_correlation").estimate())
                .isCloseTo(samFigure(stock, "f_correlation.*?\"value"), within(1e-3));
        Estimates totals = outcome.totals(SMOOTHER);
        for (String quantity : List.of("ssb", "fbar", "recruitment")) {
            int column = totals.values().columns().indexOf(quantity);
            List<double[]> sam = sam(stock, quantity);
            assertThat(sam).hasSize(totals.values().times().size());
            for (int k = 0; k < sam.size(); k++) {
                // The README promises 0.01% for SSB and F.
                assertThat(totals.values().get(k, column))
                        .as("%s in %s", quantity, totals.values().times().at(k))
                        .isCloseTo(sam.get(k)[0], withinPercentage(quantity.equals("recruitment") ? 0.1 : 0.01));
                // SAM's limits are 2 standard errors wide, not 1.96.
                assertThat(Math.log(totals.upper(k, column) / totals.lower(k, column)) / 1.96)
                        .isCloseTo(Math.log(sam.get(k)[2] / sam.get(k)[1]) / 2, withinPercentage(5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("someStocks")
    void findsSsbFromTotalCatchAndKnownFishing(String stock, @TempDir Path folder) throws IOException {
        Observations data = run(stock, "observers=[unknown-input]", "model.fishing_mortality=sam_f.csv")
                .observations();
        Path total = Files.write(
                folder.resolve("catch.csv"),
                Stream.concat(
                                Stream.of("year,catch"),
                                data.steps()
                                        .filter(step -> step.totalCatch() > 0)
                                        .map(step -> step.time() + "," + step.totalCatch()))
                        .toList());
        Outcome outcome = run(stock, "model.fishing_mortality=sam_f.csv", "data={catch: " + total + "}");
        double[] ssb = Stocks.total(outcome, SMOOTHER, "ssb");
        List<double[]> sam = sam(stock, "ssb");
        double error =
                Stocks.median(IntStream.range(0, ssb.length).mapToDouble(k -> Math.abs(ssb[k] / sam.get(k)[0] - 1)));
        assertThat(outcome.isOk()).isTrue();
        assertThat(error).isLessThan(0.15);
    }

    @ParameterizedTest
    @MethodSource("someStocks")
    void theFilterEndsNearTheSmoother(String stock) {
        Outcome outcome = run(stock, "observers=[smoother, kalman]");
        double[] smoothed = Stocks.total(outcome, SMOOTHER, "ssb");
        double[] filtered = Stocks.total(outcome, "kalman", "ssb");
        assertThat(outcome.isOk()).isTrue();
        assertThat(filtered[filtered.length - 1]).isCloseTo(smoothed[smoothed.length - 1], withinPercentage(10));
    }

    @ParameterizedTest
    @MethodSource("someStocks")
    void withoutSurveysItWarns(String stock) {
        Outcome outcome = run(stock, "data.surveys=null");
        Verdict verdict = Stocks.verdict(outcome, SMOOTHER);
        Estimates totals = outcome.totals(SMOOTHER);
        int last = totals.values().times().size() - 1;
        int ssb = totals.values().columns().indexOf("ssb");
        assertThat(verdict.status())
                .isEqualTo(totals.upper(last, ssb) > 10 * totals.lower(last, ssb) ? Status.UNIDENTIFIABLE : Status.OK);
        assertThat(verdict.warnings()).anyMatch(warning -> warning.contains("There is no survey"));
    }

    @Tag("slow")
    @Test
    void theCodRecoversItsOwnSimulations() {
        Verdict verdict = Stocks.verdict(
                Stocks.CATALOG
                        .read(Stocks.shared("north-sea-cod").resolve("stock.yaml"), "self_test=40")
                        .run(),
                "smoother");
        assertThat(verdict.figure("self_test.ok")).isEqualTo(40);
        assertThat(verdict.figure("self_test.bias_ssb")).isCloseTo(0, within(0.05));
    }
}
