package org.stockscope.observers.internal.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Model;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** The smoother on series that the keys cannot give yet: several fleets, and weights. The truth is simulated here, by Baranov's equation. */
class FleetsTest {
    private static final double M = 0.2;
    private static final List<String> AGES = List.of("1", "2", "3", "4");
    private static final Timeline YEARS = Timeline.years(1, 40);
    private static final Map<String, List<Double>> SELECTION =
            Map.of("inshore", List.of(0.3, 0.2, 0.05, 0.05), "offshore", List.of(0.0, 0.1, 0.4, 0.4));
    private static final Problem PROBLEM = Problem.of(new Ages());

    private final Random random = new Random(1);
    private final double[][] stock = new double[YEARS.size() + 1][];

    /** Ages without a plus group, and without a law. */
    private record Ages() implements Model, Cohorts {
        @Override
        public List<String> classes() {
            return AGES;
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> survivors(List<Expr> stock, List<Expr> fishing) {
            return Stream.concat(Stream.of(Expr.ZERO), alive(stock, fishing, 1).stream())
                    .limit(AGES.size())
                    .toList();
        }

        @Override
        public List<Expr> caught(List<Expr> stock, List<Expr> fishing) {
            return Expr.products(
                    stock,
                    fishing.stream()
                            .map(f -> f.div(f.plus(M))
                                    .times(Expr.ONE.minus(f.plus(M).negate().exp())))
                            .toList());
        }

        @Override
        public List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing) {
            return Expr.products(
                    stock,
                    fishing.stream().map(f -> f.plus(M).times(-timing).exp()).toList());
        }

        @Override
        public Optional<Expr> recruits(List<Expr> stock) {
            return Optional.empty();
        }

        @Override
        public Optional<List<Expr>> knownFishing(Expr effort) {
            return Optional.empty();
        }
    }

    FleetsTest() {
        stock[0] = new double[] {1000, 600, 350, 180};
        for (int k = 0; k < YEARS.size(); k++) {
            int year = k;
            stock[k + 1] = IntStream.range(0, AGES.size())
                    .mapToDouble(i -> i == 0
                            ? 1000 * noise(0.4)
                            : stock[year][i - 1] * Math.exp(-mortality(year, i - 1)) * noise(0.05))
                    .toArray();
        }
    }

    /** One fleet grows while the other shrinks. */
    private static double fishing(String fleet, int k, int age) {
        return SELECTION.get(fleet).get(age) * Math.exp((fleet.equals("inshore") ? 1 : -1) * (k - 20) / 30.0);
    }

    private static double mortality(int k, int age) {
        return M + fishing("inshore", k, age) + fishing("offshore", k, age);
    }

    private double noise(double sd) {
        return Math.exp(sd * random.nextGaussian());
    }

    private TimeSeries table(ToDoubleBiFunction<Integer, Integer> value) {
        return TimeSeries.of(
                YEARS,
                AGES,
                k -> IntStream.range(0, AGES.size())
                        .mapToDouble(i -> value.applyAsDouble(k, i))
                        .toArray());
    }

    private Series catchOf(String fleet, double sd) {
        return Series.of(
                        fleet,
                        Series.Kind.CATCH_AT_AGE,
                        table((k, i) -> stock[k][i]
                                * fishing(fleet, k, i)
                                / mortality(k, i)
                                * (1 - Math.exp(-mortality(k, i)))
                                * noise(sd)))
                .withFleet(fleet);
    }

    private Series survey() {
        return Series.of("spring", Series.Kind.NUMBERS, table((k, i) -> 0.01 * stock[k][i] * noise(0.15)));
    }

    private static Result fit(Problem problem, Series... series) {
        return new Smoother(Defaults.of(Settings.class))
                .estimate(problem, Observations.ofSeries(YEARS, List.of(series)));
    }

