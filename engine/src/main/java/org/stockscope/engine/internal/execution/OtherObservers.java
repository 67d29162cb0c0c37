package org.stockscope.engine.internal.execution;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.estimation.FirstGuess;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Tries the types of observer that an experiment does not name on its model and its first data. */
public final class OtherObservers {
    /** Enough to show what an observer lacks, and few enough to try them all. */
    private static final int STEPS = 200;

    private OtherObservers() {}

    /** By type, why it does not fit; nothing for one that does. */
    public static Map<String, Optional<Message>> of(Plan plan, Registry registry, Sources sources) {
        Observations data = sources.evidence(plan, STEPS).data();
        Map<String, Optional<Message>> reasons = new LinkedHashMap<>();
        registry.ofKind(Kind.OBSERVER).stream()
                .filter(spec -> plan.estimators().stream()
                        .noneMatch(each -> spec.record().isInstance(each.observer())))
                .forEach(spec -> reasons.put(spec.type().name(), obstacle(spec, plan, registry, data)));
        return reasons;
    }

    /** One that needs keys of its own is held to its capabilities alone. */
    private static Optional<Message> obstacle(Spec spec, Plan plan, Registry registry, Observations data) {
        Problem problem = plan.problem();
        try {
            Arrays.stream(spec.type().needs()).forEach(problem::get);
            if (spec.keys().stream().anyMatch(Key::required)) {
                return Optional.empty();
            }
            Binder binder = new Binder(registry, new AsRun());
            Observer observer = binder.plugin(
                    Observer.class,
                    new Node.Scalar(spec.type().name(), true, plan.keys().place()),
                    "",
                    List.of());
            Estimator trial = new Estimator(
                    spec.type().name(), observer, problem, false, List.of(plan.keys()), Map.of(), binder.thirdParty());
            Verdict verdict = binder.guard(() -> observer.check(
                    FirstGuess.problemOf(trial, data.steps(), data.times().step()), data));
            return verdict.warningMessages().stream()
                    .filter(why -> verdict.status() != Status.OK)
                    .findFirst();
        } catch (BadInputException refusal) {
            return Optional.of(refusal.asMessage());
        }
    }
}
