package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockscope.app.Stocks.CATALOG;
import static org.stockscope.app.Stocks.cells;
import static org.stockscope.app.Stocks.column;
import static org.stockscope.app.Stocks.coverageIn200;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.total;
import static org.stockscope.app.Stocks.verdict;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.engine.Outcome;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;

/** Several efforts in, and several catches out. */
class FleetsTest {
    private static final String PLAIN = """
            model: {type: age-structured, natural_mortality: 0.2, catchability: [0.3, 0.35, 0.4], fecundity: 2, recruitment: {type: ricker, beta: 0.0002}}
            effort: 2 + sin(t)
            simulate: {initial_state: [3000, 1500, 300], until: 25, catch_noise: 0.05, recruitment_noise: 0.2}
            observers: [unknown-input, kalman, smoother, luenberger]
            forecast: {options: [{effort: 1}]}
            """;

    private static final List<String> FLEETS = List.of("artisanal", "industrial");

    @Test
    void oneFleetEqualsThePlainForm() {
        Outcome plain = CATALOG.parse(PLAIN).run();
        Outcome fleet = CATALOG.parse(PLAIN.replace("catchability: [0.3, 0.35, 0.4], ", "")
                        .replace(
                                "effort: 2 + sin(t)",
                                "fleets: [{name: boats, effort: 2 + sin(t), catchability: [0.3, 0.35, 0.4]}]"))
                .run();

        for (String observer : plain.observers()) {
            assertThat(cells(stock(fleet, observer)))
                    .as(observer)
                    .containsExactly(cells(stock(plain, observer)), within(1e-6));
            assertThat(column(fleet.forecast(observer).get("effort=1"), "catch"))
                    .as(observer)
                    .containsExactly(column(plain.forecast(observer).get("effort=1"), "catch"), within(1e-6));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"two-fleets, smoother", "two-fleets, unknown-input", "predator-prey, kalman"})
    void theFleetsCatchesSumToTheTotal(String name, String observer, @TempDir Path folder) throws IOException {
        Outcome outcome = example(name, "management=null", "observers=[" + observer + "]");
        outcome.writeTo(folder, Set.of());

        Map<Double, Double> sums = rowsOf(folder, "catch")
                .collect(Collectors.toMap(
                        row -> Double.valueOf(row.get("time")),
                        row -> Double.valueOf(row.get("estimate")),
                        Double::sum,
                        TreeMap::new));
        double[] whole = total(outcome, observer, "catch");
        assertThat(sums.values().stream().mapToDouble(each -> each).toArray())
                .containsExactly(whole, within(1e-9 * whole[0]));
        assertThat(outcome.forecast(observer).values()).isNotEmpty().allSatisfy(option -> {
            List<double[]> parts = option.values().columns().stream()
                    .filter(each -> each.startsWith("catch."))
                    .map(each -> column(option, each))
                    .toList();
            assertThat(parts).hasSize(2);
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(k -> parts.get(0)[k] + parts.get(1)[k])
                            .toArray())
                    .containsExactly(column(option, "catch"), within(1e-9 * whole[0]));
        });
    }

    @Tag("slow")
    @Test
    void anOptionGoesByFleet() {
        Map<String, Estimates> options =
                example("two-fleets", "management=null").forecast("smoother");

        assertThat(column(options.get("no trawlers"), "catch.industrial")).containsOnly(0);
        assertThat(column(options.get("quotas"), "catch.artisanal"))
                .containsExactly(new double[] {5000, 5000, 5000}, within(0.01));
        assertThat(column(options.get("quotas"), "catch.industrial"))
                .containsExactly(new double[] {6000, 6000, 6000}, within(0.01));
    }

    /** Under one multiplier m, two logistic species yield 0.1 m K (1 − 0.1 m / r) each: together 200 m − 30 m², which is most at m = 10/3. */
    @Tag("slow")
    @Test
    void theMsyOfTwoSpeciesIsThatOfTheirTotalUnderOneMultiplier() {
        Map<String, Double> points =
                verdict(CATALOG.parse("""
                model:
                  type: equations
                  rates: {a: 0.5 * a * (1 - a / 1000) - 0.1 * nets * a, b: b * (1 - b / 1000) - 0.05 * lines * b}
                  catches: {nets: 0.1 * nets * a, lines: 0.05 * lines * b}
                fleets: [{name: nets, effort: 1}, {name: lines, effort: 2}]
                simulate: {initial_state: [800, 900], until: 5}
                observers: [open-loop]
                reference_points: true
                """).run(), "open-loop").figuresUnder(Verdict.REFERENCE_POINTS);

        assertThat(points.get("msy")).isCloseTo(1000 / 3.0, withinPercentage(0.01));
        assertThat(points.get("effort_msy.nets")).isCloseTo(10 / 3.0, withinPercentage(0.1));
        assertThat(points.get("effort_msy.lines")).isCloseTo(20 / 3.0, withinPercentage(0.1));
    }

    @Test
    void aFleetsOwnWeightsLeaveThePointsPerRecruitAsTheyAreIfTheyAreTheStocks() {
        Function<String, Map<String, Double>> points = weights -> verdict(
                        example(
                                "two-fleets",
                                "management=null",
                                "forecast=null",
                                "observers=[open-loop]",
                                "fleets.2.catch_weight=" + weights),
                        "open-loop")
                .figuresUnder(Verdict.REFERENCE_POINTS);

        Map<String, Double> plain = points.apply("null");
        assertThat(points.apply("[0.1, 0.35, 0.7, 1.1, 1.6]").get("f01"))
                .isCloseTo(plain.get("f01"), withinPercentage(1e-4));
        assertThat(plain.get("msy.artisanal") + plain.get("msy.industrial"))
                .isCloseTo(plain.get("msy"), withinPercentage(1e-6));
    }

    @Test
    void aFleetThatLayIdleCanTakeAQuota() {
        Estimates future = example(
                        "predator-prey",
                        "management=null",
                        "observers=[{type: open-loop, initial_state: [60, 5]}]",
                        "fleets.lines.effort=2 * step(8 - t)",
                        "forecast.options=[{name: quota, catch: {lines: 1}}]")
                .forecast("open-loop")
                .get("quota");

        assertThat(column(future, "catch.lines")).containsExactly(new double[] {1, 1, 1}, within(1e-6));
    }

    /** A fleet's mean F is its effort times its mean catchability at ages 2 to 4. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    @Tag("slow")
    void theLimitsOfAFleetsFHoldTheTruth(int fleet, @TempDir Path folder) {
        DoubleUnaryOperator truth =
                t -> fleet == 0 ? (1 + (t - 1995) / 30) * 0.26 / 3 : (1.5 + Math.sin(t / 3)) * 0.32 / 3;

        assertThat(coverageIn200("two-fleets", outcome -> {
                    outcome.writeTo(folder, Set.of());
                    return rowsOf(folder, "fbar")
                            .filter(row -> FLEETS.get(fleet).equals(row.get("fleet")))
                            .map(row -> {
                                double f = truth.applyAsDouble(Double.parseDouble(row.get("time")));
                                return Double.parseDouble(row.get("lower")) <= f
                                        && f <= Double.parseDouble(row.get("upper"));
                            });
                }))
                .isBetween(0.90, 0.98);
    }

    private static Stream<Map<String, String>> rowsOf(Path results, String quantity) {
        List<String> lines =
                InputFile.read(results.resolve("fleets.csv")).text().lines().toList();
        String[] header = lines.get(0).split(",", -1);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
                .filter(row -> quantity.equals(row.get("quantity")));
    }
}