    @Test
    void twoFleetsGiveTheTrueFishingAndEachItsOwnNoise() {
        Series inshore = catchOf("inshore", 0.3);
        Series offshore = catchOf("offshore", 0.08);

        Result result = fit(PROBLEM, inshore, offshore, survey());

        assertThat(result.verdict().status()).isEqualTo(Status.OK);
        Estimates fishing = result.fishing().orElseThrow();
        long inside = IntStream.range(0, YEARS.size() * AGES.size())
                .filter(cell -> fishing.lower(cell / 4, cell % 4) < mortality(cell / 4, cell % 4) - M
                        && mortality(cell / 4, cell % 4) - M < fishing.upper(cell / 4, cell % 4))
                .count();
        assertThat(inside).isGreaterThan(140);
        assertThat(fishing.upper(20, 2) / fishing.lower(20, 2)).isLessThan(2);
        Map<String, Double> estimates = result.parameters().stream()
                .collect(Collectors.toMap(Result.Parameter::name, Result.Parameter::estimate));
        assertThat(estimates.get("catch_noise.inshore")).isCloseTo(0.3, withinPercentage(20));
        assertThat(estimates.get("catch_noise.offshore")).isCloseTo(0.08, withinPercentage(40));
        assertThat(result.verdict().warnings())
                .contains("Class 1 is never caught, so its F is 0. That is in the fleet offshore.");
        assertThat(Observations.ofSeries(YEARS, List.of(inshore, offshore))
                        .catchAtAge()
                        .orElseThrow()
                        .get(7, 2))
                .isEqualTo(inshore.values().get(7, 2) + offshore.values().get(7, 2));
    }

    @Test
    void aWeightOfFourHalvesTheNoiseAndOneOfZeroLeavesTheValueOut() {
        Series inshore = catchOf("inshore", 0.1);
        Series survey = survey();
        Result weighted = fit(
                PROBLEM.withFixed(Map.of("survey_noise.spring", 0.3)),
                inshore,
                survey.withWeights(table((k, i) -> k > 30 ? 0 : 4)));

        Result plain = fit(PROBLEM.withFixed(Map.of("survey_noise.spring", 0.15)), inshore, survey.upTo(30));

        assertThat(weighted.verdict().figure(Verdict.LOG_LIKELIHOOD))
                .isCloseTo(plain.verdict().figure(Verdict.LOG_LIKELIHOOD), within(1e-6));
        assertThat(weighted.residuals().stream()
                        .mapToDouble(Result.Residual::standardised)
                        .toArray())
                .containsExactly(
                        plain.residuals().stream()
                                .mapToDouble(Result.Residual::standardised)
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void seriesThatWouldBePassedOverOrMisreadAreRefused() {
        Series inshore = catchOf("inshore", 0.1);
        Series total = Series.of(
                        "offshore", Series.Kind.CATCH, TimeSeries.of(YEARS, List.of("catch"), k -> new double[] {1}))
                .withFleet("offshore");
        Series reordered = Series.of(
                "catch",
                Series.Kind.CATCH_AT_AGE,
                TimeSeries.of(YEARS, List.of("2", "1", "3", "4"), inshore.values()::row));

        assertThatThrownBy(() -> fit(PROBLEM, inshore, total)).hasMessageContaining("offshore has only a total catch");
        assertThatThrownBy(() -> fit(PROBLEM, reordered)).hasMessageContaining("in that order");
        assertThatThrownBy(() -> fit(PROBLEM, inshore, survey(), survey()))
                .hasMessageContaining("two surveys are named spring");
        assertThatThrownBy(() -> fit(PROBLEM, inshore, inshore.withFleet(Series.ALL_FLEETS)))
                .hasMessageContaining("give each its fleet");
        assertThatThrownBy(() -> fit(PROBLEM.withStarts(Map.of("msy", 1.0)), inshore))
                .hasMessageContaining("cannot be given a value for msy");
        assertThatThrownBy(() -> fit(PROBLEM.withFixed(Map.of("process_noise", -1.0)), inshore))
                .hasMessageContaining("cannot be -1");
    }
}
