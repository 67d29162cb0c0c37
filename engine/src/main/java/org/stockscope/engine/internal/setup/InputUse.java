package org.stockscope.engine.internal.setup;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.stockscope.analysis.Analysis;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Input;

/** Which of a plan's inputs its observers, its analyses and its closed loop have a use for. */
record InputUse(Plan plan) {
    /** A closed loop steers the fishing, and gives advice from the law and the last catch. */
    private static final Set<Input> OF_A_LOOP = Set.of(Input.FISHING, Input.EFFORT, Input.LAW, Input.TOTAL_CATCH);

    /** Whether nothing that is done with an observer needs an input. */
    boolean ignores(Estimator estimator, Input input) {
        return estimator.observer().ignoredInputs(estimator.problem(), series()).contains(input)
                && !(plan.requests().management().isPresent() && OF_A_LOOP.contains(input))
                && analyses().stream().noneMatch(analysis -> analysis.uses(input, plan.setup()));
    }

    /** Whether there are observers, and all of them ignore an input. */
    boolean allIgnore(Input input) {
        return !plan.estimators().isEmpty() && plan.estimators().stream().allMatch(each -> ignores(each, input));
    }

    /** Whether this is a study that keeps only scores. A single closed loop is analysed and written like a run. */
    boolean keepsOnlyScores() {
        Node.Mapping root = plan.keys();
        boolean several = root.get("replicates")
                        .filter(count -> Shapes.numberIn(count).orElse(1) > 1)
                        .isPresent()
                || root.get("sweep").filter(InputUse::hasChoice).isPresent();
        return StudyKeys.areIn(root) && (several || plan.requests().management().isEmpty());
    }

    private static boolean hasChoice(Node swept) {
        return swept instanceof Node.Mapping keys
                ? keys.entries().stream().anyMatch(entry -> hasChoice(entry.value()))
                : swept instanceof Node.Sequence values && values.items().size() > 1;
    }

    List<Series> series() {
        return plan.source().map(Source::series).orElse(List.of());
    }

    private Collection<Analysis> analyses() {
        return keepsOnlyScores() ? List.of() : plan.requests().analyses().values();
    }
}
