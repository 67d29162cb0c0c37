package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Result;

/** ICES's rules for an index, against its worked advice for plaice 7e and against arithmetic. */
class IndexRulesTest {
    private static final String LOOP = """
            model: {type: age-structured, ages: [1, 10], natural_mortality: 0.3, catchability: [0.05, 0.4, 0.9, 1, 1, 1, 1, 1, 1, 1],
                    stock_weight: [0.04, 0.13, 0.27, 0.43, 0.6, 0.76, 0.9, 1.03, 1.14, 1.3], maturity: [0, 0.1, 0.6, 1, 1, 1, 1, 1, 1, 1],
                    recruitment: {type: beverton-holt, alpha: 6, beta: 0.005}}
            effort: 0.1 + t / 40
            data: {catch_unit: biomass}
            simulate: {initial_state: [1000, 700, 500, 300, 200, 150, 100, 80, 50, 80], until: 24, recruitment_noise: 0.2,
                       surveys: [{timing: 0, measures: biomass, noise: 0.1}], lengths: {linf: 50, k: 0.2}}
            observers: [{type: indicators, model: {type: life-history, linf: 50, k: 0.2}}]
            """;

    @TempDir
    Path folder;

    @Test
    void thePlaicesAdviceFor2022IsIcess() throws IOException {
        Path source = Stocks.shared("data-limited").resolve("plaice-7e");
        String stock = """
                model: {type: life-history, linf: 585, k: 0.1}
                data: {catch: {file: '%s', column: catch}, cpue: '%s', lengths: '%s'}
                observers: [{type: indicators, lref: 344.25}]
                forecast: {last_advice: 1742, options: [{rule: {type: rfb, discard_rate: 0.27}}]}
                """.formatted(
                source.resolve("ple7e_catch.csv"), source.resolve("ple7e_idx.csv"), source.resolve("ple7e_length.csv"));

        assertComponents(
                stock,
                "r 0.7387 I 1.0284 Itrigger 0.3925 b 1 Lc 260 Lmean 319.20 f 0.9272 m 0.95 uncapped 1133.5 advice 1219.4 landings 890.2");
        assertComponents(stock, "Lc 264 LF=M 344.25", "observers.1.lref=null", "observers.1.lc_method=averaged");
        assertComponents(stock, "uncapped 643.4 advice 1219.4", "forecast.options.1.rule.type=rb");
        assertComponents(
                stock,
                "H 2212.3 uncapped 1137.6 advice 1219.4",
                "forecast.options.1.rule.type=chr",
                "observers.1.lref=330");
    }

    @Test
    void thePlaicesRuleWithSurvivingDiscardsIsIcess() throws IOException {
        assertComponents(
                """
                model: life-history
                data: {catch: {file: '%s', column: catch}, discards: {file: '%1$s', column: discards}, cpue: {file: '%1$s', column: index}}
                observers: [{type: indicators, discard_survival: 0.5, harvest_years: [2003, 2023], harvest_factor: 0.66, trigger_factor: 3.7}]
                forecast: {last_advice: 1219, options: [{rule: {type: chr, multiplier: 1, index_years: 2, discard_years: [2012, 2023], last_discards: 325}}]}
                """.formatted(Stocks.shared("data-limited").resolve("plaice-7e/ple7e_WKBPLAICE.csv")),
                "A 1056.5 I 0.7164 H 1395.3 Itrigger 1.0372 b 0.6907 d 0.2643 dead_catch 690.5 advice 795.6 landings 585.3");
    }

    /** Here r is 1.5 ÷ 5 over the gap, and b is 1 ÷ 1.4. */
    @Test
    void belowTheTriggerThereIsNoCap() throws IOException {
        Files.writeString(
                folder.resolve("a.csv"), "year,catch,cpue\n2001,90,6\n2002,90,\n2003,80,4\n2004,100,2\n2005,120,1\n");

        assertComponents(
                "model: life-history\ndata: {catch: {file: a.csv, column: catch}, cpue: {file: a.csv, column: cpue}}\nobservers: [indicators]\nforecast: {options: [{rule: rb}]}",
                "A 100 r 0.3 b 0.71429 advice 10.714");
    }

