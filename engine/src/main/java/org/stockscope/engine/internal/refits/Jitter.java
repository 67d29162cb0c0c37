package org.stockscope.engine.internal.refits;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Routine;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Check;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Search;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

@Type(name = "jitter", summary = "Refits from random starts, to see whether the fit found the highest peak")
@Routine("50")
public record Jitter(
        @Param(key = "jitter", doc = "refits from random starts", atLeast = 0, atMost = 10_000)
        int starts) implements FitCheck {
    /** Another peak that is lower by less than this fits about as well. */
    private static final double RIVAL = 2;

    /** Last sizes that differ by more than this share are those of two stocks. */
    private static final double OTHER_SIZE = 0.05;

    // The range of the sd with which a start is drawn around the estimate.
    private static final double NEAREST = 0.25;
    private static final double FURTHEST = 1.25;

    @Override
    public boolean isWanted() {
        return starts > 0;
    }

    @Override
    public boolean mayChangeStatus() {
        return true;
    }

    @Override
    public Optional<Message> obstacle(Assessment fit) {
        return FitCheck.unlessSearched(fit)
                .or(() -> FitCheck.unless(
                        !fit.result().search().parameters().isEmpty(),
                        Message.of("nothing-estimated", "no parameter is estimated")));
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        RandomGenerator random = fit.problem().random();
        List<Map<String, Double>> drawn = Stream.generate(
                        () -> drawn(fit.result().search(), random))
                .limit(starts)
                .toList();
        List<Peak> peaks = from(drawn, fit);
        List<Integer> all = IntStream.range(0, starts).boxed().toList();
        return AnalysisResult.of(verdict(fit, peaks, drawn))
                .withTable(new ResultTable(
                        "jitter",
                        Peak.header("observer", "start"),
                        cells -> all.forEach(i ->
                                peaks.get(i).endRow(cells.text(fit.observer()).time(i + 1)))))
                .withPlot(plot(fit, peaks));
    }

    /** Some starts lie near the estimate and some far from it. */
    private static Map<String, Double> drawn(Search search, RandomGenerator random) {
        double spread = NEAREST + (FURTHEST - NEAREST) * random.nextDouble();
        Map<String, Double> values = new LinkedHashMap<>();
        search.parameters()
                .forEach((name, move) -> values.put(name, move.applyAsDouble(spread * random.nextGaussian())));
        return values;
    }

    private static List<Peak> from(List<Map<String, Double>> starts, Assessment fit) {
        return fit
                .refit(starts.stream()
                        .map(values -> new Refit(fit.problem().wanting().withStarts(values), fit.data()))
                        .toList())
                .stream()
                .map(refit -> Peak.of(fit, refit))
                .toList();
    }

    private Verdict verdict(Assessment fit, List<Peak> peaks, List<Map<String, Double>> drawn) {
        Peak own = Peak.of(fit);
        Message subject = Names.SAME_FROM_ANY_START;
        List<Peak> ranked = peaks.stream()
                .filter(peak -> Double.isFinite(peak.objective()))
                .sorted(Comparator.comparingDouble(Peak::objective).reversed())
                .toList();
        Predicate<Peak> isOtherStock = peak -> Math.abs(peak.lastSize() / own.lastSize() - 1) > OTHER_SIZE;
        long same = ranked.stream()
                .filter(peak ->
                        Math.abs(peak.objective() - own.objective()) <= Peak.TOLERANCE && !isOtherStock.test(peak))
                .count();
        double gain = ranked.isEmpty() ? Double.NaN : ranked.get(0).objective() - own.objective();
        Verdict figures = Verdict.OK
                .withFigure("jitter.starts", starts)
                .withFigure("jitter.same", (double) same)
                .withFigure("jitter.best_gain", gain);
        BiFunction<Message, Peak, Message> about =
                (finding, peak) -> finding.with("gap", Math.abs(peak.objective() - own.objective()))
                        .with("size", Quantities.phraseOf(FitCheck.sizeName(fit)))
                        .with("other", peak.lastSize())
                        .with("own", own.lastSize());
        if (gain > Peak.TOLERANCE) {
            Peak best = ranked.get(0);
            Message finding = about.apply(
                    Message.of(
                            "better-peak",
                            "another start finds a peak that is higher by {gap,3}, where {size} ends at {other} and not {own}"),
                    best);
            return figures.withCheck(new Check(subject, Check.Grade.FAIL, finding))
                    .withStatus(
                            Status.NOT_CONVERGED,
                            Message.of(
                                            "better-optimum",
                                            "This is not the best fit: {finding}. To get that fit, give the observer {starts}")
                                    .with("finding", finding)
                                    .with("starts", keyFor(best, drawn.get(peaks.indexOf(best)), fit)));
        }
        Optional<Message> rival = ranked.stream()
                .filter(peak -> peak.isOk() && peak.objective() > own.objective() - RIVAL && isOtherStock.test(peak))
                .findFirst()
                .map(peak -> about.apply(
                        Message.of(
                                "rival-peak",
                                "another start finds a peak that is lower by only {gap,2}, where {size} ends at {other} and not {own}"),
                        peak));
        return figures.withWarnings(rival
                        .map(finding -> Message.of(
                                        "rival-optimum",
                                        "Two stocks fit about equally well, and the limits show only one: {finding}.")
                                .with("finding", finding))
                        .stream()
                        .toList())
                .withCheck(new Check(
                        subject,
                        rival.isPresent() || 2 * same < starts ? Check.Grade.CAUTION : Check.Grade.PASS,
                        rival.orElse(Message.of(
                                        "random-starts-agree",
                                        "{same,whole} of {starts,count,random start} reached this fit, and none a better one")
                                .with("same", (double) same)
                                .with("starts", starts))));
    }

    /** The key {@code starts} that leads to the better peak: with only the parameters that moved if that is enough, else with all, else with the random start itself. */
    private static String keyFor(Peak best, Map<String, Double> drawn, Assessment fit) {
        Map<String, Double> found = new LinkedHashMap<>();
        best.result()
                .search()
                .parameters()
                .forEach((name, move) ->
                        found.put(name, Double.valueOf(String.format(Locale.ROOT, "%.3g", move.applyAsDouble(0)))));
        Map<String, Double> moved = new LinkedHashMap<>(found);
        fit.result()
                .search()
                .parameters()
                .forEach((name, move) -> moved.computeIfPresent(
                        name, (unused, value) -> Math.abs(value / move.applyAsDouble(0) - 1) > 0.2 ? value : null));
        Map<String, Double> starts = Stream.of(moved, found)
                .filter(values -> !values.isEmpty()
                        && from(List.of(values), fit).get(0).objective() > best.objective() - Peak.TOLERANCE)
                .findFirst()
                .orElse(drawn);
        return starts.entrySet().stream()
                .map(start -> (start.getKey().matches("[\\w.+-]+")
                                ? start.getKey()
                                : "'" + start.getKey().replace("'", "''") + "'")
                        + ": " + start.getValue())
                .collect(Collectors.joining(", ", "starts: {", "}"));
    }

    private static Plot plot(Assessment fit, List<Peak> peaks) {
        Peak own = Peak.of(fit);
        Function<ToDoubleFunction<Peak>, List<Plot.Curve>> curves = value -> Plots.curves(
                Plot.Curve.of(
                        Plots.FIT,
                        Plot.Style.REFERENCE,
                        List.of(0, peaks.size() + 1),
                        i -> i,
                        i -> value.applyAsDouble(own)),
                Message.of("from-random-start", "from a random start"),
                Plot.Style.DOTS,
                IntStream.rangeClosed(1, peaks.size()).asDoubleStream().toArray(),
                peaks,
                value);
        Optional<Message> across = Optional.of(Message.of("start-number", "Start"));
        return new Plot(
                Message.of(
                        "jitter-caption",
                        "Where the search ends from each random start. A dot above the first panel's line is a better fit than the one reported."),
                List.of(
                        new Plot.Panel(
                                Message.of("peak-reached", "Peak reached"),
                                across,
                                Plots.AGAINST_FIT,
                                // Rounded, so that differences within the search's tolerance do not set the scale.
                                curves.apply(peak -> Math.rint(100 * (peak.objective() - own.objective())) / 100)),
                        Plots.lastSizePanel(fit, across, curves.apply(Peak::lastSize))));
    }
}
