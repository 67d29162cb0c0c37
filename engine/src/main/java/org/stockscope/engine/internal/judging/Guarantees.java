package org.stockscope.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.observer.Guarantee;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** A broken assumption voids an observer's guarantee, and need not show in its results. */
public final class Guarantees {
    private Guarantees() {}

    public static Verdict of(Guarantee assumed, Evidence evidence) {
        double[] domain =
                assumed.domain().stream().mapToDouble(Double::doubleValue).toArray();
        if (evidence.noise().isEmpty()) {
            Verdict verdict = assumed.domainStated()
                    ? Verdict.OK
                    : Verdict.OK.withWarning(Message.of(
                                    "domain-assumed",
                                    "With no domain given, the stock is assumed to start below {domain}, the most that the law builds up under this run's lightest fishing. If it was fished less before, give a larger domain.")
                            .with("domain", domain));
            return assumed.catchError() > 0
                    ? verdict
                    : verdict.withWarning(
                            Message.of(
                                    "catches-taken-as-exact",
                                    "With catch_error 0 every catch is taken as exact, which real ones never are: give a catch_error."));
        }
        double[] start = evidence.truth().orElseThrow().row(0);
        if (IntStream.range(0, start.length).anyMatch(i -> start[i] > domain[i])) {
            throw BadInputException.about(
                    "domain",
                    Message.of(
                                    "error-stock-starts-outside-domain",
                                    "the simulated stock starts at {start}, outside the domain {domain}, where no bound is guaranteed: give a larger domain")
                            .with("start", start)
                            .with("domain", domain));
        }
        Noise noise = evidence.noise().get();
        List<String> broken = Stream.of(
                        Map.entry("process_noise", noise.processNoise() > 0),
                        Map.entry("catch_noise", noise.catchNoise() > 0),
                        Map.entry("catch_error", noise.catchError() > assumed.catchError()),
                        Map.entry(
                                "recruitment_noise",
                                noise.recruitmentNoise() > 0 && Double.isFinite(assumed.recruitmentError())),
                        Map.entry("recruitment_error", noise.recruitmentError() > assumed.recruitmentError()))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        return broken.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "guarantee-void",
                                "The simulation's {keys,and} can exceed what this observer allows for, so its bounds are not guaranteed.")
                        .with("keys", broken));
    }
}
