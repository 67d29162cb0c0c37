package org.stockscope.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.Timeline;

class ChartTest {
    private static final Timeline MILLION = Timeline.of(0, 1, 1_000_000);

    private static double spiky(int k) {
        return k == 123_457 ? 50 : k == 999_001 ? -7 : Math.sin(k);
    }

    @Test
    void thinningKeepsTheExtremesAndTheEnds() {
        Points points = Points.of(MILLION, ChartTest::spiky);
        assertThat(points.x).hasSizeLessThan(1000).isSorted().contains(0, 123_457, 999_001, 999_999);
        assertThat(points.y).contains(50, -7);
        assertThat(Points.edge(MILLION, ChartTest::spiky, true).values().toArray())
                .contains(50)
                .doesNotContain(-7);
        assertThat(Points.edge(MILLION, ChartTest::spiky, false).values().max().orElseThrow())
                .isLessThan(-0.99);
    }

    @Test
    void aRunawayPathTakesLittleOfTheScale() {
        Scale scale = new Scale();
        scale.show(Points.of(MILLION.first(50), k -> 10));
        scale.showIfNear(Points.of(MILLION.first(50), k -> Math.pow(-3, k)));
        assertThat(scale.axis(Texts.NONE).hi() - scale.axis(Texts.NONE).lo()).isBetween(10.0, 20.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1234567|1,235,000", "0.00012345|0.0001235", "-2e-7|−2×10⁻⁷", "1e12|10¹²", "999|999"})
    void amountsAreTypeset(double value, String text) {
        assertThat(Amounts.of(value).text()).isEqualTo(text);
    }
}
