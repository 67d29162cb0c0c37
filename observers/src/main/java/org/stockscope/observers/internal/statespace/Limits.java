package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.observer.Estimates;

/** 95% limits by the delta method: on the log of a quantity, unless it may have either sign. */
public final class Limits {
    /** The normal distribution's 97.5% point. */
    public static final double Z95 = 1.959963984540054;

    private Limits() {}

    /** Estimates of several groups of named quantities at each time, a table for each group. */
    public static List<Estimates> of(
            List<Map<String, Expr>> groups, Set<Expr> signed, StateSpace model, Posterior posterior) {
        return of(groups, signed, model, posterior, k -> Optional.empty());
    }

    /** The same where a part of the uncertainty at some times' indices is not in the posterior, but known by the lower and the upper quantile of each quantity. */
    public static List<Estimates> of(
            List<Map<String, Expr>> groups,
            Set<Expr> signed,
            StateSpace model,
            Posterior posterior,
            IntFunction<Optional<double[][]>> quantiles) {
        List<Expr> quantities =
                groups.stream().flatMap(group -> group.values().stream()).toList();
        Linearised lines =
                new Linearised(quantities, model.unknowns(), model.unknowns().size());
        Timeline times = model.times();
        double[][][] cells = BlockSkyline.blocks(3, times.size(), quantities.size());
        for (int k = 0; k < times.size(); k++) {
            Linearised.At at = lines.at(times.at(k), posterior.mean(k));
            double[][] covariance = posterior.covariance(k);
            Optional<double[][]> known = quantiles.apply(k);
            for (int i = 0; i < quantities.size(); i++) {
                double value = at.value(i);
                double reach = Z95 * Math.sqrt(Math.max(0, at.varianceOf(i, covariance)));
                boolean linear = signed.contains(quantities.get(i));
                cells[0][k][i] = value;
                for (int side = 0; side < 2; side++) {
                    double whole = known.isEmpty() || value == 0
                            ? reach
                            : Math.hypot(reach, value * Math.log(known.get()[side][i] / value));
                    double factor = value == 0 ? 1 : Math.exp(whole / value);
                    cells[1 + side][k][i] =
                            linear ? value + (2 * side - 1) * reach : side == 0 ? value / factor : value * factor;
                }
            }
        }
        List<Estimates> tables = new ArrayList<>();
        int next = 0;
        for (Map<String, Expr> group : groups) {
            int from = next;
            next += group.size();
            List<TimeSeries> parts = Arrays.stream(cells)
                    .map(part -> TimeSeries.of(
                            times,
                            List.copyOf(group.keySet()),
                            k -> Arrays.copyOfRange(part[k], from, from + group.size())))
                    .toList();
            tables.add(Estimates.of(parts.get(0), parts.get(1), parts.get(2)));
        }
        return tables;
    }
}
