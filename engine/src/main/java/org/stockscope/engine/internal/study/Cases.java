package org.stockscope.engine.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** Runs a study's cases. A case depends on its number alone, so it may run anywhere and in any order. */
public record Cases(Sweep sweep) {
    /** The replicates whose managed years are kept. */
    private static final int SAMPLE_PATHS = 3;

    /** The case's line of the journal. Whatever goes wrong in it is its status. */
    public String run(int number) {
        int replicate = number % sweep.design().replicates();
        Plan plan = sweep.first();
        double seed = Double.NaN;
        try {
            plan = seeded(sweep.plan(number / sweep.design().replicates()), replicate);
            seed = plan.source().orElseThrow().seed().stream()
                    .asDoubleStream()
                    .findFirst()
                    .orElse(Double.NaN);
            return new Finished(
                            number,
                            seed,
                            plan.requests().management().isPresent()
                                    ? managed(plan, replicate < SAMPLE_PATHS)
                                    : observed(plan))
                    .line();
        } catch (RuntimeException failure) {
            return new Finished(
                            number,
                            seed,
                            plan.estimators().stream()
                                    .map(estimator -> rowOf(estimator, failed(failure), 0, List.of()))
                                    .toList())
                    .line();
        }
    }

    /** The first replicate has the experiment's own seed. All combinations share the seeds, so that chance does not blur their differences. */
    private static Plan seeded(Plan plan, int replicate) {
        Plan.Source source = plan.source().orElseThrow();
        return replicate == 0
                ? plan
                : plan.withSource(source.withSeed(
                        new SplittableRandom(new SplittableRandom(source.seed().orElseThrow()).nextLong() + replicate)
                                        .nextLong()
                                >>> 17));
    }

    private List<Finished.Row> observed(Plan plan) {
        Plan.Evidence evidence = plan.evidence(Integer.MAX_VALUE);
        return plan.estimators().stream()
                .map(estimator -> timed(
                        estimator,
                        () -> Map.entry(
                                Runner.refit(estimator, evidence, Optional.empty())
                                        .result()
                                        .verdict(),
                                List.of())))
                .toList();
    }

    private List<Finished.Row> managed(Plan plan, boolean withPath) {
        return plan.estimators().stream()
                .map(estimator -> timed(
                        estimator,
                        () -> plan.thirdParty().and(estimator.thirdParty()).guard(() -> {
                            ClosedLoop loop = new ClosedLoop(plan, estimator);
                            return Map.entry(loop.verdict(), withPath ? loop.years() : List.<ClosedLoop.Year>of());
                        })))
                .toList();
    }

    private Finished.Row timed(Plan.Estimator estimator, Supplier<Map.Entry<Verdict, List<ClosedLoop.Year>>> work) {
        long started = System.nanoTime();
        try {
            Map.Entry<Verdict, List<ClosedLoop.Year>> done = work.get();
            return rowOf(estimator, done.getKey(), (System.nanoTime() - started) / 1e9, done.getValue());
        } catch (RuntimeException failure) {
            return rowOf(estimator, failed(failure), 0, List.of());
        }
    }

    private Finished.Row rowOf(Plan.Estimator estimator, Verdict verdict, double seconds, List<ClosedLoop.Year> path) {
        return new Finished.Row(
                estimator.name(),
                verdict.status(),
                verdict.warnings().stream().findFirst().orElse(""),
                seconds,
                Heading.figures(sweep.first().requests().management().isPresent()).stream()
                        .map(verdict::figure)
                        .toList(),
                path);
    }

    private static Verdict failed(RuntimeException failure) {
        return failure instanceof BadInputException refusal
                ? Runner.failed(refusal)
                : Runner.failed("This is a fault of stockscope; please report it: " + failure);
    }
}
