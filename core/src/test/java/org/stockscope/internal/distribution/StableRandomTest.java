package org.stockscope.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StableRandomTest {
    private static final int DRAWS = 2_000_000;

    /** The shares are those of a table of the normal distribution. The last lies in the ziggurat's tail. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "0.1, 0.4601722", "1, 0.1586553", "2, 0.0227501", "3, 0.0013499", "3.7, 0.0001078"})
    void eachTailHasItsShare(double limit, double share) {
        double[] draws = DoubleStream.generate(new StableRandom(1)::nextGaussian)
                .limit(DRAWS)
                .toArray();
        double fourSds = 4 * Math.sqrt(DRAWS * share * (1 - share));

        assertThat((double) Arrays.stream(draws).filter(x -> x > limit).count())
                .isCloseTo(DRAWS * share, within(fourSds));
        assertThat((double) Arrays.stream(draws).filter(x -> x < -limit).count())
                .isCloseTo(DRAWS * share, within(fourSds));
    }
}
