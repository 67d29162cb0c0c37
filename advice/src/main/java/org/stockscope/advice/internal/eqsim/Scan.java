package org.stockscope.advice.internal.eqsim;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Median;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.stock.Names;

/** The long run at each F of a grid, with the error in F and without a rule. */
record Scan(Estimates byF, YieldCurve yield) {
    static final int STEPS = 50;

    static Scan of(Simulation simulation, double highest, double blim, String yieldName) {
        Timeline grid = Timeline.of(0, highest / STEPS, STEPS + 1);
        Life.Fates[][] fates = simulation.fatesUpTo(highest);
        List<double[]> rows = IntStream.range(0, grid.size())
                .mapToObj(k -> simulation.run(fates, grid.at(k), true, 0))
                .map(run -> new double[] {
                    Median.ofFirst(run.yields().length, run.yields()),
                    Median.ofFirst(run.sizes().length, run.sizes()),
                    run.risk(blim)
                })
                .toList();
        TimeSeries byF = TimeSeries.of(grid, List.of(yieldName, Totals.SSB, Names.RISK), rows::get);
        return new Scan(Estimates.of(byF), new YieldCurve(grid, byF.column(0)));
    }
}
