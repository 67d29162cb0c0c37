package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** Small invented inputs that once gave a wrong number or a false message, each with its right result. */
class FaultsTest {
    /** The right figures of two inputs are those of a fit whose correlation stops here. */
    private static final String AS_RECORDED = "observers.1.fishing_correlation=0.99";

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
    @ValueSource(
            strings = {
                "effort: 1\ndata: {catch: catch.csv, closed: [2010]}",
                "fleets: [{name: nets, effort: 1, catch: catch.csv, closed: [2010]}]",
                "fleets: [{name: nets, effort: 1, catch: catch.csv}, {name: lines, effort: 2, catch: catch.csv, closed: [2010]}]\ndata: {closed: [2010]}"
            })
    void aClosureStopsAKnownEffort(String fishery, @TempDir Path own) throws IOException {
        Outcome outcome = closedIn2010(own, "catchability", fishery).run();

        TimeSeries totals = outcome.totals("smoother").values();
        double[] fbar = totals.column(totals.columns().indexOf("fbar"));
        assertThat(fbar[10]).isZero();
        assertThat(fbar[11]).isPositive();
        assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("closed"));
    }

    @Test
    void anFThatGoesOnThroughAClosureIsNamed(@TempDir Path own) throws IOException {
        assertThat(closedIn2010(own, "fishing_mortality", "data: {catch: catch.csv, closed: [2010]}")
                        .warnings())
                .anyMatch(warning -> warning.contains("above 0 at 2010, although the fishery was closed"));
    }

    private static Experiment closedIn2010(Path folder, String fishing, String fishery) throws IOException {
        Files.writeString(
                folder.resolve("catch.csv"),
                IntStream.range(2000, 2020)
                        .mapToObj(year -> year + "," + (year == 2010 ? 0 : 600 + 40 * Math.sin(year)))
                        .collect(Collectors.joining("\n", "year,catch\n", "")));
        return Catalog.installed()
                .parse(
                        "model: {type: age-structured, natural_mortality: 0.2, " + fishing
                                + ": [0.1, 0.3, 0.3]}\nobservers: [smoother]\n" + fishery,
                        folder.resolve("e.yaml"));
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
        assertThat(outcome.observations().indices().get(0).timingAt(2001)).isEqualTo(0.25);
        assertThat(experiment.warnings()).isEmpty();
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

        assertThat(plain.warnings())
                .anyMatch(warning ->
                        warning.startsWith("In data.csv, 1985 is about") && warning.contains("Without those values"));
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
        Verdict verdict = verdictOf("rho-year-not-named/stock.yaml", AS_RECORDED);

        assertThat(verdict.figure("mohns_rho.ssb")).isCloseTo(0.0461, within(2e-4));
        assertThat(verdict.notes())
                .anyMatch(note -> note.contains("2020, 2019, 2018") && note.contains("a peel has no catch"));
    }

    @Test
    void anSsbTargetSaysWhenItRestsOnLaterYears() {
        Outcome oneYear = read("ssb-target-horizon/stock.yaml", "forecast.years=1", AS_RECORDED)
                .run();
        TimeSeries totals = oneYear.forecast("smoother").get("ssb=500").values();

        assertThat(verdictOf("ssb-target-horizon/stock.yaml", AS_RECORDED).warnings())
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

    @Test
    void recruitsAlreadySpawnedAreTheSameUnderEveryOption() {
        Outcome outcome = read("recruit-lag/stock.yaml").run();
        ToDoubleBiFunction<String, Integer> recruits = (option, year) -> {
            TimeSeries totals = outcome.forecast("smoother").get(option).values();
            return totals.get(totals.times().indexOf(year), totals.columns().indexOf("recruitment"));
        };
        double spawners = last(outcome, "ssb");

        assertThat(recruits.applyAsDouble("f=0", 2023))
                .isEqualTo(recruits.applyAsDouble("f=1.5", 2023))
                .isCloseTo(2 * spawners / (1 + 0.001 * spawners), withinPercentage(1));
        assertThat(recruits.applyAsDouble("f=0", 2024))
                .isCloseTo(recruits.applyAsDouble("f=1.5", 2024), withinPercentage(1));
    }

    @Test
    void theOldLagIsOneKeyAway() {
        Outcome old = read("recruit-lag/stock.yaml", "model.recruitment_lag=1").run();
        TimeSeries unfished = old.forecast("smoother").get("f=0").values();
        TimeSeries fished = old.forecast("smoother").get("f=1.5").values();
        int column = fished.columns().indexOf("recruitment");

        // The figures of release 0.1.0.
        assertThat(unfished.get(unfished.times().indexOf(2023), column)).isCloseTo(1358, withinPercentage(1));
        assertThat(fished.get(fished.times().indexOf(2023), column)).isCloseTo(592, withinPercentage(1));
    }

    @Test
    void aSecondFleetOfAFolderIsFitted() {
        Outcome outcome = read("second-fleet-dropped/lowestoft.yaml").run();
        List<Result.OfFleet> fleets = outcome.result("smoother").fleets();

        assertThat(fleets).extracting(Result.OfFleet::fleet).containsExactly("fleet1", "fleet2");
        assertThat(fleets.stream()
                        .map(fleet -> fleet.totals().values())
                        .mapToDouble(own ->
                                own.get(own.times().size() - 1, own.columns().indexOf("catch")))
                        .sum())
                .isCloseTo(last(outcome, "catch"), withinPercentage(1e-6));
    }

    @Test
    void anAgeThatOnlyASurveySeesIsModelledAsUnfished() {
        String file = "survey-younger-than-catch/lowestoft.yaml";
        assertThatThrownBy(() -> read(file))
                .hasMessageContaining("give the model ages: [0, 6]")
                .hasMessageContaining("to leave it out, ages: [1, 6]");
        assertThat(verdictOf(file, "model.ages=[1, 6]").status()).isEqualTo(Status.OK);

        Result result = read(
                        file,
                        "model.ages=[0, 6]",
                        "model.natural_mortality=[1, 0.6, 0.35, 0.25, 0.2, 0.2, 0.2]",
                        "model.stock_weight=[0.1, 0.3, 0.9, 2.1, 3.8, 5.6, 8]",
                        "model.maturity=[0, 0, 0.2, 0.6, 0.9, 1, 1]")
                .run()
                .result("smoother");

        assertThat(result.verdict().status()).isEqualTo(Status.OK);
        assertThat(result.stock().values().columns().get(0)).isEqualTo("0");
        assertThat(result.fishing().orElseThrow().values().column(0)).containsOnly(0);
    }
}
