package org.stockscope.engine.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.estimation.Estimation;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.spi.UnusedKeys;

/** Runs a plan's analyses on each estimate, one after the other, and their refits several at a time. */
public record Analyses(Plan plan, Observations data, Tasks tasks) {
    /** An analysis that fails costs this observer its status, and no other result. */
    public Analysed of(Estimator estimator, Run given, Map<String, Analysis> wanted) {
        Map<String, AnalysisResult> results = new LinkedHashMap<>();
        ThirdPartyPlugins thirdParty = plan.thirdParty().and(estimator.thirdParty());
        Run run = given;
        for (Map.Entry<String, Analysis> analysis : wanted.entrySet()) {
            Given estimate = new Given(estimator, run, plan, data, tasks);
            AnalysisResult result = thirdParty.guard(
                    () -> AnalysisShape.checked(
                            estimator.placing(() -> analysed(analysis.getKey(), analysis.getValue(), estimate)),
                            estimate.run().verdict(),
                            results.values()),
                    why -> AnalysisResult.of(Runner.failed(why)));
            results.put(analysis.getKey(), result);
            run = run.withVerdict(run.verdict().and(citing(result.verdict())));
        }
        return new Analysed(run, results);
    }

    /** A rule that gives no advice may be a plugin, whose jar only the engine knows. */
    private Verdict citing(Verdict verdict) {
        return verdict.withOnlyWarnings(verdict.warningMessages().stream()
                .map(warning -> warning.code().equals("option-without-advice")
                        ? plan.thirdParty().citedIn(warning)
                        : warning)
                .toList());
    }

    /** A refusal names the plugin that it may come from. */
    private AnalysisResult analysed(String key, Analysis analysis, Given estimate) {
        try {
            return (analysis.needsStock() && !estimate.estimator().observer().estimatesStock()
                            ? Optional.of(Message.of(
                                    "no-stock-estimated", "this observer does not estimate the stock's size"))
                            : analysis.obstacle(estimate))
                    .map(why -> AnalysisResult.of(
                            plan.requests().routine().contains(key)
                                    ? Verdict.OK.withNote(
                                            Message.of("check-left-out", "{key} is left out, since {why}.")
                                                    .with("key", key)
                                                    .with("why", why))
                                    : Verdict.OK.withWarning(UnusedKeys.warning(key, why)
                                            .at(plan.placeOf(key).withoutFolders()))))
                    .orElseGet(() -> analysis.analyse(estimate));
        } catch (BadInputException refusal) {
            throw plan.thirdParty().types().isEmpty()
                    ? refusal
                    : BadInputException.of(List.of(plan.thirdParty().citedIn(refusal.asMessage())));
        }
    }

    private record Given(Estimator estimator, Run run, Plan plan, Observations data, Tasks tasks)
            implements Assessment {
        @Override
        public Setup setup() {
            return plan.setup();
        }

        @Override
        public Problem problemWith(String key, double value) {
            Node keys = TreeEdits.set(
                    plan.keys(),
                    "observers." + run.name() + ".model." + key,
                    new Node.Scalar(Double.toString(value), false, Place.of("model")));
            return Estimation.of(plan.reader().apply((Node.Mapping) keys).estimator(run.name()), data)
                    .problem();
        }

        @Override
        public String observer() {
            return run.name();
        }

        @Override
        public Problem problem() {
            return run.problem();
        }

        @Override
        public Result result() {
            return run.result();
        }

        @Override
        public Estimates totals() {
            return run.totals(data);
        }

        @Override
        public List<Refit.Outcome> refit(List<Refit> refits) {
            return tasks.map(refits, this::outcomeOf);
        }

        private Refit.Outcome outcomeOf(Refit refit) {
            Estimator again = estimator.startedOn(refit.problem());
            try {
                Run refitted = Runner.refit(again, Evidence.of(refit.data()), Optional.empty());
                refuseUnheeded(refit.problem(), refitted.result());
                return new Refit.Outcome(
                        refitted.result(),
                        Optional.of(refitted.totals(refit.data())
                                .first(refit.data().times().size())),
                        Optional.empty());
            } catch (BadInputException refusal) {
                Result none = Runner.refused(again, refit.data(), refusal).result();
                return new Refit.Outcome(
                        none,
                        Optional.empty(),
                        Optional.of(none.verdict().warningMessages().get(0)));
            }
        }

        /** An observer that knows nothing of fixed values or starts would give its usual estimate, which must not pass for the one asked for. */
        private void refuseUnheeded(Problem asked, Result refitted) {
            List<Result.Parameter> own = run.result().parameters();
            List<String> unheeded = Stream.concat(
                            asked.fixed().keySet().stream()
                                    .filter(name -> refitted.parameters().isEmpty()
                                            ? own.stream()
                                                    .noneMatch(
                                                            each -> each.name().equals(name))
                                            : refitted.parameters().stream()
                                                    .noneMatch(
                                                            each -> each.name().equals(name) && isHeld(each, asked))),
                            asked.starts().keySet().stream()
                                    .filter(name ->
                                            !run.result().search().parameters().containsKey(name)
                                                    && own.stream()
                                                            .noneMatch(each ->
                                                                    each.name().equals(name) && !each.fixed())))
                    .sorted()
                    .toList();
            if (!unheeded.isEmpty()) {
                throw BadInputException.of(List.of(Message.of(
                                "parameter-not-settable",
                                "it cannot be given a value for {parameters}: choose a parameter that it estimates directly, or an observer that estimates this one")
                        .with("parameters", unheeded)));
            }
        }

        private static boolean isHeld(Result.Parameter parameter, Problem asked) {
            double value = requireNonNull(asked.fixed().get(parameter.name()));
            return parameter.fixed() && Math.abs(parameter.estimate() - value) <= 1e-9 * Math.abs(value);
        }
    }
}
