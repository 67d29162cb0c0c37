package org.stockscope.internal.stock;

import org.stockscope.data.Timeline;

/** A timeline as steps, each of which lasts from one of its times to the next. */
public final class Steps {
    private Steps() {}

    /** The index of the step in which a time lies. The last step has no end, and before the first the index is negative. */
    public static int during(Timeline times, double time) {
        return (int) Math.min(times.size() - 1, Math.floor((time - times.at(0)) / times.step() + 1e-6));
    }
}
