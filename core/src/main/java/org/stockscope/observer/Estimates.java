package org.stockscope.observer;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;

/** Estimates through time, with their limits where the observer has any. */
public final class Estimates {
    private final TimeSeries values;
    private final @Nullable TimeSeries lower;
    private final @Nullable TimeSeries upper;
    private final Kind kind;

    private enum Kind {
        LIMITS,
        GUARANTEED,
        UNGUARANTEED
    }

    private Estimates(TimeSeries values, @Nullable TimeSeries lower, @Nullable TimeSeries upper, Kind kind) {
        for (TimeSeries limits : lower == null || upper == null ? List.<TimeSeries>of() : List.of(lower, upper)) {
            if (!limits.times().isSameAs(values.times()) || !limits.columns().equals(values.columns())) {
                throw new IllegalArgumentException("limits must have the times and the columns of their estimates");
            }
        }
        this.kind = kind;
        this.values = values;
        this.lower = lower;
        this.upper = upper;
    }

    /** Estimates without limits. */
    public static Estimates of(TimeSeries values) {
        return new Estimates(values, null, null, Kind.LIMITS);
    }

    /** Estimates with 95% limits. */
    public static Estimates of(TimeSeries values, TimeSeries lower, TimeSeries upper) {
        return new Estimates(values, lower, upper, Kind.LIMITS);
    }

    /** Estimates with bounds that hold for certain, under the observer's assumptions. */
    public static Estimates guaranteed(TimeSeries values, TimeSeries lower, TimeSeries upper) {
        return new Estimates(values, lower, upper, Kind.GUARANTEED);
    }

    /** Estimates with bounds that state no probability, and that noise can make wrong. */
    public static Estimates unguaranteed(TimeSeries values, TimeSeries lower, TimeSeries upper) {
        return new Estimates(values, lower, upper, Kind.UNGUARANTEED);
    }

    /** Whether the limits are bounds, guaranteed or not, and no 95% limits. */
    public boolean areBounds() {
        return kind != Kind.LIMITS;
    }

    /** Whether the limits are guaranteed bounds, not 95% limits. */
    public boolean isGuaranteed() {
        return kind == Kind.GUARANTEED;
    }

    /** The estimates themselves. */
    public TimeSeries values() {
        return values;
    }

    /** Whether it has limits or bounds. */
    public boolean hasLimits() {
        return lower != null;
    }

    /** The lower limit at the time of index {@code k}; NaN if there is none. */
    public double lower(int k, int column) {
        return lower == null ? Double.NaN : lower.get(k, column);
    }

    /** The upper limit at the time of index {@code k}; NaN if there is none. */
    public double upper(int k, int column) {
        return upper == null ? Double.NaN : upper.get(k, column);
    }

    /** The first times, up to {@code count} of them. */
    public Estimates first(int count) {
        return each(table -> table.first(count));
    }

    /** Some of the columns. */
    public Estimates only(Predicate<String> wanted) {
        List<String> kept = values.columns().stream().filter(wanted).toList();
        int[] columns = kept.stream().mapToInt(values.columns()::indexOf).toArray();
        return each(table -> TimeSeries.of(
                table.times(),
                kept,
                k -> Arrays.stream(columns).mapToDouble(i -> table.get(k, i)).toArray()));
    }

    /** The times from one on. */
    public Estimates from(double time) {
        Timeline all = values.times();
        int skipped = (int) Math.max(0, Math.min(all.size(), Math.ceil((time - all.at(0)) / all.step() - 1e-6)));
        return each(table -> TimeSeries.of(
                Timeline.of(all.at(skipped), all.step(), all.size() - skipped),
                table.columns(),
                k -> table.row(k + skipped)));
    }

    /** The header of a table of estimates, with a name for its column of classes or quantities. */
    public static List<String> header(String column) {
        return List.of("observer", "time", column, "estimate", "lower", "upper", "status");
    }

    /** Writes a row for each time and column: the leading cells, then those of the {@link #header} from the time on. */
    public void writeRows(ResultTable.Cells cells, List<String> leading, String status) {
        for (int k = 0; k < values.times().size(); k++) {
            for (int i = 0; i < values.columns().size(); i++) {
                leading.forEach(cells::text);
                cells.time(values.times().at(k))
                        .text(values.columns().get(i))
                        .number(values.get(k, i))
                        .number(lower(k, i))
                        .number(upper(k, i))
                        .text(status)
                        .endRow();
            }
        }
    }

    private Estimates each(UnaryOperator<TimeSeries> part) {
        return new Estimates(
                part.apply(values),
                lower == null ? null : part.apply(lower),
                upper == null ? null : part.apply(upper),
                kind);
    }
}
