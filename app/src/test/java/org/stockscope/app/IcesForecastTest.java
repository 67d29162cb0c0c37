package org.stockscope.app;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Extra;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;

/** The forecasts of a working group, and its table. */
class IcesForecastTest {
    private static final String POINTS =
            "reference_points={blim: 400000, bpa: 560000, btrigger: 900000, fmsy: 0.3, fmsy_lower: 0.2, fmsy_upper: 0.4, fpa: 0.45, flim: 0.6}";
    private static final double[] M = {0.6, 0.35, 0.25, 0.2, 0.2, 0.2};
    private static final double[] WEIGHT = {0.3, 0.9, 2.1, 3.8, 5.6, 8};
    private static final double[] MATURE = {0, 0.2, 0.6, 0.9, 1, 1};
    private static final double[] LANDED = {0.1, 0.6, 0.9, 1, 1, 1};

    @TempDir
    Path folder;

    private static Outcome run(String... settings) {
        return example(
                "advice",
                Stream.concat(
                                Stream.of(
                                        "retrospective=0",
                                        "leave_one_out=false",
                                        "model.landed_fraction=" + Stocks.list(LANDED),
                                        POINTS),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** By option, then by column. */
    private Map<String, Map<String, Double>> table(Outcome outcome) throws IOException {
        Path out = Files.createTempDirectory(folder, "results");
        outcome.writeTo(out, Set.of());
        List<String[]> lines = Files.readAllLines(out.resolve("catch_options.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            rows.put(
                    cells[0],
                    IntStream.range(2, cells.length)
                            .filter(i -> cells[i].matches("-?\\d.*"))
                            .boxed()
                            .collect(Collectors.toMap(i -> lines.get(0)[i], i -> Double.valueOf(cells[i]))));
        }
        return rows;
    }

    private static double cell(Map<String, Map<String, Double>> table, String option, String column) {
        return table.getOrDefault(option, Map.of()).getOrDefault(column, Double.NaN);
    }

    @Test
    void theDeterministicForecastIsACalculationByHand() throws IOException {
        Outcome outcome = run(
                "forecast={method: deterministic, interim: {f_multiplier: 1}, recruitment_years: [2010, 2020], selection_years: [2022, 2024],"
                        + " replace_recruits: 2, last_advice: 500000, last_tac: 400000, options: [{name: it, f: 0.3}]}");
        TimeSeries stock = Stocks.stock(outcome, "smoother");
        TimeSeries fishing = outcome.result("smoother").fishing().orElseThrow().values();
        double recruits = Math.exp(IntStream.rangeClosed(2010, 2020)
                .mapToDouble(year -> Math.log(Stocks.inYear(stock, year)[0]))
                .average()
                .orElseThrow());
        double[] selection = byAge(age -> IntStream.rangeClosed(2022, 2024)
                .mapToDouble(year -> Stocks.inYear(fishing, year)[age])
                .sum());
        double[] usual = byAge(age -> selection[age] / meanF(selection) * meanF(Stocks.inYear(fishing, 2024)));
        double[] advised = byAge(age -> selection[age] / meanF(selection) * 0.3);
        double[] base = byAge(age ->
                Stocks.inYear(stock, 2024)[age] * (age < 2 ? recruits / Stocks.inYear(stock, 2024 - age)[0] : 1));
        double[] inAdviceYear = next(next(base, usual, recruits), usual, recruits);
        double[] caught = byAge(age -> inAdviceYear[age]
                * advised[age]
                / (advised[age] + M[age])
                * (1 - Math.exp(-advised[age] - M[age]))
                * WEIGHT[age]);
        double total = Arrays.stream(caught).sum();
        double landings = Arrays.stream(byAge(age -> caught[age] * LANDED[age])).sum();
        double fLandings = meanF(byAge(age -> advised[age] * LANDED[age]));
        double left = ssb(next(inAdviceYear, advised, recruits));

        Map<String, Map<String, Double>> table = table(outcome);

        Map.of(
                        "year",
                        2026.0,
                        "catch",
                        total,
                        "landings",
                        landings,
                        "discards",
                        total - landings,
                        "f_landings",
                        fLandings,
                        "f_discards",
                        0.3 - fLandings,
                        "ssb_next",
                        left,
                        "ssb_change",
                        100 * (left / ssb(inAdviceYear) - 1),
                        "advice_change",
                        100 * (total / 500000 - 1),
                        "tac_change",
                        100 * (total / 400000 - 1))
                .forEach((column, value) ->
                        assertThat(cell(table, "it", column)).as(column).isCloseTo(value, withinPercentage(1e-7)));
    }

    private static double[] byAge(IntToDoubleFunction value) {
        return IntStream.range(0, M.length).mapToDouble(value).toArray();
    }

    private static double meanF(double[] fishing) {
        return (fishing[1] + fishing[2] + fishing[3]) / 3;
    }

    private static double ssb(double[] stock) {
        return Arrays.stream(byAge(age -> stock[age] * WEIGHT[age] * MATURE[age]))
                .sum();
    }

    private static double[] next(double[] stock, double[] fishing, double recruits) {
        double[] left = byAge(age -> stock[age] * Math.exp(-fishing[age] - M[age]));
        return byAge(age -> age == 0 ? recruits : left[age - 1] + (age == M.length - 1 ? left[age] : 0));
    }

    @Tag("slow")
    @Test
    void eachRowMeetsItsTargetWhateverYearsFollow() throws IOException {
        String[] keys = {
            "model.f_before_spawning=0.3",
            "forecast={method: ices, futures: 400, years: 2, options: [ices, {name: landed, landings: 300000}]}"
        };
        Map<String, Map<String, Double>> table = table(run(keys));

        assertThat(cell(table, "SSB=Blim", "ssb_next")).isCloseTo(400000, withinPercentage(1e-6));
        assertThat(cell(table, "SSB=Blim", "p_below_blim")).isCloseTo(0.5, within(0.03));
        assertThat(cell(table, "SSB unchanged", "ssb_change")).isCloseTo(0, within(1e-6));
        assertThat(cell(table, "landed", "landings")).isCloseTo(300000, withinPercentage(1e-6));
        assertThat(cell(table, "Flim", "fbar")).isCloseTo(0.6, within(1e-9));
        assertThat(cell(table, "F=0", "catch")).isZero();
        Map<String, Map<String, Double>> cut = table(run(
                keys[0],
                keys[1],
                "reference_points={fmsy: 0.6, btrigger: 1000, blim: " + cell(table, "Fmsy", "ssb_next") + "}"));
        assertThat(cell(cut, "MSY approach", "ssb_next"))
                .isCloseTo(cell(table, "Fmsy", "ssb_next"), withinPercentage(1e-6));
        Map<String, Map<String, Double>> longer = table(run(keys[0], keys[1], "forecast.years=5"));
        table.forEach((option, row) ->
                assertThat(cell(longer, option, "catch")).as(option).isEqualTo(row.get("catch")));
    }

    @Test
    void theRuleLowersFBelowTheTriggerAndThenForBlim() throws IOException {
        String forecast = "forecast={method: deterministic, options: ices}";
        Outcome plain = run(forecast, "reference_points.btrigger=5000000");
        Map<String, Map<String, Double>> table = table(plain);
        double size = cell(table, "F=0", "ssb_next") / (1 + cell(table, "F=0", "ssb_change") / 100);
        double between = (cell(table, "F=0", "ssb_next") + cell(table, "MSY approach", "ssb_next")) / 2;
        Function<Double, Outcome> under =
                blim -> run(forecast, "reference_points={fmsy: 0.3, btrigger: 5000000, blim: " + blim + "}");

        assertThat(cell(table, "MSY approach", "fbar")).isCloseTo(0.3 * size / 5e6, within(1e-9));
        assertThat(cell(table, "Fmsy upper scaled", "fbar")).isCloseTo(0.4 * size / 5e6, within(1e-9));
        assertThat(table).doesNotContainKey("SSB=Btrigger");
        assertThat(verdict(plain, "smoother").figure("advice.catch")).isEqualTo(cell(table, "MSY approach", "catch"));
        assertThat(cell(table(under.apply(between)), "MSY approach", "ssb_next"))
                .isCloseTo(between, withinPercentage(1e-7));
        assertThat(cell(table(under.apply(4e6)), "MSY approach", "catch")).isZero();
    }

    @Tag("slow")
    @Test
    void theReportLeadsWithTheStatusAndTheAdvice() throws IOException {
        run(
                        "retrospective=2",
                        "reference_points.btrigger=5000000",
                        "forecast={method: deterministic, options: ices, last_advice: 9000000}")
                .writeTo(folder, EnumSet.of(Extra.REPORT));

        assertThat(Files.readString(folder.resolve("report.html")))
                .containsSubsequence(
                        "The stock is overfished",
                        "being overfished",
                        "MSY",
                        "advised catch for 2026",
                        "less than the last advice")
                .contains("F of discards", "Advice change", "Stable as years are added");
    }

    /** The tolerances are four sds of SAM's own draws. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pok.27.3a46 | 1.3 | 3 | selection_years: [2022, 2024], recruitment_years: [2015, 2024]",
                "whg.27.47d | 2.6 | 6 | selection_years: [2015, 2017], recruitment_years: [1983, 2016]",
                "ple.27.7a | 7 | 18 | recruitment_years: [2010, 2018]"
            })
    void everyOptionIsSams(String name, double ofMedians, double ofLimits, String keys) throws IOException {
        OfficialStock stock = new OfficialStock(name);
        List<String[]> sams = Files.readAllLines(stock.folder().resolve("sam_forecast.csv")).stream()
                .skip(1)
                .map(line -> line.replace("\"", "").split(",", -1))
                .toList();
        int base = Integer.parseInt(sams.get(0)[1]);
        Map<String, String> targets = new LinkedHashMap<>();
        sams.stream()
                .filter(row -> row[1].equals(Integer.toString(base + 2)) && row[2].equals("fbar"))
                .forEach(row -> targets.put(
                        row[0],
                        row[0].startsWith("catch")
                                ? "catch: 73815"
                                : row[0].startsWith("SSB") ? "ssb: 180770" : "f: " + row[3]));
        Outcome outcome = stock.run(
                folder,
                "forecast={method: ices, futures: 10000, average_years: 3, interim: {f_multiplier: 1}, " + keys
                        + ", options: "
                        + targets.entrySet().stream()
                                .map(each -> "{name: '" + each.getKey() + "', " + each.getValue() + "}")
                                .toList()
                        + "}");

        // In their last year, SAM's options with another target than F go back to the F of the base year.
        assertThat(sams.stream()
                        .filter(row -> row[2].matches("ssb|catch|landings")
                                && Integer.parseInt(row[1]) > base
                                && Double.parseDouble(row[3]) > 10)
                        .filter(row -> !row[0].matches("(catch|SSB).*")
                                || row[2].equals("ssb")
                                || Integer.parseInt(row[1]) < base + 3))
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> {
                    Estimates own = requireNonNull(outcome.forecast("smoother").get(row[0]));
                    int k = Integer.parseInt(row[1]) - base - 1;
                    int column = own.values().columns().indexOf(row[2]);
                    boolean fewer = row[0].matches("(catch|SSB).*");
                    double loosest = row[0].startsWith("SSB") && !row[2].equals("ssb") ? 15 : 0;
                    double limits = Math.max(loosest, fewer ? 6 : ofLimits);
                    assertThat(own.values().get(k, column))
                            .isCloseTo(
                                    Double.parseDouble(row[3]),
                                    withinPercentage(Math.max(loosest, fewer ? 3 : ofMedians)));
                    assertThat(own.lower(k, column)).isCloseTo(Double.parseDouble(row[4]), withinPercentage(limits));
                    assertThat(own.upper(k, column)).isCloseTo(Double.parseDouble(row[5]), withinPercentage(limits));
                });
    }
}
