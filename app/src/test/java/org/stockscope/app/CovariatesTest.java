package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.CATALOG;
import static org.stockscope.app.Stocks.column;
import static org.stockscope.app.Stocks.coverageIn200;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.holds;
import static org.stockscope.app.Stocks.parameter;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.Outcome;

/** Series that formulas name, and effects of either sign. */
class CovariatesTest {
    private static final String RICKER = "ricker-temperature";
    private static final String WARMING = "recruitment.warming";

    /** The small stock here follows the temperature alone, so that its values are plain to see. */
    private static final String UNFISHED = "fishing takes nothing out of the stock";

    @TempDir
    Path folder;

    private Path experiment(String table, String more) throws IOException {
        Files.writeString(folder.resolve("sst.csv"), "year,sst\n" + table.replace(' ', '\n'));
        return Files.writeString(folder.resolve("stock.yaml"), """
                covariates: {sst: sst.csv}
                model: {type: equations, next: {x: '100 + lag(sst, 1)'}, catch: effort * x, totals: {biomass: x}}
                effort: 0.1
                simulate: {initial_state: 100, start: 2001, until: 2003}
                observers: [{type: open-loop, initial_state: 100}]
                """ + more);
    }

    /** The stock of a year is 100 and the temperature of two years before. */
    @Test
    void aLaggedCovariateDrivesThePastAndTheForecast() throws IOException {
        Outcome outcome = CATALOG.read(experiment(
                        "2000,1 2001,2 2002,3 2003,4 2004,9 2005,9 2006,9", "forecast: {options: [{effort: 0.1}]}"))
                .run();

        assertThat(outcome.truth().orElseThrow().column(0)).containsExactly(100, 101, 102);
        assertThat(column(outcome.forecast("open-loop").get("effort=0.1"), "biomass"))
                .containsExactly(103, 104, 109);
        assertThat(outcome.warnings()).singleElement().asString().contains(UNFISHED);
        outcome.writeTo(folder.resolve("results"), Set.of());
        assertThat(folder.resolve("results/inputs/sst.csv")).hasSameTextualContentAs(folder.resolve("sst.csv"));
    }

    @Test
    void theRunSaysWhatItAssumesWhereTheTableEnds() throws IOException {
        Outcome outcome = CATALOG.read(
                        experiment("2000,1 2001,2 2002,3 2003,7", "forecast: {options: [{effort: 0.1}]}"))
                .run();

        assertThat(column(outcome.forecast("open-loop").get("effort=0.1"), "biomass"))
                .containsExactly(103, 107, 104);
        assertThat(outcome.warnings())
                .filteredOn(warning -> !warning.contains(UNFISHED))
                .singleElement()
                .asString()
                .contains("no value of sst after 2003", "which is 4");
    }

    @Tag("slow")
    @Test
    void aContinuousModelHasPointsUnderATable() throws IOException {
        Path file = experiment("2000,10 2001,10 2002,10 2003,10", "reference_points: true");

        Outcome outcome = CATALOG.read(
                        file, "model.next=null", "model.rates.x=0.05 * sst * x * (1 - x / 1000) - effort * x")
                .run();

        assertThat(verdict(outcome, "open-loop").figure("reference_points.msy")).isCloseTo(125, withinPercentage(0.01));
    }

    @Test
    void aYearThatALagNeedsIsAskedFor() {
        assertThatThrownBy(() -> CATALOG.read(experiment("2001,2 2002,3 2003,7", "")))
                .hasMessageContainingAll("sst.csv", "needed for 2000");
    }

    @Test
    void aWarmFutureHasFewerFishThanAColdOne() {
        double[] last = DoubleStream.of(1, -1)
                .map(future -> {
                    Outcome outcome = example(
                            RICKER,
                            "management=null",
                            "covariates.sst=sin(t) * step(2024.5 - t) + " + future + " * step(t - 2024.5)");
                    return column(outcome.forecast("smoother").get("f=0.2"), "ssb")[9];
                })
                .toArray();

        assertThat(last[0]).isLessThan(0.7 * last[1]);
    }

    @Test
    @Tag("slow")
    void theLimitsOfANegativeEffectHoldTheTruth() {
        assertThat(coverageIn200(RICKER, outcome -> Stream.of(holds(parameter(outcome, WARMING), -0.6))))
                .isBetween(0.90, 0.98);
    }
}
