package org.stockscope.observers.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import org.stockscope.internal.math.Vectors;

/**
 * Where a search for the parameters ended, and what it maximised.
 *
 * @param left the step that would have come next
 */
record Optimum(Laplace.Point point, boolean converged, Scoring scoring, Optional<Scoring.Move> left) {

    private static final int MOST_HALVINGS = 12;
    private static final int MOST_REML_ROUNDS = 12;

    /** The log-likelihood that may be left to gain: parameters are then within a hundredth of their sd. */
    private static final double TOLERANCE = 1e-5;

    /** A last step up to this long is taken along the slopes, without another evaluation. */
    private static final double STRAIGHT = 0.05;

    /** From a start near the optimum, that step may have so much to gain. */
    private static final double LAST_GAIN = 2e-3;

    /** What may be left to gain where no step improves on a point. */
    private static final double WITHIN_ROUNDING = 2e-3;

    private Optimum(Laplace.Point point, boolean converged, Scoring scoring) {
        this(point, converged, scoring, Optional.empty());
    }

    /** The step that is left, if it is short enough to be taken along the slopes. */
    Optional<Scoring.Move> straightRest() {
        return left.filter(move -> Dense.largest(move.change()) < STRAIGHT);
    }

    /** Climbs again under the slopes that REML adds, until the parameters stand still. */
    Optimum restricted(StateSpace model, Laplace laplace, Information information) {
        Reml reml = new Reml(model, laplace);
        Optimum optimum = this;
        for (int round = 0; round < MOST_REML_ROUNDS; round++) {
            Laplace.Point from = optimum.point();
            optimum = reml.slopes(from)
                    .flatMap(tilt -> laplace.at(from.parameters(), from.path(), 1e-8)
                            .map(again ->
                                    climb(laplace, new Scoring(model, information, tilt), again, Method.Pace.USUAL)))
                    .filter(Optimum::converged)
                    .orElse(optimum);
            double[] change = Vectors.sum(optimum.point().parameters(), -1, from.parameters());
            if (Dense.largest(change) < 0.01) {
                break;
            }
        }
        return optimum;
    }

    static Optimum climb(Laplace laplace, Scoring scoring, Laplace.Point first, Method.Pace pace) {
        boolean warm = pace == Method.Pace.WARM || pace == Method.Pace.GUIDED;
        Laplace.Point point = first;
        Optional<Scoring.Move> previous = Optional.empty();
        // A refit to data that differ in nothing that is fitted starts at its mode.
        double accuracy = warm && laplace.shortfall() < 1e-8 ? 1e-8 : scoring.roughest();
        for (int step = 0; step < pace.mostSteps; step++) {
            Scoring.Move move = scoring.move(point, previous, warm ? LAST_GAIN : TOLERANCE);
            // If the gain goes on shrinking as it did, the step that is left ends within the tolerance.
            boolean nearEnough = warm
                    && move.gain() < LAST_GAIN
                    && Dense.largest(move.change()) < STRAIGHT
                    && previous.filter(before -> move.gain() * move.gain() < TOLERANCE * before.gain())
                            .isPresent();
            if (nearEnough || (move.gain() < (pace == Method.Pace.ROUGH ? LAST_GAIN : TOLERANCE) && accuracy < 1e-3)) {
                return new Optimum(point, true, scoring, Optional.of(move));
            }
            // Far from the optimum a rough mode will do.
            double before = accuracy;
            accuracy = Math.max(1e-8, Math.min(scoring.roughest(), 0.05 * move.gain()));
            Optional<Laplace.Point> next = search(laplace, scoring, point, move, accuracy);
            if (next.isEmpty() && (accuracy < before / 2 || !Arrays.equals(move.measuredAt(), point.parameters()))) {
                // The cost to beat came from a rougher mode and may be too low, or the step came from an earlier
                // point's information.
                next = laplace.at(point.parameters(), point.path(), accuracy);
            }
            if (next.isEmpty()) {
                // At a kink, or under a tiny noise, the last thousandths cannot be had.
                return new Optimum(point, move.gain() < WITHIN_ROUNDING && accuracy < 1e-3, scoring);
            }
            previous = Optional.of(move);
            point = next.get();
        }
        return new Optimum(point, false, scoring);
    }

    private static Optional<Laplace.Point> search(
            Laplace laplace, Scoring scoring, Laplace.Point from, Scoring.Move move, double accuracy) {
        double[][] shift = laplace.shiftFor(move.change());
        double fraction = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, fraction /= 2) {
            Optional<Laplace.Point> trial = laplace.at(
                            scoring.moved(from.parameters(), fraction, move.change()),
                            Mode.moved(from.path(), fraction, shift),
                            accuracy)
                    .filter(point -> scoring.cost(point) < scoring.cost(from) + accuracy);
            if (trial.isPresent()) {
                return trial;
            }
        }
        return Optional.empty();
    }
}
