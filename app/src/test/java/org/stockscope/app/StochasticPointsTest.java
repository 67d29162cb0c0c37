package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** Reference points from a simulation with noise. */
class StochasticPointsTest {
    @TempDir
    Path folder;

    private static Verdict run(String... settings) {
        return verdict(
                example(
                        "advice",
                        Stream.concat(
                                        Stream.of(
                                                "retrospective=0",
                                                "leave_one_out=false",
                                                "forecast=false",
                                                "observers=[smoother]"),
                                        Stream.of(settings))
                                .toArray(String[]::new)),
                "smoother");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model.f_before_spawning=0",
                "model.f_before_spawning=0.5",
                "model.recruitment={type: ricker, alpha: 1, beta: 0.000001}"
            })
    void withoutNoiseFmsyIsThatOfASteadyStock(String setting) {
        Verdict found = run(
                setting,
                "reference_points={average_years: 1, blim: 1000, stochastic: {fcv: 0, recruitment_noise: 0, replicates: 10, selection_years: [2024, 2024]}}");

        assertThat(found.figure("stochastic_points.fmsy"))
                .isCloseTo(found.figure("reference_points.fmsy"), within(0.01));
        assertThat(found.figure("stochastic_points.msy"))
                .isCloseTo(found.figure("reference_points.msy"), withinPercentage(0.5));
    }

    /** A formula knows nothing of the scale of its parameters. */
    @Tag("slow")
    @Test
    void aLawThatIsTypedGivesThePointsOfTheBuiltInOne() {
        Function<String, Verdict> under =
                curve -> run("reference_points={blim: 400000, stochastic: {replicates: 50, curves: [" + curve + "]}}");

        assertThat(under.apply("{type: formula, expression: a * x * exp(-b * x), a: {estimate: 1}, b: {estimate: 1}}")
                        .figure("stochastic_points.fmsy_uncapped"))
                .isCloseTo(under.apply("ricker").figure("stochastic_points.fmsy_uncapped"), within(0.002));
    }

    /** Ricker's law, under other names for its parameters. */
    @Type(name = "dome", summary = "A third party's law")
    public record Dome(
            @Param(doc = "recruits per spawner", above = 0) Expr slope,

            @Param(doc = "the spawners that give most recruits", above = 0)
            Expr peak)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return slope.times(x).times(x.div(peak).negate().exp());
        }
    }

    @Tag("slow")
    @Test
    void aPluginsLawGivesThePointsOfTheBuiltInOne() {
        ToDoubleFunction<String> fmsy = curve -> Stocks.verdict(
                        Stocks.with(Dome.class)
                                .read(
                                        Stocks.exampleFile("advice"),
                                        "retrospective=0",
                                        "leave_one_out=false",
                                        "forecast=null",
                                        "reference_points={blim: 400000, stochastic: {replicates: 50, curves: [" + curve
                                                + "]}}")
                                .run(),
                        "smoother")
                .figure("stochastic_points.fmsy_uncapped");
        assertThat(fmsy.applyAsDouble("{type: dome, slope: {estimate: 1}, peak: {estimate: 1}}"))
                .isPositive()
                .isCloseTo(fmsy.applyAsDouble("ricker"), within(0.002));
    }

    @Test
    void aSteadyFmsyNearBlimGetsAWarning() {
        double bmsy = run().figure("reference_points.bmsy");

        assertThat(run("reference_points.blim=" + bmsy / 1.2).warnings())
                .anyMatch(warning -> warning.contains("no basis for advice"));
        assertThat(run("reference_points={blim: " + bmsy / 1.2 + "}").figuresUnder("stock_status."))
                .containsKey("ratio_blim")
                .doesNotContainKeys("ratio_fmsy", "ratio_bmsy");
        assertThat(run("reference_points.blim=" + bmsy / 1e4).warnings())
                .anyMatch(warning -> warning.contains("a hundred times"));
        assertThat(run("reference_points.blim=" + bmsy / 2).warnings())
                .noneMatch(warning -> warning.contains("no basis for advice"));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pok.27.3a46 | 130090 | 0.013 | ssb_years: [2002, 2021]",
                "whg.27.47d | 122457 | 0.019 | ssb_years: [1983, 2017], selection_years: [2015, 2017]",
                "ple.27.7a | 3958 | 0.009 | curves: [ricker, segmented, beverton-holt]"
            })
    void thePointsAreEqSims(String name, double blim, double tolerance, String keys) throws IOException {
        OfficialStock stock = new OfficialStock(name);
        String eqsim = Files.readString(stock.folder().resolve("eqsim.json"));

        Verdict found = verdict(
                stock.run(folder, "reference_points={blim: " + blim + ", stochastic: {" + keys + "}}"), "smoother");

        for (String point : List.of(
                "fmsy_uncapped",
                "fmsy_lower_uncapped",
                "fmsy_upper_uncapped",
                "fp05",
                "flim",
                "fmsy_final",
                "fmsy_upper_final")) {
            double theirs = Double.parseDouble(Pattern.compile("\"" + point + "\": ([\\d.]+)")
                    .matcher(eqsim)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1));
            assertThat(found.figure("stochastic_points." + point.replace("_final", "")))
                    .as(point)
                    .isCloseTo(theirs, within(tolerance));
        }
    }
}
