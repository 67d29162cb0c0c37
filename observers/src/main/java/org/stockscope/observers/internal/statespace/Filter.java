package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Expr;

/** The Kalman filter's steps on a model that is linearised at given points, taking in one observation at a time. */
public final class Filter {
    /** The variance that stands for a flat prior. */
    private static final double VAGUE = 1e4;

    private final StateSpace model;
    private final int size;
    private final int moving;
    private final int priors;
    private final Linearised transitions;
    private final Linearised readings;
    private final Covariances covariances;

    /** An observation against its forecast from all the observations before it. Under heavy tails the sd is that of a usual error, so that an outlier shows. */
    public record Innovation(StateSpace.Measurement measurement, int k, double predicted, double sd) {}

    /** A mean over all unknowns, and a covariance over those that move. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Belief(double[] mean, double[][] covariance) {
        Belief copy() {
            return new Belief(mean.clone(), Dense.copy(covariance));
        }
    }

    /** One prior or observation as it was taken in; {@code with} is its covariance with each unknown. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Reading(
            int equation,
            double predicted,
            double innovation,
            double ofForecast,
            double usual,
            double variance,
            double[] with) {}

    /** For a model without lags. The first {@code moving} unknowns are estimated, and the others held. */
    Filter(StateSpace model, ToDoubleFunction<VarianceParameter> valueOf, int moving) {
        this.model = model;
        size = model.states().size();
        this.moving = moving;
        priors = model.priors().size();
        transitions = new Linearised(model.at(valueOf, model.transitions()), model.unknowns(), moving);
        readings = new Linearised(
                Stream.concat(
                                model
                                        .at(
                                                valueOf,
                                                model.priors().stream()
                                                        .map(StateSpace.Prior::error)
                                                        .toList())
                                        .stream(),
                                givenEarlierColumns(model, valueOf).stream())
                        .toList(),
                model.unknowns(),
                moving);
        covariances = new Covariances(model, valueOf);
    }

    /** Each prediction with what the errors before it foretell of its own, so that what is left is independent of them. */
    private static List<Expr> givenEarlierColumns(StateSpace model, ToDoubleFunction<VarianceParameter> valueOf) {
        List<Expr> differences = model.differences();
        List<Expr> predictions = new ArrayList<>();
        boolean correlated = false;
        for (StateSpace.Measurement each : model.measurements()) {
            List<Expr> coefficients = each.error().coefficients();
            Expr prediction = each.predicted();
            for (int back = 0; back < coefficients.size(); back++) {
                prediction =
                        prediction.plus(coefficients.get(back).times(differences.get(predictions.size() - 1 - back)));
                correlated = true;
            }
            predictions.add(prediction);
        }
        return correlated ? model.at(valueOf, predictions) : predictions;
    }

    /** The one-step-ahead errors of a fit: the filter on its model, linearised along its path, with its effects. */
    public static List<Innovation> innovationsOf(Fit fit) {
        MarkovForm markov = new MarkovForm(fit.model());
        StateSpace model = markov.under(fit.model().priors());
        Filter filter = new Filter(model, fit::valueOf, model.states().size());
        Belief belief = filter.vagueAround(markov.pointAt(0, fit.smoothed()::mean));
        List<Innovation> innovations = new ArrayList<>();
        for (int k = 0; k < fit.model().times().size(); k++) {
            Update update = filter.takeIn(belief, k, markov.pointAt(k, fit.smoothed()::mean));
            innovations.addAll(update.innovations());
            belief = update.forecast();
        }
        return innovations;
    }

    Belief vagueAround(double[] mean) {
        double[][] covariance = new double[moving][moving];
        IntStream.range(0, moving)
                .filter(i -> i < size || !model.effects().get(i - size).held())
                .forEach(i -> covariance[i][i] = VAGUE);
        return new Belief(mean, covariance);
    }

    /** What a measurement is expected to be at a point. */
    double expected(int measurement, int k, double[] point) {
        return readings.at(model.times().at(k), point).value(priors + measurement);
    }

