package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Check;
import org.stockscope.spi.Message;

/** Slips that are planted in a simulated stock's tables. */
class ScreeningTest {
    private static final Observations CLEAN = Catalog.installed()
            .parse(Experiments.SURVEYED.replace("until: 24", "start: 1990, until: 2019"))
            .run()
            .observations();
    private static final TimeSeries WEIGHTS =
            TimeSeries.of(CLEAN.times(), List.of("1", "2", "3"), k -> new double[] {1, 2 + Math.sin(k) / 5, 3});

    @TempDir
    Path folder;

    /** The table with some of its cells times a factor. An age of 0 stands for all. */
    private static TimeSeries slipped(TimeSeries table, int from, int until, int age, double factor) {
        return TimeSeries.of(
                table.times(),
                table.columns(),
                k -> IntStream.range(0, table.columns().size())
                        .mapToDouble(i -> table.get(k, i)
                                * (table.times().at(k) >= from
                                                && table.times().at(k) <= until
                                                && (age == 0 || age == i + 1)
                                        ? factor
                                        : 1))
                        .toArray());
    }

    private static ExperimentBuilder stock(String key, UnaryOperator<TimeSeries> change) {
        ExperimentBuilder builder = Catalog.installed()
                .experiment()
                .set("model", "{type: age-structured, natural_mortality: 0.2, maturity: [0, 1, 1]}")
                .set("data.surveys", "[{name: spring, timing: 0.2}]")
                .set("observers", "[smoother]");
        new TreeMap<>(Map.of(
                        "data.catch_at_age",
                        CLEAN.catchAtAge().orElseThrow(),
                        "data.surveys.spring.file",
                        CLEAN.surveys().get(0).index(),
                        "model.stock_weight",
                        WEIGHTS))
                .forEach((name, table) -> builder.set(name, name.equals(key) ? change.apply(table) : table));
        return builder;
    }

    private static List<Message> suspicions(Outcome outcome) {
        return outcome.result("smoother").verdict().warningMessages().stream()
                .filter(warning -> warning.text().startsWith("In "))
                .toList();
    }

    private static double lastSsb(Outcome outcome) {
        TimeSeries totals = outcome.totals("smoother").values();
        return totals.get(29, totals.columns().indexOf("ssb"));
    }

    @Test
    void cleanDataGetNoWarningAndPassTheirCheck() {
        Outcome outcome = stock("", table -> table).build().run();

        assertThat(suspicions(outcome)).isEmpty();
        assertThat(outcome.result("smoother").verdict().checks())
                .anyMatch(check -> check.subject().code().equals("data-in-scale") && check.grade() == Check.Grade.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "data.catch_at_age, 2000, 2000, 2, 0.01, 2000 at age 2",
        "data.catch_at_age, 2019, 2019, 3, 1000, 2019 at age 3",
        "data.catch_at_age, 2005, 2005, 0, 100, 2005 is about",
        "data.surveys.spring.file, 2019, 2019, 0, 10, 'the last year, 2019'",
        "data.surveys.spring.file, 2010, 2019, 0, 1000, from 2010 on",
        "data.surveys.spring.file, 1995, 2019, 0, 0.1, up to 1994",
        "data.surveys.spring.file, 2002, 2006, 0, 100, from 2002 to 2006",
        "model.stock_weight, 2019, 2019, 0, 1000, 'the last year, 2019'",
        "model.stock_weight, 2016, 2019, 2, 1000, at age 2 from 2016 to 2019",
        "data.catch_at_age, 2008, 2010, 3, 0.001, at age 3 from 2008 to 2010",
        "model.stock_weight, 2012, 2012, 3, 10, 2012 at age 3",
        "model.stock_weight, 2019, 2019, 3, 0, is 0 in 2019 at age 3"
    })
    void aSlipIsNamedOnceWithItsTableAndNeverTrusted(
            String key, int from, int until, int age, double factor, String named) {
        Outcome outcome = stock(key, table -> slipped(table, from, until, age, factor))
                .build()
                .run();
        outcome.writeTo(folder);

        assertThat(suspicions(outcome)).singleElement().satisfies(warning -> {
            assertThat(warning.place().orElseThrow().source()).startsWith(key.replace('.', '_'));
            assertThat(warning.text()).contains(named, "would be");
        });
        assertThat(outcome.warnings()).isEmpty();
        assertThat(folder.resolve("report.html")).content().doesNotContain("can be trusted");
    }

    @Test
    void aPlainSlipIsToldBeforeAnyFit() {
        assertThat(stock("data.catch_at_age", table -> slipped(table, 2000, 2000, 2, 1000))
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("2000 at age 2");
    }

    @Test
    void theWarningGivesTheResultOfTheTableWithThoseCellsEmpty() {
        String key = "data.surveys.spring.file";
        double without = lastSsb(stock(key, table -> slipped(table, 2010, 2019, 0, Double.NaN))
                .build()
                .run());

        Outcome outcome =
                stock(key, table -> slipped(table, 2010, 2019, 0, 1000)).build().run();

        assertThat(suspicions(outcome).get(0).text())
                .containsAnyOf("in 2019 would be " + Words.number(without), "in 2019 " + Words.number(without));
    }

    @Test
    void aStrongYearClassIsNoSlip() {
        UnaryOperator<TimeSeries> strong = table -> slipped(slipped(table, 2005, 2005, 1, 20), 2006, 2006, 2, 20);

        assertThat(stock("data.catch_at_age", table -> slipped(strong.apply(table), 2007, 2007, 3, 10))
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aSlipThatIsTooSmallForTheScreeningShowsInTheResiduals() {
        Outcome outcome = stock("data.catch_at_age", table -> slipped(table, 2003, 2003, 3, 7))
                .build()
                .run();

        assertThat(suspicions(outcome)).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("outliers");
            assertThat(warning.text()).contains("2003 at age 3");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoother", "kalman"})
    void aRobustFitIsHardlyMovedByASlipThatSinksAPlainOne(String type) {
        Function<String, ExperimentBuilder> with =
                robust -> stock("data.catch_at_age", table -> slipped(table, 2018, 2018, 2, 1000))
                        .set("observers", "[{type: " + type + ", name: smoother, robust: " + robust + "}]");
        double clean = lastSsb(stock("", table -> table).build().run());

        Outcome robust = with.apply("true").build().run();

        assertThat(robust.isOk()).isTrue();
        assertThat(lastSsb(robust)).isCloseTo(clean, withinPercentage(10));
        assertThat(Math.abs(lastSsb(with.apply("false").build().run()) / clean - 1))
                .isGreaterThan(0.1);
    }

    @Test
    void aForecastSaysWhichFutureValuesItPassesOver() {
        Function<Double, Experiment> later = weight -> stock(
                        "model.stock_weight",
                        table -> TimeSeries.of(Timeline.years(1990, 2022), table.columns(), k ->
                                new double[] {1, 2, k < 30 ? 3 : weight}))
                .set("forecast", "true")
                .build();

        assertThat(later.apply(4.0).warnings())
                .singleElement()
                .asString()
                .contains("does not use the stock_weight", "after 2019");
        assertThat(later.apply(3.0).warnings()).isEmpty();
    }
}
