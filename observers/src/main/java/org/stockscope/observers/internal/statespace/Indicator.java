package org.stockscope.observers.internal.statespace;

import java.util.function.IntPredicate;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;

/** Equations that switch a part of a model on at some times. */
public final class Indicator {
    private Indicator() {}

    /** 1 at the times of the indices for which something holds, else 0. It is a constant if it can be. */
    public static Expr of(Timeline times, IntPredicate holds) {
        double[] values = new double[times.size()];
        int count = 0;
        for (int k = 0; k < values.length; k++) {
            if (holds.test(k)) {
                values[k] = 1;
                count++;
            }
        }
        return count == values.length || count == 0
                ? Expr.of(Math.min(1, count))
                : Expr.known(
                        "indicator", time -> values[times.indexOf(time) < 0 ? values.length - 1 : times.indexOf(time)]);
    }
}
