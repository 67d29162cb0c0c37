package org.stockscope.observers.internal.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/** The gradient and the information against differences of the likelihood, on a nonlinear model with each kind of error. */
class LaplaceTest {
    private static final int TIMES = 150;

    enum Errors {
        NORMAL,
        SD_FOLLOWS_THE_STATE,
        HEAVY_TAILED
    }

    /** The logistic distribution, as a plugin might write it. */
    private record Logistic(Expr scale) implements Distribution {
        @Override
        public Expr logDensity(Expr error) {
            Expr falling = error.div(scale).negate();
            return falling.minus(scale.log()).minus(falling.exp().plus(1).log().times(2));
        }

        @Override
        public double draw(RandomGenerator random, ToDoubleFunction<Expr> valueOf) {
            return valueOf.applyAsDouble(scale) * Math.log(1 / random.nextDouble() - 1);
        }

        @Override
        public Expr sd() {
            return scale.times(Math.PI / Math.sqrt(3));
        }

        @Override
        public Distribution times(Expr factor) {
            return new Logistic(scale.times(factor));
        }
    }

    /** Three classes on logs with Ricker recruits, correlated process errors, and an index of each. */
    private static StateSpace model(Errors errors, int lag) {
        List<Expr> now = Expr.variables("z", 3);
        List<List<Expr>> earlier =
                Stream.generate(() -> Expr.variables("earlier", 3)).limit(lag).toList();
        List<Expr> parents = lag == 0 ? now : earlier.get(lag - 1);
        Expr spawners = parents.get(1).exp().plus(parents.get(2).exp());
        Expr fertility = Expr.variable("fertility");
        VarianceParameter process = VarianceParameter.deviation("process", 0.2, Double.POSITIVE_INFINITY);
        VarianceParameter correlation = VarianceParameter.correlation("correlation", 0.5);
        VarianceParameter noise = VarianceParameter.deviation("noise", 0.15, Double.POSITIVE_INFINITY);
        List<Expr> transitions = List.of(
                spawners.log().plus(fertility).minus(spawners.times(0.4)),
                now.get(0).minus(0.4),
                now.get(1).exp().plus(now.get(2).exp()).log().minus(0.7));
        JointDistribution joint = JointDistribution.autoregressive(
                Collections.nCopies(3, new Normal(process.value())), correlation.value());
        List<Distribution> observation = now.stream()
                .map(state -> switch (errors) {
                    case NORMAL -> new Normal(noise.value());
                    case SD_FOLLOWS_THE_STATE ->
                        new Normal(noise.value().times(state.times(-0.5).exp()));
                    case HEAVY_TAILED -> (Distribution) new Logistic(noise.value());
                })
                .toList();

        Random random = new Random(3);
        List<Expr> variables = Stream.of(now, lag == 0 ? Expr.variables("unused", 3) : parents, List.of(fertility))
                .flatMap(List::stream)
                .toList();
        List<Expr> noises = Stream.of(process, correlation, noise)
                .map(VarianceParameter::variable)
                .toList();
        List<Expr> truths = Stream.of(process, correlation, noise)
                .map(each -> Expr.of(each.start()))
                .toList();
        double[][] path = new double[TIMES][3];
        double[][] observed = new double[TIMES][3];
        for (int k = 0; k < TIMES; k++) {
            double[] point = Stream.of(path[k], path[Math.max(0, k - lag)], new double[] {0.3})
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            ToDoubleFunction<Expr> valueOf =
                    each -> new Tape(variables, Expr.substitute(List.of(each), noises, truths)).at(0, point)[0];
            double[] moves = joint.draw(random, valueOf);
            for (int i = 0; i < 3; i++) {
                observed[k][i] = k % 7 == i + 1
                        ? Double.NaN
                        : path[k][i] + observation.get(i).draw(random, valueOf);
                if (k + 1 < TIMES) {
                    path[k + 1][i] = valueOf.applyAsDouble(transitions.get(i)) + moves[i];
                }
            }
        }
        return new StateSpace(
                Timeline.years(1, TIMES),
                now,
                earlier,
                Expr.variables("next", 3),
                transitions,
                0,
                joint,
                IntStream.range(0, 3)
                        .mapToObj(i -> new StateSpace.Measurement(
                                "index",
                                "" + i,
                                now.get(i),
                                k -> observed[k][i],
                                new JointDistribution.Link(List.of(), observation.get(i)),
                                Optional.empty(),
                                errors == Errors.SD_FOLLOWS_THE_STATE
                                        ? Indicator.of(Timeline.years(1, TIMES), k -> Double.isNaN(observed[k][i]))
                                                .times(observation.get(i).sd().log())
                                        : Expr.ZERO))
                        .toList(),
                List.of(),
                List.of(process, correlation, noise),
                List.of(new FixedEffect("fertility", fertility, 0.2, fertility.exp(), false)));
    }

