package org.stockscope.observers.internal.statespace;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;

/** The steps of Fisher's scoring on the parameters, within the variance parameters' limits and under their priors. */
final class Scoring {
    private static final double LONGEST_STEP = 0.7;
    private static final double SHORT_STEP = 0.2;

    private final List<VarianceParameter> variances;
    private final Information data;
    private final double[] start;
    private final double[] lowest;
    private final double[] highest;

    /** The slopes of a cost that is added for each variance parameter. */
    private final double[] tilt;

    /**
     * A change of the parameters, and the log-likelihood that it should gain.
     *
     * @param information what it rests on: that which was worked out at {@code measuredAt}, with what the steps since have shown
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Move(Laplace.Point from, double[] change, double gain, double[][] information, double[] measuredAt) {}

    Scoring(StateSpace model, Information data, double[] tilt) {
        this.data = data;
        this.tilt = tilt;
        variances = model.freeVariances();
        start = model.usualStart();
        lowest = model.parameters(
                VarianceParameter::lowest, effect -> effect.held() ? effect.start() : Double.NEGATIVE_INFINITY);
        highest = model.parameters(
                VarianceParameter::highest, effect -> effect.held() ? effect.start() : Double.POSITIVE_INFINITY);
    }

    /** What is minimised: the point's cost and the priors'. */
    double cost(Laplace.Point point) {
        double cost = point.cost();
        for (int i = 0; i < variances.size(); i++) {
            cost += penalty(variances.get(i), tilt[i], point.parameters()[i]);
        }
        return cost;
    }

    /**
     * The next step from a point. Near the optimum the last move's information serves again, for as long as each step gains most of what is left.
     *
     * A guide is never worked out anew, so it keeps all that the steps have shown.
     *
     * @param ending a gain that may end the search, and is therefore worked out from the point's own information
     */
    Move move(Laplace.Point point, Optional<Move> last, double ending) {
        if (data.isGuided() && last.isPresent()) {
            return move(point, last.get().from(), Dense.copy(last.get().information()), point.parameters());
        }
        return last.filter(move -> Dense.largest(Vectors.sum(point.parameters(), -1, move.measuredAt())) < SHORT_STEP)
                .flatMap(move -> Optional.of(
                                move(point, move.from(), Dense.copy(move.information()), move.measuredAt()))
                        .filter(next -> next.gain() < move.gain() / 10 && next.gain() > ending))
                .orElseGet(() -> move(
                        point,
                        last.map(Move::from).orElse(point),
                        data.isCareful() ? Eigen.madePositive(information(point)) : information(point),
                        point.parameters()));
    }

    double roughest() {
        return data.roughest();
    }

    /** The data's own curvature at a point, if with the priors' it is that of a peak. */
    Optional<double[][]> observedAtPeak(Laplace.Point point) {
        return data.observed(point)
                .filter(exact -> Dense.inverseWithout(held(point, gradient(point)), withPriors(Dense.copy(exact)))
                        .isPresent());
    }

    /** What is added to the log-likelihood, given the variance parameters by name. One that is not among them adds nothing. */
    ToDoubleFunction<Map<String, Double>> logPrior() {
        List<VarianceParameter> all = variances;
        double[] slopes = tilt;
        return values -> -IntStream.range(0, all.size())
                .filter(i -> values.containsKey(all.get(i).name()))
                .mapToDouble(i -> penalty(
                        all.get(i),
                        slopes[i],
                        all.get(i)
                                .variableAt(requireNonNull(values.get(all.get(i).name())))))
                .sum();
    }

    private static double penalty(VarianceParameter variance, double tilt, double x) {
        return variance.priorPrecision() * Math.pow(x - variance.start(), 2) / 2 + tilt * (x - variance.start());
    }

    private Move move(Laplace.Point point, Laplace.Point previous, double[][] learnt, double[] measuredAt) {
        double[] gradient = gradient(point);
        boolean[] held = held(point, gradient);
        learnFromLastStep(learnt, point, previous);
        double[][] information = Dense.copy(learnt);
        double[] change = new double[gradient.length];
        // A parameter that the data hardly inform would leap, and shrink everyone's step: stiffen it instead.
        for (int i = 0; i < gradient.length; i++) {
            information[i][i] = Math.max(information[i][i], Math.abs(gradient[i]) / LONGEST_STEP + 1e-9);
        }
        for (double ridge = 1e-6; ridge < 1e12; ridge *= 10) {
            Optional<double[][]> inverse = Dense.inverseWithout(held, information);
            if (inverse.isPresent()) {
                change = Vectors.times(Dense.times(inverse.get(), gradient), -1);
                if (holdThoseLeaving(point.parameters(), change, held)) {
                    ridge /= 10;
                    continue;
                }
                break;
            }
            for (int i = 0; i < gradient.length; i++) {
                information[i][i] *= 1 + ridge;
            }
        }
        double gain = -Vectors.dot(gradient, change) / 2;
        double longest = Dense.largest(change);
        double[] end = moved(point.parameters(), Math.min(1, LONGEST_STEP / longest), change);
        Vectors.add(end, -1, point.parameters());
        return new Move(point, end, gain, learnt, measuredAt);
    }

