package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** Small invented inputs that once gave a wrong number or a false message, each with its right result. */
class FaultsTest {
    private static Experiment read(String file, String... settings) {
        return Catalog.installed().read(Path.of("src/test/resources/faults").resolve(file), settings);
    }

    private static Verdict verdictOf(String file, String... settings) {
        return read(file, settings).run().result("smoother").verdict();
    }

    private static double last(Outcome outcome, String quantity) {
        TimeSeries totals = outcome.totals("smoother").values();
        return totals.get(totals.times().size() - 1, totals.columns().indexOf(quantity));
    }

    @Test
    void aBiomassIndexCountsItsAges() {
        Result.Parameter catchability =
                read("biomass-index-ages-ignored/stock.yaml").run().result("smoother").parameters().stream()
                        .filter(each -> each.name().equals("survey_catchability.young"))
                        .findFirst()
                        .orElseThrow();

        assertThat(catchability.estimate()).isCloseTo(0.01, withinPercentage(10));
        assertThatThrownBy(() -> read("biomass-index-ages-ignored/stock.yaml", "data.surveys.young.ages=[8, 9]"))
                .hasMessageContaining("has none of the 5 classes");
    }

    @Test
    void closedYearsHaveNoFishingAndTheWarningNamesTheirKey() {
        Outcome open = read("closed-years/e.yaml").run();
        assertThat(open.result("smoother").verdict().warnings())
                .anyMatch(warning -> warning.contains("add closed: [2015, 2016, 2017, 2018, 2019] under data"));

        Outcome closed = read("closed-years/e.yaml", "data.closed=[2015, 2016, 2017, 2018, 2019]", "retrospective=2")
                .run();

        Verdict verdict = closed.result("smoother").verdict();
        assertThat(verdict.status()).isEqualTo(Status.OK);
        assertThat(verdict.warnings()).noneMatch(warning -> warning.contains("missing"));
        assertThat(new double[] {last(closed, "fbar"), last(closed, "catch")}).containsOnly(0);
        assertThat(last(open, "ssb") / last(closed, "ssb")).isCloseTo(0.7, within(0.05));
        // The selection is that of the years that were fished.
        assertThat(verdict.figure("reference_points.f01"))
                .isCloseTo(open.result("smoother").verdict().figure("reference_points.f01"), withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"2014, which has a catch above 0", "2030, the data run from"})
    void aYearThatCannotBeClosedIsRefused(int year, String why) {
        assertThatThrownBy(() -> read("closed-years/e.yaml", "data.closed=" + year))
                .hasMessageContainingAll("closed names " + year, why);
    }

    @Test
    void anIndexThatIsDatedWithinItsYearIsJoinedToIt() {
        Experiment experiment = read("midyear-cpue-times/stock.yaml");
        Outcome outcome = experiment.run();

        assertThat(outcome.observations().times().at(0)).isEqualTo(2001);
        assertThat(outcome.observations().surveys().get(0).index().get(0, 0)).isEqualTo(1.96);
        assertThat(experiment.warnings())
                .singleElement()
                .asString()
                .startsWith("cpue.csv is dated 0.25 into each year");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maturity", "stock_weight", "catch_weight"})
    void biologyThatIsAllZeroIsRefused(String key) {
        assertThatThrownBy(() -> read("no-mature-fish/e.yaml", "model.maturity=1", "model." + key + "=0"))
                .hasMessageContaining(key + " is 0 for every class and year");
    }

    @Test
    void aPlusGroupThatNeverDiesHasNoPointsPerRecruit() {
        Verdict verdict = verdictOf("no-natural-mortality/e.yaml");

        assertThat(verdict.figuresUnder("reference_points."))
                .containsKeys("f01", "f40")
                .allSatisfy((name, value) -> assertThat(value).isNaN());
        assertThat(verdict.warnings())
                .anyMatch(warning -> warning.contains("never dies"))
                .noneMatch(warning -> warning.contains("maturity"));
        assertThat(verdictOf("no-natural-mortality/e.yaml", "model.natural_mortality=0.1")
                        .figure("reference_points.f40"))
                .isPositive();
    }

    @Test
    void oneTinyCatchIsNamedAndARobustFitFindsTheTrueMsy() {
        Verdict plain = verdictOf("one-tiny-catch/stock.yaml");
        Verdict robust = verdictOf("one-tiny-catch/stock.yaml", "observers.1.robust=true");

        assertThat(plain.warnings().get(0)).contains("With robust: true");
        assertThat(plain.warnings())
                .anyMatch(warning ->
                        warning.startsWith("In data.csv, 1985 is about") && warning.contains("the status would be ok"));
        assertThat(robust.status()).isEqualTo(Status.OK);
        assertThat(robust.figure("reference_points.msy")).isCloseTo(100, withinPercentage(10));
    }

    @Test
    void aCatchRateThatRecoversIsNotSaidToOnlyFall() {
        Verdict verdict = verdictOf("only-falls-false/stock.yaml");

        assertThat(verdict.warnings()).noneMatch(warning -> warning.contains("only falls"));
        assertThat(verdict.figure("reference_points.msy")).isCloseTo(94.5, within(0.05));
    }

    @Test
    void mohnsRhoNamesItsYears() {
        Verdict verdict = verdictOf("rho-year-not-named/stock.yaml");

        assertThat(verdict.figure("mohns_rho.ssb")).isCloseTo(0.0461, within(5e-5));
        assertThat(verdict.notes())
                .anyMatch(note -> note.contains("2020, 2019, 2018") && note.contains("a peel has no catch"));
    }

    @Test
    void anSsbTargetSaysWhenItRestsOnLaterYears() {
        Outcome oneYear =
                read("ssb-target-horizon/stock.yaml", "forecast.years=1").run();
        TimeSeries totals = oneYear.forecast("smoother").get("ssb=500").values();

        assertThat(verdictOf("ssb-target-horizon/stock.yaml").warnings())
                .anyMatch(warning -> warning.contains("is 0.934, and would be 0.812 with years: 1"));
        assertThat(totals.get(0, totals.columns().indexOf("catch"))).isCloseTo(1109, within(1.0));
        assertThat(oneYear.result("smoother").verdict().warnings())
                .noneMatch(warning -> warning.contains("later years"));
        assertThat(verdictOf("ssb-target-horizon/stock.yaml", "model.f_before_spawning=0")
                        .warnings())
                .noneMatch(warning -> warning.contains("later years"));
    }

    @Test
    void aZeroIsNamedByItsCell() {
        assertThat(verdictOf("zero-cell-not-named/stock.yaml").warnings())
                .anyMatch(warning -> warning.contains("2011 at age 3"));
    }

    @ParameterizedTest
    @CsvSource({
        "data.surveys, '{file: absent.csv, timing: 0}', 200",
        "data.cpue, absent.csv, 200",
        "forecast.options, '{f: 0}', 1000"
    })
    void aListFarBeyondRealUseIsRefusedBeforeAnyItemIsRead(String key, String item, int most) {
        assertThatThrownBy(
                        () -> read("zero-cell-not-named/stock.yaml", key + "=" + Collections.nCopies(most + 1, item)))
                .hasMessageContaining("more than the limit of " + most)
                .hasMessageNotContaining("absent.csv");
    }
}
