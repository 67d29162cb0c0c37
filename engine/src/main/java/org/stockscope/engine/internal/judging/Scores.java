package org.stockscope.engine.internal.judging;

import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Median;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** How near an estimate comes to the truth or the reference, on the same timeline. */
public final class Scores {
    static final double SETTLED = 0.05;

    private Scores() {}

    public static Verdict of(Estimates stock, TimeSeries truth) {
        TimeSeries estimate = stock.values();
        Timeline times = estimate.times().first(truth.times().size());
        double[] errors = new double[times.size() * truth.columns().size()];
        int compared = 0;
        int covered = 0;
        int settledFrom = -1;
        for (int k = 0; k < times.size(); k++) {
            int before = compared;
            boolean within = true;
            for (int i = 0; i < truth.columns().size(); i++) {
                double actual = truth.get(k, i);
                // No error is relative to a missing or an empty class.
                if (actual > 0) {
                    double error = Math.abs(estimate.get(k, i) / actual - 1);
                    errors[compared++] = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
                    covered += stock.lower(k, i) <= actual && actual <= stock.upper(k, i) ? 1 : 0;
                    within &= error <= SETTLED;
                }
            }
            settledFrom = !within ? -1 : settledFrom < 0 && compared > before ? k : settledFrom;
        }
        if (compared == 0) {
            return Verdict.OK;
        }
        Verdict scores = Verdict.OK
                .withFigure(Verdict.MEDIAN_RELATIVE_ERROR, Median.ofFirst(compared, errors))
                .withFigure(Verdict.SETTLING_TIME, settledFrom < 0 ? Double.NaN : times.at(settledFrom));
        return stock.hasLimits() ? scores.withFigure(Verdict.COVERAGE, (double) covered / compared) : scores;
    }

    /** An observer's verdict with its scores. A figure of its own that has a score's name is kept under another. */
    public static Verdict addedTo(Verdict own, Verdict scores) {
        Verdict verdict = own.and(scores);
        for (String name : scores.figures().keySet()) {
            if (own.figures().containsKey(name)) {
                verdict = verdict.withFigure("own_" + name, own.figure(name))
                        .withWarning(Message.of(
                                        "figure-renamed",
                                        "Its own figure {name} has the name of a score, so it is written as own_{name}.")
                                .with("name", name));
            }
        }
        return verdict;
    }
}
