package org.stockscope.engine.internal.plan;

import org.stockscope.stock.ObservationModel;
import org.stockscope.observer.Problem;
import org.stockscope.data.Series;
import org.stockscope.stock.StockTape;
import org.stockscope.data.TimeSeries;

/** The figures of a catch that follow from its numbers by class. */
public final class SummedCatch {
    private SummedCatch() {}

    /** The total catch, or that of the first class. */
    public static Series of(Series.Kind kind, Problem problem, TimeSeries byClass) {
        Series planned = Series.planned(kind, problem.classes());
        StockTape tape = new StockTape(problem.classes().size(), (caught, unused) -> ObservationModel.ofCatch(problem, caught).expected(planned));
        return planned.withValues(byClass.times(), k -> tape.at(byClass.times().at(k), byClass.row(k), 0));
    }
}
