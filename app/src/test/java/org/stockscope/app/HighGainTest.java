package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockscope.app.Stocks.example;
import static org.stockscope.app.Stocks.inYear;
import static org.stockscope.app.Stocks.stock;
import static org.stockscope.app.Stocks.verdict;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** The 2009 paper. Expected values come from an independent implementation in scipy, with J in closed form. */
@Timeout(60)
class HighGainTest {
    private static final String STAGES = "continuous-stages";
    private static final String HIGH_GAIN = "high-gain";
    private static final String OWN = "observers.high-gain.";

    private static double[] vector(String values) {
        return Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static double[] error(Outcome outcome, double time) {
        double[] truth = inYear(outcome.truth().orElseThrow(), time);
        double[] estimate = inYear(stock(outcome, HIGH_GAIN), time);
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> estimate[i] - truth[i])
                .toArray();
    }

    private static Verdict checked(String... settings) {
        return Stocks.CATALOG.read(Stocks.exampleFile(STAGES), settings).check().get(HIGH_GAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "continuous-stages, 0.1, 20.2175472 19.7820224 15.1947677, 43.454127 -61.510337 27.958102, 1e-5",
        "continuous-stages, 0.5, 19.8479798 18.9326592 15.6610846, 0.1005610 -0.1501202 0.0682503, 3e-7",
        "continuous-stages, 1, 19.7001235 18.1792854 15.7875077, -5.886e-5 5.150e-5 -2.382e-5, 2e-7",
        "continuous-stages, 10, 18.6127991 15.9493065 13.8298764, 0 0 0, 1e-8",
        "zones, 0.5, 3.1957069 2.2238745, -0.8425620 -64.9398665, 3e-7",
        "zones, 2, 3.7301506 2.6629586, -0.0081578 -0.2602359, 2e-7",
        "zones, 10, 4.7772017 3.1030839, 0 0, 1e-8"
    })
    void stockAndErrorFollowTheReference(String name, double time, String truth, String error, double tolerance) {
        Outcome outcome = example(name, "solver.tolerance=1e-11", "simulate.until=" + time);
        assertThat(inYear(outcome.truth().orElseThrow(), time)).containsExactly(vector(truth), within(1e-7));
        assertThat(error(outcome, time)).containsExactly(vector(error), within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dormand-prince",
                "dormand-prince-853",
                "gragg-bulirsch-stoer",
                "{type: runge-kutta, step: 0.0001}"
            })
    void everySolverGivesTheSameError(String solver) {
        assertThat(error(example(STAGES, "solver=" + solver, "simulate.until=0.5"), 0.5))
                .containsExactly(vector("0.1005610 -0.1501202 0.0682503"), within(1e-4));
    }

    static List<Arguments> settlingTimes() {
        return Sweep.first(
                1, List.of(Arguments.of(STAGES, 0.356, 7.60, -92.28), Arguments.of("zones", 2.098, 8.01, -90.21)));
    }

    @ParameterizedTest
    @MethodSource("settlingTimes")
    void itPeaksAndThenSettlesLongBeforeTheModelAlone(String name, double settling, double alone, double dip) {
        Outcome outcome = example(name, "simulate.step=0.001");
        Verdict verdict = verdict(outcome, HIGH_GAIN);
        assertThat(verdict.status()).isEqualTo(Status.OK);
        assertThat(verdict.figure("settling_time")).isCloseTo(settling, within(0.0011));
        assertThat(verdict(outcome, "open-loop").figure("settling_time")).isCloseTo(alone, within(0.006));
        assertThat(Arrays.stream(Stocks.cells(stock(outcome, HIGH_GAIN))).min().orElseThrow())
                .isCloseTo(dip, within(0.01));
        assertThat(verdict.warnings()).anyMatch(warning -> warning.contains("last outside its domain at time"));
    }

    @ParameterizedTest
    @CsvSource({
        "continuous-stages, 50 42.8 37, 3, true", "continuous-stages, 50 42.8 37, 3, false",
        "zones, 20 20, 6, true", "zones, 20 20, 6, false"
    })
    void fortyOfFortyStartsConverge(String name, String corner, int time, boolean papersDomain) {
        Random random = new Random(2009);
        for (int start = 0; start < Sweep.of(40, 2); start++) {
            double[] guess = Arrays.stream(vector(corner))
                    .map(top -> top * random.nextDouble())
                    .toArray();
            Outcome outcome = example(
                    name,
                    "simulate.until=" + time,
                    "simulate.step=0.1",
                    OWN + "initial_state=" + Stocks.list(guess),
                    OWN + (papersDomain ? "extension=true" : "domain=null"));
            assertThat(verdict(outcome, HIGH_GAIN).status()).isEqualTo(Status.OK);
            double[] truth = inYear(outcome.truth().orElseThrow(), time);
            assertThat(error(outcome, time))
                    .as("from %s", Stocks.list(guess))
                    .containsExactly(
                            new double[truth.length],
                            within(0.01 * Arrays.stream(truth).min().orElseThrow()));
        }
    }

    @ParameterizedTest
    @CsvSource({"continuous-stages-unextended, 0.087880, 88", "zones-unextended, 0.116205, 117"})
    void withoutTheExtensionItBreaksDownAndKeepsThePath(String name, double time, int samples) {
        Outcome outcome = example(name);
        Verdict verdict = verdict(outcome, HIGH_GAIN);
        assertThat(verdict.status()).isEqualTo(Status.DIVERGED);
        assertThat(verdict.figure("diverged_at")).isCloseTo(time, within(1e-6));
        assertThat(verdict.warnings().get(0))
                .contains("at time " + String.valueOf(time).substring(0, 6), "extension: true");
        assertThat(stock(outcome, HIGH_GAIN).times().size()).isEqualTo(samples);
    }

