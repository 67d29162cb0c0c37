package org.stockscope.engine.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.stockscope.engine.internal.execution.Execution;
import org.stockscope.engine.internal.execution.Trial;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Runs a study's cases. A case depends on its number alone, so it may run anywhere and in any order. */
public record Cases(Sweep sweep, Execution execution) {
    /** The replicates whose managed years are kept. */
    private static final int SAMPLE_PATHS = 3;

    /** The case's line of the journal. Whatever goes wrong in it is its status. */
    public String run(int number) {
        int replicate = number % sweep.design().replicates();
        Plan plan = sweep.first();
        double seed = Double.NaN;
        List<Trial> trials;
        try {
            plan = seeded(sweep.plan(number / sweep.design().replicates()), replicate);
            seed = plan.source().orElseThrow().seed().stream()
                    .asDoubleStream()
                    .findFirst()
                    .orElse(Double.NaN);
            trials = execution.trials(plan);
        } catch (RuntimeException failure) {
            trials = plan.estimators().stream()
                    .map(estimator -> Trial.failed(estimator, failure))
                    .toList();
        }
        return new Finished(
                        number,
                        seed,
                        trials.stream()
                                .map(trial -> rowOf(trial, replicate < SAMPLE_PATHS))
                                .toList(),
                        Platform.HERE)
                .line();
    }

    /** The first replicate has the experiment's own seed. All combinations share the seeds, so that chance does not blur their differences. */
    private static Plan seeded(Plan plan, int replicate) {
        Source source = plan.source().orElseThrow();
        return replicate == 0
                ? plan
                : plan.withSource(source.withSeed(
                        new SplittableRandom(new SplittableRandom(source.seed().orElseThrow()).nextLong() + replicate)
                                        .nextLong()
                                >>> 17));
    }

    private Finished.Row rowOf(Trial trial, boolean withPath) {
        Verdict verdict = trial.verdict();
        List<String> usual =
                Heading.figures(sweep.first().requests().management().isPresent());
        Map<String, Double> own = new LinkedHashMap<>(verdict.figures());
        own.keySet()
                .removeIf(
                        name -> usual.contains(name) || name.equals(Verdict.SETTLING_TIME) || name.equals(Verdict.K0));
        Optional<Message> reason = verdict.warningMessages().stream().findFirst();
        return new Finished.Row(
                trial.observer(),
                verdict.status(),
                reason.map(Message::text).orElse(""),
                reason.map(why -> why.in(sweep.provenance().language())).orElse(""),
                trial.seconds(),
                usual.stream().map(verdict::figure).toList(),
                own,
                withPath ? trial.years() : List.of());
    }
}
