package org.stockscope.observers.internal.indicators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.LifeHistory;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The yearly indicators of a stock, and their reference values. */
final class IndicatorTable {
    private static final double USUAL_TRIGGER = 1.4;
    private static final double USUAL_M_OVER_K = 1.5;

    private final IndexIndicators keys;
    private final Problem problem;
    private final Timeline times;
    private final Optional<LifeHistory> life;
    private final Map<String, double[]> yearly = new LinkedHashMap<>();
    private final Map<String, Result.Parameter> references = new LinkedHashMap<>();
    private Verdict verdict = Verdict.OK;

    IndicatorTable(IndexIndicators keys, Problem problem, Observations data) {
        this.keys = keys;
        this.problem = problem;
        times = data.times();
        life = problem.find(LifeHistory.class);
        if (times.step() != 1) {
            throw BadInputException.about(
                    "data",
                    Message.of("error-needs-whole-years", "it works by whole years: add up the catches of each year"));
        }
        addIndex(data);
        Samples.in(data).ifPresent(this::addLengths);
        if (yearly.isEmpty()) {
            throw BadInputException.about(
                    "data",
                    data.indices().isEmpty()
                            ? Message.of(
                                    "error-needs-index-or-lengths",
                                    "it needs an index or lengths: give cpue, surveys or lengths under data")
                            : Message.of(
                                    "error-needs-index-without-ages",
                                    "it needs an index that is one series, and not one by age: give a survey with measures: biomass"));
        }
        addCatches(data);
        life.flatMap(LifeHistory::k).ifPresent(k -> addReference(EmpiricalRule.Indicators.K, Optional.of(k), () -> k));
        life.ifPresent(
                own -> verdict = verdict.and(IndicatorObserver.notUsing(Map.of("l50", own.l50(), "l95", own.l95()))));
    }

    Result result() {
        IndicatorReport report = new IndicatorReport(
                times,
                yearly,
                name -> references.containsKey(name) ? references.get(name).estimate() : Double.NaN);
        TimeSeries table = TimeSeries.of(
                times,
                List.copyOf(yearly.keySet()),
                k -> yearly.values().stream().mapToDouble(values -> values[k]).toArray());
        return Result.ofIndicators(Estimates.of(table), report.answer(), verdict.and(report.checks()))
                .withParameters(List.copyOf(references.values()))
                .withPlots(List.of(report.plot()));
    }

    private void addIndex(Observations data) {
        Map<String, double[]> all = Indices.candidates(data);
        if (keys.index().filter(name -> !all.containsKey(name)).isPresent()) {
            throw BadInputException.about(
                    "index",
                    (all.isEmpty()
                                    ? Message.of(
                                            "error-no-index-to-name",
                                            "there is no index '{name}' that is one series: remove the key")
                                    : Message.of(
                                                    "error-no-such-single-index",
                                                    "there is no index '{name}' that is one series: choose from {known,all}")
                                            .with("known", List.copyOf(all.keySet())))
                            .with("name", keys.index().get()));
        }
        Comparator<Map.Entry<String, double[]>> better = Comparator.<Map.Entry<String, double[]>>comparingInt(
                        each -> Indices.lastIn(each.getValue()))
                .thenComparingLong(each ->
                        Arrays.stream(each.getValue()).filter(Double::isFinite).count());
        all.entrySet().stream()
                .filter(each -> keys.index().map(each.getKey()::equals).orElse(true))
                .max(better)
                .ifPresent(chosen -> {
                    yearly.put(EmpiricalRule.Indicators.INDEX, chosen.getValue());
                    addReference(
                            EmpiricalRule.Indicators.ITRIGGER,
                            keys.itrigger(),
                            () -> keys.triggerFactor().orElse(USUAL_TRIGGER)
                                    * Arrays.stream(chosen.getValue())
                                            .filter(Double::isFinite)
                                            .min()
                                            .orElseThrow());
                    List<String> others = data.indices().stream()
                            .map(Series::name)
                            .filter(name -> !name.equals(chosen.getKey()))
                            .toList();
                    Message which = Message.of(
                                    "one-index-read",
                                    "It follows the index {index}, and leaves out {others,all}. The key index chooses another.")
                            .with("index", chosen.getKey())
                            .with("others", others);
                    verdict = others.isEmpty()
                            ? verdict
                            : keys.index().isPresent() ? verdict.withNote(which) : verdict.withWarning(which);
                });
    }