    static List<Double> lowGains() {
        return Sweep.first(1, List.of(8.0, 1.0, 2.0, 4.0));
    }

    @ParameterizedTest
    @MethodSource("lowGains")
    void aLowGainNeedsNoExtension(double theta) {
        Outcome outcome = example(STAGES, OWN + "extension=false", OWN + "theta=" + theta, "simulate.until=30");
        assertThat(error(outcome, 30)).containsExactly(new double[3], within(1e-3));
    }

    @Test
    void aDomainThatMissesTheStockIsNotConverged() {
        Verdict verdict = verdict(example(STAGES, OWN + "domain=[12.5, 10.3, 8.9]"), HIGH_GAIN);
        assertThat(verdict.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(verdict.warnings().get(0)).contains("ends outside", "enlarge domain");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void moreStagesMakeJSingularAndPointToKalman(int stages) {
        double[] shares = IntStream.range(0, stages - 1)
                .mapToDouble(i -> i / (stages - 2.0))
                .toArray();
        Verdict verdict = checked(
                "model={type: continuous-stages, aging: 0.8, competition: 0.2, fecundity: 0.5, efficiency: 10, predation: 0.1}",
                "model.mortality="
                        + Stocks.list(DoubleStream.concat(
                                        DoubleStream.of(0.5),
                                        Arrays.stream(shares).map(share -> 0.1 - 0.05 * share))
                                .toArray()),
                "model.catchability="
                        + Stocks.list(Arrays.stream(shares)
                                .map(share -> 0.07 + 0.08 * share)
                                .toArray()),
                "simulate.initial_state=15",
                "observers=[high-gain]");
        assertThat(verdict.warnings())
                .anyMatch(warning -> warning.contains("changes sign") && warning.contains("kalman"));
        assertThat(verdict.figure("condition_number")).isGreaterThan(Math.pow(30, stages - 3));
    }

    @Tag("slow")
    @Test
    void checkGivesEquilibriumDomainAndObservability() {
        assertThat(Cli.run("check", Stocks.exampleFile(STAGES).toString()).out())
                .contains(
                        "equilibrium at (18.573, 15.891, 13.744)", "(50, 42.781, 37)", "is observable from the catch");
        assertThat(Cli.run("check", Stocks.exampleFile("zones").toString()).out())
                .contains("(4.8493, 3.1254)", "8.9868");
        assertThat(checked().figure("condition_number")).isBetween(5.0, 15.0);
    }

    @Test
    void whatTheCatchCannotShowIsUnidentifiable() {
        assertThat(checked("effort=0").status()).isEqualTo(Status.UNIDENTIFIABLE);
        assertThat(verdict(example("zones", "model.migration=null", "observers=[high-gain]"), HIGH_GAIN)
                        .status())
                .isEqualTo(Status.UNIDENTIFIABLE);
    }

    @Test
    void aClosedSeasonIsBridgedByTheModel() {
        Verdict verdict = verdict(example(STAGES, "effort=0.5 * (1 - step(t - 2) * step(3 - t))"), HIGH_GAIN);
        assertThat(verdict.status()).isEqualTo(Status.OK);
        assertThat(verdict.warnings()).anyMatch(warning -> warning.contains("The effort is 0 at 2,"));
        assertThat(verdict.figure("settling_time")).isLessThan(0.4);
    }

    @Test
    void aVaryingEffortIsHeldStillInsideTheDerivatives() {
        Outcome outcome = example(STAGES, "effort=0.5 + 0.3 * sin(t)");
        assertThat(verdict(outcome, HIGH_GAIN).figure("settling_time")).isLessThan(0.5);
    }

    @Test
    void aHighThetaOnSamplesIsWarnedOf() {
        assertThat(checked("simulate.catch_noise=0.01").warnings())
                .anyMatch(warning -> warning.contains("is for exact catches"));
        assertThat(checked().warnings()).isEmpty();
    }

    /** The last three use up all the steps that a solver may take. */
    static List<String> hardSettings() {
        return Sweep.first(
                5,
                List.of(
                        OWN + "theta=1e6",
                        OWN + "theta=1e200",
                        OWN + "initial_state=1e300",
                        "solver={max_steps: 1, tolerance: 1e-14}",
                        "solver={type: runge-kutta, step: 5}",
                        "model.aging=1e9",
                        "effort=1 + sin(1e7 * t)",
                        "solver={type: runge-kutta, step: 1e-12}"));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("hardSettings")
    void noInputHangsTheSolver(String setting, @TempDir Path folder) {
        Cli cli = Cli.run(
                "run",
                Stocks.exampleFile(STAGES).toString(),
                "--out",
                folder.toString(),
                "--no-report",
                "--set",
                "simulate.step=5",
                "--set",
                setting);
        assertThat(cli.exit()).as(cli.err()).isIn(2, 3);
        assertThat(cli.err()).contains("broke down at time");
    }

    @Test
    void aStockBelowTheBoxIsToldOfTheLowerCorner() {
        String wide = OWN + "domain=[2500, 2000, 1800]";
        assertThat(verdict(example(STAGES, wide), HIGH_GAIN).warnings())
                .anyMatch(warning -> warning.contains("lower domain_lower"));
        assertThat(error(example(STAGES, wide, OWN + "domain_lower=1"), 10))
                .containsExactly(new double[3], within(1e-6));
    }
}
