package org.stockscope.engine.internal.execution;

import java.util.Map;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.analysis.Analyses;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** What a table of sensitivities, or of many stocks, shows of one run. */
final class LastFigures {
    private LastFigures() {}

    /** The run's verdict with them. The reference points are the usual ones, unless the experiment has its own. */
    static Verdict of(Analyses analyses, Estimator estimator, Run run) {
        Observations data = analyses.data();
        Estimates totals = run.totals(data);
        TimeSeries values = totals.values();
        if (values.columns().isEmpty() || !run.result().hasStock()) {
            Verdict verdict = run.verdict();
            for (int i = 0; i < values.columns().size(); i++) {
                int last = Quantities.lastFinite(values, i, values.times().size());
                verdict = verdict.withFigure(
                        "last_" + values.columns().get(i), last < 0 ? Double.NaN : values.get(last, i));
            }
            return verdict;
        }
        int sized = Quantities.lastSized(values, data.times().size());
        int fished = Math.min(data.lastCatch(), values.times().size() - 1);
        Verdict verdict = run.verdict()
                .withFigure(
                        Names.LAST_YEAR, sized < 0 ? Double.NaN : values.times().at(sized))
                .withFigure(
                        Names.LAST_SIZE,
                        Quantities.lastSize(values, data.times().size()))
                .withFigure(
                        Names.LAST_FBAR,
                        fished < 0
                                ? Double.NaN
                                : Scenario.of("", totals, Status.OK).at(fished, Totals.FBAR));
        Analysis asked = analyses.plan().requests().analyses().get(PointKeys.KEY);
        if (asked != null) {
            return analyses.of(estimator, run.withVerdict(verdict), Map.of(PointKeys.KEY, asked))
                    .run()
                    .verdict();
        }
        try {
            Obstacles.requireWhole(run.problem());
        } catch (BadInputException withoutPoints) {
            return verdict;
        }
        // Nobody asked for these points, so what is wrong with them is no warning.
        return analyses.of(
                        estimator,
                        run.withVerdict(verdict),
                        Map.of(PointKeys.KEY, new ReferencePoints(PointKeys.USUAL)))
                .run()
                .verdict()
                .withOnlyWarnings(verdict.warningMessages());
    }
}