    /** Where a short move ends, with the cost that it expects there. The path and the gradient stay as they were. */
    Laplace.Point after(Move move) {
        Laplace.Point from = move.from();
        double[] parameters = moved(from.parameters(), 1, move.change());
        double priors = cost(new Laplace.Point(parameters, from.path(), 0, from.gradient()));
        return new Laplace.Point(parameters, from.path(), cost(from) - move.gain() - priors, from.gradient());
    }

    /** The parameters after part of a change, kept within their limits. */
    double[] moved(double[] parameters, double fraction, double[] change) {
        double[] moved = Vectors.sum(parameters, fraction, change);
        Arrays.setAll(
                moved,
                i -> moved[i] < lowest[i] + 1e-9 ? lowest[i] : moved[i] > highest[i] - 1e-9 ? highest[i] : moved[i]);
        return moved;
    }

    /** The parameters' covariance, zero for those held at a limit; nothing if the data do not fix the fixed effects. */
    Optional<double[][]> covariance(Laplace.Point point) {
        // The average information leaves out how the determinant bends, which can decide where the data say little.
        return covariance(point, information(point))
                .or(() -> data.observed(point).flatMap(exact -> covariance(point, withPriors(exact))));
    }

    /** The direction in which the parameters can move furthest without losing likelihood, of length 1. */
    double[] flattest(Laplace.Point point) {
        return Eigen.ofLeast(Dense.without(
                held(point, gradient(point)),
                data.observed(point).map(this::withPriors).orElseGet(() -> information(point))));
    }

    private Optional<double[][]> covariance(Laplace.Point point, double[][] information) {
        boolean[] held = held(point, gradient(point));
        // A variance parameter that the data leave free says nothing against the stock's size; it is then taken as
        // known.
        return Dense.inverseWithout(held, information).or(() -> {
            Arrays.fill(held, 0, variances.size(), true);
            return Dense.inverseWithout(held, information);
        });
    }

    double[] gradientChange(Laplace.Point from, Laplace.Point to) {
        return Vectors.sum(gradient(to), -1, gradient(from));
    }

    private double[] gradient(Laplace.Point point) {
        double[] gradient = point.gradient().clone();
        for (int i = 0; i < variances.size(); i++) {
            gradient[i] += variances.get(i).priorPrecision() * (point.parameters()[i] - start[i]) + tilt[i];
        }
        return gradient;
    }

    /** That of the data and of the priors. */
    private double[][] information(Laplace.Point point) {
        return withPriors(data.at(point));
    }

    private double[][] withPriors(double[][] information) {
        for (int i = 0; i < variances.size(); i++) {
            information[i][i] += variances.get(i).priorPrecision();
        }
        return information;
    }

    /** Near the optimum, the last step shows the true curvature along it, which the average information only estimates. */
    private void learnFromLastStep(double[][] information, Laplace.Point point, Laplace.Point previous) {
        double[] step = Vectors.sum(point.parameters(), -1, previous.parameters());
        double[] seen = gradientChange(previous, point);
        double[] expected = Dense.times(information, step);
        double seenAlong = Vectors.dot(seen, step);
        double expectedAlong = Vectors.dot(expected, step);
        if (Dense.largest(step) < SHORT_STEP && expectedAlong > 0 && seenAlong > 0.1 * expectedAlong) {
            // The update of Broyden, Fletcher, Goldfarb and Shanno.
            for (int i = 0; i < step.length; i++) {
                Vectors.add(information[i], seen[i] / seenAlong, seen);
                Vectors.add(information[i], -expected[i] / expectedAlong, expected);
            }
        }
    }

    private boolean[] held(Laplace.Point point, double[] gradient) {
        boolean[] held = new boolean[gradient.length];
        holdThoseLeaving(point.parameters(), Vectors.times(gradient, -1), held);
        return held;
    }

    /** Marks the parameters that stand at a limit and head beyond it; true if there were any. */
    private boolean holdThoseLeaving(double[] parameters, double[] heading, boolean[] held) {
        boolean any = false;
        for (int i = 0; i < held.length; i++) {
            boolean leaving =
                    heading[i] < 0 ? parameters[i] <= lowest[i] : heading[i] > 0 && parameters[i] >= highest[i];
            held[i] |= leaving || lowest[i] == highest[i];
            any |= leaving;
        }
        return any;
    }
}
