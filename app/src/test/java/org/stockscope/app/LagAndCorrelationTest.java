package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;

/** Recruits that are three years old, and errors that are correlated between ages, against a known truth. */
class LagAndCorrelationTest {
    private static final String SMOOTHER = "smoother";

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void theLimitsHoldTheTruthAndFmsyIsUnbiased() throws IOException {
        DoubleSummaryStatistics held = new DoubleSummaryStatistics();
        DoubleSummaryStatistics fmsy = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 200; seed++) {
            LaggedStock truth = new LaggedStock(seed);
            Outcome outcome = truth.run(folder);
            assertThat(outcome.isOk())
                    .as("seed %d: %s", seed, Stocks.verdict(outcome, SMOOTHER))
                    .isTrue();
            Estimates totals = outcome.totals(SMOOTHER);
            int ssb = totals.values().columns().indexOf("ssb");
            for (int k = 0; k < truth.ssb.length; k++) {
                held.accept(totals.lower(k, ssb) <= truth.ssb[k] && truth.ssb[k] <= totals.upper(k, ssb) ? 1 : 0);
            }
            fmsy.accept(Stocks.verdict(outcome, SMOOTHER).figure("reference_points.fmsy"));
        }
        System.out.printf(
                Locale.ROOT,
                "SSB is held in %.1f%%; Fmsy is %.4f for %.4f%n",
                100 * held.getAverage(),
                fmsy.getAverage(),
                LaggedStock.fmsy());

        assertThat(held.getAverage()).isBetween(0.90, 0.98);
        assertThat(fmsy.getAverage()).isCloseTo(LaggedStock.fmsy(), withinPercentage(5));
    }

    @Tag("slow")
    @Test
    void theTrueLagAndStructureFitBest() throws IOException {
        LaggedStock truth = new LaggedStock(0);
        Outcome right = truth.run(folder);

        assertThat(Stocks.parameter(right, "correlation.survey").estimate()).isCloseTo(0.6, within(0.15));
        for (String wrong : List.of("model.recruitment_lag=1", "observers.1.correlation_structure=independent")) {
            assertThat(Stocks.verdict(truth.run(folder, wrong), SMOOTHER).figure("aic"))
                    .as(wrong)
                    .isGreaterThan(Stocks.verdict(right, SMOOTHER).figure("aic"));
        }
    }

    @Tag("slow")
    @Test
    void aSimulationFromAFitKeepsItsCorrelations() throws IOException {
        double fitted = Stocks.parameter(new LaggedStock(0).run(folder), "correlation.survey")
                .estimate();
        Path future = Files.writeString(folder.resolve("future.yaml"), """
            simulate: {from: stock.yaml}
            management: {years: 30, rule: {type: constant-f, f: 0.3}}
            """);

        Outcome outcome = Stocks.CATALOG.read(future).run();

        // Thirty years of independent errors would draw it down by more than a third.
        assertThat(outcome.observations().times().size()).isGreaterThanOrEqualTo(80);
        assertThat(Stocks.parameter(outcome, "correlation.survey").estimate()).isCloseTo(fitted, within(0.1));
    }

    @Tag("slow")
    @Test
    void theReportShowsTheCorrelationsOfEachSeries() throws IOException {
        Outcome outcome = new LaggedStock(0).run(folder);
        outcome.writeTo(folder.resolve("out"));
        double neighbours = Stocks.parameter(outcome, "correlation.survey").estimate();

        assertThat(folder.resolve("out/figures/correlations-2.svg"))
                .content()
                .contains(
                        "Correlations: survey",
                        String.format(Locale.ROOT, ">%.2f<", neighbours),
                        String.format(Locale.ROOT, ">%.2f<", neighbours * neighbours));
    }
}
