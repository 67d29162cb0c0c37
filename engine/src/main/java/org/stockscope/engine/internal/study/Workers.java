package org.stockscope.engine.internal.study;

import java.util.function.Consumer;

/** Where a study's cases run. */
@FunctionalInterface
public interface Workers {
    /** Runs each case, and hands over its line as soon as it has one, from any thread. */
    void run(int[] numbers, Consumer<String> finished);
}
