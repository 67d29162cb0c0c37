package org.stockscope.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.advice.Advice;
import org.stockscope.engine.internal.advice.Requests;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** One observer's run, with its refits and the advice that follows from it. */
public record Assessment(Runner.Run run, List<Refit> peels, List<Refit> withoutSurveys, Advice advice) {
    /**
     * A run on less data.
     *
     * @param label the peel's number, or the survey that is left out
     * @param totals none if the observer refused those data
     * @param failure why it cannot be used, if so
     */
    public record Refit(String label, Optional<Estimates> totals, Status status, Optional<String> failure) {}

    /** Runs every observer and every refit, several at a time. */
    public static List<Assessment> of(Plan plan, Plan.Evidence evidence, int threads, Parallel.Counter counter) {
        Requests requests = plan.requests();
        Observations data = evidence.data();
        List<Runner> runners = Preflight.of(plan, evidence);
        List<Map.Entry<String, Observations>> lesser = new ArrayList<>();
        IntStream.rangeClosed(1, requests.peels())
                .forEach(peel -> lesser.add(Map.entry(Integer.toString(peel), LessData.peeled(data, peel))));
        data.surveys().stream()
                .filter(survey -> requests.leaveOneOut())
                .forEach(survey -> lesser.add(Map.entry(survey.name(), LessData.without(data, survey.name()))));

        try (Parallel work = new Parallel(threads, (long) runners.size() * (1 + lesser.size()), counter)) {
            List<Supplier<Assessment>> started = IntStream.range(0, runners.size())
                    .<Supplier<Assessment>>mapToObj(i -> {
                        Plan.Estimator estimator = plan.estimators().get(i);
                        Supplier<Assessment> whole =
                                work.start(() -> advised(runners.get(i).run(), estimator, data, plan));
                        List<Supplier<Refit>> refits = lesser.stream()
                                .map(less -> work.start(() -> refit(less.getKey(), estimator, less.getValue())))
                                .toList();
                        return () -> whole.get()
                                .with(refits.stream().map(Supplier::get).toList(), requests.peels(), data);
                    })
                    .toList();
            return started.stream().map(Supplier::get).toList();
        }
    }

    /** With what earlier assessments of the stock found. Where both have a figure, it is this one's. */
    public Assessment after(Verdict earlier) {
        Result result = run.result();
        return new Assessment(
                new Runner.Run(
                        run.name(), run.problem(), result.withVerdict(earlier.and(result.verdict())), run.seconds()),
                peels,
                withoutSurveys,
                advice);
    }

    private static Assessment advised(Runner.Run run, Plan.Estimator estimator, Observations data, Plan plan) {
        ThirdPartyPlugins thirdParty = plan.thirdParty().and(estimator.thirdParty());
        Advice advice = thirdParty.guard(
                () -> estimator.placing(() -> Advice.of(run.problem(), data, run.result(), plan.requests())),
                why -> Advice.none(Runner.failed(why)));
        return new Assessment(run.and(advice.verdict()), List.of(), List.of(), advice);
    }

    private static Refit refit(String label, Plan.Estimator estimator, Observations data) {
        try {
            Runner.Run run = Runner.refit(
                    estimator, new Plan.Evidence(data, Optional.empty(), Optional.empty()), Optional.empty());
            Verdict verdict = run.result().verdict();
            return new Refit(
                    label,
                    Optional.of(run.totals(data).first(data.times().size())),
                    verdict.status(),
                    verdict.status() == Status.OK ? Optional.empty() : Optional.of("is " + verdict.status()));
        } catch (BadInputException refused) {
            return new Refit(
                    label,
                    Optional.empty(),
                    Status.UNIDENTIFIABLE,
                    Optional.of("is refused (" + refused.getMessage() + ")"));
        }
    }

    private Assessment with(List<Refit> refits, int count, Observations data) {
        List<Refit> peeled = refits.subList(0, count);
        List<Refit> others = refits.subList(count, refits.size());
        Stream<String> failures = Stream.concat(
                peeled.stream()
                        .flatMap(peel -> peel.failure().stream()
                                .map(why -> "Peel " + peel.label() + " " + why + ", and is left out of Mohn's rho.")),
                others.stream()
                        .flatMap(refit -> refit.failure().stream()
                                .map(why -> "The fit without " + refit.label() + " " + why + ".")));
        return new Assessment(
                run.and(failures.reduce(
                        count == 0
                                ? Verdict.OK
                                : mohnsRho(peeled, run.totals(data).values()),
                        Verdict::withWarning,
                        Verdict::and)),
                peeled,
                others,
                advice);
    }

    /** The mean relative difference of each peel's last estimate from the whole run's at that time. */
    private Verdict mohnsRho(List<Refit> peeled, TimeSeries whole) {
        List<TimeSeries> usable = peeled.stream()
                .filter(peel ->
                        peel.failure().isEmpty() && run.result().verdict().status() == Status.OK)
                .flatMap(peel -> peel.totals().stream())
                .map(Estimates::values)
                .toList();
        Verdict verdict = Verdict.OK;
        for (String quantity : whole.columns()) {
            int column = whole.columns().indexOf(quantity);
            verdict = verdict.withFigure(
                    Verdict.MOHNS_RHO + quantity,
                    usable.stream()
                            .mapToDouble(peel -> peel.get(peel.times().size() - 1, column)
                                            / whole.get(peel.times().size() - 1, column)
                                    - 1)
                            .average()
                            .orElse(Double.NaN));
        }
        return verdict;
    }
}
