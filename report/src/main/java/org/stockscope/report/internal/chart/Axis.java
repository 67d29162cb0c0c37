package org.stockscope.report.internal.chart;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stockscope.internal.text.Words;
import org.stockscope.spi.Message;

/** A range with its title and ticks. */
public record Axis(Message title, double lo, double hi, boolean logarithmic, List<Tick> ticks) {
    private static final int MOST_TICKS = 6;

    /** A labelled value. */
    public record Tick(double value, Message label) {}

    /** An amount, widened to a round end where one is near. */
    public static Axis of(Message title, double lo, double hi) {
        double top = hi - lo > Math.max(1e-9 * Math.abs(hi), 1e-290) ? hi : lo + Math.max(1, Math.abs(lo));
        double step = stepFor(top - lo, MOST_TICKS - 1);
        // A sliver below zero is not worth a whole step.
        double first = lo < 0 && lo > -step / 2 ? lo - step / 20 : step * Math.floor(lo / step);
        double last = Math.min(step * Math.ceil(top / step - 1e-9), top + 0.12 * (top - lo));
        return new Axis(title, first, last, false, ticks(first, last, step, Amounts::of));
    }

    /** A long label under the very end of a horizontal axis would stick out of its panel. */
    public Axis withRoomForLastLabel() {
        return new Axis(
                title, lo, Math.max(hi, ticks.get(ticks.size() - 1).value() + 0.06 * (hi - lo)), logarithmic, ticks);
    }

    /** Times, which are written without commas. */
    public static Axis ofTime(Message title, double first, double last, double spacing) {
        double margin = Math.max(0.015 * (last - first), Math.min(0.6 * spacing, first == last ? 1 : last - first));
        int most = Words.time(Math.rint(last)).length() > 5 ? 4 : MOST_TICKS + 1;
        double step = Math.max(spacing >= 1 ? 1 : 0, stepFor(last - first + 2 * margin, most));
        return new Axis(
                title, first - margin, last + margin, false, ticks(first - margin, last + margin, step, Amounts::time));
    }

    /** Whole decades around a positive range. */
    public static Axis ofDecades(Message title, double lo, double hi) {
        double least = Math.floor(Math.log10(lo));
        double most = Math.max(least + 1, Math.ceil(Math.log10(hi)));
        List<Tick> ticks =
                ticks(least, most, Math.ceil((most - least) / MOST_TICKS), power -> Amounts.of(Math.pow(10, power)))
                        .stream()
                        .map(tick -> new Tick(Math.pow(10, tick.value()), tick.label()))
                        .toList();
        return new Axis(title, Math.pow(10, least), Math.pow(10, most), true, ticks);
    }

    /** Rows or columns at 0, 1, 2 and so on, of which at most so many are labelled. */
    public static Axis ofLabels(Message title, List<Message> labels, int most) {
        int every = (labels.size() + most - 1) / most;
        return new Axis(
                title,
                -0.6,
                labels.size() - 0.4,
                false,
                IntStream.range(0, labels.size())
                        .filter(i -> i % every == 0)
                        .mapToObj(i -> new Tick(i, labels.get(i)))
                        .toList());
    }

    /** 0 at the low end, and 1 at the high. */
    double share(double value) {
        return logarithmic
                ? Math.log(Math.max(value, Double.MIN_VALUE) / lo) / Math.log(hi / lo)
                : (value - lo) / (hi - lo);
    }

    private static List<Tick> ticks(double lo, double hi, double step, DoubleFunction<Message> label) {
        return LongStream.rangeClosed((long) Math.ceil(lo / step - 1e-9), (long) Math.floor(hi / step + 1e-9))
                .mapToObj(i -> new Tick((double) i * step, label.apply((double) i * step)))
                .toList();
    }

    private static double stepFor(double span, int most) {
        double decade = Math.pow(10, Math.floor(Math.log10(span / most)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * decade)
                .filter(step -> span / step <= most)
                .findFirst()
                .orElse(10 * decade);
    }
}
