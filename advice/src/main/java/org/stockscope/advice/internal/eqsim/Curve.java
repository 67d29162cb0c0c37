package org.stockscope.advice.internal.eqsim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.util.Pair;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.RecruitmentLaw;

/** A recruitment law that is fitted to pairs by least squares on the log of the recruits. */
final class Curve {
    private static final int MOST_ITERATIONS = 50;
    private static final int STARTS = 20;
    private static final int MOST_TRIALS = 3000;

    /** A residual that stands for recruits of 0 or less, which a dome gives beyond its end. */
    private static final double FAR_OFF = 100;

    private final String name;
    private final Pairs pairs;
    private final List<Unknown> unknowns;

    /** From the SSB and the variables. */
    private final Tape recruits;

    /** The log of the recruits, and its slope in each variable. */
    private final Tape logs;

    private final Fit best;

    /**
     * A curve with values for its parameters.
     *
     * @param squares the sum of the squared residuals of the sample that it was fitted to
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Fit(Curve curve, double[] variables, double squares) {
        double sigma() {
            return Math.sqrt(squares / curve.pairs.chosen().length);
        }

        double recruits(double spawners) {
            return curve.recruits.at(curve.time(), curve.inputs(spawners, variables))[0];
        }

        /** That of the residuals of all pairs, in the order of time. */
        double autocorrelation() {
            double[] residuals = curve.residuals(curve.logsAt(variables)[0]);
            double correlation = new PearsonsCorrelation()
                    .correlation(
                            Arrays.copyOf(residuals, residuals.length - 1),
                            Arrays.copyOfRange(residuals, 1, residuals.length));
            return Double.isNaN(correlation) ? 0 : correlation;
        }

        /** By the last part of their keys. */
        Map<String, Double> parameters() {
            double[] values = new Tape(
                            curve.variables(),
                            curve.unknowns.stream().map(Unknown::value).toList())
                    .at(0, variables);
            Map<String, Double> named = new LinkedHashMap<>();
            IntStream.range(0, values.length)
                    .forEach(i -> named.put(curve.unknowns.get(i).name().replaceFirst(".*\\.", ""), values[i]));
            return named;
        }
    }

    Curve(String name, RecruitmentLaw law, Pairs pairs) {
        this.name = name;
        this.pairs = pairs;
        Expr spawners = Expr.variable("ssb");
        Expr expected = law.recruits(spawners);
        unknowns = Unknown.in(List.of(expected));
        List<Expr> inputs =
                Stream.concat(Stream.of(spawners), variables().stream()).toList();
        recruits = new Tape(inputs, List.of(expected));
        Expr log = expected.log();
        logs = new Tape(
                inputs,
                Stream.concat(Stream.of(log), log.gradient(variables()).stream())
                        .toList());
        int[] whole = pairs.whole();
        best = starts().stream()
                .map(start -> new Fit(this, start, squares(logsAt(start)[0], whole)))
                .sorted(Comparator.comparingDouble(Fit::squares))
                .limit(STARTS)
                .map(start -> fit(whole, start.variables()))
                // Of fits that are as good, the one with the fewest recruits from a small stock is the careful choice.
                .min(Comparator.<Fit>comparingDouble(fit -> (float) (1 + fit.squares()))
                        .thenComparingDouble(fit -> fit.recruits(pairs.leastSpawners() / 10)))
                .orElseThrow();
    }

    String name() {
        return name;
    }

    /** The fit to the chosen pairs. */
    Fit best() {
        return best;
    }

    /** The fit to a sample, given how often it holds each pair. */
    Fit fit(int[] counts) {
        return fit(counts, best.variables());
    }

    /** The recruits of many stocks. The columns are their SSB, and then each variable. */
    double[] recruits(double[][] columns) {
        return recruits.atEach(time(), columns[0].length, columns)[0];
    }

    /** A law that follows the time is taken as it is in the last year. */
    private double time() {
        return pairs.years().last();
    }

    private List<Expr> variables() {
        return unknowns.stream().map(Unknown::variable).toList();
    }

    private double[] inputs(double spawners, double[] variables) {
        return DoubleStream.concat(DoubleStream.of(spawners), Arrays.stream(variables))
                .toArray();
    }

    /** A law does not tell the units of its parameters, so each is tried at its guess and at every scale that the data suggest. */
    private List<double[]> starts() {
        double s = Math.log(pairs.meanSpawners());
        double r = Math.log(pairs.meanRecruits());
        double[] scales = {
            Math.log(pairs.leastSpawners()), s, s - 0.5, s + 0.5, -s, -2 * s, r, r - s, r - s + 1, r - 2 * s, r - s / 2
        };
        SplittableRandom random = new SplittableRandom(0);
        double[] guess = unknowns.stream().mapToDouble(Unknown::start).toArray();
        Stream<double[]> scaled = Stream.generate(() -> Arrays.stream(guess)
                .map(own -> random.nextInt(scales.length + 2) < 2 ? own : scales[random.nextInt(scales.length)])
                .toArray());
        return Stream.concat(Stream.of(guess), scaled.limit(Math.min(MOST_TRIALS, (long) Math.pow(25, guess.length))))
                .map(start -> Arrays.stream(start).boxed().toList())
                .distinct()
                .map(start -> start.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
    }

    private Fit fit(int[] counts, double[] start) {
        Fit[] lowest = {new Fit(this, start, squares(logsAt(start)[0], counts))};
        if (start.length == 0) {
            return lowest[0];
        }
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .withCostRelativeTolerance(1e-7)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .target(new double[counts.length])
                            .model(point -> {
                                double[][] values = logsAt(point.toArray());
                                double squares = squares(values[0], counts);
                                lowest[0] = squares < lowest[0].squares()
                                        ? new Fit(this, point.toArray(), squares)
                                        : lowest[0];
                                return weighted(values, counts);
                            })
                            .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(20 * MOST_ITERATIONS)
                            .build());
        } catch (MathRuntimeException stalled) {
            // At a kink, or where a parameter runs off, the best point so far is the fit.
        }
        return lowest[0];
    }

    private Pair<RealVector, RealMatrix> weighted(double[][] values, int[] counts) {
        double[] errors = residuals(values[0]);
        double[][] slopes = new double[counts.length][values.length - 1];
        for (int k = 0; k < counts.length; k++) {
            double weight = Math.sqrt(counts[k]);
            errors[k] *= -weight;
            for (int i = 1; i < values.length; i++) {
                slopes[k][i - 1] = Double.isFinite(values[i][k]) ? weight * values[i][k] : 0;
            }
        }
        return new Pair<>(new ArrayRealVector(errors, false), new Array2DRowRealMatrix(slopes, false));
    }

    private double[][] logsAt(double[] variables) {
        double[][] columns = new double[1 + variables.length][pairs.spawners().length];
        columns[0] = pairs.spawners();
        for (int i = 0; i < variables.length; i++) {
            Arrays.fill(columns[1 + i], variables[i]);
        }
        return logs.atEach(time(), columns[0].length, columns);
    }

    private double[] residuals(double[] expected) {
        double[] residuals = new double[expected.length];
        for (int k = 0; k < residuals.length; k++) {
            double residual = Math.log(pairs.recruits()[k]) - expected[k];
            residuals[k] = Double.isFinite(residual) ? residual : FAR_OFF;
        }
        return residuals;
    }

    private double squares(double[] expected, int[] counts) {
        double[] residuals = residuals(expected);
        double sum = 0;
        for (int k = 0; k < counts.length; k++) {
            sum += counts[k] * residuals[k] * residuals[k];
        }
        return sum;
    }
}
