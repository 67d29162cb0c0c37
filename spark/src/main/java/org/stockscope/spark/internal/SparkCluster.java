package org.stockscope.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.stockscope.app.internal.PluginPath;
import org.stockscope.engine.Cluster;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Launcher;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Sends cases to a cluster in small tasks, and takes each task's lines as it ends. Spark runs a lost worker's tasks again. */
record SparkCluster(Set<Path> plugins) implements Cluster {
    private static final int TASKS_PER_CORE = 32;
    private static final int MOST_CASES_IN_TASK = 2000;

    /** It runs on a worker. */
    private static final class Task extends AbstractFunction1<scala.collection.Iterator<int[]>, String[]>
            implements Serializable {
        private final Broadcast<Parcel> parcel;

        Task(Broadcast<Parcel> parcel) {
            this.parcel = parcel;
        }

        @Override
        public String[] apply(scala.collection.Iterator<int[]> numbers) {
            Experiment experiment = parcel.value().opened();
            return Arrays.stream(numbers.next())
                    .mapToObj(number -> Launcher.onThreads(1).runCase(experiment, number))
                    .toArray(String[]::new);
        }
    }

    @Override
    public void run(Experiment experiment, int[] numbers, Consumer<String> finished) {
        if (numbers.length == 0) {
            return;
        }
        Parcel parcel = new Parcel(experiment, PluginPath.entriesOf(plugins));
        try (JavaSparkContext spark =
                new JavaSparkContext(new SparkConf().setAppName("stockscope: " + experiment.name()))) {
            // A cluster may still be growing, so there are tasks for more cores than have joined.
            int size = Math.max(
                    1,
                    Math.min(
                            MOST_CASES_IN_TASK,
                            numbers.length / (TASKS_PER_CORE * Math.max(8, spark.defaultParallelism()))));
            List<int[]> tasks = IntStream.iterate(0, from -> from < numbers.length, from -> from + size)
                    .mapToObj(from -> Arrays.copyOfRange(numbers, from, Math.min(numbers.length, from + size)))
                    .toList();
            spark.sc()
                    .runJob(
                            spark.parallelize(tasks, tasks.size()).rdd(),
                            new Task(spark.broadcast(parcel)),
                            (index, lines) -> {
                                Arrays.stream(lines).forEach(finished);
                                return BoxedUnit.UNIT;
                            },
                            ClassTag.<String[]>apply(String[].class));
        }
    }
}
