package org.stockscope.engine.internal.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.observer.Problem;
import org.stockscope.stock.Efforts;

/** Puts the efforts that management chooses into a problem. */
public final class ChosenEfforts {
    private ChosenEfforts() {}

    /** The problem under efforts that are chosen from a time on: by fleet, or the one under {@link Series#ALL_FLEETS}. */
    public static Problem from(double start, Problem problem, Function<String, DoubleUnaryOperator> chosen) {
        Function<String, Expr> effort = fleet -> {
            Problem before = Efforts.ofFleet(problem, fleet);
            DoubleUnaryOperator after = chosen.apply(fleet);
            return Expr.known(
                    "effort", time -> time < start - 1e-7 ? before.effortAt(time) : after.applyAsDouble(time));
        };
        Map<String, Expr> byFleet = new LinkedHashMap<>();
        problem.efforts().keySet().forEach(fleet -> byFleet.put(fleet, effort.apply(fleet)));
        return byFleet.isEmpty() ? problem.withEffort(effort.apply(Series.ALL_FLEETS)) : problem.withEfforts(byFleet);
    }
}
