package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.FLOWING;
import static org.stockscope.engine.RemedyStocks.HIGH_GAIN;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;

import java.util.List;

/** A key of an observer that is refused. */
final class RemediesForObserverKeys {
    private static final String FIT = BARE + AT_AGE + SMOOTHER;

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "gain has 2 values",
                    KNOWN + TOTAL + "observers: [unknown-input]",
                    "observers.1.gain=[0, 0]",
                    "observers.1.gain=[0, 0, 0, 0]"),
            row(
                    "poles has 1 value",
                    FLOWING + "observers: [luenberger]",
                    "observers.1.poles=[-1]",
                    "observers.1.poles=[-1, -2]"),
            row(
                    "domain_lower must lie below the domain",
                    HIGH_GAIN,
                    "observers.1.domain_lower=30",
                    "observers.1.domain_lower=0.5"),
            row(
                    "noise_groups cannot split",
                    FIT,
                    "observers.1.noise_groups={catch: [[1], [2, 3, 4]]} & observers.1.catch_noise=0.1",
                    "observers.1.catch_noise=null",
                    "observers.1.noise_groups=null"),
            row(
                    "twice: keep it in one group",
                    FIT,
                    "observers.1.noise_groups={catch: [[1, 2], [2, 3, 4]]}",
                    "observers.1.noise_groups={catch: [[1], [2, 3, 4]]}"),
            row(
                    "a noise cannot be a table",
                    FIT,
                    "observers.1.process_noise=weight.csv",
                    "observers.1.process_noise=0.1"),
            row("f_plateau names the class 9", FIT, "observers.1.f_plateau=9", "observers.1.f_plateau=3"),
            row(
                    "which is not in use: choose from",
                    FIT,
                    "observers.1.survey_noise={autumn: 0.2}",
                    "observers.1.survey_noise={survey: 0.2}"),
            row(
                    "which is not in use: remove it",
                    KNOWN + TOTAL + SMOOTHER,
                    "observers.1.survey_noise={autumn: 0.2}",
                    "observers.1.survey_noise=null"),
            row("a survey may not be named catch", FIT, "data.surveys.1.name=catch", "data.surveys.1.name=spring"),
            row(
                    "is empty or repeated",
                    BARE + AT_AGE + "observers: [{type: smoother, name: a}, {type: kalman, name: a}]",
                    "",
                    "e.yaml ~ kalman, name: a ~ kalman, name: b"),
            row(
                    "must keep the experiment's classes",
                    FIT,
                    "observers.1.model.ages=[1, 3]",
                    "observers.1.model=null & model.ages=[1, 3]"));

    private RemediesForObserverKeys() {}
}
