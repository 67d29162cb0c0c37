package org.stockscope.engine.internal.execution;

import java.util.List;
import org.stockscope.advice.internal.analyses.Forecast;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.engine.internal.refits.Hindcast;
import org.stockscope.engine.internal.refits.Jitter;
import org.stockscope.engine.internal.refits.LeaveOneOut;
import org.stockscope.engine.internal.refits.ProcessResiduals;
import org.stockscope.engine.internal.refits.Profile;
import org.stockscope.engine.internal.refits.Retrospective;
import org.stockscope.engine.internal.refits.SelfTest;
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
}
