package org.stockscope.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** An immutable table of numbers: a row for each time and a labelled column for each class or quantity. */
public final class TimeSeries {
    private final Timeline times;
    private final List<String> columns;
    private final double[] cells;

    private TimeSeries(Timeline times, List<String> columns, double[] cells) {
        this.times = times;
        this.columns = List.copyOf(columns);
        this.cells = cells;
    }

    /** A table whose rows are asked for once each, in order of time. */
    public static TimeSeries of(Timeline times, List<String> columns, IntFunction<double[]> row) {
        int width = columns.size();
        double[] cells = new double[Math.multiplyExact(times.size(), width)];
        for (int k = 0; k < times.size(); k++) {
            double[] values = row.apply(k);
            if (values.length != width) {
                throw new IllegalArgumentException(values.length + " values for the columns " + columns);
            }
            System.arraycopy(values, 0, cells, k * width, width);
        }
        return new TimeSeries(times, columns, cells);
    }

    /** The rows' times. */
    public Timeline times() {
        return times;
    }

    /** The columns' labels. */
    public List<String> columns() {
        return columns;
    }

    /** The value at the time of index {@code k}. */
    public double get(int k, int column) {
        return cells[Objects.checkIndex(k, times.size()) * columns.size() + Objects.checkIndex(column, columns.size())];
    }

    /** A copy of the values at the time of index {@code k}. */
    public double[] row(int k) {
        int start = Objects.checkIndex(k, times.size()) * columns.size();
        return Arrays.copyOfRange(cells, start, start + columns.size());
    }

    /** A copy of one column. */
    public double[] column(int column) {
        double[] values = new double[times.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = get(k, column);
        }
        return values;
    }

    /** The first rows, up to {@code count} of them. */
    public TimeSeries first(int count) {
        return new TimeSeries(times.first(count), columns, cells);
    }
}
