package org.stockscope.observers.internal.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;

/** A linear model with normal errors, for which the likelihood, the smoother and the filter all have closed forms. */
class LinearGaussianTest {
    private static final int TIMES = 12;
    private static final double PROCESS_SD = 0.3;
    private static final double CORRELATION = 0.6;
    private static final double OBSERVATION_SD = 0.2;
    private static final int MISSING = 4;

    private static final int[] SEEN =
            IntStream.range(0, TIMES).filter(k -> k != MISSING).toArray();

    private final double[] observed = new Random(1).doubles(TIMES, -1, 1).toArray();
    private final RealVector y = MatrixUtils.createRealVector(
            Arrays.stream(SEEN).mapToDouble(k -> observed[k]).toArray());

    /** a(t+1) = 0.5 a(t) + 0.4 b(t − lag), b(t+1) = 0.7 a(t), y = a + 2 b. The first states are standard normal. */
    private StateSpace model(int lag) {
        VarianceParameter sd = VarianceParameter.deviation("sd", PROCESS_SD, Double.POSITIVE_INFINITY);
        VarianceParameter correlation = VarianceParameter.correlation("correlation", CORRELATION);
        return model(lag, sd.value(), correlation.value(), List.of(sd, correlation));
    }

    private StateSpace model(int lag, Expr sd, Expr correlation, List<VarianceParameter> variances) {
        List<Expr> now = Expr.variables("z", 2);
        List<List<Expr>> earlier =
                Stream.generate(() -> Expr.variables("earlier", 2)).limit(lag).toList();
        Expr delayed = (lag == 0 ? now : earlier.get(lag - 1)).get(1);
        return new StateSpace(
                Timeline.years(1, TIMES),
                now,
                earlier,
                Expr.variables("next", 2),
                List.of(
                        now.get(0).times(0.5).plus(delayed.times(0.4)),
                        now.get(0).times(0.7)),
                0,
                JointDistribution.autoregressive(Collections.nCopies(2, new Normal(sd)), correlation),
                List.of(new StateSpace.Measurement(
                        "y",
                        "",
                        now.get(0).plus(now.get(1).times(2)),
                        k -> k == MISSING ? Double.NaN : observed[k],
                        new JointDistribution.Link(List.of(), Normal.of(OBSERVATION_SD)),
                        Optional.empty(),
                        Expr.ZERO)),
                now.stream().map(state -> new StateSpace.Prior(state, 1)).toList(),
                variances,
                List.of());
    }

