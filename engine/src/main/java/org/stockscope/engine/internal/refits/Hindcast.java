package org.stockscope.engine.internal.refits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Routine;
import org.stockscope.data.ResultTable;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Check;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** The cross-validation of Kell, Kimoto and Kitakado (2016). */
@Type(name = "hindcast", summary = "Refits that predict each of the last years' surveys, and their MASE")
@Routine("7")
public record Hindcast(
        @Param(
                key = "hindcast",
                doc = "the last years whose surveys are predicted, each from a refit",
                atLeast = 0,
                atMost = 100)
        int years)
        implements FitCheck {
    /** One value of a survey, from a refit that knew the catches through its year and the surveys before it. {@code naive} is the survey's last value before that year. */
    private record Prediction(
            String series, double time, String label, double observed, double predicted, double naive, Status status) {
        boolean counts() {
            return status == Status.OK && predicted > 0 && naive > 0;
        }

        double errorOf(double guess) {
            return Math.abs(Math.log(guess / observed));
        }
    }

    @Override
    public boolean isWanted() {
        return years > 0;
    }

    @Override
    public Optional<Message> obstacle(Assessment fit) {
        return FitCheck.unlessUsable(fit)
                .or(() -> FitCheck.unless(
                        !surveysOf(fit).isEmpty(), Message.of("no-survey-fitted", "the observer fits no survey")));
    }

    private static List<Series> surveysOf(Assessment fit) {
        return fit.data().indices().stream()
                .filter(index -> fit.result().fitted().stream()
                        .anyMatch(each -> each.series().equals(index.name())))
                .toList();
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        Timeline times = fit.data().times();
        List<Series> surveys = surveysOf(fit);
        double last = yearOf(
                times.at(surveys.stream().mapToInt(Series::lastObserved).max().orElseThrow()));
        // For each year to predict, the indices of its times. The first year of the data cannot be predicted.
        List<int[]> spans = IntStream.range(0, years)
                .mapToObj(back -> IntStream.range(0, times.size())
                        .filter(k -> yearOf(times.at(k)) == last - years + 1 + back)
                        .toArray())
                .filter(span -> span.length > 0 && span[0] > 0)
                .toList();
        Refitted refits = new Refitted(
                spans.stream()
                        .map(span -> Words.time(yearOf(times.at(span[0]))))
                        .toList(),
                fit.refit(spans.stream()
                        .map(span -> new Refit(
                                fit.problem().wanting(Result.Part.PREDICTIONS),
                                fit.data()
                                        .withEach(series -> series.kind().isIndex() ? series.upTo(span[0] - 1) : series)
                                        .first(span[span.length - 1] + 1)))
                        .toList()));
        Map<Series, List<Prediction>> bySurvey = new LinkedHashMap<>();
        surveys.forEach(survey -> bySurvey.put(
                survey,
                IntStream.range(0, spans.size())
                        .boxed()
                        .flatMap(i -> predictions(
                                survey, spans.get(i), refits.outcomes().get(i).result()))
                        .toList()));
        return AnalysisResult.of(verdict(bySurvey)
                        .withWarnings(refits.warnings(Message.of(
                                "hindcast-failed", "The hindcast of {label} {why}, and is left out of the MASE."))))
                .withTable(new ResultTable(
                        "hindcast",
                        List.of("observer", "series", "time", "class", "observed", "predicted", "naive", "status"),
                        cells -> bySurvey.values().stream()
                                .flatMap(List::stream)
                                .forEach(each -> cells.text(fit.observer())
                                        .text(each.series())
                                        .time(each.time())
                                        .text(each.label())
                                        .number(each.observed())
                                        .number(each.predicted())
                                        .number(each.naive())
                                        .text(each.status().toString())
                                        .endRow())))
                .withPlot(new Plot(
                        Message.of(
                                "hindcast-caption",
                                "Each survey against what a refit predicted before it knew that year's surveys. A survey by class is shown as the geometric mean of its classes. Below a MASE of 1, the model predicts better than the last observation does."),
                        bySurvey.entrySet().stream()
                                .map(each -> panel(each.getKey(), each.getValue()))
                                .toList()));
    }

    private static double yearOf(double time) {
        return Math.floor(time + 1e-6);
    }

    private static Stream<Prediction> predictions(Series survey, int[] span, Result refit) {
        TimeSeries values = survey.values();
        Optional<TimeSeries> fitted = refit.fitted().stream()
                .filter(each -> each.series().equals(survey.name()))
                .map(Result.Fitted::values)
                .findFirst();
        return Arrays.stream(span)
                .boxed()
                .flatMap(k -> IntStream.range(0, values.columns().size())
                        .filter(i -> values.get(k, i) > 0)
                        .mapToObj(i -> {
                            String label = survey.labels().get(i);
                            return new Prediction(
                                    survey.name(),
                                    values.times().at(k),
                                    label,
                                    values.get(k, i),
                                    fitted.filter(table -> table.columns().contains(label))
                                            .map(table ->
                                                    table.get(k, table.columns().indexOf(label)))
                                            .orElse(Double.NaN),
                                    survey.first(span[0]).atLastValue(values, i),
                                    refit.verdict().status());
                        }));
    }

    /** The mean absolute scaled error, on logs. */
    private static double maseOf(List<Prediction> all) {
        List<Prediction> counted = all.stream().filter(Prediction::counts).toList();
        return counted.stream()
                        .mapToDouble(each -> each.errorOf(each.predicted()))
                        .sum()
                / counted.stream()
                        .mapToDouble(each -> each.errorOf(each.naive()))
                        .sum();
    }

    private static Verdict verdict(Map<Series, List<Prediction>> bySurvey) {
        Verdict figures = Verdict.OK;
        List<Message> scores = new ArrayList<>();
        int worse = 0;
        for (Map.Entry<Series, List<Prediction>> survey : bySurvey.entrySet()) {
            double mase = maseOf(survey.getValue());
            figures = figures.withFigure("mase." + survey.getKey().name(), mase);
            if (!Double.isNaN(mase)) {
                scores.add(Message.of("mase-of", "{mase,3} for {series} ({values,count,value})")
                        .with("values", (double) survey.getValue().stream()
                                .filter(Prediction::counts)
                                .count())
                        .with("mase", mase)
                        .with("series", survey.getKey().name()));
                worse += mase < 1 ? 0 : 1;
            }
        }
        return figures.withCheck(new Check(
                Message.of("predicts-surveys", "Predicts its surveys"),
                scores.isEmpty() || worse > 0 ? Check.Grade.CAUTION : Check.Grade.PASS,
                (scores.isEmpty()
                                ? Message.of("no-hindcast", "no survey could be predicted in the hindcast")
                                : Message.of(
                                        "mase-is",
                                        "the MASE of the hindcast is {scores,all}, where below 1 beats the last observation"))
                        .with("scores", scores.stream())));
    }

    private static Plot.Panel panel(Series survey, List<Prediction> all) {
        List<List<Prediction>> byTime = List.copyOf(all.stream()
                .filter(Prediction::counts)
                .collect(Collectors.groupingBy(Prediction::time, TreeMap::new, Collectors.toList()))
                .values());
        Function<ToDoubleFunction<Prediction>, ToDoubleFunction<List<Prediction>>> mean = value -> classes -> Math.exp(
                classes.stream().mapToDouble(value).map(Math::log).average().orElseThrow());
        ToDoubleFunction<List<Prediction>> time = classes -> classes.get(0).time();
        return new Plot.Panel(
                Message.of("series-with-mase", "{series}: MASE {mase,3}")
                        .with("series", survey.name())
                        .with("mase", maseOf(all)),
                Optional.empty(),
                Message.of("index-axis", "Index (its own unit)"),
                List.of(
                        Plot.Curve.of(
                                Message.of("observed", "observed"),
                                Plot.Style.REFERENCE,
                                byTime,
                                time,
                                mean.apply(Prediction::observed)),
                        Plot.Curve.of(
                                Message.of("predicted", "predicted"),
                                Plot.Style.JOINED,
                                byTime,
                                time,
                                mean.apply(Prediction::predicted)),
                        Plot.Curve.of(
                                Message.of("last-observation", "last observation"),
                                Plot.Style.DOTS,
                                byTime,
                                time,
                                mean.apply(Prediction::naive))));
    }
}
