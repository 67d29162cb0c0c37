package org.stockscope.engine.internal.refits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Routine;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Median;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.stock.Quantities;

@Type(
        name = "self_test",
        summary = "Refits to data that are simulated from the fit, to see whether it recovers its own stock")
@Routine("150")
public record SelfTest(
        @Param(doc = "refits to data that are simulated from the fit", atLeast = 0, atMost = 2000)
        int selfTest) implements FitCheck {
    private static final double SMALL_BIAS = 0.05;
    private static final double LARGE_BIAS = 0.1;
    private static final int MOST_DRAWN = 30;

    @Override
    public boolean isWanted() {
        return selfTest > 0;
    }

    @Override
    public Optional<Message> obstacle(Assessment fit) {
        return FitCheck.unlessUsable(fit)
                .or(() -> FitCheck.unless(
                        Resimulation.of(fit.result(), fit.data()).isPresent(),
                        Message.of("no-error-model", "the observer does not say what errors its data have")));
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        Resimulation source = Resimulation.of(fit.result(), fit.data()).orElseThrow();
        RandomGenerator random = fit.problem().random();
        List<Refit.Outcome> refits = fit.refit(Stream.generate(
                        () -> new Refit(fit.problem().wanting(Result.Part.EXACT_LIMITS), source.draw(random)))
                .limit(selfTest)
                .toList());
        List<Scenario> replicates = new Refitted(
                        IntStream.rangeClosed(1, selfTest)
                                .mapToObj(Integer::toString)
                                .toList(),
                        refits)
                .scenarios();
        List<Scenario> usable = replicates.stream().filter(Scenario::isOk).toList();
        return AnalysisResult.of(verdict(fit, usable))
                .withTable(Scenario.table("self_test", "replicate", fit.observer(), replicates))
                .withPlot(new Plot(
                        Message.of(
                                "self-test-caption",
                                "Refits to new data: the fitted values with fresh errors. They should gather around the fit, which is their truth."),
                        Stream.of(FitCheck.sizeName(fit), Totals.FBAR, Totals.RECRUITMENT)
                                .filter(fit.totals().values().columns()::contains)
                                .map(quantity -> panel(fit, usable, quantity))
                                .toList()));
    }

    private Verdict verdict(Assessment fit, List<Scenario> usable) {
        Verdict figures =
                Verdict.OK.withFigure("self_test.replicates", selfTest).withFigure("self_test.ok", usable.size());
        for (String quantity : fit.totals().values().columns()) {
            figures = figures.withFigure("self_test.bias_" + quantity, bias(fit, usable, quantity, 0));
        }
        String size = FitCheck.sizeName(fit);
        double bias = bias(fit, usable, size, 0);
        TimeSeries totals = fit.totals().values();
        double atEnd = bias(
                fit,
                usable,
                size,
                Quantities.lastSized(totals, fit.data().times().size()));
        Message finding = (usable.isEmpty()
                        ? Message.of("self-test-failed", "no refit to its own simulations ends ok")
                        : Message.of(
                                "self-test-bias",
                                "in refits to its own simulations, of which {ok,whole} of {all,whole} end ok, the median bias of {size} is {bias,percent} over all years and {last,percent} in the last"))
                .with("ok", usable.size())
                .with("all", selfTest)
                .with("size", Quantities.phraseOf(size))
                .with("bias", bias)
                .with("last", atEnd);
        boolean doubtful =
                Math.abs(bias) > SMALL_BIAS || Math.abs(atEnd) > LARGE_BIAS || usable.size() < 0.9 * selfTest;
        return figures.withFigure("self_test.last_bias", atEnd)
                .withCheck(new Check(
                        Message.of("recovers-itself", "Recovers its own simulations"),
                        !(Math.abs(bias) <= LARGE_BIAS)
                                ? Check.Grade.FAIL
                                : doubtful ? Check.Grade.CAUTION : Check.Grade.PASS,
                        finding));
    }

    /** The median relative error, over the replicates and the times from an index on. */
    private static double bias(Assessment fit, List<Scenario> usable, String quantity, int first) {
        Scenario truth = Scenario.of("", fit.totals(), Status.OK);
        return Median.of(usable.stream()
                .flatMapToDouble(each -> IntStream.range(
                                Math.max(0, first),
                                each.totals().values().times().size())
                        .mapToDouble(k -> each.at(k, quantity) / truth.at(k, quantity) - 1))
                .filter(Double::isFinite));
    }

    private static Plot.Panel panel(Assessment fit, List<Scenario> usable, String quantity) {
        Scenario truth = Scenario.of("", fit.totals(), Status.OK);
        Timeline times = fit.data().times().first(fit.totals().values().times().size());
        List<Integer> all = IntStream.range(0, times.size()).boxed().toList();
        List<Plot.Curve> curves = new ArrayList<>();
        usable.stream()
                .limit(MOST_DRAWN)
                .forEach(each -> curves.add(Plot.Curve.of(
                        Message.of("some-refits", "some refits"),
                        Plot.Style.FAINT,
                        all,
                        times::at,
                        k -> each.at(k, quantity))));
        curves.add(Plot.Curve.of(Plots.FIT, Plot.Style.REFERENCE, all, times::at, k -> truth.at(k, quantity)));
        curves.add(Plot.Curve.of(
                Message.of("median-of-refits", "median of all refits"),
                Plot.Style.LINE,
                all,
                times::at,
                k -> Median.of(usable.stream().mapToDouble(each -> each.at(k, quantity)))));
        return new Plot.Panel(Plots.titleOf(quantity), Optional.empty(), Plots.titleOf(quantity), curves);
    }
}