    /** The covariance of all states, from their weights on independent standard normals. */
    private static RealMatrix statesCovariance(int lag, double sd, double correlation) {
        RealMatrix weights = MatrixUtils.createRealMatrix(2 * TIMES, 2 * TIMES);
        weights.setSubMatrix(new double[][] {{1, 0}, {0, 1}}, 0, 0);
        for (int k = 1; k < TIMES; k++) {
            RealVector a = weights.getRowVector(2 * k - 2);
            weights.setRowVector(2 * k, a.combine(0.5, 0.4, weights.getRowVector(2 * Math.max(0, k - 1 - lag) + 1)));
            weights.setRowVector(2 * k + 1, a.mapMultiply(0.7));
            weights.setSubMatrix(
                    new double[][] {{sd, 0}, {sd * correlation, sd * Math.sqrt(1 - correlation * correlation)}},
                    2 * k,
                    2 * k);
        }
        return weights.multiplyTransposed(weights);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void likelihoodSmootherAndFilterAreTheirClosedForms(int lag) {
        RealMatrix design = design();
        RealMatrix states = statesCovariance(lag, PROCESS_SD, CORRELATION);
        RealMatrix withData = states.multiplyTransposed(design);
        LUDecomposition ofData = new LUDecomposition(dataCovariance(states));
        double logLikelihood = -(Math.log(ofData.getDeterminant())
                        + y.dotProduct(ofData.getSolver().solve(y))
                        + SEEN.length * Math.log(2 * Math.PI))
                / 2;
        RealVector mean = withData.operate(ofData.getSolver().solve(y));
        RealMatrix covariance =
                states.subtract(withData.multiply(ofData.getSolver().solve(withData.transpose())));

        StateSpace model = model(lag, Expr.of(PROCESS_SD), Expr.of(CORRELATION), List.of());
        Fit fit = Fit.of(
                        model,
                        List.of(new Fit.Start(new double[0], new double[TIMES][2])),
                        new Method(false, false, false, new Derivations()))
                .orElseThrow();

        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-9));
        for (int k = 0; k < TIMES; k++) {
            assertThat(fit.smoothed().mean(k))
                    .containsExactly(mean.getSubVector(2 * k, 2).toArray(), within(1e-9));
            assertThat(fit.smoothed().covariance(k)[1])
                    .containsExactly(
                            covariance
                                    .getRowVector(2 * k + 1)
                                    .getSubVector(2 * k, 2)
                                    .toArray(),
                            within(1e-9));
        }
        // The filter's prior is only nearly flat, and so its answers only nearly exact.
        assertThat(Filter.innovationsOf(fit).stream()
                        .mapToDouble(each -> -Math.pow((observed[each.k()] - each.predicted()) / each.sd(), 2) / 2
                                - Math.log(each.sd() * Math.sqrt(2 * Math.PI)))
                        .sum())
                .isCloseTo(logLikelihood, within(2e-3));
        ForwardPass filter =
                new ForwardPass(model, fit::valueOf, new double[2], model.priors(), new ForwardPass.Revision(3, 5));
        assertThat(filter.mean(TIMES - 1))
                .containsExactly(mean.getSubVector(2 * TIMES - 2, 2).toArray(), within(1e-4));
        assertThat(filter.covariance(TIMES - 1)[1][1])
                .isCloseTo(covariance.getEntry(2 * TIMES - 1, 2 * TIMES - 1), within(1e-5));
    }

    /** With V the covariance of the data, it is ½ yᵀ V⁻¹ V'ᵢ V⁻¹ V'ⱼ V⁻¹ y (Gilmour, Thompson and Cullis 1995). */
    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void theAverageInformationIsItsClosedForm(int lag) {
        StateSpace model = model(lag);
        double[] start = model.usualStart();
        Function<double[], RealMatrix> covarianceAt = change ->
                dataCovariance(statesCovariance(lag, Math.exp(start[0] + change[0]), Math.tanh(start[1] + change[1])));
        RealMatrix inverse = MatrixUtils.inverse(covarianceAt.apply(new double[2]));
        List<RealVector> variates = Stream.of(new double[] {1e-5, 0}, new double[] {0, 1e-5})
                .map(change -> covarianceAt
                        .apply(change)
                        .subtract(covarianceAt.apply(new double[] {-change[0], -change[1]}))
                        .scalarMultiply(1 / 2e-5)
                        .operate(inverse.operate(y)))
                .toList();
        JointDensity density = JointDensity.of(model, new Derivations());

        Laplace laplace = new Laplace(density, model.times());
        double[][] information = new Information(
                        model, density, laplace, new Method(false, false, false, new Derivations()))
                .at(laplace.at(start, new double[TIMES][2], 1e-18).orElseThrow());

        for (int i = 0; i < 2; i++) {
            RealVector weighted = inverse.operate(variates.get(i));
            assertThat(information[i])
                    .containsExactly(
                            variates.stream()
                                    .mapToDouble(other -> weighted.dotProduct(other) / 2)
                                    .toArray(),
                            within(1e-6));
        }
    }

    private static RealMatrix design() {
        RealMatrix design = MatrixUtils.createRealMatrix(SEEN.length, 2 * TIMES);
        IntStream.range(0, SEEN.length).forEach(i -> design.setSubMatrix(new double[][] {{1, 2}}, i, 2 * SEEN[i]));
        return design;
    }

    private static RealMatrix dataCovariance(RealMatrix states) {
        return design().multiply(states)
                .multiplyTransposed(design())
                .add(MatrixUtils.createRealIdentityMatrix(SEEN.length).scalarMultiply(OBSERVATION_SD * OBSERVATION_SD));
    }
}
