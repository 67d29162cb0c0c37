package org.stockscope.observers.internal.filters;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.unscented.UnscentedEvolution;
import org.hipparchus.filtering.kalman.unscented.UnscentedKalmanFilter;
import org.hipparchus.filtering.kalman.unscented.UnscentedProcess;
import org.hipparchus.linear.LUDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MerweUnscentedTransform;
import org.stockscope.observer.Result;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Type;
import org.stockscope.statespace.Beliefs;
import org.stockscope.statespace.Conditional;
import org.stockscope.statespace.Gaussian;
import org.stockscope.statespace.NoiseKeys;
import org.stockscope.statespace.StateSpaceModel;
import org.stockscope.statespace.StateSpaceObserver;

@Type(
        name = "unscented",
        summary = "The unscented Kalman filter: a normal belief, carried by sigma points without any derivative",
        source = "Wan and van der Merwe (2000), by Hipparchus")
record UnscentedFilter(@Inline NoiseKeys noises) implements StateSpaceObserver {
    @Override
    public Result estimate(StateSpaceModel model) {
        Gaussian start = model.start();
        UnscentedKalmanFilter<Step> filter = new UnscentedKalmanFilter<>(
                new LUDecomposer(Double.MIN_NORMAL),
                new Equations(),
                new ProcessEstimate(
                        0,
                        MatrixUtils.createRealVector(start.mean()),
                        MatrixUtils.createRealMatrix(start.covariance())),
                new MerweUnscentedTransform(start.mean().length));
        Beliefs beliefs = model.beliefs();
        beliefs.add(start);
        try {
            for (int k = 1; k < model.times().size(); k++) {
                ProcessEstimate now = filter.estimationStep(
                        new Step(k, model.process(k - 1), model.observations(k), padded(model.observed(k))));
                beliefs.add(Gaussian.of(
                        now.getState().toArray(), now.getCovariance().getData()));
            }
        } catch (MathRuntimeException indefinite) {
            // The result says at which time the beliefs end.
        }
        return beliefs.result();
    }

    /** Hipparchus needs an observation at every time, so each has one more, which is always 0 and tells nothing. */
    private static RealVector padded(double[] values) {
        return MatrixUtils.createRealVector(Arrays.copyOf(values, values.length + 1));
    }

    private record Step(double getTime, Conditional process, Conditional observations, RealVector getValue)
            implements Measurement {
        @Override
        public RealMatrix getCovariance() {
            double[][] own = observations.error().covariance();
            RealMatrix all = MatrixUtils.createRealIdentityMatrix(own.length + 1);
            IntStream.range(0, own.length).forEach(i -> all.setRowVector(i, padded(own[i])));
            return all;
        }
    }

    private static final class Equations implements UnscentedProcess<Step> {
        @Override
        public UnscentedEvolution getEvolution(double before, RealVector[] points, Step step) {
            return new UnscentedEvolution(
                    step.getTime(),
                    Arrays.stream(points)
                            .map(point ->
                                    MatrixUtils.createRealVector(step.process().mean(point.toArray())))
                            .toArray(RealVector[]::new));
        }

        @Override
        public RealMatrix getProcessNoiseMatrix(double before, RealVector predicted, Step step) {
            return MatrixUtils.createRealMatrix(step.process().error().covariance());
        }

        @Override
        public RealVector[] getPredictedMeasurements(RealVector[] points, Step step) {
            return Arrays.stream(points)
                    .map(point -> padded(step.observations().mean(point.toArray())))
                    .toArray(RealVector[]::new);
        }

        @Override
        public RealVector getInnovation(Step step, RealVector expected, RealVector state, RealMatrix covariance) {
            return step.getValue().subtract(expected);
        }
    }
}
