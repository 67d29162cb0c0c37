package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Interval;

/** Operations on a box, which is an interval for each class. */
final class Boxes {
    private Boxes() {}

    /** The two halves of a box, across its widest side. */
    static List<Interval[]> halves(Interval[] box) {
        int widest = widest(box);
        Interval side = box[widest];
        return Stream.of(new Interval(side.lo(), side.middle()), new Interval(side.middle(), side.hi()))
                .map(half -> {
                    Interval[] part = box.clone();
                    part[widest] = half;
                    return part;
                })
                .toList();
    }

    /** The width of its widest side. */
    static double widthOf(Interval[] box) {
        return box[widest(box)].width();
    }

    private static int widest(Interval[] box) {
        int widest = 0;
        for (int i = 1; i < box.length; i++) {
            widest = box[i].width() > box[widest].width() ? i : widest;
        }
        return widest;
    }

    static Interval[] centre(Interval[] box) {
        return Arrays.stream(box).map(side -> Interval.of(side.middle())).toArray(Interval[]::new);
    }

    static Interval[] hull(Interval[] one, Interval[] other) {
        return sideBySide(one, other, Interval::hull);
    }

    static Interval[] intersection(Interval[] one, Interval[] other) {
        return sideBySide(one, other, NoBounds::intersect);
    }

    private static Interval[] sideBySide(Interval[] one, Interval[] other, BinaryOperator<Interval> joined) {
        return IntStream.range(0, one.length)
                .mapToObj(i -> joined.apply(one[i], other[i]))
                .toArray(Interval[]::new);
    }
}
