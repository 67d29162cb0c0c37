package org.stockscope.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapiroWilkTest {
    private static double of(int count, DoubleUnaryOperator value) {
        return ShapiroWilk.pValue(
                IntStream.rangeClosed(1, count).asDoubleStream().map(value).toArray());
    }

    /** The expected values are those of shapiro.test in R 4.2. */
    @Test
    void agreesWithR() {
        assertThat(of(12, i -> i * i)).isCloseTo(0.2566734677, withinPercentage(0.001));
        assertThat(of(50, Math::sin)).isCloseTo(0.0003790244353, withinPercentage(0.001));
        assertThat(of(400, Math::log)).isCloseTo(3.204649856e-20, withinPercentage(0.001));
    }
}
