package org.stockscope.benchmarks.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;

/**
 * Times whole runs of experiments on one thread, once the compiler has seen them all. For each it prints the least CPU
 * seconds of a run, the megabytes that a run allocates, and the first observer's status, log-likelihood, last estimate, and the width of its last total.
 */
public final class WarmRuns {
    private static final long WARM_UP_NANOS = 10_000_000_000L;
    private static final int ROUNDS = 5;

    private WarmRuns() {}

    /** Each argument is an experiment's file, which any number of {@code --set KEY=VALUE} may follow. */
    public static void main(String[] arguments) {
        List<Supplier<Experiment>> experiments = read(arguments);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (long spent = 0; spent < WARM_UP_NANOS; ) {
            for (Supplier<Experiment> each : experiments) {
                spent += nanosOf(each.get(), thread);
            }
        }
        for (Supplier<Experiment> each : experiments) {
            Experiment experiment = each.get();
            long allocated = thread.getCurrentThreadAllocatedBytes();
            Outcome outcome = experiment.run();
            double megabytes = (thread.getCurrentThreadAllocatedBytes() - allocated) / 1e6;
            long least = Long.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                least = Math.min(least, nanosOf(each.get(), thread));
            }
            Result result = outcome.result(outcome.observers().get(0));
            Verdict verdict = result.verdict();
            TimeSeries stock = result.stock().values();
            Estimates totals = outcome.totals(outcome.observers().get(0));
            int last = stock.times().size() - 1;
            System.out.printf(
                    Locale.ROOT,
                    "%.5f %.1f %s %.4f %.6f %.3g%n",
                    least / 1e9,
                    megabytes,
                    verdict.status(),
                    verdict.figure("log_likelihood"),
                    stock.get(last, stock.columns().size() - 1),
                    totals.upper(last, 0) - totals.lower(last, 0));
        }
    }

    private static long nanosOf(Experiment experiment, ThreadMXBean thread) {
        long started = thread.getCurrentThreadCpuTime();
        experiment.run();
        return thread.getCurrentThreadCpuTime() - started;
    }

    /** An experiment keeps the equations that it has derived, so each run gets one that is read anew. */
    private static List<Supplier<Experiment>> read(String[] arguments) {
        Catalog catalog = Catalog.installed();
        List<Supplier<Experiment>> experiments = new ArrayList<>();
        int next = 0;
        while (next < arguments.length) {
            Path file = Path.of(arguments[next++]);
            List<String> settings = new ArrayList<>();
            while (next < arguments.length && arguments[next].equals("--set")) {
                settings.add(arguments[next + 1]);
                next += 2;
            }
            experiments.add(() -> catalog.read(file, settings.toArray(String[]::new)));
        }
        return experiments;
    }
}
