package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;

/** {@code init} and {@code run} on assessors' own folders, against SAM 0.12.0. */
class OfficialAssessmentsTest {
    private static final String SMOOTHER = "smoother";

    @TempDir
    Path scratch;

    static List<String> supported() {
        return Sweep.first(2, OfficialStock.SUPPORTED);
    }

    @ParameterizedTest
    @MethodSource("supported")
    void givesSamsAssessment(String name) throws IOException {
        OfficialStock stock = new OfficialStock(name);
        Outcome outcome = stock.run(scratch);
        // One of its noises runs to zero, where SAM's Hessian is not positive definite.
        boolean onBoundary = name.equals("ple.27.420");

        assertThat(outcome.isOk()).isTrue();
        assertThat(Stocks.verdict(outcome, SMOOTHER).figure("log_likelihood"))
                .isCloseTo(stock.samsLogLikelihood(), within(onBoundary ? 0.1 : 0.01));
        for (String quantity : List.of("ssb", "fbar", "recruitment")) {
            assertAsSams(outcome, stock, quantity, !onBoundary);
        }
    }

    private static void assertAsSams(Outcome outcome, OfficialStock stock, String quantity, boolean withLimits)
            throws IOException {
        Estimates totals = outcome.totals(SMOOTHER);
        int column = totals.values().columns().indexOf(quantity);
        assertThat(stock.sams(quantity)).hasSize(totals.values().times().size()).allSatisfy(sam -> {
            int k = totals.values().times().indexOf(sam[0]);
            assertThat(totals.values().get(k, column)).as(quantity).isCloseTo(sam[1], withinPercentage(0.1));
            if (withLimits) {
                assertThat(Math.log(totals.upper(k, column) / totals.lower(k, column)))
                        .as("the limits of %s", quantity)
                        .isCloseTo(Math.log(sam[3] / sam[2]), withinPercentage(5));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "cod.27.47d20, matureModel, a model of maturity",
        "mac.27.nea, tags, remove lines",
        "her.27.3a47d, larval components, LAI-ORSH"
    })
    void whatIsNotSupportedIsRefusedByName(String name, String feature, String remedy) {
        Path file = scratch.resolve("stock.yaml");
        Cli init = Cli.run("init", new OfficialStock(name).folder().toString(), "--out", file.toString());

        assertThat(init.exit()).isEqualTo(2);
        assertThat(init.err()).contains(feature, remedy, "to go on without");
        assertThat(file).doesNotExist();
    }

    @Test
    @Tag("slow")
    void theCodWithoutItsModelOfMaturityHasSamsFishingAndRecruits() throws IOException {
        OfficialStock cod = new OfficialStock("cod.27.47d20");
        Path copy = cod.copyTo(scratch);
        Path configuration = copy.resolve("model.cfg");
        Files.writeString(
                configuration,
                Files.readString(configuration).replaceFirst("(?m)(\\$matureModel\\s+(#.*\\s+)*)1", "$10"));

        Outcome outcome = cod.run(copy, scratch);

        assertAsSams(outcome, cod, "fbar", false);
        assertAsSams(outcome, cod, "recruitment", false);
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("supported")
    void theFilterRefitsAndForecastsFollowTheSameModel(String name) throws IOException {
        OfficialStock stock = new OfficialStock(name);
        Outcome smoothed = stock.run(scratch, "retrospective=2", "forecast={years: 2, options: [{f: 0.2}]}");
        Outcome filtered = stock.run(Files.createDirectory(scratch.resolve("kalman")), "observers.1.type=kalman");
        double[] ssb = Stocks.total(smoothed, SMOOTHER, "ssb");

        assertThat(Stocks.verdict(smoothed, SMOOTHER).figure("mohns_rho.ssb")).isBetween(-0.5, 0.5);
        assertThat(smoothed.forecast(SMOOTHER)).containsKey("f=0.2");
        // By the last year the filter has seen all that the smoother has. The plaice's 64 years fix its scale
        // so weakly that the filter keeps to its early one, and it must say so.
        boolean agrees =
                Math.abs(Stocks.total(filtered, "kalman", "ssb")[ssb.length - 1] / ssb[ssb.length - 1] - 1) < 0.1;
        assertThat(filtered.isOk()).as("%s", Stocks.verdict(filtered, "kalman")).isEqualTo(agrees);
        assertThat(agrees || name.equals("ple.27.420")).isTrue();
    }
}
