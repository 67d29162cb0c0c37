package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.data.Observation;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** The hulls here were found by local optimisation over the whole history, in an independent implementation. */
class IntervalObserverTest {
    private static final Outcome TEN_AGES = family(10, 30, "catch_error: 0.05, recruitment_error: 0.2");

    @TempDir
    Path folder;

    private static Outcome paper(String keys, String... settings) {
        return Stocks.example(
                "interval",
                Stream.concat(Stream.of("observers=[{type: interval, " + keys + "}]"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Ages 1 to n with logistic selection, which spawn from age 3. */
    private static Outcome family(int ages, int until, String keys) {
        Function<IntToDoubleFunction, String> byAge = value ->
                Stocks.list(IntStream.rangeClosed(1, ages).mapToDouble(value).toArray());
        return Stocks.CATALOG
                .parse("""
                model: {type: age-structured, natural_mortality: 0.2, catchability: %s, fecundity: %s, stock_weight: %s,
                        maturity: 1, recruitment: {type: beverton-holt, beta: 0.0002}}
                effort: 1 + 0.3 * sin(t / 2)
                simulate: {initial_state: %s, until: %s}
                observers: [{type: interval, %s}]
                """.formatted(
                                byAge.apply(i -> 0.4 / (1 + Math.exp(3 - i))),
                                byAge.apply(i -> i >= 3 ? 2 : 0),
                                byAge.apply(i -> i),
                                byAge.apply(i -> 3000 * Math.exp(-(i - 1) / 2.0)),
                                until,
                                keys))
                .run();
    }

    private static void assertNearHull(Outcome outcome, int k, int column, double lo, double hi, double ratio) {
        Estimates bounds = outcome.result("interval").stock();
        assertThat(bounds.lower(k, column)).isLessThanOrEqualTo(lo + 0.001);
        assertThat(bounds.upper(k, column)).isGreaterThanOrEqualTo(hi - 0.001);
        assertThat(width(bounds, k, column) / (hi - lo)).isLessThan(ratio);
    }

    private static double width(Estimates bounds, int k, int column) {
        return bounds.upper(k, column) - bounds.lower(k, column);
    }

    @Test
    void bothMethodsCloseInOnThePapersExample() {
        Outcome outcome = Stocks.example("interval");
        assertThat(outcome.observations()
                        .steps()
                        .limit(3)
                        .mapToDouble(Observation::totalCatch)
                        .toArray())
                .containsExactly(new double[] {1074.0493, 1867.7763, 2652.8024}, within(1e-4));
        assertThat(Stocks.stock(outcome, "interval").row(30))
                .containsExactly(new double[] {4361.8566, 1883.0594, 590.3131}, within(1e-4));
        assertThat(Stocks.verdict(outcome, "paper").figure("coverage")).isOne();
        assertThat(width(outcome.result("paper").stock(), 2, 0)).isLessThan(12);
    }

    @Test
    void boundsAreNearTheHull() {
        Outcome exactLaw = paper("catch_error: 0.05");
        assertNearHull(exactLaw, 2, 0, 3969.791, 4056.040, 1.5);
        assertNearHull(exactLaw, 2, 1, 1402.121, 1517.629, 1.5);
        assertNearHull(exactLaw, 2, 2, 0, 260.233, 1.5);
        Outcome looseLaw = paper("catch_error: 0.05, recruitment_error: 0.2");
        assertNearHull(looseLaw, 10, 0, 3678.643, 5066.923, 1.1);
        assertNearHull(looseLaw, 10, 1, 1588.322, 2187.191, 1.1);
        assertNearHull(looseLaw, 10, 2, 498.000, 685.522, 1.1);
        assertNearHull(TEN_AGES, 30, 0, 2475.189, 4071.723, 1.1);
        assertNearHull(TEN_AGES, 30, 4, 523.265, 847.158, 1.1);
        assertNearHull(TEN_AGES, 30, 9, 68.554, 89.663, 1.1);
    }

    static List<Integer> ages() {
        return Sweep.first(2, List.of(3, 10, 20));
    }

    @ParameterizedTest
    @MethodSource("ages")
    void exactDataFixTheStock(int ages) {
        int last = ages + 5;
        Outcome outcome = family(ages, last, "catch_error: 0");
        assertThat(Stocks.verdict(outcome, "interval").figure("coverage")).isOne();
        for (int i = 0; i < ages; i++) {
            assertThat(width(outcome.result("interval").stock(), last, i)
                            / outcome.truth().orElseThrow().get(last, i))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aTotalIsNarrowerThanTheSumOfItsClasses() {
        Estimates totals = TEN_AGES.totals("interval");
        double[] truth = TEN_AGES.truth().orElseThrow().row(30);
        for (String quantity : List.of("numbers", "biomass", "ssb")) {
            IntToDoubleFunction weight = i -> quantity.equals("numbers") ? 1 : i + 1;
            int column = totals.values().columns().indexOf(quantity);
            assertThat(IntStream.range(0, 10)
                            .mapToDouble(i -> weight.applyAsDouble(i) * truth[i])
                            .sum())
                    .isBetween(totals.lower(30, column), totals.upper(30, column));
            assertThat(width(totals, 30, column))
                    .isLessThan(0.7
                            * IntStream.range(0, 10)
                                    .mapToDouble(i -> weight.applyAsDouble(i)
                                            * width(TEN_AGES.result("interval").stock(), 30, i))
                                    .sum());
        }
    }

    static List<String> methods() {
        return Sweep.first(1, List.of("auto", "bisection"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void predictionsHoldWhatHappensLater(String method) {
        String keys = "catch_error: 0.01, recruitment_error: 0.1, max_boxes: 5000, method: " + method;
        TimeSeries later = paper(keys, "simulate.until=15", "simulate.recruitment_error=0.1")
                .truth()
                .orElseThrow();
        Estimates bounds = paper(keys + ", predict: 5", "simulate.until=10", "simulate.recruitment_error=0.1")
                .result("interval")
                .stock();
        assertThat(bounds.values().times().last()).isEqualTo(15);
        for (int k = 11; k <= 15; k++) {
            assertThat(later.get(k, 0)).isBetween(bounds.lower(k, 0), bounds.upper(k, 0));
            assertThat(width(bounds, k, 0)).isLessThan(0.35 * later.get(k, 0));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aDoubledCatchIsInconsistentAndAMissingOneIsNot(String method) throws IOException {
        String keys = "catch_error: 0.05, recruitment_error: 0.2, max_boxes: 5000, method: " + method;
        Outcome doubled = withCatches(keys, step -> "" + step.totalCatch() * (step.time() == 15 ? 2 : 1));
        assertThat(Stocks.verdict(doubled, "interval").status()).isEqualTo(Status.INCONSISTENT);
        assertThat(Stocks.verdict(doubled, "interval").warnings().get(0)).contains("time 15", "Raise catch_error");
        assertThat(Stocks.stock(doubled, "interval").times().last()).isEqualTo(14);
        assertThat(withCatches(keys, step -> step.time() == 15 ? "NA" : "" + step.totalCatch())
                        .isOk())
                .isTrue();
    }

    @Test
    void roundedCatchesAreNotExact() throws IOException {
        Outcome rounded = withCatches("catch_error: 0", step -> String.format(Locale.ROOT, "%.2f", step.totalCatch()));
        assertThat(Stocks.verdict(rounded, "interval").figure("inconsistent_at"))
                .isBetween(3.0, 4.0);
    }

    private Outcome withCatches(String keys, Function<Observation, String> cell) throws IOException {
        Path file = Files.writeString(
                folder.resolve("catch.csv"),
                paper("horizon: 1")
                        .observations()
                        .steps()
                        .map(step -> step.time() + "," + cell.apply(step))
                        .collect(Collectors.joining("\n", "year,catch\n", "\n")));
        return paper(keys, "simulate=null", "data.catch=" + file);
    }

    @Test
    void aCappedSearchStillHoldsAndSaysSo() {
        Verdict verdict = Stocks.verdict(paper("method: bisection, tolerance: 1, max_boxes: 50"), "interval");
        assertThat(verdict.figure("coverage")).isOne();
        assertThat(verdict.warnings()).anyMatch(warning -> warning.contains("stopped at max_boxes"));
    }

    @Test
    void whatVoidsTheGuaranteeIsRefused() {
        assertThatThrownBy(() -> paper("domain: [900, 900, 900]")).hasMessageContaining("outside the domain");
        assertThatThrownBy(() -> paper("model: {recruitment: null}")).hasMessageContaining("add domain");
        assertThatThrownBy(() -> paper("model: {recruitment: {type: power, beta: 0.5}}"))
                .hasMessageContaining("no largest value");
    }

    @Test
    void checkGivesThePapersTest() {
        assertThat(Cli.run("check", Stocks.exampleFile("interval").toString()).out())
                .contains(
                        "0.00734219 + 0.0055823 G + 0.00140772 Ḡ + 0.0025079 G Ḡ",
                        "It holds",
                        "(5000, 2158.6, 676.68)",
                        "faith in the law");
    }

    @Test
    void theBoundsOnHorseMackerelHoldFaosEstimate() {
        assertThat(Stocks.verdict(Stocks.example("trachurus-bounds"), "interval")
                        .figure("coverage"))
                .isOne();
    }

    @Test
    void aTotalThatIsZeroAtFirstIsStillBoundedLater() throws IOException {
        Path fishing =
                Files.writeString(folder.resolve("f.csv"), "year,1,2,3\n0,0,0,0\n1,0.5,0.5,0.5\n2,0.5,0.5,0.5\n");
        Outcome outcome = paper(
                "horizon: 3",
                "model.catchability=null",
                "effort=null",
                "model.fishing_mortality=" + fishing,
                "simulate.until=2");
        assertThat(Stocks.total(outcome, "interval", "fbar"))
                .containsExactly(new double[] {0, 0.5, 0.5}, within(1e-12));
    }

    @Test
    void assumptionsThatAreUnlikelyToHoldAreNamed() throws IOException {
        assertThat(Stocks.verdict(
                                paper("catch_error: 0.3, recruitment_error: 0.5", "simulate.process_noise=0.01"),
                                "interval")
                        .warnings())
                .anyMatch(warning -> warning.contains("process_noise can exceed"));
        assertThat(String.join(
                        " ",
                        Stocks.verdict(withCatches("horizon: 3", step -> "" + step.totalCatch()), "interval")
                                .warnings()))
                .contains("give a larger domain", "give a catch_error");
    }

    @Test
    void theMinimumDoesNotAskForACatchErrorThatItWouldIgnore() throws IOException {
        Outcome outcome = withCatches("method: minimum, tolerance: 1000", step -> "" + step.totalCatch());

        assertThat(String.join(" ", Stocks.verdict(outcome, "interval").warnings()))
                .contains("give a larger domain")
                .doesNotContain("give a catch_error");
    }
}
