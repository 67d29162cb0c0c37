package org.stockscope.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Optional;
import org.stockscope.app.internal.Stockscope;

/** What {@code spark-submit} starts. It takes the arguments of {@code stockscope}. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] arguments) {
        int exit = Stockscope.execute(
                Optional.of(SparkCluster::new),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                arguments);
        System.exit(exit);
    }
}
