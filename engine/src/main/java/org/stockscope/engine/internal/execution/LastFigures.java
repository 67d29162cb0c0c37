package org.stockscope.engine.internal.execution;

import java.util.LinkedHashMap;
import java.util.Map;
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
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** What a table of sensitivities, or of many stocks, shows of one run. */
final class LastFigures {
    private LastFigures() {}

    /** The run's verdict with them, and with those of the analyses that run in studies. */
    static Verdict of(Analyses analyses, Estimator estimator, Run run) {
        Map<String, Analysis> asked =
                new LinkedHashMap<>(analyses.plan().requests().inStudies());
        Estimates totals = run.totals(analyses.data());
        Verdict verdict;
        if (totals.values().columns().isEmpty() || !run.result().hasStock()) {
            verdict = run.verdict().and(ofIndicators(totals.values()));
            asked.values().removeIf(Analysis::needsStock);
        } else {
            Map<String, Analysis> usual = new LinkedHashMap<>(BuiltInAnalyses.ofEveryCase(run.problem()));
            usual.keySet().removeAll(analyses.plan().requests().analyses().keySet());
            // Nobody asked for these, so what is wrong with them is no warning.
            verdict = analyses.of(
                            estimator, run.withVerdict(run.verdict().and(ofStock(totals, analyses.data()))), usual)
                    .run()
                    .verdict()
                    .withOnlyWarnings(run.verdict().warningMessages());
        }
        return analyses.of(estimator, run.withVerdict(verdict), asked).run().verdict();
    }

    private static Verdict ofIndicators(TimeSeries values) {
        Verdict verdict = Verdict.OK;
        for (int i = 0; i < values.columns().size(); i++) {
            int last = Quantities.lastFinite(values, i, values.times().size());
            verdict =
                    verdict.withFigure("last_" + values.columns().get(i), last < 0 ? Double.NaN : values.get(last, i));
        }
        return verdict;
    }

    private static Verdict ofStock(Estimates totals, Observations data) {
        TimeSeries values = totals.values();
        int sized = Quantities.lastSized(values, data.times().size());
        int fished = Math.min(data.lastCatch(), values.times().size() - 1);
        return Verdict.OK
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
    }
}
