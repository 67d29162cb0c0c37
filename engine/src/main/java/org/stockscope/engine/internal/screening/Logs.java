package org.stockscope.engine.internal.screening;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.internal.math.Median;

/** The logs of a table's values above zero, and how they usually change from one row to the next. */
final class Logs {
    /** Changes that are more regular than this are taken as this regular. Else a table of near constants would make any change look huge. */
    private static final double LEAST_SCATTER = 0.15;

    /** A weight or a maturity that is less than this share of its year's largest may well vary tenfold. */
    private static final double NEGLIGIBLE = Math.log(0.05);

    /** A usual change needs so many examples. */
    private static final int FEWEST = 3;

    /** The indices of the times that have a value. */
    final int[] rows;

    final int columns;
    private final double[][] logs;
    private final boolean cohorts;

    /** By shift and column. */
    private final List<List<Usual>> usual;

    /** The middle of some differences, and their sd as the median deviation gives it, which a few slips do not move. */
    record Usual(double middle, double scatter) {
        static Usual of(DoubleStream differences) {
            double[] all = differences.filter(Double::isFinite).toArray();
            if (all.length < FEWEST) {
                return new Usual(Double.NaN, Double.POSITIVE_INFINITY);
            }
            double middle = Median.ofFirst(all.length, all);
            return new Usual(
                    middle, Math.max(LEAST_SCATTER, Median.sd(Arrays.stream(all).map(each -> each - middle))));
        }
    }

    /** {@code cohorts} says whether the fish of a column are in the next one a row later. */
    Logs(TimeSeries values, boolean cohorts) {
        this.cohorts = cohorts;
        columns = values.columns().size();
        rows = IntStream.range(0, values.times().size())
                .filter(k -> Arrays.stream(values.row(k)).anyMatch(value -> value > 0))
                .toArray();
        logs = Arrays.stream(rows)
                .mapToObj(k -> Arrays.stream(values.row(k))
                        .map(value -> value > 0 ? Math.log(value) : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        usual = IntStream.range(0, cohorts ? 2 : 1)
                .mapToObj(shift -> IntStream.range(0, columns)
                        .mapToObj(column -> Usual.of(
                                IntStream.range(1, rows.length).mapToDouble(row -> change(row, column, shift))))
                        .toList())
                .toList();
    }

    /** How many predecessors a value has in the row before: in its own class, with a shift of 0, and perhaps in its cohort, with a shift of 1. */
    int shifts() {
        return usual.size();
    }

    /** How much more a value has changed from a predecessor than its column usually does; NaN if that is not known. */
    double excessChange(int row, int column, int shift) {
        return column < columns
                ? change(row, column, shift) - usual.get(shift).get(column).middle()
                : Double.NaN;
    }

    /** The usual size of an excess change. */
    double scatter(int column, int shift) {
        return usual.get(shift).get(column).scatter();
    }

    /** A value's log less that of its predecessor in the row before; NaN if either is missing. A cohort is not followed across a gap. */
    private double change(int row, int column, int shift) {
        boolean there = row > 0
                && row < rows.length
                && column >= shift
                && column < columns
                && (shift == 0 || rows[row] - rows[row - 1] == 1);
        return there ? logs[row][column] - logs[row - 1][column - shift] : Double.NaN;
    }

    void leaveOut(int row, int column) {
        logs[row][column] = Double.NaN;
    }

    double at(int row, int column) {
        return logs[row][column];
    }

    /** Whether a value is, or without a slip by this factor would be, more than a small share of its row's largest. */
    boolean matters(int row, int column, double logFactor) {
        double largest = Arrays.stream(logs[row]).filter(Double::isFinite).max().orElse(Double.NaN);
        return logs[row][column] - Math.min(0, logFactor) - largest > NEGLIGIBLE;
    }

    /** How far each row as a whole has moved from the one before. Of two middle values it is the one nearer to zero, so that one cell cannot move a row of two. */
    double[] jumps() {
        return IntStream.range(0, rows.length)
                .mapToObj(row -> excessChanges(row).sorted().toArray())
                .mapToDouble(sorted -> sorted.length == 0
                        ? 0
                        : Math.max(sorted[(sorted.length - 1) / 2], Math.min(0, sorted[sorted.length / 2])))
                .toArray();
    }

    /** The usual size of a row's move. */
    double scatterOfRows() {
        return Usual.of(IntStream.range(1, rows.length).mapToDouble(row -> Median.of(excessChanges(row))))
                .scatter();
    }

    /** The excess changes of a row, each from the steadier of its predecessors. */
    private DoubleStream excessChanges(int row) {
        return IntStream.range(0, columns)
                .mapToDouble(column -> {
                    boolean byCohort = cohorts
                            && scatter(column, 1) < scatter(column, 0)
                            && !Double.isNaN(excessChange(row, column, 1));
                    return excessChange(row, column, byCohort ? 1 : 0);
                })
                .filter(Double::isFinite);
    }
}
