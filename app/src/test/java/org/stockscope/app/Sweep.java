package org.stockscope.app;

import java.util.List;

/** How far a sweep goes. The slow profile runs all of it, and the default run a sample with the same assertions. */
final class Sweep {
    private Sweep() {}

    static <T> T of(T whole, T sample) {
        return Boolean.getBoolean("stockscope.slow") ? whole : sample;
    }

    /** The cases, of which the first few are the sample. */
    static <T> List<T> first(int few, List<T> cases) {
        return of(cases, cases.subList(0, few));
    }
}