    /** Takes in the observations of one time. The belief is changed in place, and belongs to the result. */
    Update takeIn(Belief belief, int k, double[] point) {
        Linearised.At lines = readings.at(model.times().at(k), point);
        Covariances.At noises = covariances.at(model.times().at(k), point);
        double[] variances = noises.readings();
        List<Reading> taken = new ArrayList<>();
        for (int i = k == 0 ? 0 : priors; i < variances.length; i++) {
            double observed = i < priors
                    ? 0
                    : model.measurements().get(i - priors).observed().applyAsDouble(k);
            if (!Double.isNaN(observed)) {
                double[] with = lines.covarianceOf(i, belief.covariance());
                double variance = lines.slopeTimes(i, with) + variances[i];
                double predicted = lines.value(i, belief.mean());
                Vectors.add(belief.mean(), (observed - predicted) / variance, with);
                for (int j = 0; j < moving; j++) {
                    Vectors.add(belief.covariance()[j], -with[j] / variance, with);
                }
                taken.add(new Reading(
                        i,
                        predicted,
                        observed - predicted,
                        variance - variances[i],
                        noises.usual()[i],
                        variance,
                        with));
            }
        }
        return new Update(k, belief, taken, lines, point, noises);
    }

    /** One time, after its observations. */
    final class Update {
        final Belief belief;
        private final int k;
        private final List<Reading> taken;
        private final Linearised.At read;
        private final double[] point;
        private final double[][] processCovariance;

        /** For a continuous model it costs most of an update, and that of the latest time is often never needed. */
        private Optional<Linearised.At> moves = Optional.empty();

        private Update(
                int k, Belief belief, List<Reading> taken, Linearised.At read, double[] point, Covariances.At noises) {
            this.k = k;
            this.belief = belief;
            this.taken = taken;
            this.read = read;
            this.point = point.clone();
            processCovariance = noises.process();
        }

        private Linearised.At moves() {
            moves = moves.or(() -> Optional.of(transitions.at(model.times().at(k), point)));
            return moves.get();
        }

        /** Those of its observations that had a forecast: one that still rests on the vague prior is none. */
        List<Innovation> innovations() {
            return taken.stream()
                    .filter(each -> each.equation() >= priors && each.ofForecast() < VAGUE / 100)
                    .map(each -> new Innovation(
                            model.measurements().get(each.equation() - priors),
                            k,
                            each.predicted(),
                            Math.sqrt(each.ofForecast() + each.usual())))
                    .toList();
        }

        /** This time, with the way on to the next linearised at another point. */
        Update movingFrom(double[] point) {
            return new Update(
                    k, belief, taken, read, point, covariances.at(model.times().at(k), point));
        }

        /** The belief about the next time, before its observations. */
        Belief forecast() {
            Belief next = belief.copy();
            Linearised.At lines = moves();
            for (int i = 0; i < size; i++) {
                next.mean()[i] = lines.value(i, belief.mean());
                double[] with = lines.covarianceOf(i, belief.covariance());
                for (int j = 0; j < moving; j++) {
                    if (j <= i || j >= size) {
                        next.covariance()[i][j] =
                                j >= size ? with[j] : lines.slopeTimes(j, with) + processCovariance[i][j];
                        next.covariance()[j][i] = next.covariance()[i][j];
                    }
                }
            }
            return next;
        }

        /**
         * The mean given later observations too, by Bryson and Frazier's adjoint.
         *
         * @param adjoint what later observations say of the next time; on return, what they and these say of this one
         */
        double[] smooth(double[] adjoint) {
            double[] ofNext = adjoint.clone();
            Arrays.fill(adjoint, 0, size, 0);
            for (int i = 0; i < size; i++) {
                if (ofNext[i] != 0) {
                    moves().addSlopes(i, ofNext[i], adjoint);
                }
            }
            double[] mean = belief.mean().clone();
            Vectors.add(mean, 1, Dense.times(belief.covariance(), adjoint));
            for (int r = taken.size() - 1; r >= 0; r--) {
                Reading each = taken.get(r);
                read.addSlopes(
                        each.equation(),
                        (each.innovation() - Vectors.dot(each.with(), adjoint)) / each.variance(),
                        adjoint);
            }
            return mean;
        }
    }
}
