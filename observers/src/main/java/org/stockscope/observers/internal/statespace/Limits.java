package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Limits95;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;
import org.stockscope.observer.Estimates;

/** 95% limits by the delta method: on the log of a quantity, unless it may have either sign. */
public final class Limits {
    private Limits() {}

    /** Named quantities, which have limits from the time of an index on. */
    public record Group(Map<String, Expr> quantities, int firstLimits) {}

    /**
     * Estimates of several groups at each time, a table for each group.
     *
     * @param quantiles the lower and the upper one of each quantity, at the times' indices where a part of the uncertainty is not in the posterior
     */
    public static List<Estimates> of(
            List<Group> groups,
            Set<Expr> signed,
            Timeline times,
            List<Expr> variables,
            Derivations derivations,
            Posterior posterior,
            IntFunction<Optional<double[][]>> quantiles) {
        List<Expr> quantities = groups.stream()
                .flatMap(group -> group.quantities().values().stream())
                .toList();
        int[] firstLimits = groups.stream()
                .flatMapToInt(group -> group.quantities().keySet().stream().mapToInt(name -> group.firstLimits()))
                .toArray();

        IntFunction<Linearised.At> lines = Linearised.of(quantities, variables, derivations)
                .along(
                        times,
                        IntStream.range(0, times.size())
                                .mapToObj(posterior::mean)
                                .toArray(double[][]::new));
        double[][][] cells = BlockSkyline.blocks(3, times.size(), quantities.size());
        for (int k = 0; k < times.size(); k++) {
            Linearised.At at = lines.apply(k);
            double[][] covariance = posterior.covariance(k);
            Optional<double[][]> known = quantiles.apply(k);
            for (int i = 0; i < quantities.size(); i++) {
                double value = at.value(i);
                cells[0][k][i] = value;
                if (k < firstLimits[i]) {
                    cells[1][k][i] = Double.NaN;
                    cells[2][k][i] = Double.NaN;
                    continue;
                }
                double reach = Limits95.Z * Math.sqrt(Math.max(0, at.varianceOf(i, covariance)));
                boolean linear = signed.contains(quantities.get(i));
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
        for (Map<String, Expr> group : groups.stream().map(Group::quantities).toList()) {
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
