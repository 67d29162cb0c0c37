package org.stockscope.engine.internal.refits;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;

/** Refits on other data, and what came of them. */
record Refitted(List<String> labels, List<Refit.Outcome> outcomes) {
    /** Fits again with each series ending at the index that a label's function gives for it. */
    static Refitted of(Assessment assessment, List<String> labels, Function<String, ToIntFunction<Series>> ends) {
        return new Refitted(
                labels,
                assessment.refit(labels.stream()
                        .map(label -> new Refit(
                                assessment.problem().wanting(Result.Part.EXACT_LIMITS),
                                cut(assessment.data(), ends.apply(label))))
                        .toList()));
    }

    /** The totals of those that were not refused. */
    List<Scenario> scenarios() {
        return IntStream.range(0, labels.size())
                .boxed()
                .flatMap(i -> outcomes.get(i).totals().stream()
                        .map(totals -> Scenario.of(
                                labels.get(i), totals, outcomes.get(i).status())))
                .toList();
    }

    /** For each that cannot be used, a warning with the arguments {@code label} and {@code why}. */
    List<Message> warnings(Message warning) {
        return IntStream.range(0, labels.size())
                .filter(i -> outcomes.get(i).status() != Status.OK)
                .mapToObj(i -> warning.with("label", labels.get(i))
                        .with(
                                "why",
                                outcomes.get(i)
                                        .refusal()
                                        .map(refusal -> Message.of("refit-refused", "is refused ({refusal})")
                                                .with("refusal", refusal))
                                        .orElse(Message.of("refit-status", "is {status}")
                                                .with(
                                                        "status",
                                                        outcomes.get(i).status().word()))))
                .toList();
    }

    /** A series that is left out stays, without values, so that the keys which name it still hold. The effort and the closures are inputs, and are not cut. */
    private static Observations cut(Observations data, ToIntFunction<Series> end) {
        Observations kept = data.withEach(series ->
                series.kind().isCatch() || series.kind().isIndex() ? series.upTo(end.applyAsInt(series)) : series);
        int lastCatch = data.series().stream()
                .filter(series -> series.kind().isCatch())
                .mapToInt(end)
                .max()
                .orElse(0);
        return kept.first(
                1 + kept.indices().stream().mapToInt(Series::lastObserved).reduce(Math.max(0, lastCatch), Math::max));
    }
}
