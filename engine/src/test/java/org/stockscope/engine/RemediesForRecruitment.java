package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WHOLE;

import java.util.List;

/** When the recruits are born, and the periods of a constant law. */
final class RemediesForRecruitment {
    private static final String PERIODS = "model.recruitment={type: constant, mean: [900, 1200, 800], breaks: [8, 16]}";
    private static final String AS_IN_PAPERS = "model.recruitment_lag=1 & model.spawners_counted=start-of-year";

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "recruitment-lag-corrected",
                    WHOLE + TOTAL + SMOOTHER,
                    "model.ages=[2, 5]",
                    "model.recruitment_lag=1",
                    "model.recruitment_lag=2"),
            row(
                    "recruitment-lag-corrected",
                    WHOLE + AT_AGE + SMOOTHER,
                    "model.f_before_spawning=0.5",
                    AS_IN_PAPERS,
                    "model.recruitment_lag=1"),
            row(
                    "recruitment-lag-corrected",
                    SIMULATED,
                    "model.ages=[0, 3] & model.m_before_spawning=0.3",
                    AS_IN_PAPERS,
                    "model.recruitment_lag=0"),
            row(
                    "lag-not-followed",
                    SIMULATED + "observers: [open-loop]",
                    "model.ages=[2, 5] & model.f_before_spawning=0.5",
                    AS_IN_PAPERS),
            row(
                    "give one more than there are breaks",
                    SIMULATED,
                    PERIODS + " & model.recruitment.mean=[900, 1200]",
                    "model.recruitment.mean=[900, 1200, 800]"),
            row(
                    "breaks must rise",
                    SIMULATED,
                    PERIODS + " & model.recruitment.breaks=[16, 8]",
                    "model.recruitment.breaks=[8, 16]"));

    private RemediesForRecruitment() {}
}
