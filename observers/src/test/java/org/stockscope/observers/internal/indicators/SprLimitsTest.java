package org.stockscope.observers.internal.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Median;
import org.stockscope.model.Capability;
import org.stockscope.model.LifeHistory;
import org.stockscope.model.Model;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.spi.Message;

/** LBSPR on fish that are drawn one by one, in continuous time, from a steady stock whose SPR is known by integration. */
class SprLimitsTest {
    private static final double LINF = 100;
    private static final double STEP = 0.002;

    /** Time is in units of 1/K. Each of many groups has a linf within two sds of the mean, and matures in proportion to it. */
    private record Truth(double mOverK, double fOverM, double sl50) {
        static double logistic(double length, double half, double most) {
            return 1 / (1 + Math.pow(19, -(length - half) / (most - half)));
        }

        /** Hands each moment's length, fish caught and eggs to a reader. */
        void live(double fishing, Consumer<double[]> moment) {
            for (double z = -1.975; z < 2; z += 0.05) {
                double scale = 1 + 0.1 * z;
                double alive = Math.exp(-z * z / 2);
                for (double age = STEP / 2; alive > 1e-8; age += STEP) {
                    double length = LINF * scale * (1 - Math.exp(-age));
                    double selected = logistic(length, sl50, 1.25 * sl50);
                    moment.accept(new double[] {
                        length, alive * selected, alive * logistic(length, 60 * scale, 68 * scale) * Math.pow(length, 3)
                    });
                    alive *= Math.exp(-STEP * mOverK * (1 + fishing * selected));
                }
            }
        }

        double eggs(double fishing) {
            double[] sum = {0};
            live(fishing, moment -> sum[0] += moment[2]);
            return sum[0];
        }

        double[] shares(int width) {
            double[] caught = new double[125 / width];
            live(fOverM, moment -> caught[(int) (moment[0] / width)] += moment[1]);
            return caught;
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "1.5, 1, 45, 5, 300",
        "1.5, 1, 45, 5, 5000",
        "0.8, 0.5, 55, 2, 1000",
        "2.2, 2.5, 35, 2, 500",
        "1.5, 0.2, 30, 5, 150",
        "1.5, 3, 65, 2, 1000"
    })
    void theLimitsHoldTheTrueSpr(double mOverK, double fOverM, double sl50, int width, int fish) {
        Truth truth = new Truth(mOverK, fOverM, sl50);
        double spr = truth.eggs(fOverM) / truth.eggs(0);
        Result result = fit(truth, width, fish, 200, 1);
        Estimates totals = result.totals().orElseThrow();
        long held = IntStream.range(0, 200)
                .filter(k -> totals.lower(k, 0) <= spr && spr <= totals.upper(k, 0))
                .count();
        System.out.println("SPR " + spr + " is held by " + held + " of 200 limits");

        assertThat(held).isBetween(176L, 200L);
        assertThat(Median.of(IntStream.range(0, 200).mapToDouble(k -> totals.upper(k, 0) - totals.lower(k, 0))))
                .isLessThan(7 / Math.sqrt(fish));
        assertThat(result.verdict().warningMessages()).extracting(Message::code).doesNotContain("counts-raised");
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 1000, 7.3, 0.001})
    void raisedCountsGetAWarningAndLimitsAsWideAsTheSamples(double factor) {
        Truth truth = new Truth(1.5, 1, 45);
        Estimates honest = fit(truth, 5, 1000, 3, 1).totals().orElseThrow();
        Result raised = fit(truth, 5, 1000, 3, factor);
        Estimates totals = raised.totals().orElseThrow();

        assertThat(raised.verdict().warningMessages()).extracting(Message::code).contains("counts-raised");
        assertThat(totals.values().get(0, 0)).isCloseTo(honest.values().get(0, 0), within(1e-4));
        assertThat(totals.upper(0, 0) - totals.lower(0, 0))
                .isCloseTo(honest.upper(0, 0) - honest.lower(0, 0), withinPercentage(40));
    }

    private static Result fit(Truth truth, int width, int fish, int years, double factor) {
        double[] upTo = truth.shares(width);
        Arrays.parallelPrefix(upTo, Double::sum);
        Random random = new Random(1);
        Timeline times = Timeline.years(1, years);
        List<String> labels = IntStream.range(0, upTo.length)
                .mapToObj(i -> Double.toString((i + 0.5) * width))
                .toList();
        Series lengths = Series.of("lengths", Series.Kind.LENGTHS, TimeSeries.of(times, labels, k -> {
            double[] counts = new double[upTo.length];
            IntStream.range(0, fish)
                    .forEach(each -> counts[
                            -Arrays.binarySearch(upTo, random.nextDouble() * upTo[upTo.length - 1]) - 1] += factor);
            return counts;
        }));
        LifeHistory life = new LifeHistory(
                Optional.of(LINF),
                Optional.of(truth.mOverK()),
                Optional.empty(),
                Optional.of(60.0),
                Optional.of(68.0),
                0.1,
                3);
        Model model = new Model() {
            @Override
            public List<String> classes() {
                return List.of();
            }

            @Override
            public List<Capability> capabilities() {
                return List.of(life);
            }
        };
        return new Lbspr(Optional.empty()).estimate(Problem.of(model), Observations.ofSeries(times, List.of(lengths)));
    }
}
