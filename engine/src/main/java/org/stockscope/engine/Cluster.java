package org.stockscope.engine;

import java.util.function.Consumer;

/** Other machines that run a study's cases. A worker reads the experiment from its {@link Experiment#files()}, and calls {@link Launcher#runCase}. */
@FunctionalInterface
public interface Cluster {
    /** Runs the cases with these numbers, and hands over each one's line as soon as it has it, from any thread and in any order. */
    void run(Experiment experiment, int[] cases, Consumer<String> finished);
}
