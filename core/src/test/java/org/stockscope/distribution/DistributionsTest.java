package org.stockscope.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.math.Expr;

/** Densities against their textbook forms, and draws against the densities. */
class DistributionsTest {
    private static double valueOf(Expr constant) {
        return constant.constant().orElseThrow();
    }

    @Test
    void theNormalDensityIsGausssCurve() {
        assertThat(valueOf(
                        Normal.of(0.5).times(Expr.of(4)).logDensity(Expr.of(1)).exp()))
                .isCloseTo(Math.exp(-1.0 / 8) / (2 * Math.sqrt(2 * Math.PI)), within(1e-15));
    }

    @Test
    void aNoiseOfZeroTakesNoRandomNumber() {
        Random random = new Random(1);

        assertThat(Normal.of(0).draw(random)).isZero();
        assertThat(random.nextLong()).isEqualTo(new Random(1).nextLong());
    }

    @Test
    void twoAutoregressiveErrorsHaveTheBivariateNormalDensity() {
        double rho = 0.7;
        double form = (0.3 * 0.3 - 2 * rho * 0.3 * -0.4 + 0.4 * 0.4) / (4 * (1 - rho * rho));

        Expr density = JointDistribution.autoregressive(Collections.nCopies(2, new Normal(Expr.of(2))), Expr.of(rho))
                .logDensity(List.of(Expr.of(0.3), Expr.of(-0.4)))
                .exp();

        assertThat(valueOf(density))
                .isCloseTo(Math.exp(-form / 2) / (8 * Math.PI * Math.sqrt(1 - rho * rho)), within(1e-15));
    }

    @Test
    void theCovarianceAndTheDrawsFallOffAsAPowerWithinAChain() {
        JointDistribution errors = JointDistribution.independent(List.of(Normal.of(2)))
                .and(JointDistribution.autoregressive(Collections.nCopies(4, new Normal(Expr.of(2))), Expr.of(-0.6)));
        Random random = new Random(1);
        List<double[]> draws = Stream.generate(() -> errors.draw(random, DistributionsTest::valueOf))
                .limit(40_000)
                .toList();

        double[][] covariance = errors.covariance(DistributionsTest::valueOf);

        IntStream.range(0, 5)
                .forEach(i -> IntStream.range(0, 5).forEach(j -> {
                    double expected = i != j && Math.min(i, j) == 0 ? 0 : 4 * Math.pow(-0.6, Math.abs(i - j));
                    assertThat(covariance[i][j]).isCloseTo(expected, within(1e-12));
                    assertThat(draws.stream()
                                    .mapToDouble(draw -> draw[i] * draw[j])
                                    .average()
                                    .orElseThrow())
                            .isCloseTo(expected, within(0.1));
                }));
    }

    @Test
    void theMixtureIsItsTwoNormalsAndItsDrawsHaveItsVariance() {
        Distribution mixture = new NormalMixture(Expr.of(0.2), Expr.of(0.9), Expr.of(5));
        DoubleBinaryOperator normal =
                (error, sd) -> Math.exp(-error * error / (2 * sd * sd)) / (sd * Math.sqrt(2 * Math.PI));
        Random random = new Random(1);

        for (double error : new double[] {0, -0.5, 3}) {
            assertThat(valueOf(mixture.logDensity(Expr.of(error))))
                    .isCloseTo(
                            Math.log(0.9 * normal.applyAsDouble(error, 0.2) + 0.1 * normal.applyAsDouble(error, 1)),
                            within(1e-12));
        }
        assertThat(valueOf(mixture.logDensity(Expr.of(100))))
                .isCloseTo(Math.log(0.1 / Math.sqrt(2 * Math.PI)) - 5000, within(1e-9));
        assertThat(valueOf(mixture.precisionAt(Expr.of(100)))).isCloseTo(1, within(1e-12));
        assertThat(valueOf(mixture.sd())).isCloseTo(Math.sqrt(0.9 * 0.04 + 0.1), within(1e-12));
        assertThat(DoubleStream.generate(() -> Math.pow(mixture.draw(random), 2))
                        .limit(100_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.136, within(0.005));
    }

    @Test
    void anyCorrelationsComeBackInTheCovariance() {
        double[] sds = {0.5, 2, 1, 0.3};
        double[][] correlations = {{}, {0.6}, {-0.2, 0.1}, {0.3, 0.5, -0.4}};

        double[][] covariance = JointDistribution.correlated(
                        Arrays.stream(sds).mapToObj(Normal::of).toList(),
                        Arrays.stream(correlations)
                                .map(row ->
                                        Arrays.stream(row).mapToObj(Expr::of).toList())
                                .toList())
                .covariance(parameter -> parameter.constant().orElseThrow());

        for (int i = 0; i < sds.length; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(covariance[i][j])
                        .isCloseTo(sds[i] * sds[j] * (i == j ? 1 : correlations[i][j]), within(1e-12));
            }
        }
    }
}
