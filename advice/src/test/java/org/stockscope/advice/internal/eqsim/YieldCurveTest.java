package org.stockscope.advice.internal.eqsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.Timeline;

class YieldCurveTest {
    /** A local parabola leaves a parabola as it is. This one falls by 5% within √0.05 · 0.4 of its peak. */
    @Test
    void aParabolaKeepsItsPeakAndItsRange() {
        Timeline grid = Timeline.of(0, 0.02, 51);
        YieldCurve curve = new YieldCurve(
                grid,
                IntStream.range(0, 51)
                        .mapToDouble(k -> 1 - Math.pow(grid.at(k) / 0.4 - 1, 2))
                        .toArray());

        assertThat(curve.at(0.13)).isCloseTo(1 - Math.pow(0.13 / 0.4 - 1, 2), within(1e-12));
        assertThat(curve.peak()).isCloseTo(0.4, within(1e-3));
        assertThat(curve.leastWith(0.95)).isCloseTo(0.4 - 0.4 * Math.sqrt(0.05), within(1.1e-3));
        assertThat(curve.mostWith(0.95)).isCloseTo(0.4 + 0.4 * Math.sqrt(0.05), within(1.1e-3));
    }

    @Test
    void aYieldThatStillRisesHasNoPeak() {
        assertThat(new YieldCurve(
                                Timeline.of(0, 0.02, 51),
                                IntStream.range(0, 51).asDoubleStream().toArray())
                        .peak())
                .isNaN();
    }
}
