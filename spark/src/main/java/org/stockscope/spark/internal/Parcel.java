package org.stockscope.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.stockscope.app.internal.PluginPath;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** All that a worker needs, which shares no disk with the driver: the experiment as its results hold it, its tables, and the plugins. */
final class Parcel implements Serializable {
    private static final String PLUGINS = "plugins";

    private final TreeMap<String, byte[]> files = new TreeMap<>();

    private transient @Nullable Experiment opened;

    Parcel(Experiment experiment, Set<Path> plugins) {
        files.putAll(experiment.files());
        for (Path entry : plugins) {
            if (Files.isRegularFile(entry)) {
                files.put(
                        PLUGINS + "/" + files.size() + "-" + entry.getFileName(),
                        ((Content) InputFile.read(entry)::copyTo).bytes());
            } else if (PluginPath.declaresPlugin(entry)) {
                throw new BadInputException("the plugin " + entry
                        + " is a folder of classes, which cannot be sent to a cluster: give its jar");
            }
        }
    }

    /** It is unpacked and read once on each worker, into the folder that Spark clears when the job ends. */
    synchronized Experiment opened() {
        if (opened == null) {
            try {
                Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "stockscope");
                Map<Path, Content> unpacked = new TreeMap<>();
                files.forEach((name, bytes) -> unpacked.put(folder.resolve(name), out -> out.write(bytes)));
                NewFiles.write(unpacked, Message.ofText("give the workers room to write"));
                Catalog catalog = Catalog.of(PluginPath.load(
                        Files.exists(folder.resolve(PLUGINS)) ? Set.of(folder.resolve(PLUGINS)) : Set.of()));
                opened = catalog.read(folder.resolve("experiment.yaml"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return opened;
    }
}
