package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.analysis.Analysis;
import org.stockscope.engine.internal.binding.GivenKeys;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.plan.Management;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;

/** The keys of analyses that a study, or these observers, leave without effect. */
record UnusedAnalysisKeys(InputUse use, GivenKeys given) {
    void mark() {
        Plan plan = use.plan();
        Message inStudy = Message.of("study-without-analysis", "a study does not run it");
        if (use.keepsOnlyScores() && !plan.requests().routine().isEmpty()) {
            mark("checks", inStudy);
        }
        plan.requests().analyses().forEach((name, analysis) -> {
            if (plan.requests().routine().contains(name)) {
                return;
            }
            if (!use.keepsOnlyScores()
                    || (analysis.runsInStudies() && plan.screened().isPresent())) {
                ofRun(name, analysis);
            } else if (name.equals(PointKeys.KEY)
                    && plan.requests().management().isPresent()) {
                ofLoop(plan.requests().management().get(), ReferencePoints.keysAmong(List.of(analysis)));
            } else {
                mark(name, inStudy);
            }
        });
    }

    private void ofRun(String name, Analysis analysis) {
        Node.Mapping root = use.plan().keys();
        analysis.unusedKeys(use::allIgnore).forEach(warning -> given.markOfAnalysis(root, name, warning));
    }

    /** A closed loop counts the years below blim, and looks for other points only where its rule names them. */
    private void ofLoop(Management management, PointKeys points) {
        mark(
                PointKeys.KEY + ".stochastic",
                Message.of("loop-without-stochastic", "a closed loop takes agreed points, or those of a steady stock"));
        // A third party's rule may look up any point.
        if (!ThirdPartyPlugins.among(Stream.of(new Spec(management.rule().getClass())))
                .types()
                .isEmpty()) {
            return;
        }
        Set<String> named = Level.allIn(management.rule()).stream()
                .filter(level -> level.number().isEmpty())
                .map(Level::text)
                .collect(Collectors.toSet());
        Message why = Message.of("point-not-in-rule", "the rule names no point that depends on it");
        PointKeys.STOCHASTIC.stream()
                .filter(key -> !key.equals("blim") && !named.contains(key))
                .filter(key -> !(key.equals("bpa") && points.btrigger().isEmpty() && named.contains("btrigger")))
                .forEach(key -> mark(PointKeys.KEY + "." + key, why));
        if (points.agreed().keySet().containsAll(named)) {
            mark(PointKeys.KEY + ".average_years", why);
        }
        if (points.shares().keySet().stream()
                .noneMatch(percent -> named.contains("f" + percent) || named.contains("b" + percent))) {
            mark(PointKeys.KEY + ".spr", why);
        }
    }

    private void mark(String key, Message why) {
        given.markUnused(use.plan().keys(), key, why);
    }
}
