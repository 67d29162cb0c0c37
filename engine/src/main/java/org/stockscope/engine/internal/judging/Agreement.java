package org.stockscope.engine.internal.judging;

import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** The 2008 paper's k0 (section 4): start the observer at different stocks, and see from when its estimates coincide. */
public final class Agreement {

    /** Factors on the start's odd and even classes, so that both its size and its shape are wrong. */
    private static final double[][] FACTORS = {{0.5, 0.5}, {2, 2}, {0.5, 2}, {2, 0.5}};

    private Agreement() {}

    /** Compares runs from other starts with {@code own}, the run from the problem's. */
    public static Verdict of(Observer observer, Problem problem, Observations data, TimeSeries own) {
        Timeline times = own.times().first(data.times().size());
        // As on a figure, a class that dwindles away is still measured against its usual size.
        double[] usual = IntStream.range(0, own.columns().size())
                .mapToDouble(i -> IntStream.range(0, times.size())
                        .mapToDouble(k -> Math.abs(own.get(k, i)))
                        .sorted()
                        .toArray()[times.size() / 2])
                .toArray();
        double[] start = problem.initialState();
        int from = 0;
        for (double[] factors : FACTORS) {
            double[] other = IntStream.range(0, start.length)
                    .mapToDouble(i -> (start[i] > 0 ? start[i] : usual[i]) * factors[i % 2])
                    .toArray();
            TimeSeries run = observer.estimate(problem.withInitialState(other), data)
                    .stock()
                    .values();
            for (int k = from; k < Math.min(times.size(), run.times().size()); k++) {
                for (int i = 0; i < start.length; i++) {
                    if (!(Math.abs(run.get(k, i) - own.get(k, i))
                            <= Scores.SETTLED * Math.max(usual[i], Math.abs(own.get(k, i))))) {
                        from = k + 1;
                    }
                }
            }
        }
        return from < times.size()
                ? Verdict.OK
                        .withFigure(Verdict.K0, times.at(from))
                        .withNote(Message.of(
                                        "starts-agree",
                                        "Estimates from different starts (half to twice this one, class by class) agree within 5% from k0 = {time,time} on. Before then, the estimate depends on the start.")
                                .with("time", times.at(from)))
                : Verdict.OK
                        .withFigure(Verdict.K0, Double.NaN)
                        .withWarning(Message.of(
                                        "starts-differ",
                                        "Estimates from different starts (half to twice this one, class by class) still differ by more than 5% at time {time,time}, so there is no k0: the estimate depends on initial_state.")
                                .with("time", times.last()));
    }
}