    private static double costAt(Laplace laplace, double[] parameters, int moved, double change) {
        double[] near = parameters.clone();
        near[moved] += change;
        return laplace.at(near, new double[TIMES][3], 1e-18).orElseThrow().cost();
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 0",
        "NORMAL, 2",
        "SD_FOLLOWS_THE_STATE, 0",
        "SD_FOLLOWS_THE_STATE, 3",
        "HEAVY_TAILED, 0",
        "HEAVY_TAILED, 1"
    })
    void theGradientIsThatOfTheDifferences(Errors errors, int lag) {
        StateSpace model = model(errors, lag);
        Laplace laplace = new Laplace(JointDensity.of(model, new Derivations()), model.times());
        double[] parameters = model.usualStart();

        double[] gradient = laplace.at(parameters, new double[TIMES][3], 1e-18)
                .orElseThrow()
                .gradient();

        assertThat(gradient)
                .containsExactly(
                        IntStream.range(0, parameters.length)
                                .mapToDouble(i ->
                                        (costAt(laplace, parameters, i, 1e-4) - costAt(laplace, parameters, i, -1e-4))
                                                / 2e-4)
                                .toArray(),
                        within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"SD_FOLLOWS_THE_STATE, 0", "SD_FOLLOWS_THE_STATE, 2", "HEAVY_TAILED, 0"})
    void theFitEndsAtThePeakAndItsInformationIsTheCurvatureThere(Errors errors, int lag) {
        StateSpace model = model(errors, lag);
        JointDensity density = JointDensity.of(model, new Derivations());
        Laplace laplace = new Laplace(density, model.times());

        Fit fit = Fit.of(
                        model,
                        List.of(new Fit.Start(model.usualStart(), new double[TIMES][3])),
                        new Method(false, false, false, new Derivations()))
                .orElseThrow();

        assertThat(fit.converged()).isTrue();
        assertThat(fit.atLimits().stream().map(VarianceParameter::name)).isEmpty();
        double[] best = model.parameters(
                each -> each.variableAt(fit.valueOf(each)),
                effect -> fit.smoothed().mean(0)[3]);
        double[][] information = new Information(
                        model, density, laplace, new Method(false, false, false, new Derivations()))
                .at(laplace.at(best, new double[TIMES][3], 1e-18).orElseThrow());
        for (int i = 0; i < best.length; i++) {
            double above = costAt(laplace, best, i, 0.01) + fit.logLikelihood();
            double below = costAt(laplace, best, i, -0.01) + fit.logLikelihood();
            assertThat(Math.min(above, below)).isPositive();
            // The average information of normal errors is near the curvature only as far as the length of the series
            // allows.
            assertThat(information[i][i])
                    .isCloseTo((above + below) / 1e-4, withinPercentage(errors == Errors.HEAVY_TAILED ? 1 : 15));
        }
    }

    @Test
    void aHeldEffectStaysAndCostsLikelihood() {
        StateSpace free = model(Errors.NORMAL, 0);
        StateSpace held = new StateSpace(
                free.times(),
                free.states(),
                free.earlier(),
                free.later(),
                free.transitions(),
                0,
                free.process(),
                free.measurements(),
                free.priors(),
                free.variances(),
                List.of(free.effects().get(0).heldAt(0.6)));
        Function<StateSpace, Fit> fitOf = model -> Fit.of(
                        model,
                        List.of(new Fit.Start(model.usualStart(), new double[TIMES][3])),
                        new Method(false, false, false, new Derivations()))
                .orElseThrow();

        Fit fit = fitOf.apply(held);

        assertThat(fit.smoothed().mean(0)[3]).isEqualTo(0.6);
        assertThat(fit.smoothed().covariance(0)[3][3]).isZero();
        assertThat(fit.logLikelihood()).isLessThan(fitOf.apply(free).logLikelihood() - 2);
        assertThat(fit.aic()).isCloseTo(-2 * fit.logLikelihood() + 2 * 3, within(1e-9));
    }
}
