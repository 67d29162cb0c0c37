package org.stockscope.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RanksTest {
    private static final double[] ODD = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 1};

    @Test
    void aRankHasTheValueThatSortingGivesIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double odd = trial % 5 / 4.0;
            double[] values = random.doubles(random.nextInt(1, 400))
                    .map(draw -> draw < odd ? ODD[random.nextInt(ODD.length)] : random.nextDouble(-2, 2))
                    .toArray();
            int count = random.nextInt(values.length) + 1;
            int rank = random.nextInt(count);
            double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();

            Ranks.select(values, count, rank);

            Arrays.sort(values, 0, rank);
            Arrays.sort(values, rank + 1, count);
            assertThat(Arrays.copyOf(values, count)).isEqualTo(sorted);
        }
    }
}
