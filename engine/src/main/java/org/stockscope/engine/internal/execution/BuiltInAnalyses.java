package org.stockscope.engine.internal.execution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.advice.internal.analyses.Forecast;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.analysis.Analysis;
import org.stockscope.engine.internal.refits.Hindcast;
import org.stockscope.engine.internal.refits.Jitter;
import org.stockscope.engine.internal.refits.LeaveOneOut;
import org.stockscope.engine.internal.refits.ProcessResiduals;
import org.stockscope.engine.internal.refits.Profile;
import org.stockscope.engine.internal.refits.Retrospective;
import org.stockscope.engine.internal.refits.SelfTest;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Plugin;

/** The analyses that come with the engine, in the order in which they run. */
public final class BuiltInAnalyses implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                ReferencePoints.class,
                Forecast.class,
                Retrospective.class,
                LeaveOneOut.class,
                Jitter.class,
                Profile.class,
                SelfTest.class,
                Hindcast.class,
                ProcessResiduals.class);
    }

    /** Those that a run gets without asking, by their keys. */
    static Map<String, Analysis> ofEveryRun(Problem problem) {
        return asPoints(ReferencePoints.impliedBy(problem));
    }

    /** The same for a case of a study on real data. */
    static Map<String, Analysis> ofEveryCase(Problem problem) {
        return asPoints(ReferencePoints.usualFor(problem));
    }

    private static Map<String, Analysis> asPoints(Optional<Analysis> points) {
        return points.map(own -> Map.of(PointKeys.KEY, own)).orElse(Map.of());
    }
}
