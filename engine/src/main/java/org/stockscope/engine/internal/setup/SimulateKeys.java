package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.plan.Sampling;
import org.stockscope.engine.internal.plan.SurveyDesign;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The keys under {@code simulate}. */
record SimulateKeys(
        @Param(
                doc =
                        "an experiment whose fit gives the stock; then only until and seed go with it, and neither is required")
        Optional<String> from,

        @Param(doc = "the true stock at the start", atLeast = 0) @Later(PerClass.class)
        Site initialState,

        @Param(doc = "the first time", atLeast = -1e8, atMost = 1e8, orElse = "0")
        double start,

        @Param(doc = "the last time") double until,

        @Param(doc = "the time between samples of a continuous model", above = 0, orElse = "1")
        double step,

        @Inline Noise noise,

        @Inline Sampling sampling,

        @Param(doc = "surveys to take", orElse = "[]", mostItems = DataKeys.MOST_SURVEYS) @Later(SurveyDesign.class)
        List<Site> surveys) {

    private static final int MOST_STEPS = 10_000_000;

    SimulateKeys {
        if (!((until - start) / step + 1e-6 >= 1)) {
            throw BadInputException.about(
                    "until",
                    Message.of(
                                    "error-until-before-start",
                                    "until must be at least one step after the start, {start,time}: raise it")
                            .with("start", start));
        }
        if ((until - start) / step > MOST_STEPS + 0.5) {
            throw BadInputException.about(
                    "until",
                    Message.of("error-simulation-too-long", "more than 10 million steps are refused: lower until"));
        }
    }

    /** A model whose steps are shorter than a year is seen at each of them. */
    Timeline times(int stepsPerYear) {
        double apart = step == 1 ? 1.0 / stepsPerYear : step;
        return Timeline.of(start, apart, (int) Math.min(MOST_STEPS, (until - start) / apart + 1e-6) + 1);
    }
}
