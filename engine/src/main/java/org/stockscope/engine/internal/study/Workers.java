package org.stockscope.engine.internal.study;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Where a study's cases run. */
@FunctionalInterface
public interface Workers {
    /** Runs each case, and hands over its line as soon as it has one, from any thread. */
    void run(IntStream numbers, Consumer<String> finished);
}
