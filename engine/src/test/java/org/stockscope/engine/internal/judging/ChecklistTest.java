package org.stockscope.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.Catalog;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;

/** The tests of residuals, on series whose faults are planted. */
class ChecklistTest {
    private static final int YEARS = 200;

    @ParameterizedTest
    @CsvSource({"0, 0, PASS, PASS", "0.5, 0, CAUTION, PASS", "0, -0.6, PASS, CAUTION"})
    void findsABiasAndAnAutocorrelation(
            double bias, double correlation, Check.Grade ofBias, Check.Grade ofCorrelation) {
        Random random = new Random(1);
        double[] errors = DoubleStream.iterate(0, last -> correlation * last + random.nextGaussian())
                .limit(YEARS)
                .toArray();
        Timeline times = Timeline.years(1, YEARS);
        Result result = Result.of(Estimates.of(TimeSeries.of(times, List.of("1"), k -> new double[] {1})), Verdict.OK)
                .withResiduals(IntStream.range(0, YEARS)
                        .mapToObj(k -> new Result.Residual("survey", times.at(k), "", 1, 1, errors[k] + bias))
                        .toList());

        Map<String, Check.Grade> grades = Checklist.addedTo(
                        new Run(
                                "any",
                                Catalog.installed()
                                        .parse("model: {type: age-structured, natural_mortality: [0.2, 0.2]}")
                                        .problem(),
                                result,
                                0),
                        times)
                .verdict()
                .checks()
                .stream()
                .collect(Collectors.toMap(check -> check.subject().code(), Check::grade));

        assertThat(grades)
                .containsEntry("residuals-unbiased", ofBias)
                .containsEntry("residuals-independent", ofCorrelation)
                .containsEntry("limits-narrow", Check.Grade.NONE);
    }
}
