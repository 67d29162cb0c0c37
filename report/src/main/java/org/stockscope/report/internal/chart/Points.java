package org.stockscope.report.internal.chart;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.spi.Message;

/** Values to draw, in order of x. One that is not finite is a gap. */
public final class Points {
    /** More than the pixels across a panel. */
    static final int BUCKETS = 400;

    final double[] x;
    final double[] y;

    private Points(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** These very points, in this order. */
    public static Points of(double[] x, double[] y) {
        return new Points(x.clone(), y.clone());
    }

    /** A series. Of a long one, only the least and the greatest value of each short stretch are kept. */
    public static Points of(Timeline times, IntToDoubleFunction value) {
        int[] kept = !thins(times)
                ? IntStream.range(0, times.size()).toArray()
                : IntStream.concat(
                                IntStream.of(0, times.size() - 1),
                                IntStream.range(0, BUCKETS)
                                        .flatMap(bucket -> IntStream.of(extremes(times, bucket, value))))
                        .sorted()
                        .distinct()
                        .toArray();
        return new Points(
                Arrays.stream(kept).mapToDouble(times::at).toArray(),
                Arrays.stream(kept).mapToDouble(value).toArray());
    }

    /** The upper or the lower edge of a band. However it is thinned, the band still holds every value. */
    public static Points edge(Timeline times, IntToDoubleFunction value, boolean upper) {
        if (!thins(times)) {
            return of(times, value);
        }
        double[] x = new double[2 * BUCKETS];
        double[] y = new double[x.length];
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            x[2 * bucket] = times.at(startOf(times, bucket));
            x[2 * bucket + 1] = times.at(startOf(times, bucket + 1) - 1);
            Arrays.fill(
                    y, 2 * bucket, 2 * bucket + 2, value.applyAsDouble(extremes(times, bucket, value)[upper ? 1 : 0]));
        }
        return new Points(x, y);
    }

    public static boolean thins(Timeline times) {
        return times.size() > 2 * BUCKETS;
    }

    /** The finite values. */
    public DoubleStream values() {
        return Arrays.stream(y).filter(Double::isFinite);
    }

    /** The finite values of a part, given as shares of the whole. */
    public DoubleStream values(double from, double to) {
        return Arrays.stream(y, (int) (from * y.length), (int) Math.ceil(to * y.length))
                .filter(Double::isFinite);
    }

    /** The x of the finite values. */
    public DoubleStream places() {
        return finite().mapToDouble(i -> x[i]);
    }

    public boolean isEmpty() {
        return values().findAny().isEmpty();
    }

    IntStream finite() {
        return IntStream.range(0, y.length).filter(i -> Double.isFinite(y[i]));
    }

    private static int[] extremes(Timeline times, int bucket, IntToDoubleFunction value) {
        int start = startOf(times, bucket);
        int[] found = {start, start};
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = start, end = startOf(times, bucket + 1); k < end; k++) {
            double y = value.applyAsDouble(k);
            if (Double.isFinite(y)) {
                found[0] = y < least ? k : found[0];
                found[1] = y > most ? k : found[1];
                least = Math.min(least, y);
                most = Math.max(most, y);
            }
        }
        return found;
    }

    private static int startOf(Timeline times, int bucket) {
        return (int) ((long) times.size() * bucket / BUCKETS);
    }

    /** For a reader who cannot see the figure. */
    public Message inWords(Message label) {
        double[] values = values().toArray();
        return Message.of(
                        "report-course",
                        "{label} goes from {first} to {last} between {start,time} and {end,time}, and is at most {most}.")
                .with("label", label)
                .with("first", Amounts.of(values[0]))
                .with("last", Amounts.of(values[values.length - 1]))
                .with("start", places().min().orElseThrow())
                .with("end", places().max().orElseThrow())
                .with("most", Amounts.of(values().max().orElseThrow()));
    }
}