    private void addLengths(Samples samples) {
        Optional<Double> linf = life.flatMap(LifeHistory::linf);
        linf.ifPresent(samples::requireUnitOf);
        LengthIndicators lengths = new LengthIndicators(samples);
        double first = addReference(
                EmpiricalRule.Indicators.LC,
                keys.lc(),
                () -> lengths.firstCapture(keys.lcYears(), keys.lcMethod().orElse(LengthIndicators.Pooling.POOLED)));
        double[] means = byYear(k -> lengths.meanLength(k, first));
        if (Indices.lastIn(means) < 0) {
            throw BadInputException.about(
                    "lc",
                    Message.of(
                            "error-no-fish-as-long-as-lc",
                            "no fish is as long as lc: give it in the unit of the lengths"));
        }
        yearly.put(EmpiricalRule.Indicators.MEAN_LENGTH, means);
        keys.lref().filter(given -> given < first || given > 5 * first).ifPresent(given -> {
            throw BadInputException.about(
                    "lref",
                    Message.of(
                                    "error-lref-far-from-first-capture",
                                    "lref must lie a little above the length at first capture, {first}: give it in the unit of the lengths")
                            .with("first", first));
        });
        double reference = addReference(
                EmpiricalRule.Indicators.LREF,
                keys.lref(),
                () -> LengthIndicators.reference(
                        linf.orElse(Double.NaN),
                        first,
                        life.flatMap(LifeHistory::mOverK).orElse(USUAL_M_OVER_K)));
        if (Double.isNaN(reference)) {
            verdict = verdict.withWarning(
                    Message.of(
                            "lengths-without-linf",
                            "Without linf, the mean length has nothing to be held against. Give it to the model life-history."));
        } else {
            yearly.put(IndicatorReport.LENGTH_RATIO, byYear(k -> means[k] / reference));
        }
    }

    private void addCatches(Observations data) {
        double[] catches = data.steps().mapToDouble(Observation::totalCatch).toArray();
        if (Indices.lastIn(catches) < 0) {
            return;
        }
        yearly.put(Totals.CATCH, catches);
        Optional<double[]> discards = data.series(Series.Kind.DISCARDS).stream()
                .findFirst()
                .map(series -> series.values().column(0));
        discards.ifPresent(values -> yearly.put(Totals.DISCARDS, values));
        double survival = keys.discardSurvival().orElse(0.0);
        if (survival > 0 && discards.isEmpty()) {
            throw BadInputException.about(
                    "discard_survival",
                    Message.of(
                            "error-needs-yearly-discards", "it needs each year's discards: give discards under data"));
        }
        keys.discardSurvival()
                .ifPresent(given ->
                        addReference(EmpiricalRule.Indicators.DISCARD_SURVIVAL, Optional.of(given), () -> given));
        double[] index = yearly.get(EmpiricalRule.Indicators.INDEX);
        if (index == null) {
            return;
        }
        double[] rates =
                byYear(k -> (catches[k] - (survival > 0 ? survival * discards.orElseThrow()[k] : 0)) / index[k]);
        yearly.put(EmpiricalRule.Indicators.HARVEST_RATE, rates);
        double[] ratios = yearly.getOrDefault(IndicatorReport.LENGTH_RATIO, new double[rates.length]);
        double target = addReference(
                EmpiricalRule.Indicators.HARVEST_RATE,
                keys.harvestRate(),
                () -> keys.harvestFactor().orElse(1.0)
                        * IntStream.range(0, rates.length)
                                .filter(k -> keys.harvestYears()
                                        .map(years -> years.contains((int) times.at(k)))
                                        .orElse(ratios[k] >= 1))
                                .mapToDouble(k -> rates[k])
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN));
        if (Double.isNaN(target) && keys.harvestYears().isPresent()) {
            throw BadInputException.about(
                    "harvest_years",
                    Message.of(
                            "error-harvest-years-without-data",
                            "no year of harvest_years has both a catch and an index: choose other years"));
        }
    }

    /** A value that the problem holds, as a closed loop does, goes before the key, and that before the data. */
    private double addReference(String name, Optional<Double> given, DoubleSupplier found) {
        Optional<Double> held = Optional.ofNullable(problem.fixed().get(name)).or(() -> given);
        double value = held.orElseGet(found::getAsDouble);
        if (Double.isFinite(value)) {
            references.put(name, new Result.Parameter(name, value, Double.NaN, Double.NaN, held.isPresent()));
        }
        return value;
    }

    private double[] byYear(IntToDoubleFunction value) {
        return IntStream.range(0, times.size()).mapToDouble(value).toArray();
    }
}