    @Test
    void aLoopKeepsItsReferenceValuesAndEachAdviceForTwoYears() {
        Outcome before = Stocks.CATALOG.parse(LOOP).run();
        Outcome managed = Stocks.CATALOG
                .parse(LOOP + "management: {years: 12, rule: rfb}")
                .run();
        double[] caught = managed.observations()
                .steps()
                .skip(25)
                .mapToDouble(Observation::totalCatch)
                .toArray();

        assertThat(managed.isOk()).isTrue();
        assertThat(managed.result("indicators").parameters())
                .extracting(Result.Parameter::estimate)
                .containsExactlyElementsOf(before.result("indicators").parameters().stream()
                        .map(Result.Parameter::estimate)
                        .toList());
        assertThat(caught[0])
                .isCloseTo(
                        Stocks.verdict(
                                        Stocks.CATALOG
                                                .parse(LOOP + "forecast: {options: [{rule: rfb}]}")
                                                .run(),
                                        "indicators")
                                .figure("advice.catch"),
                        withinPercentage(1e-4));
        assertThat(caught[1]).isCloseTo(caught[0], withinPercentage(1e-4));
        assertThat(caught[2]).isNotCloseTo(caught[1], withinPercentage(0.1));
        assertThat(Arrays.stream(managed.truth().orElseThrow().row(36)).skip(3).sum())
                .as("the old fish, which the rule brings back")
                .isGreaterThan(2
                        * Arrays.stream(managed.truth().orElseThrow().row(24))
                                .skip(3)
                                .sum());
    }

    @Test
    void aClosedLoopIsRefusedIfItsRuleLacksAnIndicator() {
        Map.of(
                        LOOP.replace(", lengths: {linf: 50, k: 0.2}", ""),
                        "observer indicators cannot advise by this rule: rfb needs lengths",
                        LOOP.replace("type: indicators", "type: lbspr")
                                .replace("k: 0.2}}]", "m_over_k: 1.5, l50: 20, l95: 25}}]"),
                        "observer lbspr cannot advise by this rule: the rule needs an index")
                .forEach((stock, why) -> assertThatThrownBy(() -> Stocks.CATALOG
                                .parse(stock + "management: {years: 3, rule: rfb}")
                                .check())
                        .hasMessageContaining(why));
    }

    /** A fish of age a that is caught at a random time of its year has a mean length of linf (1 − exp(−k a) (1 − exp(−k)) / k). */
    @Test
    void simulatedLengthsFollowTheCatchAtAge() {
        Observations data = Stocks.CATALOG
                .parse(LOOP.replace("k: 0.2}}\n", "k: 0.2, fish: 40000}, catch_at_age: true}\n")
                        .replaceFirst("observers.*", ""))
                .run()
                .observations();
        double[] caught = data.catchAtAge().orElseThrow().row(10);
        TimeSeries lengths = data.series(Series.Kind.LENGTHS).get(0).values();

        assertThat(IntStream.range(0, lengths.columns().size())
                                .mapToDouble(i -> lengths.get(10, i)
                                        * Double.parseDouble(lengths.columns().get(i)))
                                .sum()
                        / 40_000)
                .isCloseTo(
                        IntStream.range(0, caught.length)
                                        .mapToDouble(i -> caught[i]
                                                * 50
                                                * (1 - Math.exp(-0.2 * (i + 1)) * (1 - Math.exp(-0.2)) / 0.2))
                                        .sum()
                                / Arrays.stream(caught).sum(),
                        within(0.12));
    }

    /** {@code expected} has each symbol and its value. */
    private void assertComponents(String stock, String expected, String... settings) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Stocks.CATALOG
                .read(Files.writeString(folder.resolve("e.yaml"), stock), settings)
                .run()
                .writeTo(out);
        Map<String, Double> found = Files.readAllLines(out.resolve("advice_components.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[2], cells -> Double.valueOf(cells[3])));
        String[] words = expected.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            assertThat(found.get(words[i]))
                    .as(words[i])
                    .isCloseTo(Double.parseDouble(words[i + 1]), withinPercentage(0.02));
            assertThat(Files.readString(out.resolve("report.html")))
                    .contains(">" + words[i].replace("=", "&#x3D;") + "<");
        }
    }
}
