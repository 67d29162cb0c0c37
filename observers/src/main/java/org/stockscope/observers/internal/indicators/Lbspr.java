package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.LifeHistory;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

@Type(
        name = "lbspr",
        summary = "The spawning potential ratio and F/M from each year's lengths, with 95% limits",
        source = "Hordyk, Ono, Prince and Walters (2016), CJFAS 73, 1787-1799",
        needs = LifeHistory.class)
record Lbspr(
        @Param(
                doc = "how many fish were measured in a year, where the table holds raised numbers or shares",
                atLeast = 10)
        Optional<Double> sampleSize)
        implements IndicatorObserver {

    @Override
    public Verdict check(Problem problem, Observations data) {
        samplesIn(data).requireUnitOf(biologyOf(problem).linf());
        return IndicatorObserver.notUsing(
                        Map.of("k", problem.get(LifeHistory.class).k()))
                .withNote(
                        Message.of(
                                "lbspr-quirks",
                                "Its estimates are those of the R package LBSPR 0.1.9, whose quirks it keeps: selection is taken below each class's midpoint, and fish beyond the last class are left out. They can raise SPR by a few hundredths. The limits come from a fit without them."));
    }

    @Override
    public Result estimate(Problem problem, Observations data) {
        Verdict foreseen = check(problem, data);
        GrowthGroups.Biology biology = biologyOf(problem);
        Samples samples = samplesIn(data);
        RPackageFit fit = new RPackageFit(biology, samples);
        SprLimits limits = new SprLimits(biology, samples);
        List<SprYear> years = samples.years()
                .mapToObj(k -> {
                    double[] counts = samples.counts().row(k);
                    double fish = sampleSize.orElse(
                            Arrays.stream(counts).allMatch(count -> count == Math.rint(count))
                                    ? Arrays.stream(counts).sum()
                                    : Double.NaN);
                    RPackageFit.Found found = fit.of(counts);
                    return new SprYear(k, data.times().at(k), fish, found, limits.of(counts, fish, found.fishing()));
                })
                .toList();
        Timeline times = data.times();
        List<double[]> smoothed = IntStream.range(0, SprYear.QUANTITIES.size())
                .mapToObj(i -> SprYear.smoothed(years, i))
                .toList();
        List<String> further = Stream.concat(
                        SprYear.QUANTITIES.stream().map("smoothed_"::concat), Stream.of("objective"))
                .toList();
        SprChecks checks = new SprChecks(biology, samples, years, sampleSize.isPresent());
        return Result.ofIndicators(
                        Estimates.of(
                                table(times, SprYear.QUANTITIES, years, SprYear::value),
                                table(times, SprYear.QUANTITIES, years, SprYear::lower),
                                table(times, SprYear.QUANTITIES, years, SprYear::upper)),
                        checks.answer(),
                        checks.verdict().and(foreseen))
                .withSeries(Estimates.of(table(
                        times,
                        further,
                        years,
                        (year, i) -> i < smoothed.size()
                                ? smoothed.get(i)[years.indexOf(year)]
                                : year.fit().objective())))
                .withPlots(new SprFigures(samples, years, smoothed.get(SprYear.SPR)).all());
    }

    @Override
    public boolean reads(Series.Kind kind) {
        return kind == Series.Kind.LENGTHS;
    }

    @Override
    public Set<Input> inputs() {
        return Set.of();
    }

    private static TimeSeries table(
            Timeline times, List<String> names, List<SprYear> years, ToDoubleBiFunction<SprYear, Integer> value) {
        Map<Integer, SprYear> byTime = years.stream().collect(Collectors.toMap(SprYear::k, year -> year));
        return TimeSeries.of(
                times,
                names,
                k -> IntStream.range(0, names.size())
                        .mapToDouble(i -> Optional.ofNullable(byTime.get(k))
                                .map(year -> value.applyAsDouble(year, i))
                                .orElse(Double.NaN))
                        .toArray());
    }

    private static Samples samplesIn(Observations data) {
        return Samples.in(data)
                .filter(samples -> samples.years().findAny().isPresent())
                .orElseThrow(() -> BadInputException.about(
                        "data", Message.of("error-needs-lengths", "it needs lengths: give lengths under data")));
    }

    private static GrowthGroups.Biology biologyOf(Problem problem) {
        LifeHistory life = problem.get(LifeHistory.class);
        Map<String, Optional<Double>> needed = new TreeMap<>(
                Map.of("linf", life.linf(), "m_over_k", life.mOverK(), "l50", life.l50(), "l95", life.l95()));
        needed.values().removeIf(Optional::isPresent);
        if (!needed.isEmpty()) {
            throw BadInputException.about(
                    "model",
                    Message.of(
                                    "error-needs-life-history",
                                    "it needs more of the life history: give the model {keys,all}")
                            .with("keys", List.copyOf(needed.keySet())));
        }
        return new GrowthGroups.Biology(
                life.linf().orElseThrow(),
                life.mOverK().orElseThrow(),
                life.l50().orElseThrow(),
                life.l95().orElseThrow(),
                life.linfCv(),
                life.fecundityPower());
    }
}
