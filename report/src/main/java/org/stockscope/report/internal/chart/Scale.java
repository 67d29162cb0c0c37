package org.stockscope.report.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockscope.spi.Message;

/** Chooses the range of an amount, so that a path which peaks or diverges does not flatten the others. */
public final class Scale {
    /** How far a path may stretch the range, in heights of what must be seen. */
    private static final double LATER_HALF_REACH = 4;

    private static final double PATH_REACH = 1;
    private static final double HEADROOM = 0.25;

    private final DoubleSummaryStatistics required = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics laterHalves = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics starts = new DoubleSummaryStatistics();
    private final List<DoubleSummaryStatistics> paths = new ArrayList<>();

    /** Values that must all be seen, such as data. */
    public void show(Points points) {
        points.values().forEach(required);
    }

    /** A path that can be trusted once it has forgotten its start. */
    public void showLaterHalf(Points points) {
        points.values(0.5, 1).forEach(laterHalves);
        showIfNear(points);
    }

    /** A path that may run away. */
    public void showIfNear(Points points) {
        points.values().limit(3).forEach(starts);
        paths.add(points.values().summaryStatistics());
    }

    /** An axis that holds zero. */
    public Axis axis(Message title) {
        DoubleSummaryStatistics core =
                required.getCount() > 0 ? required : laterHalves.getCount() > 0 ? laterHalves : starts;
        double lo = Math.min(0, core.getMin());
        double hi = Math.max(0, core.getMax());
        double height = hi > lo ? hi - lo : 1;
        double top = reach(hi, height, DoubleSummaryStatistics::getMax);
        double bottom = -reach(-lo, height, path -> -path.getMin());
        return Axis.of(title, bottom > -1e-6 * height ? 0 : Math.max(bottom, -1e300), Math.min(top, 1e300));
    }

    private double reach(double needed, double height, ToDoubleFunction<DoubleSummaryStatistics> end) {
        double later = end.applyAsDouble(laterHalves);
        double base = later <= needed + LATER_HALF_REACH * height ? Math.max(needed, later) : needed;
        return paths.stream()
                .mapToDouble(end)
                .map(value -> value <= base + PATH_REACH * height ? value : base + HEADROOM * height)
                .reduce(base, Math::max);
    }
}
